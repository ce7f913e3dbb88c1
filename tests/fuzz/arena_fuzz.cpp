// An arena. Small ones are solved, and the run must pass its check.

#include "base/plane.hpp"
#include "fuzz/fuzz.hpp"
#include "skulk/check.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace skulk;
    fuzz::may_refuse([&] {
        Arena arena = read_arena(fuzz::bytes_of(data, size));
        plan_patrols(arena);
        const std::string json = to_json(arena);
        ensure(to_json(fuzz::must_accept([&] { return read_arena(json); })) == json,
               "an arena changes when it is read back");
        if (arena.run && arena.run->path.back().second < 60) check_arena(arena);
        to_ascii(arena);
        to_svg(arena);
        if (arena.time_limit.value_or(99) > 30 || arena.enemies.size() + arena.pickups.size() > 5) return;
        const auto [low, high] = extent_of(arena.bounds);
        ensure(check_arena(solve(arena, {0.01 + distance(low, high) / 30})).is_sound(),
               "a solved arena fails its check");
    });
    return 0;
}
