#include <cmath>

#include "level/terrain.hpp"
#include "skulk/check.hpp"
#include "skulk/formats.hpp"
#include "skulk/stealth.hpp"
#include "support/play_oracle.hpp"
#include "support/test.hpp"

using namespace skulk;

namespace {

Level two_rooms() {
    return test::level_from(
        {"############", "#....##....#", "#@...+....!#", "#....##....#", "#....##....#", "############"}, R"(
        "rooms": [{"floor": 0, "box": [0, 0, 6, 6]}, {"floor": 0, "box": [6, 0, 6, 6]}], "passages": [{"from": 0, "to": 1}],
        "locks": [{"kind": "door", "passage": 0, "cells": [[5, 2, 0]], "from": [4, 2, 0], "needs": ["brass"]}],
        "items": [{"kind": "key", "name": "brass", "at": [2, 2, 0]}])");
}

template <class Edit>
std::string fault_after(Edit edit) {
    Level level = two_rooms();
    edit(level);
    const Verdict verdict = check_level(level);
    return verdict.kind == Verdict::Kind::faulty ? verdict.reason : "not faulty: " + verdict.reason;
}

}  // namespace

TEST_CASE("each broken rule of the format is named") {
    REQUIRE(check_level(two_rooms()).is_sound());
    CHECK_HAS(fault_after([](Level& level) {
                  terrain::at(level, {0, 0, 0}) = ' ';
              }),
              "a gap in the wall beside [1,1,0]");
    CHECK_HAS(fault_after([](Level& level) {
                  terrain::at(level, {1, 1, 0}) = '<';
              }),
              "the stairs at [1,1,0] lead nowhere");
    CHECK_HAS(fault_after([](Level& level) { level.items[0].at = {5, 1, 0}; }), "is not on a walkable cell");
    CHECK_HAS(fault_after([](Level& level) { level.items[0].at = {5, 2, 0}; }), "shares its cell");
    CHECK_HAS(fault_after([](Level& level) { level.locks[0].from = {3, 2, 0}; }), "is not beside it");
    CHECK_HAS(fault_after([](Level& level) { terrain::at(level, {5, 1, 0}) = '.'; }), "does not fill a doorway");
    CHECK_HAS(fault_after([](Level& level) { level.hazards.push_back({"t", {6, 2, 0}}); }), "does not fill a doorway");
    CHECK_HAS(fault_after([](Level& level) {
                  level.hazards.push_back({"t", {1, 1, 0}, "brass"});
              }),
              "which is no switch");
    CHECK_HAS(fault_after([](Level& level) {
                  level.items.push_back({1, ItemKind::key, "brass", "", {1, 1, 0}, true});
              }),
              "kept and consumed");
    CHECK_HAS(fault_after([](Level& level) { level.rooms[0].box.width = 7; }), "overlaps another");
    CHECK_HAS(fault_after([](Level& level) { level.passages.push_back({1, 1, 0}); }), "no cells make passage 1");
    CHECK_HAS(fault_after([](Level& level) {
                  terrain::at(level, {5, 4, 0}) = terrain::at(level, {6, 4, 0}) = '.';
              }),
              "but no passage does");
    CHECK_HAS(fault_after([](Level& level) {
                  level.rooms.pop_back();
                  level.passages.clear();
                  level.locks[0].passage.reset();
              }),
              "has 1 opening into rooms, not two");
}

TEST_CASE("a level whose floors have the wrong size is refused") {
    Level level = two_rooms();
    level.floors[0].cells.pop_back();
    CHECK_HAS(test::error_of([&] { check_level(level); }), "floor 0 is not 12 x 6");
}

TEST_CASE("only a lock that stays open has needs") {
    for (const LockKind kind : {LockKind::valve, LockKind::collapsing, LockKind::secret})
        CHECK_HAS(fault_after([&](Level& level) { level.locks[0].kind = kind; }), "only door and asymmetric locks do");
}

TEST_CASE("a tool with the name of a switch opens no timed lock") {
    Level level = two_rooms();
    level.locks[0] = {0, LockKind::timed, "", 0, {{5, 2, 0}}, {4, 2, 0}, {}, "brass", true, 20};
    level.items[0].kind = ItemKind::switch_;
    REQUIRE(check_level(level).is_sound());
    level.items[0].kind = ItemKind::tool;
    CHECK(check_level(level).kind == Verdict::Kind::unreachable);
}

TEST_CASE("a struct that no reader would give is refused, and never written") {
    const std::vector<std::pair<std::function<void(Level&)>, std::string>> edits = {
        {[](Level& level) { level.goal.floor = -1; }, "the level's goal [10,2,-1] lies outside the level"},
        {[](Level& level) { level.rooms[1].floor = 3; }, "rooms[1]: its corner"},
        {[](Level& level) { level.passages[0].to = 2; }, "passages[0]: its end 2 is no room's id"},
        {[](Level& level) { level.locks[0].kind = static_cast<LockKind>(42); }, "locks[0]: its kind"},
        {[](Level& level) {
             level.items.push_back({0, ItemKind::tool, "", "", {1, 1, 0}});
         },
         "items[1]: its id 0 is taken"},
        {[](Level& level) { level.observers.push_back({}); }, "observers[0]: its route needs a keyframe"},
        {[](Level& level) {
             level.observers.push_back({0, {}, "", 0, std::nan(""), 90, {{}}});
         },
         "its range must be"},
        {[](Level& level) {
             level.extras.push_back({"Width", "1"});
         },
         "the key \"Width\" of an extra is taken"}};
    for (const auto& each : edits) {
        Level level = two_rooms();
        each.first(level);
        CHECK_HAS(test::error_of([&] { check_level(level); }), each.second);
        CHECK_HAS(test::error_of([&] { solve(level); }), each.second);
        CHECK_HAS(test::error_of([&] { to_json(level); }), each.second);
        CHECK_HAS(test::error_of([&] { to_glb(level); }), each.second);
    }
    Level level = two_rooms();
    level.extras = {{"author", "Ann"}};
    CHECK_HAS(test::error_of([&] { to_json(level); }), "the extra \"author\":1: not JSON");
    level.extras = {{"\xFF", "1"}};
    CHECK_HAS(test::error_of([&] { to_json(level); }), "not UTF-8");
    CHECK_HAS(test::error_of([] {
                  to_png(Paths{"1", 0, 2, 1, "..", {{false, {{std::nan(""), 0}, {1, 0}}}}});
              }),
              "leaves its map");
}
