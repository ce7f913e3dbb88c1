#pragma once

// Methods differ only in how they come to a mission and build its map. A draft is one attempt of a method at that.

#include <string>
#include <vector>

#include "interior/furnish.hpp"
#include "interior/measure.hpp"
#include "skulk/generate.hpp"

namespace skulk::interior {

class Draft {
public:
    struct Drawn {
        Map map;
        Corridors corridors;
        std::string layout_fingerprint;
        std::vector<std::string> notes;  // for `--explain`, and empty without it
    };

    virtual ~Draft() = default;

    [[nodiscard]] virtual const mission::Mission& mission() const = 0;

    /// How many floors hold a room of the mission.
    [[nodiscard]] virtual int floors() const = 0;

    /// Lays the mission out and builds its cells.
    virtual Drawn draw(Random layout_stream, Random map_stream) = 0;

    /// The mission after each rewrite as JSON, once it is drawn and if the options asked for it.
    [[nodiscard]] virtual std::string trace() const = 0;
};

}  // namespace skulk::interior
