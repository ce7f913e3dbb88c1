#include "proof/proof.hpp"

#include "skulk/formats.hpp"
#include "skulk/stealth.hpp"
#include "support/play_oracle.hpp"
#include "support/test.hpp"

using namespace skulk;
using Kind = Verdict::Kind;
using test::level_from;

namespace {

// With a room, every cell has to be reached.
Level puzzle_for(int seed) {
    Random random(seed);
    Level level = test::random_puzzle(random, 2 + seed % 3, seed % 7 == 0 ? 1 : 2);
    if (seed % 2 == 0) level.rooms.push_back({0, 0, {0, 0, level.width, level.height}});
    return level;
}

Level heist_for(int seed) {
    Level level = puzzle_for(seed);
    Random random(seed, 0, "objectives");
    test::add_required_objectives(level, random);
    return level;
}

// Makes a level's objectives required, but for those of the type "bonus".
Level with_required_objectives(Level level) {
    for (Item& item : level.items) item.required = item.kind == ItemKind::objective && item.type != "bonus";
    return level;
}

// Plays every order that the proof covers, which is all but those that go back through a timed lock on one timer.
test::Played play_as_proved(const Level& level, const std::vector<bool>& shut = {}) {
    return test::play_every_way(level, shut, test::TimedLocks::entered_once);
}

// A corridor with a door every four cells, and a small key before each.
Level row_of_small_doors(int doors, int keys_at_the_start) {
    std::string locks;
    std::string items;
    std::string wall = "###";
    std::string row = "#@.";
    std::string side = "#..";
    for (int i = 0; i < doors; ++i) {
        const int x = count(row) + 1;
        locks += cat(R"({"kind": "door", "needs": ["small"], "cells": [[)", x, R"(,2,0]], "from": [)", x, ",1,0]},");
        if (i < keys_at_the_start)
            items += cat(R"({"kind": "key", "name": "small", "consumed": true, "at": [)", x, ",1,0]},");
        wall += "###";
        row += "...";
        side += "#+#";
    }
    std::string cells = side;
    std::replace(cells.begin(), cells.end(), '+', '.');
    cells[cells.size() - 2] = '!';
    return level_from({wall + "#", row + "#", side + "#", cells + "#", wall + "#"},
                      cat(R"("locks": [)", locks, R"(], "items": [)", items, ']'));
}

}  // namespace

TEST_CASE("the verdict agrees with a cell-by-cell search on random puzzles") {
    const int part = GENERATE(0, 1, 2);
    std::array<int, 3> seen{};
    std::array<int, 2> lost_objectives{};  // in levels with rooms, and without
    for (int seed = part * 2000; seed < (part + 1) * 2000; ++seed) {
        const Level level = puzzle_for(seed);
        const test::Played played = play_as_proved(level);
        const Kind expected = played.verdict;
        const Verdict verdict = check_level(level);
        if (verdict.kind != expected) FAIL(cat("seed ", seed, ": ", verdict.reason, '\n', to_ascii(level)));
        ++seen[static_cast<int>(expected)];
        if (!played.reaches_goal || played.reaches_each_objective) continue;
        ++lost_objectives[level.rooms.empty() ? 1 : 0];
        CHECK_HAS(verdict.reason, cat("the objective at ", level.items.back().at, " is unreachable"));
    }
    CHECK(all_of(lost_objectives, [](int levels) { return levels > 10; }));
    CHECK(all_of(seen, [](int levels) { return levels > 200; }));
}

TEST_CASE("with required objectives, the verdict agrees with a cell-by-cell search") {
    const int part = GENERATE(0, 1);
    std::array<int, 3> seen{};
    // Softlocks that lose the goal, an objective, the two together, and the level from its start.
    const std::array<std::string_view, 4> losses = {"now no way leads to the goal", ", which is required",
                                                    "now no way takes", "from the start, no way takes"};
    std::array<int, 4> told{};
    for (int seed = part * 1500; seed < (part + 1) * 1500; ++seed) {
        const Level level = heist_for(seed);
        const test::Played played = play_as_proved(level);
        const Verdict verdict = check_level(level);
        if (verdict.kind != played.verdict) FAIL(cat("seed ", seed, ": ", verdict.reason, '\n', to_ascii(level)));
        ++seen[static_cast<int>(verdict.kind)];
        if (verdict.kind == Kind::softlock) REQUIRE(test::has(verdict.reason, losses[3]) == !played.wins);
        for (int i = 0; i < count(losses); ++i) told[i] += test::has(verdict.reason, losses[i]) ? 1 : 0;
    }
    CHECK(all_of(seen, [](int levels) { return levels > 150; }));
    CHECK(all_of(told, [](int levels) { return levels > 0; }));
}

