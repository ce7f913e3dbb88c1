// A level's floor may touch the void only in its grounds. A drawn plan often breaks that rule, at a corner that was
// left out or at a front door with nothing before it, and then only the void is built on.

#include "base/text.hpp"
#include "building/given/survey.hpp"
#include "level/ends.hpp"
#include "level/flood.hpp"
#include "level/terrain.hpp"

namespace skulk::building {
namespace {

constexpr int width_of_new_grounds = 4;

void widen(Level& map, int by) {
    const int width = map.width + 2 * by;
    for (int z = 0; z < count(map.floors); ++z) {
        std::string cells(static_cast<std::size_t>(width) * (map.height + 2 * by), terrain::outside);
        for (int y = 0; y < map.height; ++y)
            cells.replace(static_cast<std::size_t>(y + by) * width + by, map.width, terrain::row(map, z, y));
        map.floors[z].cells = std::move(cells);
    }
    for (Cell* end : {&map.start, &map.goal}) {
        if (map.contains(*end)) *end = *end + Point{by, by};
    }
    map.width = width;
    map.height += 2 * by;
}

std::vector<Cell> widest_floor(const Level& map) {
    const std::optional<Cell> first = cell_of_widest_floor(map);
    if (!first) return {};
    Flood flood(map);
    flood.fill(*first);
    return flood.reached();
}

bool is_at_void(const Level& map, Cell cell) {
    return any_of(compass, [&](Side side) { return map.at(beside(cell, side)) == terrain::outside; });
}

// Whether the building has a way out, and nothing drawn beyond it.
bool lacks_grounds(const Level& map, const std::vector<Cell>& cells) {
    const auto is_on_ground = [&](Cell cell) { return map.floors[cell.floor].storey == 0; };
    const int at_void = count_if(cells, [&](Cell cell) { return is_on_ground(cell) && is_at_void(map, cell); });
    return at_void > 0 && at_void < map.width + map.height &&
           !any_of(cells, [&](Cell cell) { return is_on_ground(cell) && map.at(cell) == terrain::ground; });
}

}  // namespace

std::vector<std::string> give_start(Level& map) {
    std::vector<std::string> added;
    if (map.contains(map.start)) return added;
    std::vector<Cell> cells = widest_floor(map);
    if (lacks_grounds(map, cells)) {
        widen(map, width_of_new_grounds);
        const int ground = index_where(map.floors, [](const Floor& floor) { return floor.storey == 0; });
        fill_from({0, 0}, [&](Point at) {
            if (!map.contains(on_floor(at, ground)) || map.at(on_floor(at, ground)) != terrain::outside) return false;
            terrain::at(map, on_floor(at, ground)) = terrain::ground;
            return true;
        });
        cells = widest_floor(map);
        added.push_back(cat("the plan has no start and no grounds, so ", width_of_new_grounds,
                            " cells of ground are laid all round it"));
    }
    // A player comes from the street, which is taken to lie in the south.
    const int best = index_of_least(cells, [&](Cell cell) {
        const bool is_outdoors = map.at(cell) == terrain::ground || is_at_void(map, cell);
        return std::array{terrain::is_bare(map.at(cell)) ? 0 : 1, std::abs(map.floors[cell.floor].storey),
                          is_outdoors ? 0 : 1, -cell.y, std::abs(2 * cell.x - map.width)};
    });
    if (best != none) map.start = cells[best];
    return added;
}

int close_to_void(Level& map, const std::vector<Cell>& indoors, const std::vector<Cell>& outdoors) {
    const auto is_at_edge = [&](Cell cell) { return !inside(point_of(cell), grown(box_of(map), -1)); };
    if (any_of(indoors, is_at_edge) || any_of(outdoors, is_at_edge)) {
        widen(map, 1);
        return none;
    }
    int built = 0;
    for (const std::vector<Cell>* cells : {&indoors, &outdoors}) {
        for (const Cell cell : *cells) {
            for (const Point by : around) {
                if (map.at(cell + by) != terrain::outside) continue;
                terrain::at(map, cell + by) = cells == &indoors ? terrain::wall : terrain::window;
                ++built;
            }
        }
    }
    return built;
}

}  // namespace skulk::building
