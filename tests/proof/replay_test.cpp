#include "stealth/replay.hpp"

#include "skulk/formats.hpp"
#include "support/play_oracle.hpp"
#include "support/test.hpp"

using namespace skulk;

namespace {

// A corridor with the start at x=1, a switch at x=4, its timed lock at x=7, the goal at x=8, and one more lock.
Level corridor_with(const std::string& other_lock, int x) {
    return test::level_from({"##########", "#@.....+!#", "##########"},
                            cat(R"("items": [{"kind": "switch", "name": "t", "at": [4,1,0]}], "locks": [
        {"kind": "timed", "switch": "t", "ticks": 12, "cells": [[7,1,0]], "from": [6,1,0]}, {)",
                                other_lock, R"(, "cells": [[)", x, R"(,1,0]], "from": [)", x - 1, ",1,0]}]"));
}

std::string fault_of(Level level, const std::string& steps) {
    level.run = Run{steps};
    return stealth::find_bad_run(level).value_or("");
}

}  // namespace

TEST_CASE("a run may pass no other lock between a timed lock and its switch") {
    const std::string other = GENERATE(
        R"("kind": "door")", R"("kind": "asymmetric")", R"("kind": "valve")", R"("kind": "collapsing")",
        R"("kind": "toggle", "switch": "u", "open_when": false)", R"("kind": "timed", "switch": "t", "ticks": 12)");
    const std::string fault = fault_of(corridor_with(other, 5), "EEExEEEE");
    CHECK_HAS(fault, "tick 7 on [6,1,0]: the timed door at [7,1,0] is shut, since the player stepped into the ");
    CHECK_HAS(fault, R"( at [5,1,0] after working "t")");
}

TEST_CASE("a door that stands open shuts a timed lock too, until its switch is worked again") {
    Level level = corridor_with(R"("kind": "door")", 3);
    CHECK(fault_of(level, "EEExEEEE").empty());
    CHECK(fault_of(level, "EEExWExEEEE").empty());
    level.run = Run{"EEExWEEEEE"};
    CHECK(check_level(level).kind == Verdict::Kind::faulty);
    CHECK_HAS(check_level(level).reason, R"(stepped into the door at [3,1,0] after working "t")");
}

TEST_CASE("neither a secret door nor the timed lock itself shuts a timed lock") {
    const Level level = corridor_with(R"("kind": "secret")", 5);
    CHECK(fault_of(level, "EEExEEEE").empty());
    CHECK(fault_of(level, "EEExEEEEWWEWEE").empty());
    CHECK(fault_of(level, "EEExEEEE.......WE").empty());
    CHECK(fault_of(level, "EEExEEEE........WE").ends_with("the timed door at [7,1,0] is shut"));
}

TEST_CASE("the replay stops a random walk at the same step as the oracle") {
    int shut_by_another = 0;
    for (int seed = 0; seed < 300; ++seed) {
        Random random(seed);
        Level level = test::random_puzzle(random, 3, 2);
        if (!any_of(level.locks, [](const Lock& lock) { return lock.kind == LockKind::timed; })) continue;
        for (Lock& lock : level.locks) lock.ticks *= 8;
        std::string steps;
        for (int tries = 0; tries < 400; ++tries) {
            steps += random.pick(std::string_view("NESWx."));
            const bool allowed = test::playable_steps(level, steps) == count(steps);
            const std::string fault = fault_of(level, steps);
            if (allowed == fault.starts_with("the run fails")) FAIL(cat(steps, ": ", fault, '\n', to_ascii(level)));
            if (test::has(fault, "no other lock")) ++shut_by_another;
            if (!allowed) steps.pop_back();
        }
    }
    CHECK(shut_by_another > 0);
}