TEST_CASE("opening the doors that repay their keys changes no verdict") {
    std::array<int, 3> seen{};
    for (int seed = 0; seed < 1500; ++seed) {
        // Every lock takes a small key and every item is one, so that many rooms give back what their door took.
        Level level = puzzle_for(seed);
        if (level.locks.size() + level.items.size() > 9) continue;  // The plain search would take seconds.
        for (Lock& lock : level.locks) {
            Lock door{lock.id, LockKind::door, "", {}, lock.cells};
            door.needs.emplace_back("small");
            door.from = lock.from;
            lock = door;
        }
        for (Item& item : level.items) item = {item.id, ItemKind::key, "small", "", item.at, true};
        Random random(seed, 0, "objectives");
        if (seed % 5 == 0) test::add_required_objectives(level, random);
        const Verdict verdict = check_level(level);
        if (verdict.kind != play_as_proved(level).verdict)
            FAIL(cat("seed ", seed, ": ", verdict.reason, '\n', to_ascii(level)));
        ++seen[static_cast<int>(verdict.kind)];
    }
    CHECK(all_of(seen, [](int levels) { return levels > 20; }));
}

TEST_CASE("simplifying changes no verdict on larger puzzles") {
    const bool has_required_objectives = GENERATE(false, true);
    int smaller = 0;
    for (int seed = 0; seed < 20'000; ++seed) {
        Random random(seed);
        Level level = test::random_puzzle(random, 3 + seed % 2, 3);
        if (has_required_objectives) test::add_required_objectives(level, random);
        const proof::Puzzle puzzle = proof::puzzle_of(level, proof::Regions(proof::free_cells(level), level));
        const proof::Simplified simplified = proof::simplify(puzzle);
        const auto whole = proof::search_move_by_move(puzzle, 300'000);
        const auto quick = proof::search(simplified.puzzle, 300'000);
        if (!whole) continue;
        const auto agrees = [&](int region) {
            return whole->reached[region] == quick->reached[simplified.group_of[region]];
        };
        if (!quick || whole->can_win != quick->can_win || whole->softlock.has_value() != quick->softlock.has_value() ||
            !all_of(numbers_below(puzzle.regions), agrees)) {
            FAIL(cat("seed ", seed, '\n', to_ascii(level)));
        }
        smaller += simplified.puzzle.regions < puzzle.regions ? 1 : 0;
    }
    CHECK(smaller > 5000);
}

TEST_CASE("solutions can be played, and gates, keyless and stages are exact") {
    const bool has_required_objectives = GENERATE(false, true);
    for (int seed = 0; seed < 3000; ++seed) {
        const Level level = has_required_objectives ? heist_for(2 * seed) : puzzle_for(2 * seed);
        const proof::Proof proof(level);
        CAPTURE(seed);
        REQUIRE(proof.stages() == test::stages_by_cells(level));
        if (!proof.verdict().is_sound()) continue;
        INFO(to_ascii(level));
        const auto plain = proof.solution(false);
        const auto complete = proof.solution(true);
        REQUIRE((plain && test::wins_by(level, *plain, false)));
        REQUIRE((complete && test::wins_by(level, *complete, true)) == play_as_proved(level).wins_with_objectives);
        int gates = 0;
        std::vector<bool> doors(level.locks.size());
        for (const Lock& lock : level.locks) {
            std::vector<bool> one(level.locks.size());
            one[lock.id] = doors[lock.id] = lock.kind == LockKind::door;
            gates += one[lock.id] && !play_as_proved(level, one).reaches_everything ? 1 : 0;
        }
        REQUIRE(proof.gates() == gates);
        REQUIRE(proof.is_keyless() == play_as_proved(level, doors).wins);
    }
}

TEST_CASE("spending small keys in another order strands the player") {
    CHECK(
        check_level(row_of_small_doors(2, 1)).reason ==
        R"(softlock: take the key "small" at [4,1,0], then open the door at [4,2,0] with "small"; now no way leads to the goal)");
    CHECK(check_level(row_of_small_doors(2, 2)).is_sound());
}

TEST_CASE("one more key can be the way into a trap") {
    const std::vector<std::string> rows = {"##########", "#!@.+.+..#", "##########"};
    const std::string locks = R"("locks": [{"kind": "door", "needs": ["k"], "cells": [[4,1,0]], "from": [3,1,0]},
                                            {"kind": "valve", "cells": [[6,1,0]], "from": [5,1,0]}])";
    CHECK(check_level(level_from(rows, locks)).is_sound());
    CHECK(check_level(level_from(rows, locks + R"(, "items": [{"kind": "key", "name": "k", "at": [3,1,0]}])")).kind ==
          Kind::softlock);
}

