#include "cyclic/layout/layout.hpp"

namespace skulk::cyclic {

Layout draw(GridGraph& graph) {
    compact_fully(graph);
    Layout layout{0, 0, graph.floors(), {}, graph.ends()};
    GridPoint corner = graph.sites()[0].at;
    for (const GridRoom& site : graph.sites()) corner = {std::min(corner.x, site.at.x), std::min(corner.y, site.at.y)};
    layout.rooms.reserve(graph.sites().size());
    for (const GridRoom& site : graph.sites()) {
        const auto steps = [](Coord distance) { return static_cast<int>(distance / one_step); };
        const Cell& room =
            layout.rooms.emplace_back(Cell{steps(site.at.x - corner.x), steps(site.at.y - corner.y), site.floor});
        layout.width = std::max(layout.width, room.x + 1);
        layout.height = std::max(layout.height, room.y + 1);
    }
    return layout;
}

std::vector<int> hallways_of(const Layout& layout, const mission::Mission& mission) {
    std::vector<int> hallways;
    hallways.reserve(mission.passages.size());
    for (const mission::Passage& passage : mission.passages) {
        const int apart = manhattan(point_of(layout.rooms[passage.from]), point_of(layout.rooms[passage.to]));
        hallways.push_back(std::max(0, apart - 1));
    }
    return hallways;
}

std::string fingerprint(const Layout& layout) {
    Hash hash;
    for (const Cell& room : layout.rooms) hash.numbers(room.x, room.y, room.floor);
    for (const Ends& ends : layout.passages) hash.numbers(ends.from, ends.to);
    return hash.hex();
}

}  // namespace skulk::cyclic
