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
      taken_(puzzle.finds.size()),
      held_(puzzle.names.size()),
      link_of_lock_(level.locks.size(), none),
      pickup_of_item_(level.items.size(), none),
      here_(puzzle.start),
      cell_(level.start),
      errands_left_(100LL * (count(puzzle.links) + count(puzzle.finds) + 10)) {
    for (int i = 0; i < count(puzzle.links); ++i) link_of_lock_[puzzle.links[i].lock] = i;
    for (int i = 0; i < count(puzzle.finds); ++i) pickup_of_item_[puzzle.finds[i].item] = i;
    if (!simplified.puzzle.is_two_way()) return;
    for (const Link& link : simplified.puzzle.links) usable_[link_of_lock_[link.lock]] = !link.spends;
    two_way_ = true;
}

Closure::Access Walker::access(int link, int side) const {
    using Access = Closure::Access;
    const Link& each = puzzle_.links[link];
    if (changed_[link]) return stays_open(each.kind) && (usable_[link] || two_way_) ? Access::open : Access::shut;
    if (!usable_[link] || !each.admits(side)) return Access::shut;
    if (each.switch_name == none) return Access::with_keys;
    return lacking(link) == none ? Access::open : Access::with_switch;
}

bool Walker::is_enough(int region) const {
    if (target_.region != none) return region == target_.region;
    return any_of(puzzle_.finds_in[region], [&](int i) { return puzzle_.finds[i].name == target_.name && !taken_[i]; });
}

int Walker::lacking(int link) const {
    const Link& each = puzzle_.links[link];
    if (each.switch_name != none) return (held_[each.switch_name] == 1) == each.open_when ? none : each.switch_name;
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
    const std::span<const int> finds = puzzle_.finds_in[*region];
    return finds[index_of_least(finds, [&](int i) {
        const Cell at = level_.items[puzzle_.finds[i].item].at;
        return std::pair(puzzle_.finds[i].name != name || taken_[i],
                         manhattan(point_of(at), point_of(cell_)) + cells_per_floor * std::abs(at.floor - cell_.floor));
    })];
}

bool Walker::go_to(int region) {
    while (here_ != region) {
        target_ = {region, none};
        closure_.spread(here_, *this);
        if (!closure_.has_reached(region) || --errands_left_ < 0) return false;
        // Keys before toggles, and the farthest toggle first: fetching either may flip the toggles nearer by.
        std::vector<int> ends;
        int key = none;
        int toggle = none;
        for (int at = region; at != here_; at = puzzle_.links[ends.back() / 2].regions[ends.back() % 2]) {
            ends.push_back(closure_.entered_by(at));
            const int name = lacking(ends.back() / 2);
            if (name != none && !puzzle_.names[name].toggles) key = name;
            if (name != none && toggle == none) toggle = name;
        }
        if (toggle == none) {
            for (auto end = ends.rbegin(); end != ends.rend(); ++end) cross(*end / 2, *end % 2);
        } else if (!use(closure_.source(key != none ? key : toggle))) {
            return false;
        }
    }
    return true;
}

bool Walker::use(int find) {
    if (find == none || depth_ == deepest_errand) return false;
    ++depth_;
    const auto [item, region, name] = puzzle_.finds[find];
    const bool arrived = go_to(region);
    --depth_;
    if (!arrived || taken_[find]) return arrived;
    const bool toggle = name != none && puzzle_.names[name].toggles;
    if (name != none) held_[name] = toggle ? 1 - held_[name] : held_[name] + 1;
    taken_[find] = !toggle;
    actions_.push_back({none, 0, item});
    cell_ = level_.items[item].at;
    return true;
}

void Walker::cross(int link, int side) {
    const Link& each = puzzle_.links[link];
    if (each.kind == LockKind::timed) actions_.push_back({none, 0, each.timers[side]});
    if (!changed_[link] && (stays_open(each.kind) || each.kind == LockKind::collapsing)) {
        changed_[link] = true;
        for (const Need& need : each.needs) held_[need.name] -= puzzle_.names[need.name].consumed ? need.amount : 0;
    }
    actions_.push_back({each.lock, side});
    here_ = each.regions[1 - side];
    cell_ = level_.locks[each.lock].from;
}

bool Walker::play(const Action& action) {
    if (action.lock == none) {
        const int find = pickup_of_item_[action.item];
        return taken_[find] || use(find);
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
    if (const int find = pickup_of_item_[item]; find != none) {
        const int name = puzzle_.finds[find].name;
        return taken_[find] || (name != none && puzzle_.names[name].toggles) || use(find);
    }
    if (!go_to(region)) return false;
    actions_.push_back({none, 0, item});
    return true;
}

bool Walker::collect_objectives() {
    for (int find = nearest_pickup(none); find != none; find = nearest_pickup(none)) {
        if (!use(find)) return false;
    }
    return true;
}

}  // namespace skulk::proof
