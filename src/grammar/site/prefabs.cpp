// Chooses each room's prefab (Martín Parra 2025, 5.2.2), and holds the geometry of prefabs: stretching them to cells,
// turning them, and finding their doors.

#include <climits>

#include "base/fixed_point.hpp"
#include "grammar/site/site_plan.hpp"
#include "interior/stretch.hpp"
#include "level/terrain.hpp"

namespace skulk::grammar {
namespace {

using interior::Exit;
using interior::Prefab;
using rules::Scale;

// Keeps only the exits whose doors fit into their wall, and whose corridors would not touch that of an exit already
// kept. An exit too near a corner is moved along its wall.
void thin_exits(Prefab& prefab, const Scale& scale) {
    std::vector<Exit> kept;
    for (Exit exit : prefab.exits) {
        int& along = is_east_west(exit.side) ? exit.at.y : exit.at.x;
        const int length = is_east_west(exit.side) ? prefab.height : prefab.width;
        if (scale.door > length - 2) continue;
        along = std::clamp(along, 1 + (scale.door - 1) / 2, length - 2 - scale.door / 2);
        // A cell more than needed, since mirroring moves a square of even width by one.
        const Box clear = grown(square_outside(exit, scale), (scale.corridor - scale.door) % 2 + 1);
        const auto is_close = [&](const Exit& other) { return meet(clear, square_outside(other, scale)); };
        if (kept.empty() || !(is_close(kept.back()) || is_close(kept.front()))) kept.push_back(exit);
    }
    prefab.exits = std::move(kept);
}

// Stretches a drawing from marks to cells. A mark for a free cell stays a single cell.
Prefab in_cells(const Prefab& drawn, const Scale& scale) {
    const Stretch across(drawn.width, scale.tile);
    const Stretch down(drawn.height, scale.tile);
    const auto centre = [&](Point mark) { return Point{across.centre(mark.x), down.centre(mark.y)}; };
    Prefab prefab{across.size(), down.size()};
    each_in(prefab.box(), [&](Point at) {
        const Point mark{across.mark_of(at.x), down.mark_of(at.y)};
        prefab.marks += drawn[mark] == interior::mark::free && at != centre(mark) ? terrain::floor : drawn[mark];
    });
    for (const Exit& exit : drawn.exits) prefab.exits.push_back({centre(exit.at), exit.side});
    for (const Point corner : drawn.patrol) prefab.patrol.push_back(centre(corner));
    thin_exits(prefab, scale);
    return prefab;
}

void space_exits_along_walls(Prefab& prefab, const Scale& scale) {
    const int spacing = 2 * scale.corridor + 2;
    for (const Exit& exit : prefab.border()) {
        const int along = is_east_west(exit.side) ? exit.at.y : exit.at.x;
        const int length = is_east_west(exit.side) ? prefab.height : prefab.width;
        if ((along - length / 2) % spacing == 0 && std::min(along, length - 1 - along) > scale.door / 2 + 1)
            prefab.exits.push_back(exit);
    }
    thin_exits(prefab, scale);
}

// Makes an empty room for the furnisher.
Prefab bare_room(const interior::RoomLayout& layout, const Scale& scale, Random& random) {
    const Point marks = interior::draw_bare_size(layout, {7, 40}, random);
    Prefab prefab{marks.x * scale.tile / rules::marks_per_tile + 2, marks.y * scale.tile / rules::marks_per_tile + 2};
    each_in(prefab.box(),
            [&](Point at) { prefab.marks += inside(at, grown(prefab.box(), -1)) ? terrain::floor : terrain::wall; });
    space_exits_along_walls(prefab, scale);
    return prefab;
}

// Makes a hall with rows of pillars, refuges in its corners, and exits spaced along every wall.
Prefab plain_room(int width, int height, const Scale& scale, Random& random) {
    Prefab prefab{width, height};
    const int pitch = random.between(3, 5);
    each_in(prefab.box(), [&](Point at) {
        const Point in{std::min(at.x, width - 1 - at.x), std::min(at.y, height - 1 - at.y)};
        const bool is_pillar = std::min(in.x, in.y) >= 3 && (in.x - 3) % pitch == 0 && (in.y - 3) % pitch == 0;
        prefab.marks += std::min(in.x, in.y) == 0 ? terrain::wall
                        : in == Point{1, 1}       ? terrain::refuge
                        : is_pillar               ? terrain::cover
                                                  : terrain::floor;
    });
    prefab.patrol = {{2, 2}, {width - 3, 2}, {width - 3, height - 3}, {2, height - 3}};
    space_exits_along_walls(prefab, scale);
    return prefab;
}

class PrefabChooser {
public:
    PrefabChooser(const mission::Mission& mission, const GrammarRules& rules, Random& random)
        : mission_(mission),
          rules_(rules),
          random_(random),
          weights_(interior::draw_theme(rules.themes, random).layout_weights),
          exits_(mission::exits_of(mission)),
          floor_needed_(mission.rooms.size()),
          prefabs_(rules.layouts.size()),
          uses_(rules.layouts.size()),
          placed_(mission.rooms.size()) {
        constexpr int floor_for_an_item = 6;
        for (const mission::PlannedItem& planned : mission.items) {
            if (planned.room != none) floor_needed_[planned.room] += floor_for_an_item;
        }
        for (const mission::Danger& danger : mission.dangers) {
            const rules::Danger& type = rules.dangers[danger.type];
            if (!type.hazard.empty()) floor_needed_[danger.room] += 2 * type.count.most * rules.scale.tile;
        }
        for (int i = 0; i < count(rules.layouts); ++i) {
            const interior::RoomLayout& layout = rules.layouts[i];
            if (layout.prefab && layout.use == interior::Use::rooms)
                prefabs_[i] = in_cells(*layout.prefab, rules.scale);
            if (layout.shape == interior::Shape::bare && layout.use == interior::Use::rooms &&
                (weights_[i] > 0 || layout.count))
                prefabs_[i] = bare_room(layout, rules.scale, random);
            floor_.push_back(
                count_if(prefabs_[i].marks, [](char c) { return c == terrain::floor || c == interior::mark::free; }));
        }
    }