TEST_CASE("a key behind its own door, or a trap across the way, makes the goal unreachable") {
    const std::vector<std::string> rows = {"########", "#@.+..!#", "########"};
    CHECK(check_level(
              level_from(rows, R"("locks": [{"kind": "door", "needs": ["k"], "cells": [[3,1,0]], "from": [2,1,0]}],
                                    "items": [{"kind": "key", "name": "k", "at": [4,1,0]}])"))
              .reason ==
          R"(the goal at [6,1,0] is unreachable: the player cannot pass the door at [3,1,0], which needs "k")");
    CHECK(check_level(level_from(rows, R"("hazards": [{"type": "death_trap", "at": [5,1,0]}])")).kind ==
          Kind::unreachable);
}

TEST_CASE("check, guard and solve name an objective that no order of play reaches") {
    const auto [row, obstacle, cause] = GENERATE(table<std::string, std::string, std::string>(
        {{"#!@.#..#", R"("locks": [])", "walls or hazards shut it in"},
         {"#!@....#", R"("hazards": [{"type": "death_trap", "at": [4,1,0]}])", "walls or hazards shut it in"},
         {"#!@.+..#", R"("locks": [{"kind": "door", "needs": ["k"], "cells": [[4,1,0]], "from": [3,1,0]}])",
          R"(the player cannot pass the door at [4,1,0], which needs "k")"},
         {"#!@.+..#", R"("locks": [{"kind": "valve", "cells": [[4,1,0]], "from": [5,1,0]}])",
          "the one-way door at [4,1,0] only opens from the other side"}}));
    Level level = level_from({"########", row, "########"},
                             obstacle + R"(, "items": [{"kind": "objective", "type": "ledger", "at": [6,1,0]}])");
    if (GENERATE(false, true)) level.rooms.push_back({0, 0, {0, 0, level.width, level.height}});
    const std::string reason = "the ledger at [6,1,0], an objective, is unreachable: " + cause;
    CHECK(check_level(level).kind == Kind::unreachable);
    CHECK(check_level(level).reason == reason);
    CHECK_HAS(test::error_of([&] { solve(level); }), reason);
    CHECK_HAS(test::error_of([&] { guard(level, Rules::load("stealth"), "1"); }), reason);

    // Only a level with rooms has to be reachable where no objective lies.
    level.items[0].kind = ItemKind::tool;
    CHECK(check_level(level).is_sound() == level.rooms.empty());
}

TEST_CASE("objectives that rule each other out are each reachable") {
    const Level level = level_from({"###########", "#.+..@..+.#", "#####!#####", "###########"}, R"(
        "locks": [{"kind": "door", "needs": ["k"], "cells": [[2,1,0]], "from": [3,1,0]},
                  {"kind": "door", "needs": ["k"], "cells": [[8,1,0]], "from": [7,1,0]}],
        "items": [{"kind": "key", "name": "k", "consumed": true, "at": [4,1,0]},
                  {"kind": "objective", "at": [1,1,0]}, {"kind": "objective", "at": [9,1,0]}])");
    const Verdict verdict = check_level(level, {true});
    REQUIRE(verdict.is_sound());
    CHECK_HAS(verdict.walkthrough.back(), "no single way");
}

TEST_CASE("a softlock names the required objective that is lost") {
    const Level passed = level_from({"#######", "#.@+.!#", "#######"}, R"(
        "locks": [{"kind": "valve", "cells": [[3,1,0]], "from": [2,1,0]}],
        "items": [{"kind": "objective", "type": "safe", "at": [1,1,0]}])");
    CHECK(check_level(passed).is_sound());
    CHECK(
        check_level(with_required_objectives(passed)).reason ==
        "softlock: go through the one-way door at [3,1,0]; now no way leads to the safe at [1,1,0], which is required");

    const Level bridged = level_from({"#######", "#!@+..#", "#######"}, R"(
        "locks": [{"kind": "collapsing", "cells": [[3,1,0]], "from": [2,1,0]}],
        "items": [{"kind": "objective", "type": "safe", "at": [5,1,0]}])");
    CHECK(check_level(with_required_objectives(bridged)).reason ==
          "softlock: from the start, no way takes the safe at [5,1,0] and then leads to the goal");
}

TEST_CASE("a toggle is no sure way out if a bolted door, once opened, leads back in behind it") {
    Level level = level_from({"#######", "#@.+..#", "#.!#..#", "#+##+##", "#..+..#", "#..#..#", "#######"}, R"(
        "locks": [{"kind": "toggle", "switch": "t", "open_when": false, "cells": [[1,3,0]], "from": [1,2,0]},
                  {"kind": "asymmetric", "cells": [[3,4,0]], "from": [2,4,0]},
                  {"kind": "door", "needs": ["k"], "cells": [[3,1,0]], "from": [2,1,0]},
                  {"kind": "valve", "cells": [[4,3,0]], "from": [4,2,0]}],
        "items": [{"kind": "switch", "name": "t", "at": [1,2,0]}, {"kind": "key", "name": "k", "at": [5,5,0]}])");
    for (level.version = 1; level.version <= 2; ++level.version) {
        CHECK(play_as_proved(level).verdict == Kind::softlock);
        CHECK(check_level(level).kind == Kind::softlock);
    }
}

TEST_CASE("an escape goes in for the prize and comes back") {
    const Level level = with_required_objectives(
        level_from({"###########", "#!@.+...+.#", "#.#####.###", "#...+...###", "###########"}, R"(
        "locks": [{"kind": "door", "needs": ["k"], "cells": [[4,1,0]], "from": [3,1,0]},
                  {"kind": "valve", "cells": [[4,3,0]], "from": [5,3,0]}],
        "items": [{"kind": "key", "name": "k", "at": [1,3,0]}, {"kind": "objective", "at": [9,1,0]},
                  {"kind": "objective", "type": "bonus", "at": [2,3,0]}])"));
    const proof::Proof proof(level);
    CHECK(proof.stages() == 1);
    CHECK_FALSE(proof.is_keyless());
    const std::vector<proof::Action> actions = proof.solution(false).value();
    CHECK(test::wins_by(level, actions, false));
    CHECK_FALSE(test::wins_by(level, actions, true));
    CHECK(holds(check_level(level, {true}).walkthrough, "take the objective at [9,1,0]"));
    CHECK(check_level(solve(level)).is_sound());
}

TEST_CASE("the proof does not count on a dash back through a timed lock") {
    const Level level = level_from({"#########", "#!+@.+..#", "#########"}, R"(
        "locks": [{"kind": "door", "needs": ["k"], "cells": [[2,1,0]], "from": [3,1,0]},
                  {"kind": "timed", "switch": "t", "ticks": 4, "cells": [[5,1,0]], "from": [4,1,0]}],
        "items": [{"kind": "switch", "name": "t", "at": [4,1,0]}, {"kind": "key", "name": "k", "at": [6,1,0]}])");
    CHECK(test::play_every_way(level).reaches_goal);
    CHECK_FALSE(play_as_proved(level).reaches_goal);
    CHECK(check_level(level).kind == Kind::unreachable);
}

TEST_CASE("a search that runs out of steps says undecided, never sound") {
    const Level level = row_of_small_doors(12, 12);
    CHECK(check_level(level).is_sound());
    const Verdict verdict = check_level(level, {false, 1000});
    CHECK(verdict.kind == Kind::undecided);
    CHECK(verdict.reason.starts_with("undecided"));
}

TEST_CASE("a trap in a large level is found, with a way into it") {
    Level level = generate(Rules::load("dungeon", {{"rooms=300"}}), "1");
    const auto is_dead_end = [&](const Lock& lock) {
        const int room = level.passages[lock.passage.value_or(0)].to;
        return lock.kind == LockKind::secret &&
               count_if(level.passages, [&](const Passage& each) { return each.from == room || each.to == room; }) == 1;
    };
    const auto lock = std::find_if(level.locks.rbegin(), level.locks.rend(), is_dead_end);
    REQUIRE(lock != level.locks.rend());
    lock->kind = LockKind::valve;
    const Verdict verdict = check_level(level);
    CHECK(verdict.kind == Kind::softlock);
    CHECK_HAS(verdict.reason, cat("go through the one-way door at ", lock->cells[0], "; now no way"));
}
