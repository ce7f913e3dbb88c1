// An unknown key may be the user's own, so it draws a warning only if it is nearly a known one, or belongs in a stop.

#include "arena/warnings.hpp"

#include "arena/validity.hpp"
#include "base/lists.hpp"
#include "base/text.hpp"

namespace skulk::arena {

std::vector<std::string> find_warnings(const Arena& arena) {
    std::vector<std::string> warnings;
    each_object(arena, [&](std::string_view name, const Extras& extras, auto known) {
        for (const Extra& extra : extras) {
            const std::vector<std::string> keys = strings(known());
            const bool belongs_in_stop = known == format_keys::enemy && holds(format_keys::stop(), extra.key);
            if (!belongs_in_stop && !is_slip(extra.key, keys)) continue;
            warnings.push_back(
                cat(in_quotes(extra.key), " of ", name, " has no effect",
                    belongs_in_stop ? R"(; it belongs in a stop of its "patrol")" : suggestion(extra.key, keys)));
        }
    });
    // An action uses the first skill with a use left, so it never reaches those after one without a limit.
    const auto takes_down = [](const Skill& skill) { return skill.type == takedown_skill; };
    const int endless = index_where(arena.skills, [&](const Skill& skill) { return takes_down(skill) && !skill.uses; });
    for (int i = endless + 1; endless != none && i < count(arena.skills); ++i) {
        if (takes_down(arena.skills[i]))
            warnings.push_back(cat("skills[", i, "] is never used, since skills[", endless, "] never runs out"));
    }
    for (int i = 0; i < count(arena.pickups); ++i) {
        const Pickup& pickup = arena.pickups[i];
        const auto is_near = [&](const Segment& side) { return gap(side, pickup.at) <= pickup.radius; };
        if (!encloses(arena.bounds, pickup.at) && !any_of(sides_of(arena.bounds), is_near))
            warnings.push_back(cat("pickups[", i, "] lies outside the bounds"));
    }
    return warnings;
}

}  // namespace skulk::arena
