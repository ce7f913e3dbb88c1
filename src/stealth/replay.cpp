// Plays a run one tick at a time, and asks each nearby observer directly what it sees. It uses none of the cached views
// that the search for a run does, so it also checks that search. apps/viewer/walk.js follows the same rules for locks.

#include "stealth/replay.hpp"

#include "base/text.hpp"
#include "level/words.hpp"
#include "proof/scenery.hpp"
#include "stealth/measure.hpp"

namespace skulk::stealth {
namespace {

// Checks the straight move from one keyframe to the next, for its speed and for the cells that it passes.
Fault find_bad_move(const Observer& observer, const Keyframe& a, const Keyframe& b, const BitGrid& allowed) {
    const Vector from{to_fixed(a.x), to_fixed(a.y)};
    const Vector way = Vector{to_fixed(b.x), to_fixed(b.y)} - from;
    // The limit is two cells a tick, and two fixed-point units more for rounding.
    const Fixed farthest = 2 * (to_fixed(b.tick) - to_fixed(a.tick)) + 2;
    if (way.x * way.x + way.y * way.y > farthest * farthest)
        return cat("moves more than two cells a tick after tick ", a.tick);
    // Samples the move eight times a cell.
    const Fixed samples = std::max(std::abs(way.x), std::abs(way.y)) * 8 / fixed_one + 1;
    for (Fixed i = 0; i <= samples; ++i) {
        const Vector at{from.x + way.x * i / samples, from.y + way.y * i / samples};
        // A point on the border of an allowed cell counts as in it, within this many fixed-point units.
        constexpr Fixed slack = 20;
        const auto is_allowed = [&](Point by) {
            return allowed.test(on_floor(nearest_cell({at.x + by.x * slack, at.y + by.y * slack}), observer.floor));
        };
        if (!any_of(around, is_allowed))
            return cat("is in a wall or a lock at ", on_floor(nearest_cell(at), observer.floor));
    }
    return std::nullopt;
}

// Checks one observer's route. The fault is worded to follow the observer's name.
Fault find_bad_keyframe(const Observer& observer, const BitGrid& allowed) {
    const std::vector<Keyframe>& route = observer.route;
    if (route.empty() || route[0].tick != 0) return "has a route that does not start at tick 0";
    if (route.front().x != route.back().x || route.front().y != route.back().y ||
        (to_fixed(route.back().facing) - to_fixed(route.front().facing)) % (360 * fixed_one) != 0) {
        return "has a route whose last keyframe does not repeat the first pose";
    }
    if (observer.type == ObserverType::camera &&
        (to_fixed(route[0].x) % fixed_one != 0 || to_fixed(route[0].y) % fixed_one != 0))
        return "is not on a cell's centre";
    for (int i = 0; i < count(route); ++i) {
        if (i > 0 && to_fixed(route[i].tick) <= to_fixed(route[i - 1].tick))
            return cat("has keyframes whose ticks do not rise after ", route[i - 1].tick);
        // The first keyframe is checked as a move to itself, which covers an observer that stands still.
        if (Fault fault = find_bad_move(observer, route[std::max(0, i - 1)], route[i], allowed)) return fault;
    }
    return std::nullopt;
}

// The state of a level while a run is played in it.
class Replay {
public:
    explicit Replay(const Level& level)
        : level_(level), near_(level), here_(level.start), changed_(level.locks.size()), taken_(level.items.size()) {
        for (int i = 0; i < count(level.items); ++i) item_at_[level.items[i].at] = i;
        for (int i = 0; i < count(level.hazards); ++i) hazard_at_[level.hazards[i].at] = i;
        for (int i = 0; i < count(level.locks); ++i) {
            for (const Cell cell : level.locks[i].cells) lock_at_[cell] = i;
        }
        for (int i = 0; i < count(level.observers); ++i) {
            tracks_.emplace_back(level.observers[i]);
            near_.add(i, reach_of(level, level.observers[i]), level.observers[i].floor);
        }
    }

    // Plays the steps and returns the first fault. Tick 0 has no step, but the player may be seen on the start.
    Fault play(const std::string& steps) {
        for (tick_ = 0; tick_ <= count(steps); ++tick_) {
            Fault fault;
            if (tick_ > 0) fault = play_step(steps[tick_ - 1]);
            if (!fault) fault = find_danger();
            if (fault) return cat("the run fails at tick ", tick_, " on ", here_, ": ", *fault);
        }
        if (here_ != level_.goal) return cat("the run ends on ", here_, ", not on the goal");
        for (int i = 0; i < count(level_.items); ++i) {
            if (level_.items[i].kind == ItemKind::objective && !taken_[i])
                return cat("the run misses ", skulk::describe(level_.items[i]));
        }
        return std::nullopt;
    }

private:
    // What the player has done with the keys or switches of one name.
    struct Held {
        int number = 0;         // the keys in hand, or how many different switches were worked
        int uses = 0;           // how often any of them was used; a toggle is on while this is odd
        int last_used = 0;      // the tick of the latest use
        bool consumed = false;  // whether a lock uses such a key up
    };

    // A step into a lock.
    struct Entry {
        int lock = none;
        int tick = 0;
    };

    // Returns the index of the thing on a cell, or `none`.
    static int find(const std::map<Cell, int>& things, Cell cell) {
        const auto found = things.find(cell);
        return found == things.end() ? none : found->second;
    }

    Fault play_step(char step) { return step == 'x' ? use() : move(step); }

