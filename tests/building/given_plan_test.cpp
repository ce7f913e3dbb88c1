#include "formats/markup.hpp"
#include "level/rooms.hpp"
#include "skulk/check.hpp"
#include "skulk/formats.hpp"
#include "skulk/read.hpp"
#include "support/shell.hpp"
#include "support/test.hpp"

using namespace skulk;

namespace {

Rules rules_on(const std::string& plan, std::vector<std::string> overrides = {}, const char* set = "mansion") {
    const test::Shell shell;
    shell.write("plan.txt", plan);
    overrides.push_back("plan=" + shell.path("plan.txt"));
    return Rules::load(set, {overrides});
}

std::string townhouse() { return test::source_file("examples/maps/townhouse.txt"); }

void check_heists(const Rules& rules, int seeds) {
    for (int seed = 1; seed <= seeds; ++seed) {
        INFO(seed);
        const Level level = generate(rules, cat(seed));
        CHECK(check_level(level).reason == "sound");
        CHECK((level.run && level.metric("keyless") == 0));
        CHECK(any_of(level.items, [](const Item& item) { return item.required; }));
    }
}

const Room* room_holding(const Level& level, Cell cell) {
    const int index = index_where(
        level.rooms, [&](const Room& room) { return room.floor == cell.floor && is_in_room(point_of(cell), room); });
    return index == none ? nullptr : &level.rooms[index];
}

}  // namespace

TEST_CASE("a plan becomes a heist with every cell as it was drawn, and a lock only where it has a door") {
    const Level drawn = read_map(townhouse());
    const Rules rules = rules_on(townhouse());
    CHECK(rules.warnings().empty());
    check_heists(rules, 8);
    const Level level = generate(rules, "1");
    for (int floor = 0; floor < 2; ++floor) CHECK(level.floors.at(floor).cells == drawn.floors[floor].cells);
    CHECK((level.start == drawn.start && !level.lights.empty() && !level.observers.empty()));
    CHECK(all_of(level.locks, [&](const Lock& lock) { return drawn.at(lock.cells[0]) == '+'; }));
    CHECK((room_holding(level, {16, 13, 0})->type == "hall" && room_holding(level, {20, 10, 0})->type == "corridor"));
    CHECK(room_holding(level, {5, 4, 0}) != room_holding(level, {20, 4, 0}));
    CHECK(generate(Rules::parse(rules.to_json()), "1").fingerprint == level.fingerprint);
}

TEST_CASE("every set of buildings takes a plan, whatever its counts and sizes") {
    for (const char* set : {"museum", "office", "prison", "bank@2"}) {
        INFO(set);
        const Rules rules = rules_on(townhouse(), {"size=[20,20]", "floors=9"}, set);
        for (const char* seed : {"1", "2"}) CHECK(check_level(generate(rules, seed)).reason == "sound");
    }
}

TEST_CASE("a plan may have no doors, no start, no grounds, or a start indoors") {
    const std::string no_start = formats::replaced(townhouse(), "@", "_");
    check_heists(rules_on(formats::replaced(townhouse(), "+", ".")), 3);
    check_heists(rules_on(no_start), 2);
    check_heists(rules_on(formats::replaced(no_start, "#-......<#", "#-.@....<#")), 3);
    const Rules bare = rules_on(
        "###########\n"
        "#..#...#..#\n"
        "#..+...+..#\n"
        "#..#...#..#\n"
        "##+#####.##\n"
        "#...#.....#\n"
        "#...+..-..#\n"
        "#...#.....#\n"
        "##+########\n");
    CHECK_HAS(bare.warnings().at(0), "4 cells of ground are laid all round it");
    check_heists(bare, 3);
    // Two rooms have no place for a key but that of its own door.
    CHECK(generate(rules_on("###########\n#@...#....#\n#....+....#\n#....#....#\n###########", {"security=false"}), "1")
              .locks.empty());
}

TEST_CASE("a plan may mark its prize, and sealed floor is scenery") {
    const Level marked = generate(rules_on(formats::replaced(townhouse(), "#%....#<", "#%.$..#<")), "1");
    CHECK(any_of(marked.items, [](const Item& item) { return item.required && item.at == Cell{7, 9, 0}; }));
    const Rules sealed = rules_on(formats::replaced(townhouse(), "#-....+....#", "#-....#....#"));
    CHECK_HAS(sealed.warnings().at(0), "nor to the door at [11,4,1], so they are only scenery");
    const Level level = generate(sealed, "1");
    CHECK((check_level(level).is_sound() && room_holding(level, {7, 5, 1}) == nullptr));
}

TEST_CASE("another throw of the mission keeps a plan's rooms and types") {
    const Level first = generate(rules_on(townhouse()), "5");
    const Level second = generate(rules_on(townhouse(), {"reroll.mission=1"}), "5");
    CHECK(first.fingerprint[1] == second.fingerprint[1]);
    CHECK(first.fingerprint[0] != second.fingerprint[0]);
}

TEST_CASE("a plan that cannot be a heist gets a message that says why") {
    const auto error = [](const std::string& plan, const char* set = "mansion") {
        return test::error_of([&] { rules_on(plan, {}, set); });
    };
    CHECK_HAS(error("#####\n#@..#\n#...#\n#####"), "the plan has no door, nor a gap");
    CHECK_HAS(error("#######\n#@.+.<#\n#######"), "the plan's stairs at [5,1,0] lead nowhere");
    CHECK_HAS(error("#######\n#..+.<#\n#+#####"), "the plan's stairs at [5,1,0] lead nowhere");
    CHECK_HAS(error("########\n#@.$+..#\n########"), "lies between the plan's start and its prize");
    CHECK_HAS(error("111\n1.1"), R"(in a rule file that is "plan": {"file": ..., "legend": ["x=#"]})");
    CHECK_HAS(error(townhouse(), "stealth"), R"("plan" needs "method": "building")");
    CHECK_HAS(test::error_of([] { Rules::load("mansion", {{"plan=missing.txt"}}); }),
              R"(there is no plan file "missing.txt")");
}
