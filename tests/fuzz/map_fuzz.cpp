// A designer's map as text, CSV or a picture. A small one is guarded, and the result must be sound.

#include "fuzz/fuzz.hpp"
#include "skulk/check.hpp"
#include "skulk/stealth.hpp"

namespace skulk::fuzz {
namespace {

void use_map(std::string_view bytes) {
    static const Rules rules = Rules::load("stealth", {{"attempts=1"}});
    if (may_name_a_tileset(bytes)) return;
    Level map = read_map(bytes, "map", {{{"x", '#'}, {"1", '#'}, {"2", '.'}, {"#ff0000", '@'}}});
    if (!is_small(map) || !choose_missing_ends(map)) return;
    require_same_when_read_back(map);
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
