// Runs the stages of the proof in order: cells to regions, regions to a puzzle, the puzzle to a smaller one, and the
// search of that. What the search finds is then played out in the whole puzzle, to be told in terms of the level.

#include "proof/proof.hpp"

#include "base/text.hpp"
#include "level/words.hpp"
#include "proof/playthrough.hpp"
#include "proof/walkthrough.hpp"

namespace skulk::proof {
namespace {

// Whether some order of play reaches the region `wanted`, or with `none` each region, while the links that `is_shut`
// picks stay shut. A quick, optimistic search settles most cases, and the exact search settles the rest. If that runs
// out of budget, the answer is true.
template <class IsShut>
bool can_reach(const Puzzle& puzzle, Reachability& reach, int wanted, Budget budget, IsShut is_shut) {
    reach.spread(puzzle.start, empty_handed([&](int link, int side) {
                     const Link& each = puzzle.links[link];
                     if (is_shut(each) || !each.admits(side)) return Reachability::Access::shut;
                     return each.switch_name != none && each.open_when ? Reachability::Access::with_switch
                                                                       : Reachability::Access::with_keys;
                 }));
    const bool may_reach = wanted == none ? count(reach.reached()) == puzzle.regions : reach.has_reached(wanted);
    if (!may_reach || puzzle.is_reversible()) return may_reach;
    Puzzle rest = puzzle;
    std::erase_if(rest.links, is_shut);
    rest.index();
    const Simplified simplified = simplify(rest);
    const std::optional<SearchResult> found = search(simplified.puzzle, budget);
    return !found || (wanted == none ? !holds(found->reached, false) : found->reached[simplified.group_of[wanted]]);
}

}  // namespace

Proof::Proof(const Level& level, Budget budget)
    : level_(level),
      budget_(budget),
      regions_(free_cells(level), level),
      puzzle_(puzzle_of(level, regions_)),
      simplified_(simplify(puzzle_)) {}

Verdict Proof::verdict() const {
    const std::optional<SearchResult> found = search(simplified_.puzzle, budget_);
    if (!found) {
        return {Verdict::Kind::undecided,
                cat("undecided: its ", counted(count(simplified_.puzzle.links), "lock"),
                    " that cannot be ruled out allow more orders of play than ", budget_, " steps can search")};
    }
    std::vector<bool> reached(puzzle_.regions);
    for (int region = 0; region < puzzle_.regions; ++region)
        reached[region] = found->reached[simplified_.group_of[region]];
    if (const Fault fault = find_unreachable(reached)) return {Verdict::Kind::unreachable, *fault};
    if (found->softlock) return {Verdict::Kind::softlock, describe_softlock(*found->softlock)};
    return {Verdict::Kind::sound, "sound"};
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
std::string Proof::describe_softlock(const std::vector<Action>& softlock) const {
    std::vector<Action> actions = softlock;
    if (const auto exact = search_move_by_move(puzzle_, budget_ / 10); exact && exact->softlock) {
        actions = *exact->softlock;
        // The search crosses a timed lock in one action, so the working of its switch is put in before each.
        for (int i = count(actions) - 1; i >= 0; --i) {
            for (const Link& link : puzzle_.links) {
                if (link.lock != actions[i].lock || link.kind != LockKind::timed) continue;
                actions.insert(actions.begin() + i, {none, 0, link.timed_switch[actions[i].side]});
            }
        }
    } else if (Playthrough playthrough(level_, puzzle_, simplified_);
               all_of(softlock, [&](const Action& action) { return playthrough.play(action); })) {
        actions = playthrough.actions();
    }
    std::string text = "softlock: ";
    const std::vector<std::string> lines = describe_actions(level_, actions);
    for (const std::string& line : lines) text += cat(&line == lines.data() ? "" : ", then ", line);
    return text + "; now no way leads to the goal";
}

std::optional<std::vector<Action>> Proof::solution(bool objectives, std::vector<int> detours) const {
    const auto outline = find_win(simplified_.puzzle, objectives, budget_);
    if (!outline) return std::nullopt;
    Playthrough playthrough(level_, puzzle_, simplified_);
    // Makes the detours and takes the objectives that have come within reach. It runs at the start and after each lock.
    const auto collect = [&] {
        std::erase_if(detours,
                      [&](int item) { return playthrough.make_detour(item, regions_.at(level_.items[item].at)); });
        return !objectives || playthrough.collect_objectives();
    };
    // The outline's own objectives are skipped, since `collect` takes them in a better order.
    const auto play = [&](const Action& action) {
        const bool is_objective = action.lock == none && level_.items[action.item].kind == ItemKind::objective;
        return is_objective || (playthrough.play(action) && (action.lock == none || collect()));
    };
    if (collect() && all_of(*outline, play) && playthrough.go_to(puzzle_.goal)) return playthrough.actions();
    return std::nullopt;
}

int Proof::gates() const {
    const std::vector<bool> only = only_entrances(puzzle_);
    Reachability reach(puzzle_);
    int gates = 0;
    for (int i = 0; i < count(puzzle_.links); ++i) {
        const int lock = puzzle_.links[i].lock;
        if (puzzle_.links[i].kind != LockKind::door) continue;
        const auto is_this = [&](const Link& link) { return link.lock == lock; };
        // A door that is the only entrance to a region is a gate, with no need of a search.
        if (only[end_of(i, 0)] || only[end_of(i, 1)] || !can_reach(puzzle_, reach, none, budget_, is_this)) ++gates;
    }
    return gates;
}

bool Proof::is_keyless() const {
    Reachability reach(puzzle_);
    return can_reach(puzzle_, reach, puzzle_.goal, budget_,
                     [](const Link& link) { return link.kind == LockKind::door; });
}

}  // namespace skulk::proof
