#include "support/shell.hpp"
#include "support/test.hpp"

using namespace skulk;
using test::Outcome;
using test::Shell;

namespace {

std::string corridor(std::string_view seed, std::string_view from) {
    return cat(R"({"format": "skulk-level", "version": 1, "seed": ")", seed,
               R"(", "width": 7, "height": 3, "mine": {"a": "}"},
        "floors": [{"rows": ["#######", "#..+..#", "#######"]}], "start": [1,1,0], "goal": [2,1,0], // by hand
        "locks": [{"id": 0, "kind": "valve", "cells": [[3,1,0]], "from": )",
               from, "}]}\n");
}

}  // namespace

TEST_CASE("check gives one line for each faulty level, starting with its seed") {
    const Shell shell;
    shell.write("levels.json", corridor("fine", "[4,1,0]") + corridor("trap", "[2,1,0]"));
    for (const char* command :
         {"skulk check levels.json", "skulk check < levels.json", "cat levels.json | skulk check -"}) {
        const Outcome outcome = shell.run(command);
        CHECK(outcome.exit == 1);
        CHECK(outcome.out == "trap: softlock: go through the one-way door at [3,1,0]; now no way leads to the goal\n");
        CHECK(outcome.err == "skulk: 2 levels, 1 faulty\n");
    }
}

TEST_CASE("check passes generated levels, and explains how to play them") {
    const Outcome outcome = Shell().run("skulk generate dungeon --seeds 1..5 | skulk check --explain");
    CHECK(outcome.exit == 0);
    CHECK(outcome.out == "");
    CHECK_HAS(outcome.err, "5: sound\n  1. start at [");
    CHECK_HAS(outcome.err, ". take the key \"small\" at [");
}

TEST_CASE("check validates a rule file") {
    const Shell shell;
    shell.write("good.json", "// mine\n{\"extends\": \"bank\"}");
    shell.write("bad.json", "// mine\n{\"extends\": \"bank\",\n \"room\": 30}");
    CHECK(shell.run("skulk check good.json").exit == 0);
    const Outcome bad = shell.run("skulk check bad.json good.json");
    CHECK(bad.exit == 2);
    CHECK_HAS(bad.err, "bad.json:3: unknown key \"room\"");
    CHECK_HAS(bad.err, "good.json: a valid rule file");
}

TEST_CASE("check names what it cannot read, and goes on") {
    const Shell shell;
    const std::string level = corridor("7", "[4,1,0]");
    const auto with = [&](const std::string& part, const std::string& other) {
        shell.write("l.json",
                    std::string(level).replace(level.find(part), part.size(), other) + corridor("8", "[2,1,0]"));
        const Outcome outcome = shell.run("skulk check l.json");
        CHECK((outcome.exit == 2 && outcome.out.starts_with("8: softlock")));
        return outcome.err;
    };
    CHECK_HAS(with("\"version\": 1", "\"version\": 3"), "l.json:1: this level is of version 3");
    CHECK_HAS(with("#..+..#", "#..+.#"), "l.json:2: the row at y=1 has 6 cells, but \"width\" is 7");
    CHECK_HAS(with("#..+..#", "#..D..#"), "l.json:2: unknown terrain at x=3 y=1");
    CHECK_HAS(with("[1,1,0]", "[1,1,1]"), "lies outside the level");
    CHECK_HAS(with("valve", "vlave"), "l.json:3: unknown kind of lock \"vlave\"; did you mean \"valve\"?");
    CHECK_HAS(shell.run("skulk check").err, "the input is empty");
}

TEST_CASE("a seed that fails is named, and does not stop its batch") {
    const Outcome outcome =
        Shell().run("skulk generate --seeds 1..12 --set attempts=1 --set 'require.rooms=[21,null]'");
    CHECK(outcome.exit == 1);
    CHECK(count(test::lines_of(outcome.out)) > 2);
    CHECK(count(test::lines_of(outcome.out)) + count(test::lines_of(outcome.err)) == 12);
    CHECK_HAS(outcome.err, "\"require\" wants rooms to be at least 21, and the nearest reached was");
}

TEST_CASE("no control character of a seed reaches the terminal") {
    const Outcome outcome = Shell().run(R"(skulk generate --seed $'a\x1b\xc2\x9b2J' | skulk check --explain)");
    CHECK_HAS(outcome.err, R"(a\u001b\u009b2J: sound)");
}
