#include "support/test.hpp"

using namespace skulk;

namespace {

std::string error_in(const std::string& text) {
    return test::error_of([&] { Rules::parse(text, "r.json"); });
}

std::string error_in_pattern(std::string_view actions) {
    return error_in(cat("{\"patterns\": {\"p\": {\"do\": [{\"extend\": \"A>B\", \"room\": \"M\"},\n", actions, "]}}}"));
}

std::string error_in_override(const std::string& setting) {
    return test::error_of([&] { Rules::load("stealth", {{setting}}); });
}

}  // namespace

TEST_CASE("a bad setting gets its line, its cause and the nearest word") {
    CHECK(error_in("{\n\"romos\": 5}") == "r.json:2: unknown key \"romos\"; did you mean \"rooms\"?");
    CHECK(error_in(R"({"start": "Loop"})") ==
          R"(r.json:1: unknown start graph "Loop"; letter case matters: did you mean "loop"?)");
    CHECK(error_in(R"({"rooms": [9, 5]})") == R"(r.json:1: the range of "rooms" runs backwards; put the least first)");
    CHECK(error_in(R"({"map": {"tile": 2}})") == R"(r.json:1: "tile" must be a whole number from 3 to 16, not 2)");
    CHECK(error_in("[]") == "r.json:1: the document must be an object in { }, not an empty list");
    CHECK_HAS(error_in(R"({"version": 3})"), "this file is of version 3, and this skulk reads up to 2");
    CHECK_HAS(error_in(R"({"extends": "stelth"})"), R"(did you mean "stealth"?)");
    CHECK_HAS(error_in(R"({"extends": "stealth@3"})"), "there is no edition");
    CHECK_HAS(error_in(R"({"steps": [{"apply": "locked_frok"}]})"), R"(did you mean "locked_fork"?)");
    CHECK_HAS(error_in(R"({"steps": [{"apply": ["locked_fork", "floor_fork"]}]})"),
              "floor patterns or others, not both");
    CHECK_HAS(error_in(R"({"steps": [{"apply": "locked_fork", "where": {"has": ["critcal"]}}]})"),
              R"(did you mean "critical"?)");
    CHECK_HAS(error_in(R"({"require": {"cycle": 3}})"), R"(unknown metric "cycle"; did you mean "cycles"?)");
    CHECK_HAS(error_in(R"({"layouts": {"hallway": null, "wide_hallway": null, "roundabout": null}})"),
              "some passages would have no layout");
}

TEST_CASE("a bad pattern gets its line and its cause") {
    CHECK(error_in_pattern(R"({"fork": "Q"})") == R"(r.json:2: unknown room "Q"; choose from A, B or M)");
    CHECK_HAS(error_in_pattern(R"({"room": "K", "frok": "M"})"),
              R"(r.json:2: unknown action "frok"; did you mean "fork"?)");
    CHECK_HAS(error_in_pattern(R"({"fork": "M", "room": "M"})"), "already has a room");
    CHECK_HAS(error_in_pattern(R"({"fork": "M", "stairs": true})"), "only a floor pattern may add stairs");
    CHECK_HAS(error_in_pattern(R"({"lock": "M>B", "kind": "door", "needs": ["brass"]})"),
              R"(has a key or switch "brass")");
    CHECK_HAS(error_in_pattern(R"({"lock": "M>B", "kind": "toggle"})"), R"("switch" is missing)");
    CHECK_HAS(error_in_pattern(R"({"lock": "M>B", "kind": "valve"}, {"lock": "B>M", "kind": "valve"})"),
              "has a lock already");
    CHECK_HAS(error_in_pattern(R"({"fork": "M", "room": "K"}, {"lock": "K>B", "kind": "valve"})"), "has no way");
    CHECK_HAS(error_in_pattern(R"({"extend": "M>B", "room": "N"}, {"cycle": "A>N"}, {"cycle": "M>B"})"),
              "cross one another");
    CHECK_HAS(error_in_pattern(R"({"objective": "M", "chance": 30})"), "a number from 0 to 1");
}

TEST_CASE("a bad override is named") {
    CHECK(error_in_override("rooms") == "--set rooms: write PATH=VALUE, as in rooms=40");
    CHECK(error_in_override("map.tiel=4") == R"(--set map.tiel=4: unknown key "tiel"; did you mean "tile"?)");
    CHECK_HAS(error_in_override("rooms=many"), R"(not the text "many")");
    CHECK_HAS(error_in_override("rooms=[3,"), "--set rooms=[3,: ");
    CHECK_HAS(error_in_override("steps.9.times=1"), "numbered from 0");
}

// Found by fuzzing. Only a build with sanitizers or checked iterators shows the fault itself.
TEST_CASE("rules with floors and no steps at all still get their floors") {
    const Rules rules = Rules::parse(R"({"rooms": 9, "floors": 3, "steps": [], "security": false})");
    CHECK(test::metric(generate(rules, "1"), "floors") == 3);
}

TEST_CASE("a difficulty is validated though it is not the chosen one") {
    CHECK_HAS(error_in(R"({"difficulties": {"easy": {"guards": {"range": 0}}}})"), R"("range" must be)");
    CHECK_HAS(error_in(R"({"security": false, "difficulties": {"mine": {"gaurds": {}}}})"),
              R"(did you mean "guards"?)");
}

TEST_CASE("a shared name cannot work one pattern's toggle and open another's door") {
    CHECK_HAS(error_in(R"({"keys": {"alarm": {}}, "steps": [{"apply": "a"}, {"apply": "b"}], "patterns": {
        "a": {"do": [{"extend": "A>B", "room": "M"}, {"switch": "alarm", "in": "M"}, {"lock": "M>B", "kind": "toggle", "switch": "alarm"}]},
        "b": {"do": [{"extend": "A>B", "room": "M"}, {"lock": "M>B", "kind": "door", "needs": ["alarm"]}]}}})"),
              "the switch of a toggle lock");
}