    // Takes the item or works the switch on the player's cell. Fails if there is none.
    Fault use() {
        const int index = find(item_at_, here_);
        if (index == none) return "there is nothing to take or work";
        const Item& item = level_.items[index];
        if (is_named(item.kind)) {
            Held& held = held_[item.name];
            if (!taken_[index]) ++held.number;
            ++held.uses;
            held.last_used = tick_;
            held.consumed = item.consumed;
        }
        taken_[index] = true;
        return std::nullopt;
    }

    // Steps, climbs or waits. Fails, and leaves the player in place, if the terrain or a lock forbids it.
    Fault move(char step) {
        const Cell there = after_step(here_, step);
        const bool no_stairs = (step == 'U' && level_.at(here_) != terrain::stairs_up) ||
                               (step == 'D' && level_.at(here_) != terrain::stairs_down);
        if (no_stairs || !terrain::walkable(level_.at(there)) || (there == here_ && step != '.'))
            return cat("there is no way ", step);
        const int left = find(lock_at_, here_);
        const int entered = find(lock_at_, there);
        if (entered != none && entered != left) {
            entered_by_ = step;
            const Lock& lock = level_.locks[entered];
            if (!enter(entered, there)) return cat(skulk::describe(lock), " is shut");
            if (Fault fault = find_lock_on_the_way(entered)) return fault;
            if (lock.kind != LockKind::secret) last_entry_ = {entered, tick_};
        } else if (left != none && left != entered && level_.locks[left].kind == LockKind::collapsing) {
            // The way falls if the player goes on through it, and not if they back out.
            changed_[left] = step == entered_by_;
        }
        here_ = there;
        return std::nullopt;
    }

    // Returns whether a lock lets the player step onto its cell `there`. If so, a door opens for good and uses up its
    // consumed keys.
    bool enter(int index, Cell there) {
        const Lock& lock = level_.locks[index];
        if (lock.kind == LockKind::secret || changed_[index]) return lock.kind != LockKind::collapsing;
        if (is_one_way(lock.kind) && beside(here_, proof::direction_of(lock).value_or(north)) != there) return false;
        const Held& worked = held_[lock.switch_name];
        if (lock.kind == LockKind::toggle) return (worked.uses % 2 == 1) == lock.open_when;
        if (lock.kind == LockKind::timed && (worked.uses == 0 || tick_ > worked.last_used + lock.ticks)) return false;
        const auto is_held = [&](const std::string& name) {
            return held_[name].number >= std::count(lock.needs.begin(), lock.needs.end(), name);
        };
        if (!all_of(lock.needs, is_held)) return false;
        changed_[index] = stays_open(lock.kind);
        for (const std::string& name : lock.needs) {
            if (changed_[index] && held_[name].consumed) --held_[name].number;
        }
        return true;
    }

    // A timed lock shuts as soon as the player steps into any other lock but a secret door, even one that stands open.
    // Looking at the last entry is enough: if it was into this same lock, it passed this test itself.
    [[nodiscard]] Fault find_lock_on_the_way(int index) const {
        const Lock& lock = level_.locks[index];
        if (lock.kind != LockKind::timed || last_entry_.lock == index) return std::nullopt;
        if (last_entry_.tick <= held_.at(lock.switch_name).last_used) return std::nullopt;
        return cat(skulk::describe(lock), " is shut, since the player stepped into ",
                   skulk::describe(level_.locks[last_entry_.lock]), " after working ", in_quotes(lock.switch_name),
                   "; no other lock may lie between a timed lock and its switch");
    }

    // Returns what harms the player on this cell at this tick: a hazard or an observer that is not switched off.
    Fault find_danger() {
        const auto is_on = [&](const std::string& disabled_by) {
            return disabled_by.empty() || held_[disabled_by].uses == 0;
        };
        if (const int hazard = find(hazard_at_, here_); hazard != none && is_on(level_.hazards[hazard].disabled_by))
            return "it steps on a hazard";
        for (const int index : near_.at(here_)) {
            const Observer& observer = level_.observers[index];
            if (is_on(observer.disabled_by) && sees(level_, observer, tracks_[index].at_tick(tick_), here_)) {
                return cat(word_for(observer.type), ' ', observer.id, " sees the player");
            }
        }
        return std::nullopt;
    }

    const Level& level_;
    Neighbourhood near_;
    std::vector<Track> tracks_;
    std::map<Cell, int> item_at_;
    std::map<Cell, int> hazard_at_;
    std::map<Cell, int> lock_at_;
    std::map<std::string, Held> held_;
    Cell here_;
    std::vector<bool> changed_;  // for each lock, whether it was opened for good or has collapsed
    std::vector<bool> taken_;    // for each item, whether it was ever taken or worked
    int tick_ = 0;
    char entered_by_ = '.';  // the step by which the player last entered a lock
    Entry last_entry_;       // the latest step into any lock but a secret door
};

}  // namespace

Fault find_bad_route(const Level& level) {
    BitGrid allowed = proof::playable_cells(level);
    for (const Lock& lock : level.locks) {
        for (const Cell cell : lock.cells) allowed.reset(cell);
    }
    for (const Observer& observer : level.observers) {
        if (Fault fault = find_bad_keyframe(observer, allowed))
            return cat(word_for(observer.type), ' ', observer.id, ' ', *fault);
    }
    return std::nullopt;
}

Fault find_bad_run(const Level& level) { return level.run ? Replay(level).play(level.run->steps) : std::nullopt; }

}  // namespace skulk::stealth
