#include "proof/walker.hpp"

namespace skulk::proof {
namespace {

// Errands within errands: a key behind a door whose key is behind a door. Beyond this the stack would suffer.
constexpr int deepest_errand = 2000;
constexpr int cells_per_floor = 20;

}  // namespace

Walker::Walker(const Level& level, const Puzzle& puzzle, const Simplified& simplified)
    : level_(level),
      puzzle_(puzzle),
      closure_(puzzle),
      usable_(simplified.harmless),
      changed_(puzzle.links.size()),
      taken_(puzzle.pickups.size()),
      held_(puzzle.names.size()),
      link_of_lock_(level.locks.size(), none),
      pickup_of_item_(level.items.size(), none),
      here_(puzzle.start),
      cell_(level.start),
      errands_left_(100LL * (count(puzzle.links) + count(puzzle.pickups) + 10)) {
    for (int i = 0; i < count(puzzle.links); ++i) link_of_lock_[puzzle.links[i].lock] = i;
    for (int i = 0; i < count(puzzle.pickups); ++i) pickup_of_item_[puzzle.pickups[i].item] = i;
    if (!simplified.puzzle.is_two_way()) return;
    for (const Link& link : simplified.puzzle.links) usable_[link_of_lock_[link.lock]] = !link.spends;
    two_way_ = true;
}

Closure::Access Walker::access(int link, int side) const {
    using Access = Closure::Access;
    const Link& each = puzzle_.links[link];
    if (changed_[link]) return each.stays_open() && (usable_[link] || two_way_) ? Access::open : Access::shut;
    if (!usable_[link] || !each.admits(side)) return Access::shut;
    if (each.lever == none) return Access::with_keys;
    return lacking(link) == none ? Access::open : Access::with_lever;
}

bool Walker::is_enough(int region) const {
    if (target_.region != none) return region == target_.region;
    return any_of(puzzle_.pickups_in[region],
                  [&](int i) { return puzzle_.pickups[i].name == target_.name && !taken_[i]; });
}

int Walker::lacking(int link) const {
    const Link& each = puzzle_.links[link];
    if (each.lever != none) return (held_[each.lever] == 1) == each.open_when ? none : each.lever;
    for (const Need& need : each.needs) {
        if (!changed_[link] && held_[need.name] < need.amount) return need.name;
    }
    return none;
}

int Walker::nearest_pickup(int name) {
    target_ = {none, name};
    closure_.spread(here_, *this);
    const auto region =
        std::find_if(closure_.reached().begin(), closure_.reached().end(), [&](int each) { return is_enough(each); });
    if (region == closure_.reached().end()) return none;
    const std::span<const int> pickups = puzzle_.pickups_in[*region];
    return pickups[index_of_least(pickups, [&](int i) {
        const Cell at = level_.items[puzzle_.pickups[i].item].at;
        return std::pair(puzzle_.pickups[i].name != name || taken_[i],
                         manhattan(point_of(at), point_of(cell_)) + cells_per_floor * std::abs(at.floor - cell_.floor));
    })];
}

bool Walker::go_to(int region) {
    while (here_ != region) {
        target_ = {region, none};
        closure_.spread(here_, *this);
        if (!closure_.has_reached(region) || --errands_left_ < 0) return false;
        // Keys before levers, and the farthest lever first: fetching either may flip the levers nearer by.
        std::vector<int> ends;
        int key = none;
        int lever = none;
        for (int at = region; at != here_; at = puzzle_.links[ends.back() / 2].regions[ends.back() % 2]) {
            ends.push_back(closure_.entered_by(at));
            const int name = lacking(ends.back() / 2);
            if (name != none && !puzzle_.names[name].lever) key = name;
            if (name != none && lever == none) lever = name;
        }
        if (lever == none) {
            for (auto end = ends.rbegin(); end != ends.rend(); ++end) cross(*end / 2, *end % 2);
        } else if (!use(closure_.source(key != none ? key : lever))) {
            return false;
        }
    }
    return true;
}

bool Walker::use(int pickup) {
    if (pickup == none || depth_ == deepest_errand) return false;
    ++depth_;
    const auto [item, region, name] = puzzle_.pickups[pickup];
    const bool arrived = go_to(region);
    --depth_;
    if (!arrived || taken_[pickup]) return arrived;
    const bool lever = name != none && puzzle_.names[name].lever;
    if (name != none) held_[name] = lever ? 1 - held_[name] : held_[name] + 1;
    taken_[pickup] = !lever;
    actions_.push_back({none, 0, item});
    cell_ = level_.items[item].at;
    return true;
}

void Walker::cross(int link, int side) {
    const Link& each = puzzle_.links[link];
    if (each.kind == LockKind::timed) actions_.push_back({none, 0, each.timers[side]});
    if (!changed_[link] && (each.stays_open() || each.kind == LockKind::collapsing)) {
        changed_[link] = true;
        for (const Need& need : each.needs) held_[need.name] -= puzzle_.names[need.name].consumed ? need.amount : 0;
    }
    actions_.push_back({each.lock, side});
    here_ = each.regions[1 - side];
    cell_ = level_.locks[each.lock].from;
}

bool Walker::play(const Action& action) {
    if (action.lock == none) {
        const int pickup = pickup_of_item_[action.item];
        return taken_[pickup] || use(pickup);
    }
    const int link = link_of_lock_[action.lock];
    for (int name = lacking(link); name != none; name = lacking(link)) {
        if (!use(nearest_pickup(name))) return false;
    }
    if (!go_to(puzzle_.links[link].regions[action.side]) || lacking(link) != none) return false;
    cross(link, action.side);
    return true;
}

bool Walker::run_errand(int item, int region) {
    if (const int pickup = pickup_of_item_[item]; pickup != none) {
        const int name = puzzle_.pickups[pickup].name;
        return taken_[pickup] || (name != none && puzzle_.names[name].lever) || use(pickup);
    }
    if (!go_to(region)) return false;
    actions_.push_back({none, 0, item});
    return true;
}

bool Walker::collect_objectives() {
    for (int pickup = nearest_pickup(none); pickup != none; pickup = nearest_pickup(none)) {
        if (!use(pickup)) return false;
    }
    return true;
}

}  // namespace skulk::proof
