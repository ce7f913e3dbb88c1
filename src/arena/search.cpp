// A* over place, time, meters and progress, led by the time to the goal without enemies. A player who stands unseen
// can wait, so a later arrival there with no lower meters is dropped. Waiting is tried only until something changes
// nearby, and so costs nothing where nothing does.

#include "arena/search.hpp"

#include "arena/meters.hpp"
#include "arena/progress.hpp"

namespace skulk::arena {
namespace {

constexpr double steps_of_patience = 6;  // between two tries at a cone
constexpr double same_heat = 0.03;
constexpr std::size_t most_bytes = std::size_t{1} << 30U;

struct State {
    enum class Kind : std::uint8_t { move, wait, takedown, pickup, goal };

    double second;
    int point;
    int stage;
    int parent;
    Meters::Reading reading;
    Kind kind;
    std::int8_t enemy = none;
    std::int8_t skill = none;
};

// A state at a point that makes others there needless, until a cone comes over the point or it is time to try again.
struct Mark {
    float second = 0;
    float until = -1;
    float heat = 0;
};

struct Stage {
    Progress progress;
    double still_from = 0;
    int takedowns = 0;
    bool can_take_down = false;
    std::vector<std::array<Mark, 2>> marks;  // for each point: the last state expanded, and the earliest queued since
};

class Search {
public:
    Search(const World& world, const Lattice& lattice, Sightings& sightings, const Terms& terms)
        : world_(world),
          arena_(world.arena()),
          lattice_(lattice),
          sightings_(sightings),
          terms_(terms),
          meters_(world, lattice, sightings, terms.caution),
          buckets_a_second_(2 / lattice.seconds_of(0)),
          cooling_(0.5 / arena_.alert.drain),
          patience_(std::clamp(steps_of_patience * lattice.seconds_of(0), 0.2, 0.6)) {}

    Found run() && {
        states_.reserve(std::min(terms_.budget, 1 << 17));
        const int stage = stage_of(Progress::at_start(arena_));
        if (const auto reading =
                meters_.after_wait(none, lattice_.start(), 0, arena_.first_wait, stages_[stage].progress.live))
            push({arena_.first_wait, lattice_.start(), stage, none, *reading, State::Kind::wait});
        for (; bucket_ < count(queue_); ++bucket_) {
            while (!queue_[bucket_].empty()) {
                const int index = queue_[bucket_].back();
                queue_[bucket_].pop_back();
                const State& state = states_[index];
                if (stages_[state.stage].takedowns > most_takedowns_ || end_of(state) > terms_.seconds) continue;
                if (count(states_) > terms_.budget || bytes() > most_bytes) return {std::nullopt, 0, 0, 0, 0, true};
                if (state.kind != State::Kind::goal) {
                    expand(index);
                } else if (!note_run(index)) {
                    return std::move(found_);
                }
            }
        }
        return std::move(found_);
    }

private:
    [[nodiscard]] std::size_t bytes() const {
        return meters_.size() + sightings_.size() + stages_.size() * lattice_.points() * 2 * sizeof(Mark);
    }

    [[nodiscard]] double end_of(const State& state) const {
        return state.second + (state.kind == State::Kind::goal ? 0 : lattice_.seconds_to_goal(state.point));
    }

    // Returns whether to search on, for a run with fewer takedowns.
    bool note_run(int last) {
        const Found run = found_at(last);
        if (!found_.plan) {
            found_ = run;
            terms_.seconds = std::min(terms_.seconds, run.seconds * (1 + terms_.tolerance));
        }
        found_.takedowns = run.takedowns;
        found_.pickups = run.pickups;
        most_takedowns_ = run.takedowns - 1;
        return run.takedowns > 0 && terms_.tolerance > 0;
    }

