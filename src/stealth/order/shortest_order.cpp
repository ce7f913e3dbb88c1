// An A* search whose states are a stop and the player's progress. The stops are the start, the goal, the items and both
// sides of each lock, and a flood from each measures the walks to the others in its region.

#include "stealth/order/shortest_order.hpp"

#include <map>
#include <queue>

#include "stealth/order/progress.hpp"

namespace skulk::stealth {
namespace {

constexpr int most_stops = 120;
constexpr int most_states = 20'000;
constexpr int no_way = 100'000'000;  // a length that no walk has

struct Stop {
    Cell cell;
    proof::Action action;  // what the player can do there; nothing on the start and the goal
    int beyond = none;     // for a side of a lock, the stop on its other side
};

class OrderSearch {
public:
    OrderSearch(const Level& level, const ProgressRules& rules) : level_(level), rules_(rules) {
        stops_ = {{level.start}, {level.goal}};
        for (int item = 0; item < count(level.items); ++item) {
            if (level.items[item].kind == ItemKind::objective) objectives_.push_back(count(stops_));
            if (rules.leads_on(item)) stops_.push_back({level.items[item].at, {none, 0, item}});
        }
        for (int i = 0; i < count(level.locks); ++i) {
            const Lock& lock = level.locks[i];
            if (lock.kind == LockKind::secret) continue;
            const int near = count(stops_);
            stops_.push_back({lock.from, {i, 0}, near + 1});
            stops_.push_back({lock.from + offset(proof::direction_of(lock).value_or(north)) * 2, {i, 1}, near});
        }
    }

    std::optional<std::vector<proof::Action>> search() {
        if (count(stops_) > most_stops) return std::nullopt;
        measure_walks();
        reach({start, {}, 0, none, {}});
        while (!waiting_.empty() && count(states_) < most_states) {
            const int index = -waiting_.top().second;
            waiting_.pop();
            const State state = states_[index];
            if (shortest_[{state.stop, state.progress}] < state.ticks) continue;
            if (state.stop == goal) return actions_to(index);
            for (int next = goal; next < count(stops_); ++next) {
                if (walks_[state.stop][next] != no_way) go_on(state, index, next);
            }
        }
        return std::nullopt;
    }

private:
    static constexpr int start = 0;
    static constexpr int goal = 1;

    struct State {
        int stop;
        Progress progress;
        int ticks;
        int before;  // the state that it was reached from
        proof::Action action;
    };

    // Fills `walks_`, and `bounds_` from those by the method of Floyd and Warshall.
    void measure_walks() {
        const proof::Regions regions(proof::free_cells(level_), level_);
        Flood flood = proof::flood_over_free_cells(level_);
        BitGrid has_stop(level_);
        for (const Stop& stop : stops_) has_stop.set(stop.cell);
        walks_.assign(stops_.size(), std::vector<int>(stops_.size(), no_way));
        for (int from = 0; from < count(stops_); ++from) {
            std::vector<int> left;
            for (int to = from; to < count(stops_); ++to) {
                if (regions.at(stops_[to].cell) == regions.at(stops_[from].cell)) left.push_back(to);
            }
            flood.spread(stops_[from].cell, [&](Cell cell, Cell, int distance) {
                if (!has_stop.test(cell)) return Flood::Answer::enter;
                for (const int to : left) {
                    if (stops_[to].cell == cell) walks_[from][to] = walks_[to][from] = distance;
                }
                std::erase_if(left, [&](int to) { return stops_[to].cell == cell; });
                return left.empty() ? Flood::Answer::stop : Flood::Answer::enter;
            });
        }
        bounds_ = walks_;
        for (int stop = 0; stop < count(stops_); ++stop) {
            if (stops_[stop].beyond != none) bounds_[stop][stops_[stop].beyond] = 2;
        }
        for (int by = 0; by < count(stops_); ++by) {
            for (std::vector<int>& from : bounds_) {
                for (int to = 0; to < count(stops_); ++to) from[to] = std::min(from[to], from[by] + bounds_[by][to]);
            }
        }
    }

    // Returns a length that the rest of the walk has at least: that by the two objectives which lie most out of the
    // way.
    [[nodiscard]] int least_left(const State& state) const {
        const std::vector<int>& from_here = bounds_[state.stop];
        int least = from_here[goal];
        const auto is_left = [&](int stop) { return !rules_.is_used(state.progress, stops_[stop].action.item); };
        for (const int a : objectives_) {
            if (!is_left(a)) continue;
            for (const int b : objectives_) {
                if (b > a || !is_left(b)) continue;
                least = std::max(
                    least, bounds_[a][b] + std::min(from_here[a] + bounds_[b][goal], from_here[b] + bounds_[a][goal]));
            }
        }
        return least;
    }

    void reach(const State& state) {
        const auto [known, is_new] = shortest_.try_emplace({state.stop, state.progress}, state.ticks);
        if (!is_new && known->second <= state.ticks) return;
        known->second = state.ticks;
        // No two entries are equal, so every platform's heap gives the same order.
        waiting_.emplace(-(state.ticks + least_left(state)), -count(states_));
        states_.push_back(state);
    }

    // Walks to a stop in the same region, and does there what can be done.
    void go_on(const State& state, int index, int next) {
        const auto& [cell, action, beyond] = stops_[next];
        const int walk = walks_[state.stop][next];
        if (next == goal) {
            if (rules_.has_all_objectives(state.progress)) reach({goal, state.progress, state.ticks + walk, index, {}});
        } else if (action.item != none) {
            const Progress after = rules_.after_using(state.progress, action.item);
            if (after != state.progress || starts_clock(action.item))
                reach({next, after, state.ticks + walk + 1, index, action});
        } else if (const auto entered = rules_.after_entering(state.progress, action.lock, action.side == 0)) {
            const Lock& lock = level_.locks[action.lock];
            if (lock.kind == LockKind::timed && !(is_switch_of(state.action.item, lock) && walk < lock.ticks)) return;
            reach({beyond, rules_.after_passing(*entered, action.lock), state.ticks + walk + 2, index, action});
        }
    }

    [[nodiscard]] bool is_switch_of(int item, const Lock& lock) const {
        return item != none && is_named(level_.items[item].kind) && level_.items[item].name == lock.switch_name;
    }

    [[nodiscard]] bool starts_clock(int item) const {
        return any_of(level_.locks,
                      [&](const Lock& lock) { return lock.kind == LockKind::timed && is_switch_of(item, lock); });
    }

    [[nodiscard]] std::vector<proof::Action> actions_to(int last) const {
        std::vector<proof::Action> actions;
        for (int at = states_[last].before; states_[at].before != none; at = states_[at].before)
            actions.push_back(states_[at].action);
        return {actions.rbegin(), actions.rend()};
    }

    const Level& level_;
    const ProgressRules& rules_;
    std::vector<Stop> stops_;
    std::vector<int> objectives_;           // their stops
    std::vector<std::vector<int>> walks_;   // the ticks between two stops, through no lock
    std::vector<std::vector<int>> bounds_;  // the same with every lock open
    std::vector<State> states_;
    std::map<std::pair<int, Progress>, int> shortest_;  // the fewest ticks known to each stop and progress
    std::priority_queue<std::pair<int, int>> waiting_;  // the estimate and the index of states, both negated
};

}  // namespace

std::optional<std::vector<proof::Action>> shortest_order(const Level& level) {
    const ProgressRules rules(level);
    return rules.fit() ? OrderSearch(level, rules).search() : std::nullopt;
}

}  // namespace skulk::stealth