    // Returns a prefab for each room, in the mission's order.
    std::vector<PlacedRoom> choose() && {
        // Rooms with many passages or with tags have the least choice, so they go first.
        std::vector<int> order = numbers_below(count(mission_.rooms));
        random_.shuffle(order);
        const auto need = [&](int room) { return std::pair(mission_.rooms[room].tags.any(), count(exits_[room])); };
        std::stable_sort(order.begin(), order.end(), [&](int a, int b) { return need(a) > need(b); });
        const std::vector<int> counted = interior::place_counted_layouts(
            rules_.layouts, mission_, [&](int layout, int room) { return fits(layout, room); }, random_);
        for (int room = 0; room < count(counted); ++room) placed_[room].layout = counted[room];
        for (const int room : order) {
            int layout = counted[room] != none ? counted[room] : pick_layout(room, true);
            if (layout == none) layout = pick_layout(room, false);
            placed_[room] = {layout,
                             layout == none ? plain_for(room) : prefabs_[layout],
                             {},
                             mission_.rooms[room].storey,
                             layout == none || rules_.layouts[layout].turns != false};
            if (layout != none) ++uses_[layout];
        }
        return std::move(placed_);
    }

private:
    [[nodiscard]] bool fits(int layout, int room) const {
        return count(prefabs_[layout].exits) >= count(exits_[room]) && floor_[layout] > floor_needed_[room];
    }

    // Draws a layout that has enough exits and floor for a room: one that shares a tag with it if `tagged`, or else one
    // without tags. Returns `none` if there is none.
    int pick_layout(int room, bool tagged) {
        std::vector<int> weights(prefabs_.size());
        std::vector<int> fitting;
        for (int i = 0; i < count(prefabs_); ++i) {
            const rules::Tags& tags = rules_.layouts[i].tags;
            if (weights_[i] > 0 && fits(i, room) && (tagged ? (tags & mission_.rooms[room].tags).any() : tags.none()))
                fitting.push_back(i);
        }
        std::vector<int> unlike = fitting;
        for (const int passage : exits_[room])
            std::erase(unlike, placed_[mission::beyond(mission_.passages[passage], room)].layout);
        // Layouts that have been used more than their weight's share are rarer, so that rooms can be told apart.
        const auto share = [&](int i) { return static_cast<long long>(uses_[i]) * certain / rules_.layouts[i].weight; };
        const std::vector<int>& choices = unlike.empty() && !interior::avoids_twins(rules_) ? fitting : unlike;
        for (const int i : choices) {
            const long long ahead = share(i) - share(choices[index_of_least(choices, share)]);
            const bool suits =
                ahead == 0 && any_of(exits_[room], [&](int passage) {
                    return suit_each_other(rules_.layouts, i,
                                           placed_[mission::beyond(mission_.passages[passage], room)].layout);
                });
            const long long factor = suits ? 64 * interior::liking : ahead == 0 ? 64 : ahead == 1 ? 8 : 1;
            weights[i] = static_cast<int>(std::min<long long>(weights_[i] * factor, INT_MAX));
        }
        return random_.weighted(weights);
    }

