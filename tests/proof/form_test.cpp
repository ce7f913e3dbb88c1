#include "base/terrain.hpp"
#include "skulk/check.hpp"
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
    CHECK_HAS(fault_after([](Level& level) { level.rooms.pop_back(); }), "has 1 opening into rooms, not two");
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
