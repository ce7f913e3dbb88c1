#pragma once

// Turns a grid graph's fixed-point coordinates into places on a grid of supertiles. Sedlák (2024, 2.3.1) takes each
// coordinate's rank; compaction then shortens the hallways that this leaves.

#include <string>
#include <vector>

#include "cyclic/graph/grid_graph.hpp"

namespace skulk::cyclic {

/// A mission laid out on a grid of supertiles. Sizes and places are in supertiles.
struct Layout {
    int width = 0;
    int height = 0;
    int floors = 0;
    std::vector<Cell> rooms;     // The supertile of each room.
    std::vector<Ends> passages;  // The exits that each passage uses.
};

/// Moves the rooms onto whole steps and shortens the passages, once along each axis. Each floor moves on its own, but
/// for the stairs that join it to others. The graph can go on growing afterwards.
void compact(GridGraph& graph);

/// Compacts along alternate axes until nothing moves, six times at most. It leaves the graph's obstacles out of date,
/// so the graph cannot grow afterwards.
void compact_fully(GridGraph& graph);

/// Compacts the graph fully, and returns its layout with the least x and y at 0.
Layout lay_out(GridGraph& graph);

/// For each passage, the number of supertiles of hallway between its two rooms.
std::vector<int> hallways_of(const Layout& layout, const mission::Mission& mission);

/// A hash of the rooms' places and the passages' exits, which pins record for the layout stage.
std::string layout_fingerprint(const Layout& layout);

}  // namespace skulk::cyclic