    int stage_of(const Progress& progress) {
        const auto [known, is_new] = stage_numbers_.try_emplace(progress, count(stages_));
        if (!is_new) return known->second;
        Stage& stage = stages_.emplace_back(Stage{progress});
        stage.marks.resize(lattice_.points());
        stage.takedowns = world_.enemies() - std::popcount(progress.live);
        stage.can_take_down = any_of(progress.uses, [](int uses) { return uses > 0; });
        for (Enemies left = progress.live; left != 0; left &= left - 1)
            stage.still_from = std::max(stage.still_from, world_.still_from(std::countr_zero(left)));
        return known->second;
    }

    void push(const State& state) {
        const double end = end_of(state);
        if (end > terms_.seconds) return;
        if (states_.empty()) earliest_end_ = end;
        const int bucket =
            std::max(bucket_, static_cast<int>(std::min((end - earliest_end_) * buckets_a_second_, 1e7)));
        if (bucket >= count(queue_)) queue_.resize(bucket + 1);
        queue_[bucket].push_back(count(states_));
        states_.push_back(state);
    }

    [[nodiscard]] bool covers(Mark mark, double second, double heat) const {
        return second < mark.until && heat >= mark.heat - std::max(0.0, second - mark.second) * cooling_ - same_heat;
    }

    [[nodiscard]] bool is_needless(const State& state, double heat) const {
        const auto& [expanded, queued] = stages_[state.stage].marks[state.point];
        return covers(expanded, state.second, heat) ||
               (state.second > queued.second - 1e-5 && covers(queued, state.second, heat));
    }

    Mark mark_of(const State& state, double heat) {
        const Stage& stage = stages_[state.stage];
        double until = 2 * terms_.seconds + 1;
        if (state.second < stage.still_from) {
            const int slice = sightings_.slice_at(state.second);
            // Looking far ahead would cost more than it saves.
            const int last = (slice + word_bits / 2) | (word_bits - 1);
            const int seen = sightings_.next_seen(state.point, slice, last, stage.progress.live);
            until = seen == slice ? state.second + patience_ : sightings_.start_of(seen);
        }
        return {static_cast<float>(state.second), static_cast<float>(until), static_cast<float>(heat)};
    }

    void enqueue(const State& state, double heat) {
        Mark& queued = stages_[state.stage].marks[state.point][1];
        if (queued.until < 0 || state.second < queued.second) queued = mark_of(state, heat);
        push(state);
    }

    void offer(const State& state) {
        const double heat = meters_.heat(state.reading, state.second, stages_[state.stage].progress.live);
        if (!is_needless(state, heat)) enqueue(state, heat);
    }

    void expand(int index) {
        State state = states_[index];
        const Enemies live = stages_[state.stage].progress.live;
        const double heat = meters_.heat(state.reading, state.second, live);
        auto& [expanded, queued] = stages_[state.stage].marks[state.point];
        if (state.kind != State::Kind::wait && covers(expanded, state.second, heat)) return;
        expanded = mark_of(state, heat);
        if (queued.second <= expanded.second) queued = {};
        if (heat == 0) state.reading = none;
        state.parent = index;

        const Sightings::Sighting here = sightings_.at(state.point, sightings_.slice_at(state.second));
        if (lattice_.seconds_to_goal(state.point) <= lattice_.seconds_of(Lattice::moves - 1) * 1.01)
            try_goal(state, here);
        try_pickups(state, here);
        if (stages_[state.stage].can_take_down && (here.near & live) != 0) try_takedowns(state, here.near & live);
        const bool meets_a_cone = try_moves(state, here, heat);
        if ((here.seen & live) == 0) try_waiting(state, meets_a_cone, heat);
    }

