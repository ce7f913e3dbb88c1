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
    int layer;
    int parent;
    Meters::Reading reading;
    Kind kind;
    std::int8_t enemy = none;
    std::int8_t skill = none;
};

// A state at a point that makes others there needless, until a cone comes over the point or it is time to try again.
struct Arrival {
    float second = 0;
    float until = -1;
    float alert = 0;
};

// The states with the same progress.
struct Layer {
    Progress progress;
    double still_from = 0;
    int takedowns = 0;
    bool can_take_down = false;
    std::vector<std::array<Arrival, 2>>
        arrivals;  // for each point: the last state expanded, and the earliest queued since
};

class Frontier {
public:
    /// The terms may tighten as the search goes on.
    Frontier(const World& world, const Lattice& lattice, VisibilityCache& visibility, const SearchOptions& options)
        : world_(world),
          lattice_(lattice),
          visibility_(visibility),
          options_(options),
          buckets_a_second_(2 / lattice.seconds_of(0)),
          drain_rate_(0.5 / world.arena().alert.drain),
          retry_delay_(std::clamp(steps_between_tries * lattice.seconds_of(0), 0.2, 0.6)) {
        states_.reserve(std::min(options.budget, 1 << 17));
    }

    [[nodiscard]] const std::vector<State>& states() const { return states_; }
    [[nodiscard]] const Layer& layer(int number) const { return layers_[number]; }
    [[nodiscard]] double retry_delay() const { return retry_delay_; }
    [[nodiscard]] std::size_t bytes() const { return layers_.size() * lattice_.points() * 2 * sizeof(Arrival); }

    [[nodiscard]] double end_of(const State& state) const {
        return state.second + (state.kind == State::Kind::goal ? 0 : lattice_.seconds_to_goal(state.point));
    }

    int layer_of(const Progress& progress) {
        const auto [known, is_new] = layer_numbers_.try_emplace(progress, count(layers_));
        if (!is_new) return known->second;
        Layer& layer = layers_.emplace_back(Layer{progress});
        layer.arrivals.resize(lattice_.points());
        layer.takedowns = world_.enemies() - std::popcount(progress.live);
        layer.can_take_down = any_of(progress.uses, [](int uses) { return uses > 0; });
        for (EnemyMask left = progress.live; left != 0; left &= left - 1)
            layer.still_from = std::max(layer.still_from, world_.still_from(std::countr_zero(left)));
        return known->second;
    }

    void push(const State& state) {
        const double end = end_of(state);
        if (end > options_.seconds) return;
        if (states_.empty()) earliest_end_ = end;
        const int bucket =
            std::max(bucket_, static_cast<int>(std::min((end - earliest_end_) * buckets_a_second_, 1e7)));
        if (bucket >= count(queue_)) queue_.resize(bucket + 1);
        queue_[bucket].push_back(count(states_));
        states_.push_back(state);
    }

    /// A state with at least this heat is needless. It is worked out without branches, which no processor could guess.
    [[nodiscard]] double dominated_from(int layer, int point, double second) const {
        const auto& [expanded, queued] = layers_[layer].arrivals[point];
        const std::array<double, 2> unless_valid = {std::numeric_limits<double>::infinity(), 0};
        return std::min(dominated_by(expanded, second) + unless_valid[second < expanded.until ? 1 : 0],
                        dominated_by(queued, second) +
                            unless_valid[(second < queued.until ? 1 : 0) & (second > queued.second - 1e-5 ? 1 : 0)]);
    }

    void enqueue(const State& state, double alert) {
        Arrival& queued = layers_[state.layer].arrivals[state.point][1];
        if (queued.until < 0 || state.second < queued.second) queued = arrival_of(state, alert);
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
    bool visit(const State& state, double alert) {
        auto& [expanded, queued] = layers_[state.layer].arrivals[state.point];
        if (state.kind != State::Kind::wait && state.second < expanded.until &&
            alert >= dominated_by(expanded, state.second))
            return false;
        expanded = arrival_of(state, alert);
        if (queued.second <= expanded.second) queued = {};
        return true;
    }

private:
    static constexpr double steps_between_tries = 6;  // between two tries at a cone
    static constexpr double alert_tolerance = 0.03;

    [[nodiscard]] double dominated_by(Arrival arrival, double second) const {
        return arrival.alert - at_least_zero(second - arrival.second) * drain_rate_ - alert_tolerance;
    }

    Arrival arrival_of(const State& state, double alert) {
        const Layer& layer = layers_[state.layer];
        double until = 2 * options_.seconds + 1;
        if (state.second < layer.still_from) {
            const int slice = visibility_.slice_at(state.second);
            // Looking far ahead would cost more than it saves.
            const int last = (slice + word_bits / 2) | (word_bits - 1);
            const int seen = visibility_.next_seen(state.point, slice, last, layer.progress.live);
            until = seen == slice ? state.second + retry_delay_ : visibility_.start_of(seen);
        }
        return {static_cast<float>(state.second), static_cast<float>(until), static_cast<float>(alert)};
    }

    const World& world_;
    const Lattice& lattice_;
    VisibilityCache& visibility_;
    const SearchOptions& options_;
    std::vector<State> states_;
    std::vector<Layer> layers_;
    std::map<Progress, int> layer_numbers_;
    std::vector<std::vector<int>> queue_;  // by the estimated end of the run, so that no tie is left to a heap
    int bucket_ = 0;
    double buckets_a_second_;
    double drain_rate_;  // of the heat of a player who waits, each second; less than the truth, since meters stop at 0
    double retry_delay_;
    double earliest_end_ = 0;
};

}  // namespace skulk::arena
