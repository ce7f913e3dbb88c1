#include "api/rules.hpp"
#include "skulk/check.hpp"
#include "support/building_oracle.hpp"
#include "support/shell.hpp"
#include "support/test.hpp"

using namespace skulk;

TEST_CASE("every built-in pattern finds a place in a building") {
    const Rules mansion = Rules::load("mansion");
    for (const rules::Pattern& pattern : set_of(mansion).patterns) {
        CAPTURE(pattern.name);
        // The back stairs go round a passage within the house, which some other pattern must make first.
        const char* before = pattern.name == "servants_stair" ? R"({"apply": "checkpoint", "times": 2}, )" : "";
        const Rules rules = Rules::load(
            "mansion", {{"security=false", cat("steps=[", before, R"({"apply": ")", pattern.name, R"("}])")}});
        for (int seed = 1; seed <= 4; ++seed) {
            int applied = 0;
            const Level level =
                generate(rules, cat(seed),
                         {[&](std::string_view text) { applied += text.starts_with(pattern.name + ": ") ? 1 : 0; }});
            CHECK(applied > 0);
            CHECK(check_level(level).reason == "sound");
            CHECK(test::find_eyesore(level).empty());
        }
    }
}

TEST_CASE(
    "a designer's pattern for the cyclic method works unchanged in a building, and its doors cannot be walked round") {
    const Rules rules = Rules::parse(test::source_file("examples/vault.json"), "vault.json",
                                     {{"method=building", "rooms=40", "floors=2"}});
    for (int seed = 1; seed <= 15; ++seed) {
        CAPTURE(seed);
        const Level level = generate(rules, cat(seed));
        CHECK(check_level(level).reason == "sound");
        CHECK(count_if(level.rooms, [](const Room& room) { return holds(room.tags, "armoury"); }) == 2);
        // Without either key, some room is out of reach.
        for (const char* key : {"brass", "brass_2"}) {
            Level poorer = level;
            poorer.run.reset();
            CHECK(std::erase_if(poorer.items, [&](const Item& item) { return item.name == key; }) == 1);
            CHECK(check_level(poorer).kind == Verdict::Kind::unreachable);
        }
    }
}

TEST_CASE("a room type's key opens a pattern's door, and a tag draws a pattern to a room of that type") {
    const Rules rules = Rules::parse(R"({"extends": "mansion", "security": false, "keys": {"pass": {}},
        "room_types": {"kitchen": {"items": [{"kind": "key", "name": "pass"}]}, "library": {"count": 1}},
        "patterns": {"gate": {"where": {"has": ["main"]}, "do": [{"lock": "A>B", "kind": "door", "needs": ["pass"]}]},
                     "book": {"do": [{"fork": "A", "room": "X"}, {"objective": "X", "type": "book"}, {"tag": "X", "as": "library"}]}},
        "steps": [{"apply": "book"}, {"apply": "gate"}]})");
    int in_library = 0;
    for (int seed = 1; seed <= 30; ++seed) {
        const Level level = generate(rules, cat(seed));
        CHECK(test::metric(level, "keyless") == 0);
        in_library += count_if(level.rooms,
                               [](const Room& room) { return room.type == "library" && holds(room.tags, "library"); });
    }
    CHECK(in_library >= 15);
}
