// One-dimensional compaction, as for orthogonal graph drawings. Along one axis, rooms that passages or stairs keep at
// the same coordinate form a line, which moves as one. A sweep in the order of the ranks finds which lines face each
// other on some floor, and so must stay apart. `shorten` then places the lines within those constraints.

#include "cyclic/layout/layout.hpp"
#include "cyclic/layout/spacing.hpp"

namespace skulk::cyclic {
namespace {

// A part of the line of `room` that others can run into: the ranks from `low` to `high` across the axis, on one floor.
struct Face {
    int room;
    int floor;
    int low;
    int high;
};

// Lists a face for each room, for each floor that stairs pass through, and for each passage that runs across the axis.
std::vector<Face> faces_of(const GridGraph& graph, const Ranks& across, bool along_x) {
    std::vector<Face> faces;
    faces.reserve(graph.nodes().size() + graph.ends().size());
    for (int room = 0; room < graph.rooms(); ++room) {
        faces.push_back({room, graph.nodes()[room].floor, across.of_room[room], across.of_room[room]});
    }
    for (int id = 0; id < count(graph.ends()); ++id) {
        const Ends ends = graph.ends()[id];
        const int from = graph.mission.passages[id].from;
        const int to = graph.mission.passages[id].to;
        const auto [low, high] = std::minmax(across.of_room[from], across.of_room[to]);
        const auto [bottom, top] = std::minmax(graph.nodes()[from].floor, graph.nodes()[to].floor);
        for (int floor = bottom + 1; floor < top; ++floor) faces.push_back({from, floor, low, high});
        if (low != high) faces.push_back({is_east_west(ends.from) == along_x ? to : from, bottom, low, high});
    }
    return faces;
}

// Compacts along x or along y, and returns whether any room moved.
bool compact_axis(GridGraph& graph, bool along_x) {
    const auto axis = along_x ? &GridPoint::x : &GridPoint::y;
    const Ranks along = graph.ranks(axis);
    const Ranks across = graph.ranks(along_x ? &GridPoint::y : &GridPoint::x);

    // Group the rooms into lines. Each starts at its coordinate, rounded down to a whole step.
    Sets lines(graph.rooms());
    for (const mission::Passage& passage : graph.mission.passages) {
        if (along.of_room[passage.from] == along.of_room[passage.to]) lines.join(passage.from, passage.to);
    }
    std::vector<int> line_of;
    std::vector<int> positions(lines.number(line_of));
    for (int room = 0; room < graph.rooms(); ++room) {
        positions[line_of[room]] = static_cast<int>(graph.nodes()[room].at.*axis >> step_bits);
    }

    // A passage that runs along the axis keeps its two lines in order, and pulls them together.
    std::vector<Gap> gaps;
    gaps.reserve(3 * graph.nodes().size());
    for (const mission::Passage& passage : graph.mission.passages) {
        const int order = along.of_room[passage.to] - along.of_room[passage.from];
        if (order != 0)
            gaps.push_back(
                {line_of[order > 0 ? passage.from : passage.to], line_of[order > 0 ? passage.to : passage.from], true});
    }

    // Sweep along the axis. `last` holds the latest line in each row of each floor, and the next line in that row must
    // stay at least a step beyond it. `last_paired` saves repeating a gap for each row that two lines share.
    const std::vector<Face> faces = faces_of(graph, across, along_x);
    std::vector<std::pair<int, int>> ranked;
    ranked.reserve(faces.size());
    for (int i = 0; i < count(faces); ++i) ranked.emplace_back(along.of_room[faces[i].room], i);
    const Buckets sweep(along.distinct, ranked);
    std::vector<int> last(static_cast<std::size_t>(graph.floors()) * across.distinct, none);
    std::vector<int> last_paired(positions.size(), none);
    for (const int i : sweep.all()) {
        const int line = line_of[faces[i].room];
        for (int row = faces[i].low; row <= faces[i].high; ++row) {
            int& last_in_row = last[faces[i].floor * across.distinct + row];
            const int before = last_in_row;
            last_in_row = line;
            if (before == none || before == line || last_paired[before] == line) continue;
            last_paired[before] = line;
            gaps.push_back({before, line});
            positions[line] = std::max(positions[line], positions[before] + 1);
        }
    }

    shorten(positions, gaps);
    // From here on, `line_of` holds each room's new position.
    bool moved = false;
    for (int room = 0; room < graph.rooms(); ++room) {
        line_of[room] = positions[line_of[room]];
        moved = moved || line_of[room] * one_step != graph.nodes()[room].at.*axis;
    }
    graph.move_to_steps(axis, line_of);
    return moved;
}

}  // namespace

void compact(GridGraph& graph) {
    compact_axis(graph, true);
    compact_axis(graph, false);
    graph.rebuild_obstacles();
}

void compact_fully(GridGraph& graph) {
    // Closing gaps along one axis can free the other.
    compact_axis(graph, true);
    for (int pass = 1; pass < 6 && compact_axis(graph, pass % 2 == 0); ++pass) {
    }
}

}  // namespace skulk::cyclic
