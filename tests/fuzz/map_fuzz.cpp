// A designer's map. A small one is guarded, and the result must be sound.

#include "fuzz/fuzz.hpp"
#include "level/terrain.hpp"
#include "skulk/check.hpp"
#include "skulk/stealth.hpp"

namespace skulk::fuzz {
namespace {

// In place of --start and --goal, for a map that marks neither.
void place_ends(Level& map) {
    const std::string& cells = map.floors[0].cells;
    if (cells.find(terrain::floor) == std::string::npos) return;
    const auto cell = [&](std::size_t at) {
        return Cell{static_cast<int>(at) % map.width, static_cast<int>(at) / map.width, 0};
    };
    if (!map.contains(map.start)) map.start = cell(cells.find(terrain::floor));
    if (!map.contains(map.goal)) map.goal = cell(cells.rfind(terrain::floor));
}

void use_map(std::string_view bytes) {
    static const Rules rules = Rules::load("stealth", {{"attempts=1"}});
    Level map = read_map(bytes);
    if (!is_small(map)) return;
    place_ends(map);
    const int choice = static_cast<int>(bytes.size());
    const Level level = guard(map, rules, "1", {.guards = choice % 3, .cameras = choice / 3 % 3});
    ensure(check_level(level).is_sound(), "a guarded map is not sound");
    require_same_when_read_back(level);
}

}  // namespace
}  // namespace skulk::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace skulk::fuzz;
    may_refuse([&] { use_map(bytes_of(data, size)); });
    return 0;
}
