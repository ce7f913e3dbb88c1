#pragma once

#include "json/json.hpp"
#include "skulk/level.hpp"

namespace skulk {

/// Refuses a known key in another letter case. Taken for the user's own field, "Locks" would give a level without any.
inline void check_letter_case(const Json& json, const std::vector<std::string_view>& known) {
    for (const Json& member : json.members()) {
        if (!holds(known, member.key) && holds(known, lower_case(member.key)))
            member.fail_unknown("key", member.key, strings(known));
    }
}

/// The fields of an object that skulk does not know.
inline Extras extras_of(const Json& json, const std::vector<std::string_view>& known) {
    Extras extras;
    for (const Json& member : json.members()) {
        if (!holds(known, member.key)) extras.push_back({member.key, json_on_one_line(member)});
    }
    if (!extras.empty()) check_letter_case(json, known);
    return extras;
}

}  // namespace skulk