    // Returns whether one of them is seen.
    bool try_moves(const State& state, Sightings::Sighting here, double heat) {
        const Enemies live = stages_[state.stage].progress.live;
        const Position at = lattice_.at(state.point);
        bool meets_a_cone = false;
        for (unsigned open = lattice_.open_moves(state.point); open != 0; open &= open - 1) {
            const int move = std::countr_zero(open);
            State next{state.second + lattice_.seconds_of(move),
                       lattice_.after(state.point, move),
                       state.stage,
                       state.parent,
                       state.reading,
                       State::Kind::move};
            if (next.second + lattice_.seconds_to_goal(next.point) > terms_.seconds) continue;
            if ((here.seen & live) != 0 && is_needless(next, heat)) continue;
            const Sightings::Sighting there = sightings_.at(next.point, sightings_.slice_at(next.second));
            meets_a_cone = meets_a_cone || (there.seen & live) != 0;
            // Most moves are needless, and a guess at their heat tells so without the geometry.
            if (is_needless(next,
                            heat + meters_.likely_rise(here.seen & live, there.seen & live, lattice_.seconds_of(move))))
                continue;
            if (((here.seen | here.near | there.seen | there.near) & live) != 0) {
                const auto reading = meters_.after(
                    state.reading, {{at, at + lattice_.way_of(move)}, state.second, next.second, here, there}, live);
                if (!reading) continue;
                next.reading = *reading;
            }
            enqueue(next, meters_.heat(next.reading, next.second, live));
        }
        return meets_a_cone;
    }

    // Until a cone leaves a point nearby or an enemy comes close; before a cone, also for a moment.
    void try_waiting(State state, bool meets_a_cone, double heat) {
        const Stage& stage = stages_[state.stage];
        const bool changes = state.second < stage.still_from;
        if (!changes && !(meets_a_cone && heat > 0)) return;
        double until = meets_a_cone ? state.second + patience_ : terms_.seconds;
        if (changes) {
            const int slice = sightings_.slice_at(state.second);
            const Sightings::Timeline own = sightings_.timeline(state.point, slice / word_bits, stage.progress.live);
            Word events = (stage.can_take_down ? own.near & ~(own.near << 1U) : 0) | (own.near << 1U & ~own.near);
            if (stage.can_take_down && (own.near >> (slice % word_bits) & 1U) != 0) events |= own.near;
            for (unsigned open = lattice_.open_moves(state.point) & 0xFFU; open != 0; open &= open - 1) {
                const int next = lattice_.after(state.point, std::countr_zero(open));
                const Word seen = sightings_.timeline(next, slice / word_bits, stage.progress.live).seen;
                events |= seen << 1U & ~seen;
            }
            const int first = std::countr_zero(events & ~low_bits(slice % word_bits + 1));
            until = std::min(until, sightings_.start_of(slice - slice % word_bits + first));
        }
        if (until + lattice_.seconds_to_goal(state.point) > terms_.seconds) return;
        if (const auto reading =
                meters_.after_wait(state.reading, state.point, state.second, until, stage.progress.live))
            push({until, state.point, state.stage, state.parent, *reading, State::Kind::wait});
    }

    // A step off the lattice is taken to be seen by whoever sees its point.
    std::optional<State> step_aside(State state, Position to, int times, Sightings::Sighting here) {
        const Position at = lattice_.at(state.point);
        const double until = state.second + times * distance(at, to) / arena_.player.speed;
        const auto reading = meters_.after(state.reading, {{at, to}, state.second, until, here, here},
                                           stages_[state.stage].progress.live);
        if (!reading) return std::nullopt;
        return State{until, state.point, state.stage, state.parent, *reading, State::Kind::goal};
    }

    void try_goal(const State& state, Sightings::Sighting here) {
        const std::optional<Position> end = lattice_.last_step_into(state.point, arena_.goal.at, arena_.goal.radius);
        if (const std::optional<State> last = end ? step_aside(state, *end, 1, here) : std::nullopt) push(*last);
    }

