#pragma once

// The part of a search's state that takedowns and pickups change.

#include <vector>

#include "arena/solver/plan.hpp"
#include "arena/solver/visibility_cache.hpp"

namespace skulk::arena {

/// What a player has done for good: which enemies are left, and which skills are held with how many uses.
struct Progress {
    static constexpr int not_held = -1;                 // in `uses`, for a pickup that is not yet collected
    static constexpr int unlimited = most_enemies + 1;  // in `uses`; more than any run can spend

    EnemyMask live = 0;     // the enemies not yet taken down
    std::vector<int> uses;  // left of each skill, numbered as for `skill_numbered`

    static Progress at_start(const Arena& arena) {
        Progress progress{static_cast<EnemyMask>(low_bits(count(arena.enemies)))};
        for (const Skill& skill : arena.skills) progress.uses.push_back(uses_of(skill));
        progress.uses.resize(arena.skills.size() + arena.pickups.size(), not_held);
        return progress;
    }

    /// The uses that a skill starts with. One that is no takedown has none.
    static int uses_of(const Skill& skill) {
        return skill.type != takedown_skill ? 0 : std::min(skill.uses.value_or(unlimited), unlimited);
    }

    /// Whether a takedown may use a skill. A run's action cannot say which of the arena's own skills it means, so of
    /// those only the first with a use left will do.
    [[nodiscard]] bool can_use(const Arena& arena, int skill) const {
        const auto has_uses = [](int left) { return left > 0; };
        return uses[skill] > 0 &&
               (skill >= count(arena.skills) || std::none_of(uses.begin(), uses.begin() + skill, has_uses));
    }

    [[nodiscard]] Progress after_takedown(int enemy, int skill) const {
        Progress next{live & ~(1U << enemy), uses};
        if (uses[skill] != unlimited) --next.uses[skill];
        return next;
    }

    [[nodiscard]] Progress after_pickup(const Arena& arena, int skill) const {
        Progress next = *this;
        next.uses[skill] = uses_of(skill_numbered(arena, skill));
        return next;
    }

    friend bool operator<(const Progress& a, const Progress& b) {
        return a.live != b.live ? a.live < b.live : a.uses < b.uses;
    }
};

}  // namespace skulk::arena
