#pragma once

// The record of a mission's growth that `--trace` adds to a level, and the viewer plays back.

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "mission/mission.hpp"

namespace skulk::mission {

/// Returns the point at which a passage between two places turns, or its far end if it is straight.
using BendOf = std::function<Point(int passage, Cell from, Cell to)>;

/// Writes a mission as the members of a JSON object, without the braces. `places` has each room's position in the
/// picture. Without `bend_of`, all passages are straight.
std::string snapshot_of(const Mission& mission, const std::vector<Cell>& places, const BendOf& bend_of = {});

/// The steps of a mission's growth, collected as JSON.
class Trace {
public:
    /// Callers record no mission with more rooms than this. Each snapshot holds the whole graph, so a trace grows with
    /// the square of the rooms.
    static constexpr int most_rooms = 400;

    /// Adds a step: a sentence on what was done, and the `snapshot_of` the mission after it.
    void add(std::string_view text, const std::string& snapshot);

    /// A JSON list of the steps.
    [[nodiscard]] std::string json() const { return '[' + steps_ + ']'; }

private:
    std::string steps_;
};

}  // namespace skulk::mission
