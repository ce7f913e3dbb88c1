// A Tiled map. What is read of it must come back the same from both of Tiled's forms.

#include "fuzz/fuzz.hpp"
#include "skulk/check.hpp"

namespace skulk::fuzz {
namespace {

void use_tiled_map(std::string_view bytes) {
    if (may_name_a_tileset(bytes)) return;
    Level level = read_map(bytes, "map", {{{"9", 'a'}, {"10", 'A'}, {"decor", 0}}});
    if (!is_small(level) || !choose_missing_ends(level)) return;
    require_same_when_read_back(level);
    check_level(level, {.budget = 100'000});
    const std::string written = bytes.size() % 2 == 0 ? to_tmj(level) : to_tmx(level);
    ensure(to_json(must_accept([&] { return read_map(written); })) == to_json(level), "a Tiled map reads back changed");
}

}  // namespace
}  // namespace skulk::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace skulk::fuzz;
    may_refuse([&] { use_tiled_map(bytes_of(data, size)); });
    return 0;
}
