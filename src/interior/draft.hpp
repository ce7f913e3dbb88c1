#pragma once

// The interface between the generator and its methods, which differ only in how they make a mission and build its map.

#include <string>
#include <vector>

#include "interior/furnish.hpp"
#include "interior/layouts.hpp"
#include "interior/measure.hpp"
#include "skulk/generate.hpp"

namespace skulk::interior {

/// One attempt at a level. It has its mission from the start, so the generator can reject that before paying for a map.
class Draft {
public:
    /// The furnished map, and what the generator measures and reports of it.
    struct Drawn {
        Map map;
        Corridors corridors;
        std::string layout_fingerprint;
        std::vector<LayoutNote> notes;
        std::vector<Metric> metrics;  // Those of `Stage::map` that only this method has.
    };

    virtual ~Draft() = default;

    [[nodiscard]] virtual const mission::Mission& mission() const = 0;

    /// How many floors hold a room of the mission.
    [[nodiscard]] virtual int floors() const = 0;

    /// Lays the mission out, and builds and furnishes its cells. Call it once. Throws if the mission cannot be built.
    virtual Drawn draw(Random layout_stream, Random map_stream) = 0;

    /// Builds the map again with other insides. Each room keeps its place, its doors and its stairs. Call it after
    /// `draw`.
    [[nodiscard]] virtual Map draw_again(Random random) const = 0;

    /// The mission after each rewrite, as a JSON list. Call it after `draw`, and only if the options asked for a trace.
    [[nodiscard]] virtual std::string trace() const = 0;
};

}  // namespace skulk::interior
