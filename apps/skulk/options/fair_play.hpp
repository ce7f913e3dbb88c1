#pragma once

// The options --margin and --distance, which `check` and `solve` share.

#include "command.hpp"
#include "options/values.hpp"

namespace skulk::cli {

struct FairPlayArguments {
    std::optional<std::string> margin;
    std::optional<std::string> distance;

    void add_to(std::vector<Option>& options) {
        options.push_back(
            {"--margin", "TICKS", "How early or late a player may be; the level's own by default", &margin});
        options.push_back(
            {"--distance", "CELLS", "How far a player keeps from guards; the level's own by default", &distance});
    }

    /// Sets the fields of these names in the library's options. Throws on a value beyond its limits.
    template <class Options>
    void apply_to(Options& options) const {
        if (margin) options.margin = number_option("--margin", *margin, 0, 20);
        if (distance) options.distance = number_option("--distance", *distance, 0, 10);
    }

    /// Throws if either option is given, since an arena has no use for them.
    void refuse_for_arena() const {
        if (margin || distance) fail("--margin and --distance are for levels, not arenas");
    }
};

}  // namespace skulk::cli
