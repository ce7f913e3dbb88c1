// A* over place, time, meters and progress, led by the time to the goal without enemies. A player who stands unseen
// can wait, so a later arrival there with no lower meters is dropped. Waiting is tried only until something changes
// nearby, and so costs nothing where nothing does.

#include "arena/solver/search.hpp"

#include "arena/solver/retrace.hpp"

namespace skulk::arena {
namespace {

constexpr std::size_t most_bytes = std::size_t{1} << 30U;

class Search {
public:
    Search(const World& world, const Lattice& lattice, Sightings& sightings, const Terms& terms)
        : world_(world),
          arena_(world.arena()),
          lattice_(lattice),
          sightings_(sightings),
          terms_(terms),
          meters_(world, lattice, sightings, terms.caution),
          frontier_(world, lattice, sightings, terms_) {}

    Found run() && {
        const int phase = frontier_.phase_of(Progress::at_start(arena_));
        if (const auto reading =
                meters_.after_wait(none, lattice_.start(), 0, arena_.first_wait, frontier_.phase(phase).progress.live))
            frontier_.push({arena_.first_wait, lattice_.start(), phase, none, *reading, State::Kind::wait});
        for (int index = frontier_.take(); index != none; index = frontier_.take()) {
            const State& state = frontier_.states()[index];
            if (phase_at(state).takedowns > most_takedowns_ || frontier_.end_of(state) > terms_.seconds) continue;
            if (count(frontier_.states()) > terms_.budget || bytes() > most_bytes)
                return {std::nullopt, 0, 0, 0, 0, true};
            if (state.kind != State::Kind::goal) {
                expand(index);
            } else if (!note_run(index)) {
                break;
            }
        }
        return std::move(found_);
    }

private:
    [[nodiscard]] const Phase& phase_at(const State& state) const { return frontier_.phase(state.phase); }

    [[nodiscard]] std::size_t bytes() const { return meters_.bytes() + sightings_.bytes() + frontier_.bytes(); }

    // Returns whether to search on, for a run with fewer takedowns.
    bool note_run(int last) {
        const Found run = retrace(last, frontier_.states(), arena_, lattice_, meters_);
        if (!found_.plan) {
            found_ = run;
            terms_.seconds = std::min(terms_.seconds, run.seconds * (1 + terms_.tolerance));
        }
        found_.takedowns = run.takedowns;
        found_.pickups = run.pickups;
        most_takedowns_ = run.takedowns - 1;
        return run.takedowns > 0 && terms_.tolerance > 0;
    }

    void offer(const State& state) {
        const double heat = meters_.heat(state.reading, state.second, phase_at(state).progress.live);
        if (heat < frontier_.needless_from(state.phase, state.point, state.second)) frontier_.enqueue(state, heat);
    }

    void expand(int index) {
        State state = frontier_.states()[index];
        const Enemies live = phase_at(state).progress.live;
        const double heat = meters_.heat(state.reading, state.second, live);
        if (!frontier_.visit(state, heat)) return;
        if (heat == 0) state.reading = none;
        state.parent = index;

        const Sightings::Sighting here = sightings_.at(state.point, sightings_.slice_at(state.second));
        if (lattice_.seconds_to_goal(state.point) <= lattice_.seconds_of(Lattice::moves - 1) * 1.01)
            try_goal(state, here);
        try_pickups(state, here);
        if (phase_at(state).can_take_down && (here.near & live) != 0) try_takedowns(state, here.near & live);
        const unsigned in_time = try_moves(state, here, heat);
        if ((here.seen & live) == 0) try_waiting(state, in_time, heat);
    }

    // Returns the moves after which the goal can still be reached in time.
    unsigned try_moves(const State& state, Sightings::Sighting here, double heat) {
        std::array<double, Lattice::moves> needless_from;
        unsigned in_time = 0;
        unsigned needed = 0;
        for (unsigned open = lattice_.open_moves(state.point); open != 0; open &= open - 1) {
            const int move = std::countr_zero(open);
            const int point = lattice_.after(state.point, move);
            const double second = state.second + lattice_.seconds_of(move);
            needless_from[move] = frontier_.needless_from(state.phase, point, second);
            in_time |= (second + lattice_.seconds_to_goal(point) <= terms_.seconds ? 1U : 0U) << move;
            needed |= (heat < needless_from[move] ? 1U : 0U) << move;
        }
        const Enemies live = phase_at(state).progress.live;
        const Position at = lattice_.at(state.point);
        for (needed &= in_time; needed != 0; needed &= needed - 1) {
            const int move = std::countr_zero(needed);
            State next{state.second + lattice_.seconds_of(move),
                       lattice_.after(state.point, move),
                       state.phase,
                       state.parent,
                       state.reading,
                       State::Kind::move};
            const Sightings::Sighting there = sightings_.at(next.point, sightings_.slice_at(next.second));
            // A guess at the heat rules out more of them without the geometry.
            if (heat + meters_.likely_rise(here.seen & live, there.seen & live, lattice_.seconds_of(move)) >=
                needless_from[move])
                continue;
            if (((here.seen | here.near | there.seen | there.near) & live) != 0) {
                const auto reading = meters_.after(
                    state.reading, {{at, at + lattice_.way_of(move)}, state.second, next.second, here, there}, live);
                if (!reading) continue;
                next.reading = *reading;
            }
            frontier_.enqueue(next, meters_.heat(next.reading, next.second, live));
        }
        return in_time;
    }

