#include "arena/slips.hpp"

#include "arena/validity.hpp"
#include "base/lists.hpp"
#include "base/text.hpp"

namespace skulk::arena {

std::vector<std::string> slips_in(const Arena& arena) {
    std::vector<std::string> slips;
    each_object(arena, [&](std::string_view name, const Extras& extras, auto known) {
        for (const Extra& extra : extras) {
            const std::vector<std::string> keys = strings(known());
            const bool is_a_stops = known == format_keys::enemy && holds(format_keys::stop(), extra.key);
            if (!is_a_stops && !is_slip(extra.key, keys)) continue;
            slips.push_back(
                cat(in_quotes(extra.key), " of ", name, " has no effect",
                    is_a_stops ? R"(; it belongs in a stop of its "patrol")" : suggestion(extra.key, keys)));
        }
    });
    const auto takes_down = [](const Skill& skill) { return skill.type == takedown_skill; };
    const int endless = index_where(arena.skills, [&](const Skill& skill) { return takes_down(skill) && !skill.uses; });
    for (int i = endless + 1; endless != none && i < count(arena.skills); ++i) {
        if (takes_down(arena.skills[i]))
            slips.push_back(cat("skills[", i, "] is never used, since skills[", endless, "] never runs out"));
    }
    for (int i = 0; i < count(arena.pickups); ++i) {
        const Pickup& pickup = arena.pickups[i];
        const auto is_near = [&](const Segment& side) { return gap(side, pickup.at) <= pickup.radius; };
        if (!encloses(arena.bounds, pickup.at) && !any_of(sides_of(arena.bounds), is_near))
            slips.push_back(cat("pickups[", i, "] lies outside the bounds"));
    }
    return slips;
}

}  // namespace skulk::arena
