// The lines of a building's "plan". A small one becomes a heist, which must be sound.

#include "formats/text/comments.hpp"
#include "fuzz/fuzz.hpp"
#include "json/json.hpp"
#include "skulk/check.hpp"
#include "skulk/generate.hpp"

namespace skulk::fuzz {
namespace {

void use_plan(std::string_view bytes) {
    if (bytes.size() > 2000) return;
    const std::string text = decode(bytes, "plan");
    std::string setting = "plan=[";
    for (const std::string_view line : formats::lines_in(text)) {
        append_json(setting, line);
        setting += ',';
    }
    const Rules rules = Rules::load(
        "mansion", {{setting + ']', "attempts=2", bytes.size() % 4 == 0 ? "escape=false" : "security=false"}});
    const Level level = generate(rules, cat(bytes.size()));
    ensure(check_level(level).is_sound(), "a heist in a given plan is not sound");
    require_same_when_read_back(level);
}

}  // namespace
}  // namespace skulk::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace skulk::fuzz;
    may_refuse([&] { use_plan(bytes_of(data, size)); });
    return 0;
}
