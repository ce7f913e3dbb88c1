#pragma once

// Sorts the members of a JSON object into those that its format knows and the user's own.

#include "json/json.hpp"
#include "skulk/level.hpp"

namespace skulk {

/// Throws `Error` if a key is a known one in another letter case. If "Locks" were taken for the user's own field, the
/// level would be judged without its locks.
inline void check_letter_case(const Json& json, const std::vector<std::string_view>& known) {
    for (const Json& member : json.members()) {
        if (!holds(known, member.key) && holds(known, lower_case(member.key)))
            member.fail_unknown("key", member.key, strings(known));
    }
}

/// The members of an object whose keys are not `known`. Throws as `check_letter_case` does.
inline Extras extras_of(const Json& json, const std::vector<std::string_view>& known) {
    Extras extras;
    for (const Json& member : json.members()) {
        if (!holds(known, member.key)) extras.push_back({member.key, json_on_one_line(member)});
    }
    if (!extras.empty()) check_letter_case(json, known);
    return extras;
}

}  // namespace skulk