    // Makes ever larger plain rooms until one has enough exits.
    Prefab plain_for(int room) {
        const int stretch = random_.between(0, 4);
        const int tile = rules_.scale.tile;
        for (auto side = std::max(3 * tile, static_cast<int>(whole_root(floor_needed_[room])) + 4);;
             side += 2 + side / 16) {
            Prefab prefab = plain_room(side + stretch, side, rules_.scale, random_);
            // A few spare exits let each corridor leave in the direction of its other room.
            if (count(prefab.exits) >= count(exits_[room]) * 5 / 4) return prefab;
        }
    }

    const mission::Mission& mission_;
    const GrammarRules& rules_;
    Random& random_;
    const std::vector<int>& weights_;  // For each layout, in the level's theme.
    Buckets exits_;
    std::vector<int> floor_needed_;  // For each room, the cells of floor that its contents need.
    std::vector<Prefab> prefabs_;    // For each layout. One that is no room prefab is empty, with no exits.
    std::vector<int> floor_;         // For each layout, its cells of floor.
    std::vector<int> uses_;          // For each layout, the rooms that have it so far.
    std::vector<PlacedRoom> placed_;
};

}  // namespace

Box door_at(const Exit& exit, const Scale& scale) {
    const int before = (scale.door - 1) / 2;
    if (is_east_west(exit.side)) return {exit.at.x, exit.at.y - before, 1, scale.door};
    return {exit.at.x - before, exit.at.y, scale.door, 1};
}

Box square_outside(const Exit& exit, const Scale& scale) {
    const int size = scale.corridor;
    const Box door = door_at(exit, scale);
    const int before = (size - scale.door) / 2;
    if (is_east_west(exit.side)) return {door.x + (exit.side == east ? 1 : -size), door.y - before, size, size};
    return {door.x - before, door.y + (exit.side == south ? 1 : -size), size, size};
}

Prefab turned(const Prefab& prefab, int way, const Scale& scale) {
    const bool swaps = (way & 4) != 0;
    Prefab result{swaps ? prefab.height : prefab.width, swaps ? prefab.width : prefab.height, prefab.marks};
    result.lies = prefab.lies.then(way);
    const auto move = [&](Point at) { return turned(at, {prefab.width, prefab.height}, way); };
    if (!prefab.marks.empty()) each_in(prefab.box(), [&](Point at) { result[move(at)] = prefab[at]; });
    for (const Point corner : prefab.patrol) result.patrol.push_back(move(corner));
    for (const Exit& exit : prefab.exits) {
        const Point out = move(exit.at + offset(exit.side)) - move(exit.at);
        const Side side = compass[index_where(compass, [&](Side each) { return offset(each) == out; })];
        const Box door = door_at(exit, scale);
        const Box moved = box_around(box_of(move({door.x, door.y})),
                                     box_of(move({door.x + door.width - 1, door.y + door.height - 1})));
        result.exits.push_back({{moved.x + (moved.width - 1) / 2, moved.y + (moved.height - 1) / 2}, side});
    }
    // Each bit of `way` is one reflection, and an odd number of them makes clockwise anticlockwise.
    const bool mirrors = std::popcount(static_cast<unsigned>(way)) % 2 == 1;
    if (mirrors) std::reverse(result.exits.begin(), result.exits.end());
    return result;
}

std::vector<PlacedRoom> choose_prefabs(const mission::Mission& mission, const GrammarRules& rules, Random& random) {
    return PrefabChooser(mission, rules, random).choose();
}

}  // namespace skulk::grammar
