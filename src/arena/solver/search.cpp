// A* over place, time, meters and progress, with the time to the goal without enemies as its heuristic. A player who
// stands unseen can wait, so a later arrival at such a point is dropped unless its alert is lower. Waiting is tried
// only until something changes nearby, and so costs nothing where nothing does.

#include "arena/solver/search.hpp"

#include "arena/solver/retrace.hpp"

namespace skulk::arena {
namespace {

// The memory that readings, timelines and arrivals may take. The states have a budget of their own.
constexpr std::size_t most_bytes = std::size_t{1} << 30U;

// One search. Each `try_` method queues the successors of one kind. It is given a copy of the state being expanded,
// whose `parent` is already that state's own index.
class Search {
public:
    Search(const World& world, const Lattice& lattice, VisibilityCache& visibility, const SearchOptions& options)
        : world_(world),
          arena_(world.arena()),
          lattice_(lattice),
          visibility_(visibility),
          options_(options),
          meters_(world, lattice, visibility, options.caution),
          frontier_(world, lattice, visibility, options_) {}

    SearchResult run() && {
        const int layer = frontier_.layer_of(Progress::at_start(arena_));
        if (const auto reading =
                meters_.after_wait(none, lattice_.start(), 0, arena_.first_wait, frontier_.layer(layer).progress.live))
            frontier_.push({arena_.first_wait, lattice_.start(), layer, none, *reading, State::Kind::wait});
        for (int index = frontier_.take(); index != none; index = frontier_.take()) {
            const State& state = frontier_.states()[index];
            if (layer_at(state).takedowns > most_takedowns_ || frontier_.end_of(state) > options_.seconds) continue;
            if (count(frontier_.states()) > options_.budget || bytes() > most_bytes)
                return {std::nullopt, 0, 0, 0, 0, true};
            if (state.kind != State::Kind::goal) {
                expand(index);
            } else if (!note_run(index)) {
                break;
            }
        }
        return std::move(result_);
    }

private:
    [[nodiscard]] const Layer& layer_at(const State& state) const { return frontier_.layer(state.layer); }

    [[nodiscard]] std::size_t bytes() const { return meters_.bytes() + visibility_.bytes() + frontier_.bytes(); }

    // Records the run that ends in a state. Returns whether to search on, for a run with fewer takedowns.
    bool note_run(int last) {
        const SearchResult run = retrace(last, frontier_.states(), arena_, lattice_, meters_);
        if (!result_.plan) {
            result_ = run;
            options_.seconds = std::min(options_.seconds, run.seconds * (1 + options_.tolerance));
        }
        result_.takedowns = run.takedowns;
        result_.pickups = run.pickups;
        most_takedowns_ = run.takedowns - 1;
        return run.takedowns > 0 && options_.tolerance > 0;
    }

    // Queues a state unless an earlier arrival dominates it.
    void offer(const State& state) {
        const double alert = meters_.alert(state.reading, state.second, layer_at(state).progress.live);
        if (alert < frontier_.dominated_from(state.layer, state.point, state.second)) frontier_.enqueue(state, alert);
    }

    // Queues all successors of a state, unless an earlier arrival dominates it.
    void expand(int index) {
        State state = frontier_.states()[index];
        const EnemyMask live = layer_at(state).progress.live;
        const double alert = meters_.alert(state.reading, state.second, live);
        if (!frontier_.visit(state, alert)) return;
        if (alert == 0) state.reading = none;
        state.parent = index;

        const VisibilityCache::Viewers here = visibility_.at(state.point, visibility_.slice_at(state.second));
        if (lattice_.seconds_to_goal(state.point) <= lattice_.seconds_of(Lattice::moves - 1) * 1.01)
            try_goal(state, here);
        try_pickups(state, here);
        if (layer_at(state).can_take_down && (here.near & live) != 0) try_takedowns(state, here.near & live);
        const unsigned in_time = try_moves(state, here, alert);
        if ((here.seen & live) == 0) try_waiting(state, in_time, alert);
    }

