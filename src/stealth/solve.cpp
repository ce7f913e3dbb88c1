// Floods along the likeliest orders of locks and objectives, which is quick. Where observers shut the way and a switch
// turns one of them off, it plans again with that switch first. Only if all that fails does it try every order.

#include "stealth/solve.hpp"

#include "base/fail.hpp"
#include "base/seed.hpp"
#include "base/text.hpp"
#include "level/metrics.hpp"
#include "stealth/fair_check.hpp"
#include "stealth/given_level.hpp"
#include "stealth/measure.hpp"
#include "stealth/order/every_order.hpp"
#include "stealth/order/shortest_order.hpp"
#include "stealth/risk.hpp"

namespace skulk::stealth {
namespace {

constexpr int most_searches = 100'000;

// Returns the index of a switch that turns off one of the observers who shut the way and is not yet among the errands,
// or `none`.
int helpful_switch(const Level& level, const Blockage& blockage, const std::vector<int>& errands) {
    for (const int observer : blockage.observers) {
        for (int item = 0; item < count(level.items); ++item) {
            const Item& each = level.items[item];
            if (each.kind == ItemKind::switch_ && each.name == level.observers[observer].disabled_by &&
                !holds(errands, item))
                return item;
        }
    }
    return none;
}

// Returns the risk of the level's run, the share of the random searches that get through and, if any does, their mean
// risk.
std::vector<Metric> risk_metrics(const Level& level, const Itinerary& plan, const VisionTable& vision,
                                 const SolveOptions& options) {
    int successes = 0;
    long long risk = 0;
    for (int search = 0; search < options.rrt; ++search) {
        const auto steps = search_at_random(level, plan, vision, Random(seed_number(options.seed), search, "rrt"));
        successes += steps ? 1 : 0;
        risk += steps ? risk_of(level, *steps) : 0;
    }
    std::vector<Metric> metrics{{"risk", static_cast<double>(risk_of(level, level.run.value_or(Run{}).steps)) / 1e6},
                                {"rrt_success", ratio(successes, options.rrt)}};
    if (successes > 0) {
        const long long mean_risk = risk / successes;
        metrics.push_back({"rrt_risk", static_cast<double>(mean_risk) / 1e6});
    }
    return metrics;
}

// Whether a level leaves the player no choice but the way to walk, so that one itinerary covers every run.
bool has_one_order(const Level& level) {
    const auto is_switched = [](const auto& thing) { return !thing.disabled_by.empty(); };
    return all_of(level.locks, [](const Lock& lock) { return lock.kind == LockKind::secret; }) &&
           count_if(level.items, [](const Item& item) { return item.kind == ItemKind::objective; }) <= 1 &&
           !any_of(level.observers, is_switched) && !any_of(level.hazards, is_switched);
}

class Solver {
public:
    Solver(Level& level, const SolveOptions& options)
        : level_(level),
          options_(options),
          fair_(fair_play_of(level, options.margin, options.distance)),
          proof_(level),
          at_ticks_(level) {}

    void solve() {
        const std::vector<proof::Action> solution = require_solution(proof_, {});
        if (fair_) {
            if (const Fault fault = find_unfair_posting(level_)) fail_unmet(cat("no run can be fair: ", *fault));
            if (all_of(level_.observers, SweptView::can_sweep)) swept_.emplace(level_, fair_);
        }
        // A level of whole ticks is first solved in the proof's order, as generation does it.
        if (!fair_ && follow_with_errands(solution, false)) return;
        const std::vector<proof::Action> shortest = shortest_order(level_).value_or(solution);
        if (follow(shortest, true) || follow_with_errands(solution, true)) return;

        const Itinerary plan = open_itinerary_of(level_, shortest);
        const RunResult at_ticks = find_run(level_, plan, at_ticks_);
        const Blockage blockage = at_ticks.steps ? blockage_ : at_ticks.blockage;
        const bool is_plainly_shut = is_seen_on_leg(level_, plan, at_ticks_, level_.start, 0, 0) ||
                                     (has_one_order(level_) && !at_ticks.steps && blockage.proven);
        const EveryOrderResult result =
            is_plainly_shut ? EveryOrderResult{std::nullopt, true} : try_every_order(level_, fair_, options_.budget);
        if (result.steps && take(*result.steps, shortest, plan)) return;
        const std::string where =
            !at_ticks.steps || swept_ ? describe(level_, blockage) : "no way keeps the margin and the distance";
        fail_unmet(cat(result.is_proved ? "no run: " : "undecided: no run within the budget of the search; ", where));
    }

private:
    bool follow_with_errands(std::vector<proof::Action> actions, bool by_any_route) {
        std::vector<int> errands;  // the switches to work first
        while (!follow(actions, by_any_route)) {
            const int item = helpful_switch(level_, blockage_, errands);
            if (item == none) return false;
            errands.insert(errands.begin(), item);
            const auto with_errands = proof_.solution(true, errands);
            if (!with_errands) return false;
            actions = *with_errands;
        }
        return true;
    }

    // Gives the level a run that does these things in this order, or else sets `blockage_` and returns false.
    bool follow(const std::vector<proof::Action>& actions, bool by_any_route) {
        const Itinerary plan = by_any_route ? open_itinerary_of(level_, actions) : itinerary_of(level_, actions);
        const RunResult result = find_run(level_, plan, swept_ ? *swept_ : at_ticks_);
        if (!result.steps) blockage_ = result.blockage;
        return result.steps && take(*result.steps, actions, plan);
    }

    // Stores a run and its metrics in the level. Returns false if the run is not as fair as it must be.
    bool take(const std::string& steps, const std::vector<proof::Action>& actions, const Itinerary& plan) {
        level_.run = Run{steps, level_.run.value_or(Run{}).extras};
        if (fair_ && find_unfair_moment(level_, *fair_)) return false;
        std::vector<Metric> metrics = measure(level_, plan, at_ticks_, fair_);
        if (options_.rrt > 0) {
            for (Metric& metric : risk_metrics(level_, itinerary_of(level_, actions), at_ticks_, options_))
                metrics.push_back(std::move(metric));
        }
        replace_metrics(level_, metrics);
        return true;
    }

    Level& level_;
    const SolveOptions& options_;
    std::optional<FairPlay> fair_;
    proof::Proof proof_;
    VisionTable at_ticks_;
    std::optional<VisionTable> swept_;  // for fair play, unless an observer sees too far for that
    Blockage blockage_;                 // of the last flood that failed
};

}  // namespace

void solve_level(Level& level, const SolveOptions& options) {
    if (options.rrt < 0 || options.rrt > most_searches)
        fail_input(cat("the number of searches must be from 0 to ", most_searches));
    require_playable(level);
    Solver(level, options).solve();
}

}  // namespace skulk::stealth
