#pragma once

// The states of a search: those that wait their turn, and marks of those that make others needless.

#include <bit>
#include <limits>
#include <map>

#include "arena/solver/meters.hpp"
#include "arena/solver/progress.hpp"
#include "arena/solver/search.hpp"

namespace skulk::arena {

struct State {
    enum class Kind : std::uint8_t { move, wait, takedown, pickup, goal };

    double second;
    int point;
    int phase;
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

// The states with the same progress.
struct Phase {
    Progress progress;
    double still_from = 0;
    int takedowns = 0;
    bool can_take_down = false;
    std::vector<std::array<Mark, 2>> marks;  // for each point: the last state expanded, and the earliest queued since
};

class Frontier {
public:
    /// The terms may tighten as the search goes on.
    Frontier(const World& world, const Lattice& lattice, Sightings& sightings, const Terms& terms)
        : world_(world),
          lattice_(lattice),
          sightings_(sightings),
          terms_(terms),
          buckets_a_second_(2 / lattice.seconds_of(0)),
          cooling_(0.5 / world.arena().alert.drain),
          patience_(std::clamp(steps_of_patience * lattice.seconds_of(0), 0.2, 0.6)) {
        states_.reserve(std::min(terms.budget, 1 << 17));
    }

    [[nodiscard]] const std::vector<State>& states() const { return states_; }
    [[nodiscard]] const Phase& phase(int number) const { return phases_[number]; }
    [[nodiscard]] double patience() const { return patience_; }
    [[nodiscard]] std::size_t bytes() const { return phases_.size() * lattice_.points() * 2 * sizeof(Mark); }

    [[nodiscard]] double end_of(const State& state) const {
        return state.second + (state.kind == State::Kind::goal ? 0 : lattice_.seconds_to_goal(state.point));
    }

    int phase_of(const Progress& progress) {
        const auto [known, is_new] = phase_numbers_.try_emplace(progress, count(phases_));
        if (!is_new) return known->second;
        Phase& phase = phases_.emplace_back(Phase{progress});
        phase.marks.resize(lattice_.points());
        phase.takedowns = world_.enemies() - std::popcount(progress.live);
        phase.can_take_down = any_of(progress.uses, [](int uses) { return uses > 0; });
        for (Enemies left = progress.live; left != 0; left &= left - 1)
            phase.still_from = std::max(phase.still_from, world_.still_from(std::countr_zero(left)));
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

    /// A state with at least this heat is needless. It is worked out without branches, which no processor could guess.
    [[nodiscard]] double needless_from(int phase, int point, double second) const {
        const auto& [expanded, queued] = phases_[phase].marks[point];
        const std::array<double, 2> never = {std::numeric_limits<double>::infinity(), 0};
        return std::min(covered_from(expanded, second) + never[second < expanded.until ? 1 : 0],
                        covered_from(queued, second) +
                            never[(second < queued.until ? 1 : 0) & (second > queued.second - 1e-5 ? 1 : 0)]);
    }

    void enqueue(const State& state, double heat) {
        Mark& queued = phases_[state.phase].marks[state.point][1];
        if (queued.until < 0 || state.second < queued.second) queued = mark_of(state, heat);
        push(state);
    }

    /// The most promising state, or `none`.
    int take() {
        while (bucket_ < count(queue_) && queue_[bucket_].empty()) ++bucket_;
        if (bucket_ == count(queue_)) return none;
        const int index = queue_[bucket_].back();
        queue_[bucket_].pop_back();
        return index;
    }

    /// Notes that a state is being expanded, unless an earlier one has made that needless.
    bool visit(const State& state, double heat) {
        auto& [expanded, queued] = phases_[state.phase].marks[state.point];
        if (state.kind != State::Kind::wait && state.second < expanded.until &&
            heat >= covered_from(expanded, state.second))
            return false;
        expanded = mark_of(state, heat);
        if (queued.second <= expanded.second) queued = {};
        return true;
    }

private:
    static constexpr double steps_of_patience = 6;  // between two tries at a cone
    static constexpr double same_heat = 0.03;

    [[nodiscard]] double covered_from(Mark mark, double second) const {
        return mark.heat - at_least_zero(second - mark.second) * cooling_ - same_heat;
    }

    Mark mark_of(const State& state, double heat) {
        const Phase& phase = phases_[state.phase];
        double until = 2 * terms_.seconds + 1;
        if (state.second < phase.still_from) {
            const int slice = sightings_.slice_at(state.second);
            // Looking far ahead would cost more than it saves.
            const int last = (slice + word_bits / 2) | (word_bits - 1);
            const int seen = sightings_.next_seen(state.point, slice, last, phase.progress.live);
            until = seen == slice ? state.second + patience_ : sightings_.start_of(seen);
        }
        return {static_cast<float>(state.second), static_cast<float>(until), static_cast<float>(heat)};
    }

    const World& world_;
    const Lattice& lattice_;
    Sightings& sightings_;
    const Terms& terms_;
    std::vector<State> states_;
    std::vector<Phase> phases_;
    std::map<Progress, int> phase_numbers_;
    std::vector<std::vector<int>> queue_;  // by the estimated end of the run, so that no tie is left to a heap
    int bucket_ = 0;
    double buckets_a_second_;
    double cooling_;  // of the heat of a player who waits, each second; less than the truth, since meters stop at 0
    double patience_;
    double earliest_end_ = 0;
};

}  // namespace skulk::arena
