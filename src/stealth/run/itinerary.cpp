// Plays the solution's actions in order, and finds the walk to each by a flood over the cells that are open by then.

#include "stealth/run/itinerary.hpp"

#include <set>

#include "base/fail.hpp"
#include "level/flood.hpp"

namespace skulk::stealth {
namespace {

class Planner {
public:
    Planner(const Level& level, Dash dash)
        : level_(level), flood_(proof::flood_over_free_cells(level)), opened_(level.locks.size()), here_(level.start) {
        plan_.dash = dash;
    }

    // Adds the leg that walks to an item and takes or works it.
    void use(const Item& item) {
        add({Leg::End::use_item}, flood_.walk(here_, item.at));
        if (item.kind == ItemKind::switch_) plan_.worked_by.try_emplace(item.name, count(plan_.legs) - 1);
    }

    // Adds the legs through a lock, unless it is open already. Side 0 is that of the lock's `from` cell.
    void cross(int index, int side) {
        if (opened_[index]) return;
        const Lock& lock = level_.locks[index];
        const Side way = turned(proof::direction_of(lock).value_or(north), 2 * side);
        const bool avoids_locks = lock.kind == LockKind::timed && plan_.dash == Dash::round_all_locks;
        const auto is_before_it = [&](Cell cell, Cell, int) {
            if (avoids_locks && open_doors_.contains(cell)) return Flood::Answer::refuse;
            return holds(lock.cells, beside(cell, way)) ? Flood::Answer::stop : Flood::Answer::enter;
        };
        const std::optional<Cell> before = flood_.spread(here_, is_before_it);
        std::vector<Cell> walk = before ? flood_.way_to(*before) : std::vector<Cell>{};
        if (before) walk.push_back(beside(*before, way));
        add({Leg::End::enter_lock, index, way, lock.kind == LockKind::timed ? lock.ticks : 0}, std::move(walk));
        opened_[index] = stays_open(lock.kind);
        if (!opened_[index]) add({Leg::End::leave_lock, index, way}, {here_, beside(here_, way)});
        if (!opened_[index]) return;
        for (const Cell cell : lock.cells) flood_.unblock(cell);
        open_doors_.insert(lock.cells.begin(), lock.cells.end());
    }

    // Adds the leg to the goal, and returns the itinerary.
    Itinerary finish() && {
        add({Leg::End::place}, flood_.walk(here_, level_.goal));
        return std::move(plan_);
    }

private:
    void add(Leg leg, std::vector<Cell> walk) {
        ensure(!walk.empty(), "the lock solution cannot be walked");
        here_ = walk.back();
        leg.walk = std::move(walk);
        plan_.legs.push_back(std::move(leg));
    }

    const Level& level_;
    Flood flood_;
    std::vector<bool> opened_;
    std::set<Cell> open_doors_;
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

}  // namespace skulk::stealth
