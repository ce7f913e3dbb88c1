// Plays the solution's actions in order, and finds the walk to each by a flood over the cells that are open by then.

#include "stealth/run/itinerary.hpp"

#include <map>

#include "base/fail.hpp"
#include "level/flood.hpp"
#include "stealth/run/keyring.hpp"

namespace skulk::stealth {
namespace {

class Planner {
public:
    Planner(const Level& level, Dash dash)
        : level_(level),
          flood_(proof::flood_over_free_cells(level)),
          opened_(level.locks.size()),
          in_open_lock_(level),
          here_(level.start) {
        plan_.dash = dash;
    }

    // Adds the leg that walks to an item and takes or works it.
    void use(const Item& item) {
        add({Leg::End::use_item}, walk_to(item.at));
        if (item.kind == ItemKind::switch_) plan_.worked_by.try_emplace(item.name, count(plan_.legs) - 1);
    }

    // Adds the legs through a lock, unless it is open already. Side 0 is that of the lock's `from` cell.
    void cross(int index, int side) {
        if (opened_[index]) return;
        const Lock& lock = level_.locks[index];
        const Side way = turned(proof::direction_of(lock).value_or(north), 2 * side);
        const bool avoids_locks = lock.kind == LockKind::timed && plan_.dash == Dash::round_all_locks;
        const auto is_before_it = [&](Cell cell, Cell previous, int) {
            if ((avoids_locks && in_open_lock_.test(cell)) || is_wrong_way(previous, cell))
                return Flood::Answer::refuse;
            return holds(lock.cells, beside(cell, way)) ? Flood::Answer::stop : Flood::Answer::enter;
        };
        const std::optional<Cell> before = flood_.spread(here_, is_before_it);
        std::vector<Cell> walk = before ? flood_.way_to(*before) : std::vector<Cell>{};
        if (before) walk.push_back(beside(*before, way));
        add({Leg::End::enter_lock, index, way, lock.kind == LockKind::timed ? lock.ticks : 0}, std::move(walk));
        opened_[index] = stays_open(lock.kind);
        if (!opened_[index]) add({Leg::End::leave_lock, index, way}, {here_, beside(here_, way)});
        if (!opened_[index]) return;
        set_access({index, Access::open});
    }

    // Lets the legs from the next on pass these locks, or shuts them again.
    void change(const std::vector<LockChange>& changes) {
        for (const LockChange& each : changes) set_access(each);
        changes_.insert(changes_.end(), changes.begin(), changes.end());
    }

    // Adds the leg to the goal, and returns the itinerary.
    Itinerary finish() && {
        add({Leg::End::place}, walk_to(level_.goal));
        return std::move(plan_);
    }

private:
    void set_access(const LockChange& change) {
        const Lock& lock = level_.locks[change.lock];
        for (const Cell cell : lock.cells) {
            one_way_.erase(cell);
            if (change.access == Access::one_way) one_way_[cell] = proof::direction_of(lock).value_or(north);
            if (change.access == Access::shut) {
                flood_.block(cell);
                in_open_lock_.reset(cell);
            } else {
                flood_.unblock(cell);
                in_open_lock_.set(cell);
            }
        }
    }

    [[nodiscard]] bool is_wrong_way(Cell from, Cell to) const {
        if (!in_open_lock_.test(to)) return false;
        const auto found = one_way_.find(to);
        return found != one_way_.end() && from == beside(to, found->second);
    }

    std::vector<Cell> walk_to(Cell target) {
        if (one_way_.empty()) return flood_.walk(here_, target);
        const auto is_there = [&](Cell cell, Cell previous, int) {
            if (is_wrong_way(previous, cell)) return Flood::Answer::refuse;
            return cell == target ? Flood::Answer::stop : Flood::Answer::enter;
        };
        return flood_.spread(here_, is_there) ? flood_.way_to(target) : std::vector<Cell>{};
    }

    void add(Leg leg, std::vector<Cell> walk) {
        ensure(!walk.empty(), "the lock solution cannot be walked");
        here_ = walk.back();
        leg.walk = std::move(walk);
        leg.changes = std::exchange(changes_, {});
        plan_.legs.push_back(std::move(leg));
    }

    const Level& level_;
    Flood flood_;
    std::vector<bool> opened_;
    BitGrid in_open_lock_;
    std::map<Cell, Side> one_way_;     // the cells of such locks, each with the direction in which it is entered
    std::vector<LockChange> changes_;  // for the next leg
    Cell here_;
    Itinerary plan_;
};

}  // namespace

int Itinerary::ticks() const {
    int ticks = 0;
    for (const Leg& leg : legs) ticks += count(leg.walk) - (leg.end == Leg::End::use_item ? 0 : 1);
    return ticks;
}

Itinerary itinerary_of(const Level& level, const std::vector<proof::Action>& actions, Dash dash) {
    Planner planner(level, dash);
    for (const proof::Action& action : actions) {
        if (action.lock == none) {
            planner.use(level.items[action.item]);
        } else {
            planner.cross(action.lock, action.side);
        }
    }
    return std::move(planner).finish();
}

Itinerary open_itinerary_of(const Level& level, const std::vector<proof::Action>& actions) {
    // An asymmetric lock that the solution comes back through has to be opened where the solution opens it.
    std::vector<bool> is_come_back_through(level.locks.size());
    for (const proof::Action& action : actions) {
        if (action.lock != none && action.side == 1 && level.locks[action.lock].kind == LockKind::asymmetric)
            is_come_back_through[action.lock] = true;
    }
    Planner planner(level, Dash::round_all_locks);
    Keyring keyring(level);
    planner.change(keyring.take_changes());
    for (const proof::Action& action : actions) {
        if (action.lock == none) {
            planner.use(level.items[action.item]);
            keyring.use(action.item);
        } else if (keyring.costs(action.lock) || is_come_back_through[action.lock]) {
            planner.cross(action.lock, action.side);
            if (stays_open(level.locks[action.lock].kind)) keyring.open(action.lock);
        }
        planner.change(keyring.take_changes());
    }
    return std::move(planner).finish();
}

}  // namespace skulk::stealth
