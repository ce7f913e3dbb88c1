#pragma once

// The open and closed sets of the search. Time is continuous, so no two states are equal. Instead a state is dropped if
// it is dominated: if the player could have reached its point earlier, waited there, and had no more alert. A state's
// alert is the sum of the live enemies' meters.

#include <bit>
#include <limits>
#include <map>

#include "arena/solver/meters.hpp"
#include "arena/solver/progress.hpp"
#include "arena/solver/search.hpp"

namespace skulk::arena {

/// The player at a point of the lattice at one time, and the action that led there.
struct State {
    enum class Kind : std::uint8_t { move, wait, takedown, pickup, goal };

    double second;
    int point;
    int layer;                // the number of its `Layer`
    int parent;               // the index of the state before it, or `none`
    Meters::Reading reading;  // the last reading of the meters on the way here
    Kind kind;
    std::int8_t enemy = none;  // of a takedown
    std::int8_t skill = none;  // of a takedown or a pickup
};

/// What is remembered of a state at a point, to tell whether it dominates later ones there.
struct Arrival {
    float second = 0;
    float until = -1;  // it dominates only states before this second; -1 if there is no arrival
    float alert = 0;
};

/// What the states with the same progress share. Only states of one layer can dominate each other.
struct Layer {
    Progress progress;
    double still_from = 0;       // the second from which no live enemy walks or turns
    int takedowns = 0;           // made so far
    bool can_take_down = false;  // some skill has a use left

    /// For each point, the last state that was expanded, and the earliest that was queued since.
    std::vector<std::array<Arrival, 2>> arrivals;
};

/// Holds all states of a search, and hands them out by the estimated end of their runs.
class Frontier {
public:
    /// `options` is kept by reference, since its time limit may tighten as the search goes on.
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

    /// The seconds that the player waits between two tries at entering a cone.
    [[nodiscard]] double retry_delay() const { return retry_delay_; }

    /// The bytes that the layers' arrivals take.
    [[nodiscard]] std::size_t bytes() const { return layers_.size() * lattice_.points() * 2 * sizeof(Arrival); }

    /// The earliest second at which a run through a state could end.
    [[nodiscard]] double end_of(const State& state) const {
        return state.second + (state.kind == State::Kind::goal ? 0 : lattice_.seconds_to_goal(state.point));
    }

    /// The number of the layer with some progress. Making a new one moves the others.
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

    /// Queues a state, unless its run would end too late. The state dominates nothing until it is expanded.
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

    /// The least alert at which a new state is dominated, or infinity if none is. It avoids branches, which a processor
    /// could not predict here: an arrival that does not apply has infinity added from a table.
    [[nodiscard]] double dominated_from(int layer, int point, double second) const {
        const auto& [expanded, queued] = layers_[layer].arrivals[point];
        const std::array<double, 2> unless_valid = {std::numeric_limits<double>::infinity(), 0};
        return std::min(dominated_by(expanded, second) + unless_valid[second < expanded.until ? 1 : 0],
                        dominated_by(queued, second) +
                            unless_valid[(second < queued.until ? 1 : 0) & (second > queued.second - 1e-5 ? 1 : 0)]);
    }

    /// Queues a state, and lets it dominate others at once if it is the earliest queued at its point.
    void enqueue(const State& state, double alert) {
        Arrival& queued = layers_[state.layer].arrivals[state.point][1];
        if (queued.until < 0 || state.second < queued.second) queued = arrival_of(state, alert);
        push(state);
    }

    /// Removes a state from the earliest bucket and returns its index, or `none` if the queue is empty.
    int take() {
        while (bucket_ < count(queue_) && queue_[bucket_].empty()) ++bucket_;
        if (bucket_ == count(queue_)) return none;
        const int index = queue_[bucket_].back();
        queue_[bucket_].pop_back();
        return index;
    }

    /// Notes that a state is being expanded. Returns false instead if the last one expanded there dominates it. A wait
    /// is never dominated, or the state that began it would rule it out.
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
    static constexpr double steps_between_tries = 6;  // the retry delay, in the times of straight moves
    static constexpr double alert_tolerance = 0.03;   // an alert that is lower by less than this is no better

    /// The least alert that an arrival dominates at a later second, after its own has drained meanwhile.
    [[nodiscard]] double dominated_by(Arrival arrival, double second) const {
        return arrival.alert - at_least_zero(second - arrival.second) * drain_rate_ - alert_tolerance;
    }

    /// A state dominates until a cone comes over its point or, if one is there already, for the retry delay. Once all
    /// enemies are still, it dominates for good.
    Arrival arrival_of(const State& state, double alert) {
        const Layer& layer = layers_[state.layer];
        double until = 2 * options_.seconds + 1;
        if (state.second < layer.still_from) {
            const int slice = visibility_.slice_at(state.second);
            // Look only to the end of the block that lies half a block ahead; more would cost more than it saves.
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
    std::vector<std::vector<int>> queue_;  // buckets by the estimated end, since a heap's ties differ by platform
    int bucket_ = 0;                       // the earliest that may hold a state
    double buckets_a_second_;              // two for the time of a straight move
    double drain_rate_;                    // of a waiting player's alert; half a meter's rate, since meters stop at 0
    double retry_delay_;
    double earliest_end_ = 0;  // the estimate of the first state, at which bucket 0 begins
};

}  // namespace skulk::arena