    bool is_any_seen(const State& state, unsigned moves) {
        for (; moves != 0; moves &= moves - 1) {
            const int move = std::countr_zero(moves);
            const int slice = sightings_.slice_at(state.second + lattice_.seconds_of(move));
            if ((sightings_.at(lattice_.after(state.point, move), slice).seen & phase_at(state).progress.live) != 0)
                return true;
        }
        return false;
    }

    // Until a cone leaves a point nearby or an enemy comes close; before a cone, also for a moment.
    void try_waiting(State state, unsigned moves, double heat) {
        const Phase& phase = phase_at(state);
        const bool changes = state.second < phase.still_from;
        if (!changes && heat == 0) return;
        const bool meets_a_cone = is_any_seen(state, moves);
        if (!changes && !meets_a_cone) return;
        double until = meets_a_cone ? state.second + frontier_.patience() : terms_.seconds;
        if (changes) {
            const int slice = sightings_.slice_at(state.second);
            const Sightings::Timeline own = sightings_.timeline(state.point, slice / word_bits, phase.progress.live);
            Word events = (phase.can_take_down ? own.near & ~(own.near << 1U) : 0) | (own.near << 1U & ~own.near);
            if (phase.can_take_down && (own.near >> (slice % word_bits) & 1U) != 0) events |= own.near;
            for (unsigned open = lattice_.open_moves(state.point) & 0xFFU; open != 0; open &= open - 1) {
                const int next = lattice_.after(state.point, std::countr_zero(open));
                const Word seen = sightings_.timeline(next, slice / word_bits, phase.progress.live).seen;
                events |= seen << 1U & ~seen;
            }
            const int first = std::countr_zero(events & ~low_bits(slice % word_bits + 1));
            until = std::min(until, sightings_.start_of(slice - slice % word_bits + first));
        }
        if (until + lattice_.seconds_to_goal(state.point) > terms_.seconds) return;
        if (const auto reading =
                meters_.after_wait(state.reading, state.point, state.second, until, phase.progress.live))
            frontier_.push({until, state.point, state.phase, state.parent, *reading, State::Kind::wait});
    }

    // A step off the lattice is taken to be seen by whoever sees its point.
    std::optional<State> step_aside(State state, Position to, int times, Sightings::Sighting here) {
        const Position at = lattice_.at(state.point);
        const double until = state.second + times * distance(at, to) / arena_.player.speed;
        const auto reading =
            meters_.after(state.reading, {{at, to}, state.second, until, here, here}, phase_at(state).progress.live);
        if (!reading) return std::nullopt;
        return State{until, state.point, state.phase, state.parent, *reading, State::Kind::goal};
    }

    void try_goal(const State& state, Sightings::Sighting here) {
        const std::optional<Position> end = lattice_.last_step_into(state.point, arena_.goal.at, arena_.goal.radius);
        if (const std::optional<State> last = end ? step_aside(state, *end, 1, here) : std::nullopt)
            frontier_.push(*last);
    }

    void try_pickups(const State& state, Sightings::Sighting here) {
        for (int i = 0; i < count(arena_.pickups); ++i) {
            const int skill = count(arena_.skills) + i;
            if (phase_at(state).progress.uses[skill] != Progress::not_held) continue;
            const std::optional<Position> edge =
                lattice_.last_step_into(state.point, arena_.pickups[i].at, arena_.pickups[i].radius);
            const std::optional<State> back = edge ? step_aside(state, *edge, 2, here) : std::nullopt;
            if (!back) continue;
            offer({back->second, state.point, frontier_.phase_of(phase_at(state).progress.after_pickup(arena_, skill)),
                   state.parent, back->reading, State::Kind::pickup, none, static_cast<std::int8_t>(skill)});
        }
    }

    void try_takedowns(const State& state, Enemies near) {
        const Position at = lattice_.at(state.point);
        for (; near != 0; near &= near - 1) {
            const int enemy = std::countr_zero(near);
            // The run's times are rounded, so an enemy who walks must be a little nearer.
            const double away = distance(at, world_.gaze(enemy, state.second).at) + 0.002 +
                                world_.top_speed(enemy) * 0.01 * terms_.caution;
            for (int skill = 0; skill < count(arena_.skills) + count(arena_.pickups); ++skill) {
                const Progress& progress = phase_at(state).progress;
                if (!progress.can_use(arena_, skill) || away > skill_numbered(arena_, skill).range) continue;
                const double until = state.second + skill_numbered(arena_, skill).time;
                if (until + lattice_.seconds_to_goal(state.point) > terms_.seconds) continue;
                if (const auto reading =
                        meters_.after_wait(state.reading, state.point, state.second, until, progress.live)) {
                    offer({until, state.point, frontier_.phase_of(progress.after_takedown(enemy, skill)), state.parent,
                           *reading, State::Kind::takedown, static_cast<std::int8_t>(enemy),
                           static_cast<std::int8_t>(skill)});
                }
            }
        }
    }

    const World& world_;
    const Arena& arena_;
    const Lattice& lattice_;
    Sightings& sightings_;
    Terms terms_;
    Found found_;
    int most_takedowns_ = most_enemies;
    Meters meters_;
    Frontier frontier_;
};

}  // namespace

Found search(const World& world, const Lattice& lattice, Sightings& sightings, const Terms& terms) {
    return Search(world, lattice, sightings, terms).run();
}

}  // namespace skulk::arena
