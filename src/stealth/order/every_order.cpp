// A breadth-first search whose states are a cell, the state of the locks, and the tick within the observers' common
// period. A first search without time lets the player make any step that is ever unseen. It is far smaller, and if even
// that one fails there is no run.

#include "stealth/order/every_order.hpp"

#include <deque>
#include <map>

#include "proof/puzzle.hpp"
#include "stealth/order/progress.hpp"
#include "stealth/order/step_watch.hpp"
#include "stealth/run/steps.hpp"

namespace skulk::stealth {
namespace {

// With a common period of this many ticks or more, only the search without time is made.
constexpr long long longest_period_searched = 1'000'000;
// What a state of the search costs of the budget, and what a byte of its tables does.
constexpr int cost_of_visit = 8;
constexpr int bytes_for_a_step = 4;

// A step that a cell offers. The wait comes first.
struct Move {
    char step = '.';
    int to = none;  // an index of the squares
    std::vector<StepDanger> dangers;
};

// A walkable cell that the search has come to or beside.
struct Square {
    Cell cell;
    int lock = none;  // but for secret doors
    int item = none;
    std::optional<Word> disarmed_by;  // for a hazard, the bits of its switches
    std::vector<Move> moves;          // empty until they are needed
    std::optional<bool> is_quiet;
};

// All that the player has done to the level.
struct Play {
    Progress progress;
    char entered_by = '.';    // the step into the collapsing lock that the player is in
    std::vector<int> clocks;  // for each timed lock, the ticks for which it is still open
    // Written out, since older standard libraries have no <=> for a vector.
    friend bool operator<(const Play& a, const Play& b) {
        if (a.progress != b.progress) {
            return a.progress < b.progress;
        }
        return a.entered_by != b.entered_by ? a.entered_by < b.entered_by : a.clocks < b.clocks;
    }
};

class EveryOrder {
public:
    EveryOrder(const Level& level, const ProgressRules& rules, std::optional<FairPlay> fair, long long budget)
        : level_(level), rules_(rules), watch_(level, fair), budget_(budget) {
        for (int i = 0; i < count(level.locks); ++i) {
            if (level.locks[i].kind == LockKind::timed) timed_.push_back(i);
            if (level.locks[i].kind == LockKind::secret) continue;
            for (const Cell cell : level.locks[i].cells) squares_[square_at(cell)].lock = i;
        }
        for (int i = 0; i < count(level.items); ++i) squares_[square_at(level.items[i].at)].item = i;
        for (const Hazard& hazard : level.hazards)
            squares_[square_at(hazard.at)].disarmed_by = rules.bits_of(hazard.disabled_by);
        for (const Observer& observer : level.observers) switches_.push_back(rules.bits_of(observer.disabled_by));
    }

    // Searches with the observers' common period, or without time if none is given.
    EveryOrderResult search(std::optional<int> period) {
        period_ = period;
        visits_.clear();
        known_.assign(plays_.size(), {});
        phases_.clear();
        visit({square_at(level_.start), number_of({{}, '.', std::vector<int>(timed_.size())}), none, '.'}, 0);
        for (int tick = 0, next = 0; next < count(visits_); ++tick) {
            for (const int last = count(visits_); next < last; ++next) {
                const Visit here = visits_[next];
                if (squares_[here.square].cell == level_.goal && rules_.has_all_objectives(plays_[here.play].progress))
                    return {steps_to(next)};
                if (work_ > budget_) return {};
                go_on(here, next, tick);
            }
        }
        return {std::nullopt, true};
    }

private:
    struct Visit {
        int square;
        int play;
        int before;  // the visit that it was reached from
        char step;
    };

    int square_at(Cell cell) {
        const auto [found, is_new] = square_numbers_.try_emplace(cell, count(squares_));
        if (is_new) squares_.push_back({cell});
        return found->second;
    }

    int number_of(const Play& play) {
        const auto [found, is_new] = play_numbers_.try_emplace(play, count(plays_));
        work_ += cost_of_visit;
        if (!is_new) return found->second;
        plays_.push_back(play);
        known_.emplace_back();
        return found->second;
    }

    const std::vector<Move>& moves_from(int square) {
        std::vector<Move>& moves = squares_[square].moves;
        if (!moves.empty()) return moves;
        const Cell from = squares_[square].cell;
        std::vector<Cell> ends{from, beside(from, north), beside(from, east), beside(from, south), beside(from, west)};
        if (level_.at(from) == terrain::stairs_up) ends.push_back(beside(from, up));
        if (level_.at(from) == terrain::stairs_down) ends.push_back(beside(from, down));
        for (const Cell to : ends) {
            if (!terrain::walkable(level_.at(to))) continue;
            moves.push_back({step_between(from, to), square_at(to), watch_.dangers_of(from, to, work_)});
            work_ += 2 * cost_of_visit;
        }
        return moves;
    }

    // On a quiet square only the earliest arrival matters, since the player can step off it and wait there unseen. That
    // does not hold where a clock may be running.
    bool is_quiet(int square) {
        std::optional<bool>& is_quiet = squares_[square].is_quiet;
        if (!is_quiet) {
            is_quiet = timed_.empty() && all_of(moves_from(square), [&](const Move& move) {
                           return move.dangers.empty() && moves_from(move.to)[0].dangers.empty();
                       });
        }
        return *is_quiet;
    }