    void try_pickups(const State& state, Sightings::Sighting here) {
        for (int i = 0; i < count(arena_.pickups); ++i) {
            const int skill = count(arena_.skills) + i;
            if (stages_[state.stage].progress.uses[skill] != Progress::not_held) continue;
            const std::optional<Position> edge =
                lattice_.last_step_into(state.point, arena_.pickups[i].at, arena_.pickups[i].radius);
            const std::optional<State> back = edge ? step_aside(state, *edge, 2, here) : std::nullopt;
            if (!back) continue;
            offer({back->second, state.point, stage_of(stages_[state.stage].progress.after_pickup(arena_, skill)),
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
                const Progress& progress = stages_[state.stage].progress;
                if (!progress.can_use(arena_, skill) || away > skill_numbered(arena_, skill).range) continue;
                const double until = state.second + skill_numbered(arena_, skill).time;
                if (until + lattice_.seconds_to_goal(state.point) > terms_.seconds) continue;
                if (const auto reading =
                        meters_.after_wait(state.reading, state.point, state.second, until, progress.live)) {
                    offer({until, state.point, stage_of(progress.after_takedown(enemy, skill)), state.parent, *reading,
                           State::Kind::takedown, static_cast<std::int8_t>(enemy), static_cast<std::int8_t>(skill)});
                }
            }
        }
    }

    Found found_at(int last) {
        std::vector<State> way;
        for (int index = last; index != none; index = states_[index].parent) way.push_back(states_[index]);
        std::reverse(way.begin(), way.end());
        Found found{std::nullopt, way.back().second};
        Plan plan{{arena_.start, arena_.first_wait}};
        Enemies viewers = 0;
        unsigned skills = 0;
        for (int i = 0; i < count(way); ++i) {
            viewers |= meters_.viewers(way[i].reading);
            if (way[i].kind == State::Kind::takedown) skills |= 1U << way[i].skill;
            if (i > 0) add_halt(plan, way[i], way[i - 1]);
        }
        found.takedowns = count_if(plan, [](const Halt& halt) { return halt.enemy != none; });
        found.pickups = std::popcount(skills >> arena_.skills.size());
        found.cones = std::popcount(viewers);
        found.plan = std::move(plan);
        return found;
    }

    void add_halt(Plan& plan, const State& state, const State& before) const {
        const Position at = rounded(lattice_.at(state.point));
        const auto edge_of = [&](Position centre, double radius) {
            return rounded(lattice_.last_step_into(state.point, centre, radius).value_or(at));
        };
        switch (state.kind) {
            case State::Kind::move: {
                const bool goes_straight_on = before.kind == State::Kind::move &&
                                              state.point - before.point == before.point - states_[before.parent].point;
                if (goes_straight_on) plan.pop_back();
                plan.push_back({at});
                break;
            }
            case State::Kind::wait:
                if (plan.back().enemy != none) plan.push_back({at});
                plan.back().until = state.second;
                break;
            case State::Kind::takedown:
                if (plan.back().enemy != none) plan.push_back({at});
                plan.back().enemy = static_cast<unsigned char>(state.enemy);
                plan.back().skill = static_cast<unsigned char>(state.skill);
                break;
            case State::Kind::pickup: {
                const Pickup& pickup = arena_.pickups[state.skill - count(arena_.skills)];
                plan.insert(plan.end(), {{edge_of(pickup.at, pickup.radius), 0, none, none, true}, {at}});
                break;
            }
            case State::Kind::goal: plan.push_back({edge_of(arena_.goal.at, arena_.goal.radius)});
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
    std::vector<State> states_;
    std::vector<Stage> stages_;
    std::map<Progress, int> stage_numbers_;
    std::vector<std::vector<int>> queue_;  // by the estimated end of the run, so that no tie is left to a heap
    int bucket_ = 0;
    double buckets_a_second_;
    double cooling_;  // of the heat of a player who waits, each second; less than the truth, since meters stop at 0
    double patience_;
    double earliest_end_ = 0;
};

}  // namespace

Found search(const World& world, const Lattice& lattice, Sightings& sightings, const Terms& terms) {
    return Search(world, lattice, sightings, terms).run();
}

}  // namespace skulk::arena
