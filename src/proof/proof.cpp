// Runs the stages of the proof in order: cells to regions, regions to a puzzle, the puzzle to a smaller one, and the
// search of that. What the search finds is then played out in the whole puzzle, to be told in terms of the level.

#include "proof/proof.hpp"

#include <set>

#include "base/text.hpp"
#include "level/words.hpp"
#include "proof/playthrough.hpp"
#include "proof/scenery.hpp"
#include "proof/stages.hpp"
#include "proof/walkthrough.hpp"

namespace skulk::proof {
namespace {

// A message lists up to this many required objectives, and only counts any more.
constexpr int most_objectives_named = 3;

// The second search, which trusts no toggle, gets one part in so many of the budget. On a large level it never ends,
// and its answer would be thrown away.
constexpr int wary_share = 500;

// Finds the regions that a player might reach while the links that `is_shut` picks stay shut. The search is quick and
// optimistic, and is exact if the puzzle is reversible.
template <class IsShut>
void spread_hopefully(const Puzzle& puzzle, Reachability& reach, IsShut is_shut) {
    reach.spread(puzzle.start, empty_handed([&](int link, int side) {
                     const Link& each = puzzle.links[link];
                     if (is_shut(each) || !each.admits(side)) return Reachability::Access::shut;
                     return each.switch_name != none && each.open_when ? Reachability::Access::with_switch
                                                                       : Reachability::Access::with_keys;
                 }));
}

// Searches a puzzle exactly, without the links that `is_shut` picks. The result's regions are those of a simplified
// puzzle.
template <class IsShut>
std::optional<SearchResult> search_without(Puzzle puzzle, Budget budget, IsShut is_shut) {
    std::erase_if(puzzle.links, is_shut);
    puzzle.index();
    return search(simplify(puzzle).puzzle, budget);
}

// Whether each region is reached by some order of play that keeps one lock shut. If the search runs out of budget, the
// answer is true.
bool reaches_all_without(const Puzzle& puzzle, Reachability& reach, int lock, Budget budget) {
    const auto is_shut = [&](const Link& link) { return link.lock == lock; };
    spread_hopefully(puzzle, reach, is_shut);
    if (count(reach.reached()) < puzzle.regions) return false;
    if (puzzle.is_reversible()) return true;
    // Objectives open nothing, and would only multiply the states.
    Puzzle plain = puzzle;
    for (Pickup& pickup : plain.pickups) pickup.required = false;
    const std::optional<SearchResult> found = search_without(std::move(plain), budget, is_shut);
    return !found || !holds(found->reached, false);
}

// Returns, for each link, whether it is known that all regions can be reached without it. In a reversible puzzle, one
// search that reaches them all shows that of every link that it does not cross.
std::vector<bool> spare_links(const Puzzle& puzzle, Reachability& reach) {
    spread_hopefully(puzzle, reach, [](const Link&) { return false; });
    std::vector<bool> spare(puzzle.links.size(), puzzle.is_reversible() && count(reach.reached()) == puzzle.regions);
    for (const int region : reach.reached()) {
        if (region != puzzle.start) spare[link_of(reach.entered_by(region))] = false;
    }
    return spare;
}

}  // namespace

Proof::Proof(const Level& level, Budget budget, bool opens_repaid_doors)
    : level_(level),
      budget_(budget),
      regions_(free_among(playable_cells(level), level), level),
      puzzle_(puzzle_of(level, regions_)),
      simplified_(simplify(puzzle_)) {
    puzzle_.opens_repaid_doors = simplified_.puzzle.opens_repaid_doors = opens_repaid_doors;
}

Verdict Proof::verdict() const {
    const std::optional<SearchResult> found = search(simplified_.puzzle, budget_);
    if (!found) {
        return {Verdict::Kind::undecided,
                cat("undecided: its ", counted(count(simplified_.puzzle.links), "lock"),
                    " that cannot be ruled out allow more orders of play than ", budget_, " steps can search")};
    }
    if (const Fault fault = find_unreachable(for_each_region(found->reached)))
        return {Verdict::Kind::unreachable, *fault};
    if (found->softlock) return {Verdict::Kind::softlock, describe_softlock(*found->softlock)};

    // Trust in toggles can hide a softlock, so where it could have, the search runs again without. Only a softlock
    // changes the verdict, since a level that was sound must not become undecided.
    const auto has = [&](LockKind kind) {
        return any_of(puzzle_.links, [&](const Link& link) { return link.kind == kind; });
    };
    if (puzzle_.trusts_toggles && has(LockKind::toggle) && has(LockKind::asymmetric)) {
        Proof wary = *this;
        wary.budget_ /= wary_share;
        wary.puzzle_.trusts_toggles = false;
        wary.simplified_ = simplify(wary.puzzle_);
        if (Verdict second = wary.verdict(); second.kind == Verdict::Kind::softlock) return second;
    }
    return {Verdict::Kind::sound, "sound"};
}

// Takes a flag for each region of the simplified puzzle, and returns one for each region of the whole puzzle. An empty
// list stays empty.
std::vector<bool> Proof::for_each_region(const std::vector<bool>& for_each_group) const {
    std::vector<bool> flags(for_each_group.empty() ? 0 : puzzle_.regions);
    for (int region = 0; region < count(flags); ++region) flags[region] = for_each_group[simplified_.group_of[region]];
    return flags;
}

// Names what matters most among the things that no order of play reaches: the goal, else an objective, else any floor.
Fault Proof::find_unreachable(const std::vector<bool>& reached) const {
    const auto report = [&](const std::string& what, Cell cell, std::string_view aside = "") {
        return cat(what, room_around(level_, cell), aside,
                   " is unreachable: ", obstacle_to(regions_.at(cell), reached));
    };
    if (!reached[puzzle_.goal]) return report(cat("the goal at ", level_.goal), level_.goal);
    for (const Item& item : level_.items) {
        if (item.kind == ItemKind::objective && !reached[regions_.at(item.at)])
            return report(describe(item), item.at, item.type.empty() ? "" : ", an objective,");
    }
    // A map without rooms is a designer's own, and may have pockets that nobody enters.
    const int missed = index_of(reached, false);
    if (missed == none || level_.rooms.empty()) return std::nullopt;
    const Cell cell = regions_.first_cell(missed);
    return report(cat("the floor at ", cell), cell);
}

// Says what keeps the player out of a region that no order of play reaches.
std::string Proof::obstacle_to(int region, const std::vector<bool>& reached) const {
    // Looks back from the place, through all that nobody reaches, for the lock at which the player is stopped.
    Reachability back(puzzle_);
    back.spread(region, empty_handed([&](int link, int side) {
                    return reached[puzzle_.links[link].regions[side]] ? Reachability::Access::shut
                                                                      : Reachability::Access::open;
                }));
    const auto border =
        std::find_if(back.reached().begin(), back.reached().end(), [&](int each) { return reached[each]; });
    if (border == back.reached().end()) return "walls or hazards shut it in";
    const int end = back.entered_by(*border);  // on the side that the player never reaches
    const Link& link = puzzle_.links[link_of(end)];
    const Lock& lock = level_.locks[link.lock];
    if (!link.admits(far_side_of(end))) {
        return cat(describe(lock), rooms_beside(level_, lock),
                   lock.kind == LockKind::timed ? " cannot be reached in time" : " only opens from the other side");
    }
    return cat("the player cannot pass ", describe(lock), rooms_beside(level_, lock),
               needs_of(lock).empty() ? "" : ", which needs " + needs_of(lock));
}

// Tells the way into a softlock that the search of the simplified puzzle found. A search of the whole puzzle gives the
// shortest way, but may cost far more, so it gets a tenth of the budget. Failing that, the way given is played out.
std::string Proof::describe_softlock(const Softlock& softlock) const {
    std::vector<Action> actions = softlock.way;
    std::vector<bool> still_reached = for_each_region(softlock.still_reached);
    if (actions.empty()) return "softlock: from the start, " + describe_loss(still_reached);
    if (const auto exact = search_move_by_move(puzzle_, budget_ / 10); exact && exact->softlock) {
        actions = exact->softlock->way;
        still_reached = exact->softlock->still_reached;
        // The search crosses a timed lock in one action, so the working of its switch is put in before each.
        for (int i = count(actions) - 1; i >= 0; --i) {
            for (const Link& link : puzzle_.links) {
                if (link.lock != actions[i].lock || link.kind != LockKind::timed) continue;
                actions.insert(actions.begin() + i, {none, 0, link.timed_switch[actions[i].side]});
            }
        }
    } else if (Playthrough playthrough(level_, puzzle_, simplified_);
               all_of(softlock.way, [&](const Action& action) { return playthrough.play(action); })) {
        actions = playthrough.actions();
    }
    std::string text = "softlock: ";
    const std::vector<std::string> lines = describe_actions(level_, actions);
    for (const std::string& line : lines) text += cat(&line == lines.data() ? "" : ", then ", line);
    return text + "; now " + describe_loss(still_reached);
}

// Says what is lost in a softlock: the goal, else a required objective, else the chance to have them all in one play.
// `still_reached` is that of `Softlock`, for the whole puzzle.
std::string Proof::describe_loss(const std::vector<bool>& still_reached) const {
    if (still_reached.empty() || !still_reached[puzzle_.goal]) return "no way leads to the goal";
    std::vector<std::string> names;
    for (const Pickup& pickup : puzzle_.pickups) {
        if (!pickup.required) continue;
        const Item& item = level_.items[pickup.item];
        names.push_back(describe(item) + room_around(level_, item.at));
        if (!still_reached[pickup.region]) return cat("no way leads to ", names.back(), ", which is required");
    }
    return cat("no way takes ",
               count(names) <= most_objectives_named ? listed(names, "and")
                                                     : cat("all ", count(names), " required objectives"),
               " and then leads to the goal");
}

std::optional<std::vector<Action>> Proof::solution(bool objectives, std::vector<int> detours) const {
    std::optional<std::vector<Action>> outline;
    // A level of the first release keeps the order that its search found, wherever that finds one.
    if (puzzle_.trusts_toggles && puzzle_.opens_repaid_doors && !puzzle_.is_reversible()) {
        Puzzle as_released = simplified_.puzzle;
        as_released.opens_repaid_doors = false;
        outline = find_win(as_released, objectives, budget_);
    }
    if (!outline) outline = find_win(simplified_.puzzle, objectives, budget_);
    if (!outline) return std::nullopt;
    Playthrough playthrough(level_, puzzle_, simplified_);
    const bool collects = objectives || puzzle_.has_required_objectives();
    // Makes the detours and takes the objectives that have come within reach. It runs at the start and after each lock.
    const auto collect = [&] {
        std::erase_if(detours,
                      [&](int item) { return playthrough.make_detour(item, regions_.at(level_.items[item].at)); });
        return !collects || playthrough.collect_objectives(objectives);
    };
    // The outline's own objectives are skipped, since `collect` takes them in a better order.
    const auto play = [&](const Action& action) {
        const bool is_objective = action.lock == none && level_.items[action.item].kind == ItemKind::objective;
        return is_objective || (playthrough.play(action) && (action.lock == none || collect()));
    };
    if (collect() && all_of(*outline, play) && playthrough.go_to(puzzle_.goal)) return playthrough.actions();
    return std::nullopt;
}

std::string Proof::describe_rival_objectives() const {
    // Objectives are dropped one by one for as long as the rest still cannot all be had.
    Puzzle rivals = simplified_.puzzle;
    std::vector<std::string> names;
    for (const Pickup& pickup : simplified_.puzzle.pickups) {
        if (pickup.name != none) continue;
        Puzzle without = rivals;
        std::erase_if(without.pickups, [&](const Pickup& each) { return each.item == pickup.item; });
        without.index();
        if (!find_win(without, true, budget_ / count(rivals.pickups))) {
            rivals = std::move(without);
        } else {
            names.push_back(describe(level_.items[pickup.item]) + room_around(level_, level_.items[pickup.item].at));
        }
    }
    std::string text = "no way takes every objective and ends on the goal";
    if (!names.empty())
        text += cat(": no way to the goal takes ", count(names) == 2 ? "both " : "", listed(names, "and"));
    std::set<std::string> scarce;
    for (const Item& key : level_.items) {
        long long needed = 0;
        for (const Lock& lock : level_.locks) needed += std::count(lock.needs.begin(), lock.needs.end(), key.name);
        const int held = count_if(level_.items, [&](const Item& each) { return each.name == key.name; });
        if (key.consumed && needed > held)
            scarce.insert(
                cat("; doors use up ", needed, " of the key ", in_quotes(key.name), ", and the level has ", held));
    }
    for (const std::string& each : scarce) text += each;
    return text;
}

int Proof::gates() const {
    const std::vector<bool> only = only_entrances(puzzle_);
    Reachability reach(puzzle_);
    const std::vector<bool> spare = spare_links(puzzle_, reach);
    int gates = 0;
    for (int i = 0; i < count(puzzle_.links); ++i) {
        const int lock = puzzle_.links[i].lock;
        if (puzzle_.links[i].kind != LockKind::door || spare[i]) continue;
        // A door that is the only entrance to a region is a gate, with no need of a search.
        if (only[end_of(i, 0)] || only[end_of(i, 1)] || !reaches_all_without(puzzle_, reach, lock, budget_)) ++gates;
    }
    return gates;
}

bool Proof::is_keyless() const {
    Reachability reach(puzzle_);
    const auto is_door = [](const Link& link) { return link.kind == LockKind::door; };
    spread_hopefully(puzzle_, reach, is_door);
    const auto is_missed = [&](const Pickup& pickup) { return pickup.required && !reach.has_reached(pickup.region); };
    if (!reach.has_reached(puzzle_.goal) || any_of(puzzle_.pickups, is_missed)) return false;
    if (puzzle_.is_reversible()) return true;
    // If the exact search runs out of budget, the optimistic answer stands.
    const std::optional<SearchResult> found = search_without(puzzle_, budget_, is_door);
    return !found || found->can_win;
}

int Proof::stages() const { return count_stages(puzzle_); }

}  // namespace skulk::proof