    // Adds a visit, unless the search has been in the same state.
    void visit(const Visit& visit, int tick) {
        const int period = is_quiet(visit.square) ? 1 : period_.value_or(1);
        std::vector<std::size_t>& known = known_[visit.play];
        if (visit.square >= count(known)) {
            work_ += (count(squares_) - count(known)) * static_cast<int>(sizeof(Word)) / bytes_for_a_step;
            known.resize(squares_.size(), unknown);
        }
        if (known[visit.square] == unknown) {
            known[visit.square] = phases_.size();
            phases_.resize(phases_.size() + period);
            work_ += period / 8 / bytes_for_a_step;
        }
        if (phases_[known[visit.square] + tick % period]) return;
        phases_[known[visit.square] + tick % period] = true;
        visits_.push_back(visit);
        work_ += cost_of_visit;
    }

    void go_on(const Visit& here, int index, int tick) {
        const auto try_step = [&](const Move& move, char step) {
            const int play = play_after(here, move.to, step);
            if (play == none) return;
            const Word used = plays_[play].progress.used;
            const std::optional<Word> trap = squares_[move.to].disarmed_by;
            if ((!trap || (*trap & used) != 0) && !is_caught(move, plays_[here.play].progress.used, used, tick))
                visit({move.to, play, index, step}, tick + 1);
        };
        for (const Move& move : moves_from(here.square)) try_step(move, move.step);
        if (squares_[here.square].item != none) try_step(moves_from(here.square)[0], 'x');
    }

    [[nodiscard]] bool is_caught(const Move& move, Word used_before, Word used_after, int tick) const {
        return any_of(move.dangers, [&](const StepDanger& danger) {
            const auto catches = [&](const std::vector<bool>& ticks, Word used) {
                return !ticks.empty() && (switches_[danger.observer] & used) == 0 && ticks[tick % ticks.size()];
            };
            if (!period_) return danger.is_always && (switches_[danger.observer] & used_after) == 0;
            return catches(danger.on_the_way, used_before) || catches(danger.on_arrival, used_after);
        });
    }

    // Returns the play after a step, or `none` if a lock forbids it.
    int play_after(const Visit& here, int square, char step) {
        const Square& from = squares_[here.square];
        const int entered = squares_[square].lock;
        if (step != 'x' && from.lock == entered && all_of(plays_[here.play].clocks, [](int left) { return left == 0; }))
            return here.play;
        Play play = plays_[here.play];
        if (from.lock != entered && entered != none && !enter(play, entered, from.cell, step)) return none;
        if (from.lock != entered && entered == none && std::exchange(play.entered_by, '.') == step)
            play.progress = rules_.after_passing(play.progress, from.lock);
        if (step == 'x') play.progress = rules_.after_using(play.progress, from.item);
        for (int i = 0; i < count(timed_); ++i) {
            const Lock& lock = level_.locks[timed_[i]];
            const bool is_started = step == 'x' && is_named(level_.items[from.item].kind) &&
                                    level_.items[from.item].name == lock.switch_name;
            play.clocks[i] = is_started ? lock.ticks : std::max(0, play.clocks[i] - 1);
        }
        return number_of(play);
    }

    // Steps into a lock, which stops the clocks of all others. Returns false if it is shut.
    bool enter(Play& play, int index, Cell from, char step) const {
        const Lock& lock = level_.locks[index];
        const bool is_forward = after_step(from, step) == beside(from, proof::direction_of(lock).value_or(north));
        const std::optional<Progress> after = rules_.after_entering(play.progress, index, is_forward);
        if (!after || (lock.kind == LockKind::timed && play.clocks[index_of(timed_, index)] == 0)) return false;
        play.progress = *after;
        if (lock.kind == LockKind::collapsing) play.entered_by = step;
        for (int i = 0; i < count(timed_); ++i) {
            if (timed_[i] != index) play.clocks[i] = 0;
        }
        return true;
    }

    [[nodiscard]] std::string steps_to(int last) const {
        std::string steps;
        for (int at = last; visits_[at].before != none; at = visits_[at].before) steps += visits_[at].step;
        return {steps.rbegin(), steps.rend()};
    }

    static constexpr std::size_t unknown = ~std::size_t{0};

    const Level& level_;
    const ProgressRules& rules_;
    StepWatch watch_;
    long long budget_;
    long long work_ = 0;
    std::vector<int> timed_;      // the indices of the timed locks
    std::vector<Word> switches_;  // for each observer, the bits of those that turn it off
    std::deque<Square> squares_;  // a deque, so that a new square moves no other
    std::map<Cell, int> square_numbers_;
    std::vector<Play> plays_;
    std::map<Play, int> play_numbers_;
    std::optional<int> period_;
    std::vector<Visit> visits_;                    // in the order of their ticks
    std::vector<std::vector<std::size_t>> known_;  // for each play and square, where its bits in `phases_` begin
    std::vector<bool> phases_;                     // for each tick of the period, whether it was visited
};

}  // namespace

EveryOrderResult try_every_order(const Level& level, std::optional<FairPlay> fair, long long budget) {
    const ProgressRules rules(level);
    if (!rules.fit()) return {};
    EveryOrder search(level, rules, fair, budget);
    if (EveryOrderResult timeless = search.search(std::nullopt); !timeless.steps) return timeless;
    long long period = 1;
    for (const Observer& observer : level.observers)
        period = std::min(std::lcm(period, Track(observer).period()), longest_period_searched);
    return period < longest_period_searched ? search.search(static_cast<int>(period)) : EveryOrderResult{};
}

}  // namespace skulk::stealth
