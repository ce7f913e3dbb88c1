// Smooths a plan by string pulling: it tries to skip waypoints and to cut waits, and keeps each change that a replay
// passes.

#include "arena/solver/plan.hpp"

namespace skulk::arena {
namespace {

// How many shorter lengths are tried for a wait. Each costs a replay.
constexpr int halvings_of_a_wait = 5;

// The second at which a walk ends that begins at `second`.
double after_walk(double second, Position from, Position to, const Arena& arena) {
    return from == to ? second : rounded_up(second + std::max(0.001, distance(from, to) / arena.player.speed));
}

class Smoother {
public:
    Smoother(Plan plan, const World& world, Simulator& simulator)
        : plan_(std::move(plan)), world_(world), simulator_(simulator) {}

    Plan smooth() && {
        // A shorter wait may allow a new shortcut, so everything is tried twice.
        for (int round = 0; round < 2; ++round) {
            for (int from = 0; from + 2 < count(plan_); ++from) straighten_from(from);
            for (int waypoint = 1; waypoint < count(plan_); ++waypoint) shorten_wait(waypoint);
        }
        return std::move(plan_);
    }

private:
    // The second at which the player reaches a waypoint.
    [[nodiscard]] double arrival(const Plan& plan, int waypoint) const {
        Plan part(plan.begin(), plan.begin() + waypoint);
        part.push_back({plan[waypoint].at});
        return run_of(part, world_.arena()).path.back().second;
    }

    // Adopts a changed plan unless the player is caught in it, and returns whether it did.
    bool take_if_safe(Plan plan) {
        if (simulator_.is_caught(run_of(plan, world_.arena()))) return false;
        plan_ = std::move(plan);
        return true;
    }

    // Takes one shortcut from a waypoint, trying the longest first. None may skip a takedown or a pickup.
    void straighten_from(int from) {
        int last = from + 1;
        while (last + 1 < count(plan_) && plan_[last].enemy == none && !plan_[last].is_pickup) ++last;
        for (int to = last; to > from + 1; to -= 1 + (to - from) / 4) {
            if (!world_.is_clear({plan_[from].at, plan_[to].at}, 0)) continue;
            Plan cut = plan_;
            cut.erase(cut.begin() + from + 1, cut.begin() + to);
            if (take_if_safe(cut)) return;
            // Arriving early may be what gets the player caught, so try the shortcut with a wait until the old time.
            const double gain = arrival(plan_, to) - arrival(cut, from + 1);
            if (gain < 0.005) continue;
            cut[from + 1].until = std::max(cut[from + 1].until, arrival(plan_, to));
            if (to + 1 < count(plan_) && take_if_safe(cut)) return;
        }
    }

    // Tries no wait at all, and then bisects between a time that is too early and one that is safe.
    void shorten_wait(int waypoint) {
        double too_early = arrival(plan_, waypoint);
        for (int i = 0; i < halvings_of_a_wait && plan_[waypoint].until > too_early + 0.002; ++i) {
            Plan shorter = plan_;
            const double until = i == 0 ? 0 : (too_early + plan_[waypoint].until) / 2;
            shorter[waypoint].until = until;
            if (!take_if_safe(std::move(shorter))) too_early = std::max(too_early, until);
        }
    }

    Plan plan_;
    const World& world_;
    Simulator& simulator_;
};

}  // namespace

const Skill& skill_numbered(const Arena& arena, int skill) {
    return skill < count(arena.skills) ? arena.skills[skill] : arena.pickups[skill - count(arena.skills)].skill;
}

ArenaRun run_of(const Plan& plan, const Arena& arena) {
    ArenaRun run{{{0, arena.start}}};
    const auto add = [&](double second, Position at) {
        if (second > run.path.back().second) run.path.push_back({second, at});
    };
    for (const Waypoint& waypoint : plan) {
        add(after_walk(run.path.back().second, run.path.back().at, waypoint.at, arena), waypoint.at);
        add(rounded_up(waypoint.until), waypoint.at);
        if (waypoint.enemy == none) continue;
        const int pickup = waypoint.skill - count(arena.skills);
        const Skill& skill = skill_numbered(arena, waypoint.skill);
        run.actions.push_back(
            {run.path.back().second, skill.type, waypoint.enemy, pickup >= 0 ? std::optional(pickup) : std::nullopt});
        add(rounded_up(run.path.back().second + skill.time), waypoint.at);
    }
    return run;
}

Plan smoothed(Plan plan, const World& world, Simulator& simulator) {
    return Smoother(std::move(plan), world, simulator).smooth();
}

}  // namespace skulk::arena
