#pragma once

#include <string>
#include <vector>

#include "cyclic/graph/grid_graph.hpp"

namespace skulk::cyclic {

/// A mission drawn on a grid of supertiles.
struct Layout {
    int width = 0;
    int height = 0;
    int floors = 0;
    std::vector<Cell> rooms;
    std::vector<Ends> passages;
};

/// Moves the rooms onto whole steps, with passages as short as the graph's shape allows, one axis at a time.
/// Floors move freely but for the stairs between them.
void compact(GridGraph& graph);

/// The same until nothing moves. The graph cannot grow after it.
void compact_fully(GridGraph& graph);

/// Compacts the graph for the last time and reads off its supertiles.
Layout draw(GridGraph& graph);

/// For each passage, the supertiles that hold only its hallway.
std::vector<int> hallways_of(const Layout& layout, const mission::Mission& mission);

std::string fingerprint(const Layout& layout);

}  // namespace skulk::cyclic
