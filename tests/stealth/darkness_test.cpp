// Sight in the dark and through the terrain of version 2, in the plain test, the fast field of view and the replay.

#include "level/sight.hpp"
#include "skulk/check.hpp"
#include "skulk/stealth.hpp"
#include "stealth/run/field_of_view.hpp"
#include "support/play_oracle.hpp"
#include "support/test.hpp"

using namespace skulk;

namespace {

// Two floors of every kind of terrain, of which only the upper has dark cells.
Level ruins_at_night(Random& random) {
    Level level;
    level.width = 80;
    level.height = 24;
    level.floors.resize(2);
    for (int i = 0; i < level.width * level.height; ++i) {
        for (Floor& floor : level.floors) floor.cells += "........________#%~:+*|-"[random.below(24)];
        level.floors[1].lit += random.coin() ? '0' : '1';
    }
    return level;
}

// A camera looks down at a dark path from three cells away, through a railing and over a table.
Level watched_path() {
    Level level = test::level_from({"##.##", "##.##", "##.##", "@...!"});
    level.floors[0].cells =
        "##_##"
        "##|##"
        "##-##"
        "_____";
    level.floors[0].lit = std::string(20, '0');
    level.observers.push_back({0, ObserverType::camera, "", 0, 5, 10, {{0, 2, 0, 90}}});
    return level;
}

}  // namespace

TEST_CASE("in the dark, the fast field of view holds exactly what the sight test says") {
    Random random(3);
    const Level level = ruins_at_night(random);
    stealth::FieldOfView field_of_view(level);
    int hidden_by_darkness = 0;
    for (int round = 0; round < 2000; ++round) {
        Observer by_day{0, ObserverType::guard, "", random.chance(800) ? 1 : 0};
        by_day.range = random.between(2, random.chance(200) ? 80 : 26) / 2.0;
        by_day.fov = random.pick(std::array{1, 45, 90, 180, 270, 360});
        Observer observer = by_day;
        if (random.chance(900)) observer.dark_range = random.below(random.chance(200) ? 400 : 50) / 10.0;
        const Fixed grain = round % 5 == 0 ? 333 : 500;
        const Pose pose{{random.below(159) * grain, random.below(47) * grain}, random.between(-48, 48) * 7500};
        std::vector<stealth::Strip> strips;
        field_of_view.look(observer, pose, strips);
        BitGrid seen(level);
        for (const auto& [first, bits] : strips) seen.set_from(on_floor(first, observer.floor), bits);
        each_in(box_of(level), [&](Point at) {
            const Cell cell = on_floor(at, observer.floor);
            const bool is_seen = sees(level, observer, pose, cell);
            if (seen.test(cell) != (terrain::walkable(level.at(cell)) && is_seen))
                FAIL(cat("round ", round, " at ", cell));
            if (is_seen == sees(level, by_day, pose, cell)) return;
            if (is_seen || !is_dark(level, cell)) FAIL(cat("the dark range matters in round ", round, " at ", cell));
            ++hidden_by_darkness;
        });
    }
    CHECK(hidden_by_darkness > 5000);
}

TEST_CASE("a player slips past in the dark, but not within the dark range or under a lamp") {
    Level level = watched_path();
    CHECK_HAS(test::error_of([&] { solve(level); }), "the way is shut at [2,3,0] by camera 0");

    level.observers[0].dark_range = 2.9;
    level = solve(level);
    CHECK(level.run.value().steps == "EEEE");
    CHECK(level.metric("watched") == 0);
    CHECK(check_level(level).is_sound());

    if (GENERATE(false, true)) {
        level.observers[0].dark_range = 3;
    } else {
        level.lights.push_back({0, "lamp", {2, 3, 0}, 0.5});
        level.floors[0].lit[17] = '1';
    }
    CHECK(check_level(level).reason == "the run fails at tick 2 on [2,3,0]: camera 0 sees the player");
}

TEST_CASE("windows and low furniture are not walked") {
    Level level = test::level_from({"@.!"});
    level.floors[0].cells[1] = GENERATE(terrain::window, terrain::low_furniture);
    CHECK(check_level(level).kind == Verdict::Kind::unreachable);
}
