#pragma once

// The keys of a rule file that methods share, validated. Whatever the file keeps in an object is sorted by name here,
// so that the order of its keys never affects a level. Weights and chances are in thousandths.

#include <optional>
#include <string>
#include <vector>

#include "json/json.hpp"
#include "level/metrics.hpp"
#include "rules/pattern.hpp"
#include "rules/reroll.hpp"
#include "rules/scale.hpp"
#include "rules/security.hpp"

namespace skulk::rules {

constexpr int most_rooms = 20'000;
constexpr int most_floors = 100;

enum class Method { cyclic, grammar, building, arena };
/// How a step chooses among the passages that admit a pattern.
enum class Pick { random, longest, tight };

/// One entry of "steps".
struct Step {
    Place place;
    std::vector<int> patterns;  // among the rule set's
    std::vector<int> weights;   // one for each of those
    bool on_stairs = false;     // they are floor patterns
    bool fill = false;          // it goes on until the level has its size, and `times` does not count
    Range times{1, 1};
    bool per_floor = false;
    bool optional = false;  // skipped where it does not fit
    Pick pick = Pick::random;
    Where where;
};

/// One entry of "dangers": cameras or hazards that a pattern puts in a room.
struct Danger {
    std::string name;
    int weight = 0;
    std::string hazard;       // the type of its hazards, or empty for cameras
    Range count;              // of hazards, at a `tile` of 3
    std::string switch_type;  // of the switch that turns it off, if any
    int tool = none;          // the tool that helps against it, among the rule set's
    Properties properties;    // of its hazards or cameras
};

/// One entry of "tools". The game decides what `uses` and `ticks` mean.
struct Tool {
    std::string name;
    int weight = 0;
    int uses = 0;
    int ticks = 0;
    Properties properties;
};

/// One entry of "require", or the "count" of a layout.
struct Bound {
    std::string name;  // of a metric, or of a figure that `counted_figure` knows
    Stage stage = Stage::map;
    std::optional<double> least;
    std::optional<double> most;
    Place place;
    std::string_view key = "require";  // that which sets it, for messages
};

struct RuleSet {
    Origin origin;
    Method method = Method::cyclic;
    std::optional<Range> rooms;
    std::optional<Range> floors;
    int rooms_per_floor = 0;  // if set, a level has a floor for each so many rooms, within `floors`
    std::vector<Step> steps;
    std::vector<Pattern> patterns;
    std::vector<Name> shared_names;         // the entries of "keys"
    std::vector<std::string> placed_names;  // those of them that a method puts in rooms without any pattern
    std::vector<LockType> lock_types;
    std::vector<Danger> dangers;
    std::vector<Tool> tools;
    std::vector<Table> tables;
    std::vector<SpawnRule> spawns;  // those of the level, and of its layouts and room types
    Reroll reroll;
    bool steers_layouts = false;  // the key "steer_layouts"
    std::vector<Bound> bounds;
    int attempts = 0;  // for each seed; 0 for as many as the level's size allows
    Scale scale;
    std::optional<Security> security;  // nothing for a level with no observers
    TagNames tags;
    std::vector<std::string> warnings;  // about what the file holds to no effect

    /// Where the file draws its mission, if it does. A mission that cannot be played is blamed on this line.
    Place mission_place;

    /// With a mission that is the same in every attempt: the last stage at which a failure would only repeat.
    std::optional<Stage> same_until;
};

/// The method that a merged rule document names.
Method read_method(const Json& document);

/// Reads the keys that every method has, and fails on any key that is neither one of those nor of `method_keys`.
RuleSet read_common_keys(const Json& document, Origin origin, const std::vector<std::string_view>& method_keys);

/// Reads those keys too, and the size, scale, security and catalogues that every method for levels has.
RuleSet read_level_keys(const Json& document, Origin origin, const std::vector<std::string_view>& method_keys,
                        int room_limit);

template <class Things>
std::vector<std::string> names_of(const Things& things) {
    std::vector<std::string> names;
    names.reserve(things.size());
    for (const auto& thing : things) names.emplace_back(thing.name);
    return names;
}

}  // namespace skulk::rules
