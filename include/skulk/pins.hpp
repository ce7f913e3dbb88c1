#pragma once

// Pinned seeds: a record of what some seeds gave, to hold later levels against. docs/determinism.md has the format.

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "skulk/arena.hpp"
#include "skulk/error.hpp"
#include "skulk/level.hpp"
#include "skulk/rules.hpp"

namespace skulk {

/// What one seed gave.
struct Pin {
    std::string seed;                      ///< As `canonical_seed` gives it.
    std::vector<Fingerprint> fingerprint;  ///< A hash for each stage; at least one.
    std::vector<Metric> metrics;           ///< They tell a person what changed.
    Extras extras;                         ///< Fields of the user's own.
};

/// The rules that the seeds were pinned with: a rule file, or else a built-in set.
struct PinnedRules {
    std::string file;                    ///< The rule file's path from the pin file's folder, with forward slashes.
    std::string name;                    ///< The built-in set's bare name, if `file` is empty.
    int edition = 1;                     ///< The built-in set's edition, from 1.
    std::vector<std::string> overrides;  ///< As in `RulesOptions`.
};

/// All that a pin file holds.
struct PinFile {
    PinnedRules rules;      ///< The same for all its seeds.
    std::vector<Pin> pins;  ///< At least one, each of another seed.
    Extras extras;          ///< Fields of the user's own.
};

/// Pins a level or an arena by the fingerprint and metrics that it carries. Editing its cells does not change those.
Pin pin_of(const Level& level);
Pin pin_of(const Arena& arena);

/// Makes a seed's level, or its first arena, and pins that. Throws `Error` as `generate` and `evolve` do.
Pin make_pin(const Rules& rules, std::string_view seed);

/// Reads a pin file's bytes. Throws `Error`, with the line, if this release cannot read them.
PinFile read_pins(std::string_view bytes, std::string_view name = "pins");

/// A pin file with one seed to a line. Throws `Error` if the rule file's path is not UTF-8.
std::string to_json(const PinFile& file);

/// Loads the rules that the pin file at a UTF-8 path names. Throws `Error`.
Rules load_pinned_rules(const PinnedRules& rules, std::string_view pin_path);

/// A line for a person on the first stage that differs and the metrics that moved, or nothing if both are of the same
/// level or arena. A stage or metric that only one of two releases knows is no change.
std::optional<std::string> change_between(const Pin& pin, const Pin& fresh);

}  // namespace skulk
