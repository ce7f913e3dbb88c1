#pragma once

#include <vector>

#include "arena/solver/plan.hpp"
#include "arena/solver/visibility_cache.hpp"

namespace skulk::arena {

/// What a player has done for good: which enemies are left, and which skills are held with how many uses.
struct Progress {
    static constexpr int not_held = -1;
    static constexpr int unlimited = most_enemies + 1;

    EnemyMask live = 0;
    std::vector<int> uses;  // of the arena's skills, and then of its pickups

    static Progress at_start(const Arena& arena) {
        Progress progress{static_cast<EnemyMask>(low_bits(count(arena.enemies)))};
        for (const Skill& skill : arena.skills) progress.uses.push_back(uses_of(skill));
        progress.uses.resize(arena.skills.size() + arena.pickups.size(), not_held);
        return progress;
    }

    static int uses_of(const Skill& skill) {
        return skill.type != takedown_skill ? 0 : std::min(skill.uses.value_or(unlimited), unlimited);
    }

    /// An action names no one of the arena's own skills, so it always takes the first that has a use left.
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
