// A pin file. Its rules are loaded only if they are built in, since a rule file's path could lead anywhere.

#include "fuzz/fuzz.hpp"
#include "skulk/generate.hpp"
#include "skulk/pins.hpp"

namespace skulk::fuzz {
namespace {

void use_pins(std::string_view bytes) {
    static const Level level = generate(Rules::load("classic"), "1");
    const PinFile file = read_pins(bytes);
    const std::string written = to_json(file);
    ensure(to_json(must_accept([&] { return read_pins(written); })) == written, "a pin file reads back changed");
    for (const Pin& pin : file.pins) {
        const std::optional<std::string> change = change_between(pin, pin_of(level));
        ensure(!change || change->find('\x1B') == std::string::npos, "a summary holds a terminal escape");
    }
    // Loading is slow, and the rules have a target of their own.
    if (file.rules.file.empty() && bytes.size() % 16 == 0) load_pinned_rules(file.rules, "pins.json");
}

}  // namespace
}  // namespace skulk::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace skulk::fuzz;
    may_refuse([&] { use_pins(bytes_of(data, size)); });
    return 0;
}
