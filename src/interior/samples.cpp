// Each room has a door to the corridor below it and windows in its north wall, and a large one has a door to a lobby
// beside it too. All corridors and lobbies are room 0, so the level is sound and can be played.

#include "interior/samples.hpp"

#include "base/fail.hpp"
#include "base/fixed_point.hpp"
#include "interior/furniture/sneaking.hpp"
#include "level/terrain.hpp"

namespace skulk::interior {
namespace {

constexpr int row_length = 84;         // cells
constexpr int largest_sample = 160;    // cells, unless the type has no smaller rooms
constexpr int least_planned = 24;      // cells, of a type that a building's outline sizes
constexpr int first_outdoor_type = 4;  // among `planned_types`

struct Sample {
    const RoomStyle* style = nullptr;
    Box box;
};

// About four by three, and never more than the area.
Box box_of_area(int area) {
    const int depth = std::max(2, static_cast<int>(whole_root(area * 7 / 8)));
    return {0, 0, std::max(2, area / depth), depth};
}

std::vector<Sample> samples_of(const std::vector<const RoomStyle*>& styles, bool in_three_sizes) {
    std::vector<Sample> samples;
    for (const RoomStyle* style : styles) {
        const int least =
            style->area.most == largest_room ? std::max(style->area.least, least_planned) : style->area.least;
        const int most = std::max(
            least, style->area.most == largest_room ? 3 * least_planned : std::min(style->area.most, largest_sample));
        for (const int area :
             in_three_sizes ? std::vector{least, (least + most) / 2, most} : std::vector{(least + 2 * most) / 3})
            samples.push_back({style, box_of_area(area)});
    }
    // Rooms of like depth make the tightest rows.
    if (!in_three_sizes)
        std::stable_sort(samples.begin(), samples.end(),
                         [](const Sample& a, const Sample& b) { return a.box.height > b.box.height; });
    return samples;
}

bool has_lobby(const Box& box) { return box.width * box.height >= large_room; }

// Gives the samples their places, and returns the parts of the corridor. The first joins the rows along the west.
std::vector<Box> lay_out(std::vector<Sample>& samples) {
    std::vector<Box> corridor = {{1, 1, 1, 0}};
    int top = 1;
    for (auto first = samples.begin(); first != samples.end();) {
        auto end = first;
        Point reach{3, 0};
        for (; end != samples.end() && (reach.x < row_length || end->style == (end - 1)->style); ++end) {
            end->box.x = reach.x;
            reach = {reach.x + end->box.width + (has_lobby(end->box) ? 3 : 1), std::max(reach.y, end->box.height)};
        }
        const int y = top + reach.y + 1;
        for (; first != end; ++first) {
            Box& box = first->box;
            box.y = y - 1 - box.height;
            if (has_lobby(box)) corridor.push_back({box.x + box.width + 1, box.y + 1, 1, box.height});
        }
        corridor.push_back({2, y, reach.x - 3, 1});
        corridor[0].height = y;
        top = y + 4;
    }
    return corridor;
}

void add_room(Level& level, const std::vector<Box>& parts, const std::string& type) {
    Room& room = level.rooms.emplace_back(Room{count(level.rooms), 0, grown(parts[0], 1)});
    room.parts = parts;
    room.type = type;
    room.outdoor = index_of(planned_types, type) >= first_outdoor_type;
    for (const Box& part : parts) {
        room.box = box_around(room.box, grown(part, 1));
        each_in(grown(part, 1), [&](Point at) {
            char& cell = terrain::at(level, on_floor(at, 0));
            if (inside(at, part)) cell = room.outdoor ? terrain::ground : terrain::floor;
            if (cell == terrain::outside) cell = terrain::wall;
        });
    }
}

void add_openings(Level& level, const Box& box, Random& random) {
    Passage passage{count(level.passages), 0, count(level.rooms) - 1};
    passage.doors = {{box.x + (box.width > 2 ? 1 : 0), box.y + box.height}};
    if (has_lobby(box)) passage.doors.push_back({box.x + box.width, box.y + 1});
    for (const Cell door : passage.doors) terrain::at(level, door) = terrain::doorway;
    for (int x = random.between(1, 2); x + 1 < box.width; x += 5)
        terrain::at(level, {box.x + x, box.y - 1}) = terrain::window;
    level.passages.push_back(std::move(passage));
}

}  // namespace

Level sample_rooms(const std::vector<const RoomStyle*>& styles, bool in_three_sizes, const rules::RuleSet& rules,
                   const Decor& decor, Random& random) {
    std::vector<Sample> samples = samples_of(styles, in_three_sizes);
    const std::vector<Box> corridor = lay_out(samples);
    Shell shell;
    Level& level = shell.level;
    level.version = 2;
    for (const Box& part : corridor) {
        level.width = std::max(level.width, part.x + part.width + 1);
        level.height = std::max(level.height, part.y + part.height + 1);
    }
    if (1LL * level.width * level.height > terrain::most_cells)
        fail_unmet(cat("the rooms would pass the limit of ", terrain::most_cells, " cells; name fewer types"));
    level.floors.push_back({std::string(static_cast<std::size_t>(level.width) * level.height, terrain::outside)});
    add_room(level, corridor, "");
    for (const Sample& sample : samples) {
        add_room(level, {sample.box}, sample.style->name);
        add_openings(level, sample.box, random);
    }
    shell.posts.resize(level.rooms.size());
    shell.free_cells.resize(level.rooms.size());
    shell.free_cells[0] = {{1, 1}, {1, 2}};
    Level furnished = furnish(std::move(shell), mission::Mission{}, rules, decor, random).level;
    // The corridor gets its type only now, so that it stays empty.
    furnished.rooms[0].type = "corridor";
    return furnished;
}

}  // namespace skulk::interior
