// A stream of levels. Each is judged, drawn and written, and a small one is solved.

#include <sstream>

#include "fuzz/fuzz.hpp"
#include "skulk/check.hpp"
#include "skulk/stealth.hpp"

namespace skulk::fuzz {
namespace {

void use_level(const Level& level) {
    require_same_when_read_back(level);
    ensure(to_ascii(level).find('\x1B') == std::string::npos, "a drawing holds a terminal escape");
    const Verdict verdict = check_level(level, {.walkthrough = true, .budget = 100'000});
    ensure(verdict.reason.find('\x1B') == std::string::npos, "a verdict holds a terminal escape");
    if (!is_small(level) || verdict.kind == Verdict::Kind::undecided) return;
    const Level solved = solve(level);
    require_same_when_read_back(solved);
    ensure(!verdict.is_sound() || check_level(solved).is_sound(), "solving a sound level spoils it");
}

}  // namespace
}  // namespace skulk::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace skulk;
    std::istringstream stream{std::string(fuzz::bytes_of(data, size))};
    DocumentReader reader(stream, "fuzzed.json");
    fuzz::may_refuse([&] {
        while (const auto document = reader.next()) fuzz::may_refuse([&] { fuzz::use_level(read_level(*document)); });
    });
    return 0;
}
