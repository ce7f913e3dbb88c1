#pragma once

// The two methods differ only in how they come to a mission and lay it out. A draft is one attempt at that.

#include <memory>

#include "map/map.hpp"
#include "skulk/generate.hpp"

namespace skulk {

class Draft {
public:
    struct Drawn {
        map::Map map;
        map::Corridors corridors;
        std::string layout_fingerprint;
    };

    virtual ~Draft() = default;

    [[nodiscard]] virtual const mission::Mission& mission() const = 0;

    /// Those that hold a room.
    [[nodiscard]] virtual int floors() const = 0;

    /// Lays the mission out and builds its cells.
    virtual Drawn draw(Random layout_stream, Random map_stream) = 0;

    /// The mission after each rewrite as JSON, once it is drawn and if the options asked for it.
    [[nodiscard]] virtual std::string trace() const = 0;
};

/// Grows a mission by the rule set's method, and adds what that cost to `effort`.
/// The rules and the options must outlive the draft.
std::unique_ptr<Draft> draft_mission(const rules::RuleSet& rules, Random random, const GenerateOptions& options,
                                     long long& effort);

}  // namespace skulk
