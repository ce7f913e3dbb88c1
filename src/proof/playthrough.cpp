// To get somewhere, the player searches for a way as if every key within reach were in hand. If that way needs
// something that the player lacks, they fetch it first by the same method, and then search again.

#include "proof/playthrough.hpp"

namespace skulk::proof {
namespace {

// Fetching recurses when a key lies behind a door whose key lies behind another. This limit keeps it within the stack.
constexpr int deepest_fetch = 2000;

// In choosing the nearest pickup, a change of floor counts as a walk of this many cells.
constexpr int cells_per_floor = 20;

}  // namespace

Playthrough::Playthrough(const Level& level, const Puzzle& puzzle, const Simplified& simplified)
    : level_(level),
      puzzle_(puzzle),
      reach_(puzzle),
      usable_(simplified.harmless),
      changed_(puzzle.links.size()),
      taken_(puzzle.pickups.size()),
      held_(puzzle.names.size()),
      link_of_lock_(level.locks.size(), none),
      pickup_of_item_(level.items.size(), none),
      here_(puzzle.start),
      cell_(level.start),
      searches_left_(100LL * (count(puzzle.links) + count(puzzle.pickups) + 10)) {
    for (int i = 0; i < count(puzzle.links); ++i) link_of_lock_[puzzle.links[i].lock] = i;
    for (int i = 0; i < count(puzzle.pickups); ++i) pickup_of_item_[puzzle.pickups[i].item] = i;
    // If the player can always walk back, the links between groups lose nothing either, unless they spend a key.
    if (!simplified.puzzle.is_two_way()) return;
    for (const Link& link : simplified.puzzle.links) usable_[link_of_lock_[link.lock]] = !link.spends;
    two_way_ = true;
}

Reachability::Access Playthrough::access(int link, int side) const {
    using Access = Reachability::Access;
    const Link& each = puzzle_.links[link];
    if (changed_[link]) return stays_open(each.kind) && (usable_[link] || two_way_) ? Access::open : Access::shut;
    if (!usable_[link] || !each.admits(side)) return Access::shut;
    if (each.switch_name == none) return Access::with_keys;
    return lacking(link) == none ? Access::open : Access::with_switch;
}

bool Playthrough::is_target(int region) const {
    if (target_.region != none) return region == target_.region;
    return any_of(puzzle_.pickups_in[region], [&](int pickup) { return is_sought(pickup); });
}

// Whether a pickup is still there, and is one that the current search looks for.
bool Playthrough::is_sought(int pickup) const {
    const Pickup& each = puzzle_.pickups[pickup];
    return each.name == target_.name && !taken_[pickup] && (each.required || !target_.only_required);
}

// Returns the name of a key or switch that the player must use before crossing a link, or `none`.
int Playthrough::lacking(int link) const {
    const Link& each = puzzle_.links[link];
    if (each.switch_name != none) return (held_[each.switch_name] == 1) == each.open_when ? none : each.switch_name;
    for (const Need& need : each.needs) {
        if (!changed_[link] && held_[need.name] < need.amount) return need.name;
    }
    return none;
}

// Returns an untaken pickup of a name, or `none` if there is none within reach. It lies in the first region that the
// search finds to have one, and is the nearest there by Manhattan distance.
int Playthrough::nearest_pickup(int name, bool only_required) {
    target_ = {none, name, only_required};
    reach_.spread(here_, *this);
    const auto region =
        std::find_if(reach_.reached().begin(), reach_.reached().end(), [&](int each) { return is_target(each); });
    if (region == reach_.reached().end()) return none;
    const std::span<const int> pickups = puzzle_.pickups_in[*region];
    return pickups[index_of_least(pickups, [&](int i) {
        const Cell at = level_.items[puzzle_.pickups[i].item].at;
        return std::pair(!is_sought(i),
                         manhattan(point_of(at), point_of(cell_)) + cells_per_floor * std::abs(at.floor - cell_.floor));
    })];
}

bool Playthrough::go_to(int region) {
    while (here_ != region) {
        target_ = {region, none};
        reach_.spread(here_, *this);
        if (!reach_.has_reached(region)) return false;
        --searches_left_;
        if (searches_left_ < 0) return false;
        // Traces the way back from the region, noting what it lacks. The nearest lacking key is fetched first, and with
        // no key lacking the farthest toggle is set, since either trip may flip the toggles nearer by.
        std::vector<int> ends;
        int nearest_key = none;
        int farthest_lack = none;
        for (int at = region; at != here_; at = puzzle_.links[link_of(ends.back())].regions[side_of(ends.back())]) {
            ends.push_back(reach_.entered_by(at));
            const int name = lacking(link_of(ends.back()));
            if (name != none && !puzzle_.names[name].toggles) nearest_key = name;
            if (name != none && farthest_lack == none) farthest_lack = name;
        }
        if (farthest_lack == none) {
            for (auto end = ends.rbegin(); end != ends.rend(); ++end) cross(link_of(*end), side_of(*end));
        } else if (!use(reach_.source(nearest_key != none ? nearest_key : farthest_lack))) {
            return false;
        }
    }
    return true;
}

// Goes to a pickup and takes or works it, unless it was taken on the way there. Returns false if there is no way.
bool Playthrough::use(int pickup) {
    if (pickup == none || depth_ == deepest_fetch) return false;
    ++depth_;
    const auto [item, region, name, required] = puzzle_.pickups[pickup];
    const bool arrived = go_to(region);
    --depth_;
    if (!arrived || taken_[pickup]) return arrived;
    const bool toggle = name != none && puzzle_.names[name].toggles;
    if (name != none) held_[name] = toggle ? 1 - held_[name] : held_[name] + 1;
    taken_[pickup] = !toggle;
    actions_.push_back({none, 0, item});
    cell_ = level_.items[item].at;
    return true;
}

// Crosses a link from the side that the player is on, working its switch first if it is timed. Nothing may be lacking.
void Playthrough::cross(int link, int side) {
    const Link& each = puzzle_.links[link];
    if (each.kind == LockKind::timed) actions_.push_back({none, 0, each.timed_switch[side]});
    if (!changed_[link] && (stays_open(each.kind) || each.kind == LockKind::collapsing)) {
        changed_[link] = true;
        for (const Need& need : each.needs) held_[need.name] -= puzzle_.names[need.name].consumed ? need.amount : 0;
    }
    actions_.push_back({each.lock, side});
    here_ = each.regions[1 - side];
    cell_ = level_.locks[each.lock].from;
}

bool Playthrough::play(const Action& action) {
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

bool Playthrough::make_detour(int item, int region) {
    if (const int pickup = pickup_of_item_[item]; pickup != none) {
        const int name = puzzle_.pickups[pickup].name;
        return taken_[pickup] || (name != none && puzzle_.names[name].toggles) || use(pickup);
    }
    if (!go_to(region)) return false;
    actions_.push_back({none, 0, item});
    return true;
}

bool Playthrough::collect_objectives(bool all) {
    for (int pickup = nearest_pickup(none, !all); pickup != none; pickup = nearest_pickup(none, !all)) {
        if (!use(pickup)) return false;
    }
    return true;
}

}  // namespace skulk::proof
