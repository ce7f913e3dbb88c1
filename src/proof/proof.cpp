#include "proof/proof.hpp"

#include "base/text.hpp"
#include "level/words.hpp"
#include "proof/tell.hpp"
#include "proof/walker.hpp"

namespace skulk::proof {
namespace {

// Whether some order of play reaches what `wanted` asks for (a region, or with `none` each one) while the links that
// `is_shut` picks stay shut. Past the budget, the hopeful answer stands.
template <class IsShut>
bool can_reach(const Puzzle& puzzle, Closure& closure, int wanted, Budget budget, IsShut is_shut) {
    closure.spread(puzzle.start, newcomer([&](int link, int side) {
                       const Link& each = puzzle.links[link];
                       if (is_shut(each) || !each.admits(side)) return Closure::Access::shut;
                       return each.switch_name != none && each.open_when ? Closure::Access::with_switch
                                                                         : Closure::Access::with_keys;
                   }));
    const bool hopeful = wanted == none ? count(closure.reached()) == puzzle.regions : closure.has_reached(wanted);
    if (!hopeful || puzzle.is_reversible()) return hopeful;
    Puzzle rest = puzzle;
    std::erase_if(rest.links, is_shut);
    rest.index();
    const Simplified simplified = simplify(rest);
    const std::optional<Survey> found = survey(simplified.puzzle, budget);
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
    const std::optional<Survey> found = survey(simplified_.puzzle, budget_);
    if (!found) {
        return {Verdict::Kind::undecided,
                cat("undecided: its ", counted(count(simplified_.puzzle.links), "lock"),
                    " that cannot be ruled out allow more orders of play than ", budget_, " steps can search")};
    }
    std::vector<bool> reached(puzzle_.regions);
    for (int region = 0; region < puzzle_.regions; ++region)
        reached[region] = found->reached[simplified_.group_of[region]];
    if (const Fault fault = find_unreachable(reached)) return {Verdict::Kind::unreachable, *fault};
    if (found->softlock) return {Verdict::Kind::softlock, way_into(*found->softlock)};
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
    Closure back(puzzle_);
    back.spread(region, newcomer([&](int link, int side) {
                    return reached[puzzle_.links[link].regions[side]] ? Closure::Access::shut : Closure::Access::open;
                }));
    const auto border =
        std::find_if(back.reached().begin(), back.reached().end(), [&](int each) { return reached[each]; });
    if (border == back.reached().end()) return "walls or hazards shut it in";
    const Link& link = puzzle_.links[back.entered_by(*border) / 2];
    const Lock& lock = level_.locks[link.lock];
    if (!link.admits(1 - back.entered_by(*border) % 2)) {
        return cat(describe(lock), rooms_beside(level_, lock),
                   lock.kind == LockKind::timed ? " cannot be reached in time" : " only opens from the other side");
    }
    return cat("the player cannot pass ", describe(lock), rooms_beside(level_, lock),
               needs_of(lock).empty() ? "" : ", which needs " + needs_of(lock));
}

std::string Proof::way_into(const std::vector<Action>& softlock) const {
    std::vector<Action> actions = softlock;
    if (const auto exact = survey_move_by_move(puzzle_, budget_ / 10); exact && exact->softlock) {
        actions = *exact->softlock;
        for (int i = count(actions) - 1; i >= 0; --i) {
            for (const Link& link : puzzle_.links) {
                if (link.lock != actions[i].lock || link.kind != LockKind::timed) continue;
                actions.insert(actions.begin() + i, {none, 0, link.timers[actions[i].side]});
            }
        }
    } else if (Walker walker(level_, puzzle_, simplified_);
               all_of(softlock, [&](const Action& action) { return walker.play(action); })) {
        actions = walker.actions();
    }
    std::string text = "softlock: ";
    const std::vector<std::string> lines = tell_each(level_, actions);
    for (const std::string& line : lines) text += cat(&line == lines.data() ? "" : ", then ", line);
    return text + "; now no way leads to the goal";
}

std::optional<std::vector<Action>> Proof::solution(bool objectives, std::vector<int> errands) const {
    const auto outline = find_win(simplified_.puzzle, objectives, budget_);
    if (!outline) return std::nullopt;
    Walker walker(level_, puzzle_, simplified_);
    const auto collect = [&] {
        std::erase_if(errands, [&](int item) { return walker.run_errand(item, regions_.at(level_.items[item].at)); });
        return !objectives || walker.collect_objectives();
    };
    const auto play = [&](const Action& action) {
        const bool is_objective = action.lock == none && level_.items[action.item].kind == ItemKind::objective;
        return is_objective || (walker.play(action) && (action.lock == none || collect()));
    };
    if (collect() && all_of(*outline, play) && walker.go_to(puzzle_.goal)) return walker.actions();
    return std::nullopt;
}

int Proof::gates() const {
    const std::vector<bool> only = only_entrances(puzzle_);
    Closure closure(puzzle_);
    int gates = 0;
    for (int i = 0; i < count(puzzle_.links); ++i) {
        const int lock = puzzle_.links[i].lock;
        if (puzzle_.links[i].kind != LockKind::door) continue;
        const auto is_this = [&](const Link& link) { return link.lock == lock; };
        gates += only[2 * i] || only[2 * i + 1] || !can_reach(puzzle_, closure, none, budget_, is_this) ? 1 : 0;
    }
    return gates;
}

bool Proof::is_keyless() const {
    Closure closure(puzzle_);
    return can_reach(puzzle_, closure, puzzle_.goal, budget_,
                     [](const Link& link) { return link.kind == LockKind::door; });
}

}  // namespace skulk::proof
