// Reads a layout off a compacted graph, where one step is one supertile.

#include "cyclic/layout/layout.hpp"

namespace skulk::cyclic {

Layout lay_out(GridGraph& graph) {
    compact_fully(graph);
    Layout layout{0, 0, graph.floors(), {}, graph.ends()};
    GridPoint corner = graph.nodes()[0].at;
    for (const GridNode& node : graph.nodes()) corner = {std::min(corner.x, node.at.x), std::min(corner.y, node.at.y)};
    layout.rooms.reserve(graph.nodes().size());
    for (const GridNode& node : graph.nodes()) {
        const auto steps = [](Coord distance) { return static_cast<int>(distance / one_step); };
        const Cell& room =
            layout.rooms.emplace_back(Cell{steps(node.at.x - corner.x), steps(node.at.y - corner.y), node.floor});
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

std::string layout_fingerprint(const Layout& layout) {
    Hash hash;
    for (const Cell& room : layout.rooms) hash.numbers(room.x, room.y, room.floor);
    for (const Ends& ends : layout.passages) hash.numbers(ends.from, ends.to);
    return hash.hex();
}

}  // namespace skulk::cyclic