    // Queues the moves that are not dominated. Returns a bit for each move after which the goal can be reached in time.
    unsigned try_moves(const State& state, VisibilityCache::Viewers here, double alert) {
        // All moves are first sorted out without branches, so that only the few that are needed are looked at closely.
        std::array<double, Lattice::moves> dominated_from;
        unsigned in_time = 0;
        unsigned needed = 0;
        for (unsigned open = lattice_.open_moves(state.point); open != 0; open &= open - 1) {
            const int move = std::countr_zero(open);
            const int point = lattice_.after(state.point, move);
            const double second = state.second + lattice_.seconds_of(move);
            dominated_from[move] = frontier_.dominated_from(state.layer, point, second);
            in_time |= (second + lattice_.seconds_to_goal(point) <= options_.seconds ? 1U : 0U) << move;
            needed |= (alert < dominated_from[move] ? 1U : 0U) << move;
        }
        const EnemyMask live = layer_at(state).progress.live;
        const Position at = lattice_.at(state.point);
        for (needed &= in_time; needed != 0; needed &= needed - 1) {
            const int move = std::countr_zero(needed);
            State next{state.second + lattice_.seconds_of(move),
                       lattice_.after(state.point, move),
                       state.layer,
                       state.parent,
                       state.reading,
                       State::Kind::move};
            const VisibilityCache::Viewers there = visibility_.at(next.point, visibility_.slice_at(next.second));
            // An estimate of the alert rules out more moves before the costly geometry.
            if (alert + meters_.likely_rise(here.seen & live, there.seen & live, lattice_.seconds_of(move)) >=
                dominated_from[move])
                continue;
            if (((here.seen | here.near | there.seen | there.near) & live) != 0) {
                const auto reading = meters_.after(
                    state.reading, {{at, at + lattice_.way_of(move)}, state.second, next.second, here, there}, live);
                if (!reading) continue;
                next.reading = *reading;
            }
            frontier_.enqueue(next, meters_.alert(next.reading, next.second, live));
        }
        return in_time;
    }

    // Whether any of some moves ends in an enemy's sight.
    bool is_any_seen(const State& state, unsigned moves) {
        for (; moves != 0; moves &= moves - 1) {
            const int move = std::countr_zero(moves);
            const int slice = visibility_.slice_at(state.second + lattice_.seconds_of(move));
            if ((visibility_.at(lattice_.after(state.point, move), slice).seen & layer_at(state).progress.live) != 0)
                return true;
        }
        return false;
    }

    // Queues one wait, which lasts until a cone leaves a neighbouring point, an enemy comes or goes, or the block of
    // slices ends. Beside a cone it lasts no longer than the retry delay.
    void try_waiting(State state, unsigned moves, double alert) {
        const Layer& layer = layer_at(state);
        // Once all enemies are still, waiting helps only to let the meters drain before entering a cone.
        const bool changes = state.second < layer.still_from;
        if (!changes && alert == 0) return;
        const bool meets_a_cone = is_any_seen(state, moves);
        if (!changes && !meets_a_cone) return;
        double until = meets_a_cone ? state.second + frontier_.retry_delay() : options_.seconds;
        if (changes) {
            const int slice = visibility_.slice_at(state.second);
            const VisibilityCache::Timeline own =
                visibility_.timeline(state.point, slice / word_bits, layer.progress.live);
            // `events` has a bit for each slice at which the wait should end. Shifting a timeline left gives the slice
            // before, so `x & ~(x << 1)` is where x begins, and `x << 1 & ~x` is where it has just ended.
            Word events = (layer.can_take_down ? own.near & ~(own.near << 1U) : 0) | (own.near << 1U & ~own.near);
            // While an enemy is near, any slice may bring it within reach of a takedown.
            if (layer.can_take_down && (own.near >> (slice % word_bits) & 1U) != 0) events |= own.near;
            // The low eight moves lead to the neighbouring points.
            for (unsigned open = lattice_.open_moves(state.point) & 0xFFU; open != 0; open &= open - 1) {
                const int next = lattice_.after(state.point, std::countr_zero(open));
                const Word seen = visibility_.timeline(next, slice / word_bits, layer.progress.live).seen;
                events |= seen << 1U & ~seen;
            }
            const int first = std::countr_zero(events & ~low_bits(slice % word_bits + 1));
            until = std::min(until, visibility_.start_of(slice - slice % word_bits + first));
        }
        if (until + lattice_.seconds_to_goal(state.point) > options_.seconds) return;
        if (const auto reading =
                meters_.after_wait(state.reading, state.point, state.second, until, layer.progress.live))
            frontier_.push({until, state.point, state.layer, state.parent, *reading, State::Kind::wait});
    }

    // The state after a step off the lattice, or nothing if the player is caught. `times` is 1 for one way, and 2 for
    // there and back. Whoever sees the state's point is taken to see the whole step.
    std::optional<State> step_aside(State state, Position to, int times, VisibilityCache::Viewers here) {
        const Position at = lattice_.at(state.point);
        const double until = state.second + times * distance(at, to) / arena_.player.speed;
        const auto reading =
            meters_.after(state.reading, {{at, to}, state.second, until, here, here}, layer_at(state).progress.live);
        if (!reading) return std::nullopt;
        return State{until, state.point, state.layer, state.parent, *reading, State::Kind::goal};
    }

    void try_goal(const State& state, VisibilityCache::Viewers here) {
        const std::optional<Position> end = lattice_.last_step_into(state.point, arena_.goal.at, arena_.goal.radius);
        if (const std::optional<State> last = end ? step_aside(state, *end, 1, here) : std::nullopt)
            frontier_.push(*last);
    }

    void try_pickups(const State& state, VisibilityCache::Viewers here) {
        for (int i = 0; i < count(arena_.pickups); ++i) {
            const int skill = count(arena_.skills) + i;
            if (layer_at(state).progress.uses[skill] != Progress::not_held) continue;
            const std::optional<Position> edge =
                lattice_.last_step_into(state.point, arena_.pickups[i].at, arena_.pickups[i].radius);
            const std::optional<State> back = edge ? step_aside(state, *edge, 2, here) : std::nullopt;
            if (!back) continue;
            offer({back->second, state.point, frontier_.layer_of(layer_at(state).progress.after_pickup(arena_, skill)),
                   state.parent, back->reading, State::Kind::pickup, none, static_cast<std::int8_t>(skill)});
        }
    }

    void try_takedowns(const State& state, EnemyMask near) {
        const Position at = lattice_.at(state.point);
        for (; near != 0; near &= near - 1) {
            const int enemy = std::countr_zero(near);
            // The run's times are rounded, so an enemy who walks must be a little nearer.
            const double away = distance(at, world_.gaze(enemy, state.second).at) + 0.002 +
                                world_.top_speed(enemy) * 0.01 * options_.caution;
            for (int skill = 0; skill < count(arena_.skills) + count(arena_.pickups); ++skill) {
                const Progress& progress = layer_at(state).progress;
                if (!progress.can_use(arena_, skill) || away > skill_numbered(arena_, skill).range) continue;
                const double until = state.second + skill_numbered(arena_, skill).time;
                if (until + lattice_.seconds_to_goal(state.point) > options_.seconds) continue;
                if (const auto reading =
                        meters_.after_wait(state.reading, state.point, state.second, until, progress.live)) {
                    offer({until, state.point, frontier_.layer_of(progress.after_takedown(enemy, skill)), state.parent,
                           *reading, State::Kind::takedown, static_cast<std::int8_t>(enemy),
                           static_cast<std::int8_t>(skill)});
                }
            }
        }
    }

    const World& world_;
    const Arena& arena_;
    const Lattice& lattice_;
    VisibilityCache& visibility_;
    SearchOptions options_;  // a copy, since its time limit tightens once a run is found
    SearchResult result_;
    int most_takedowns_ = most_enemies;
    Meters meters_;
    Frontier frontier_;
};

}  // namespace

SearchResult search(const World& world, const Lattice& lattice, VisibilityCache& visibility,
                    const SearchOptions& options) {
    return Search(world, lattice, visibility, options).run();
}

}  // namespace skulk::arena
