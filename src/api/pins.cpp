// Holds a fresh level against its pin.

#include "skulk/pins.hpp"

#include "base/fail.hpp"
#include "base/files.hpp"
#include "base/lists.hpp"
#include "base/text.hpp"
#include "level/metrics.hpp"
#include "skulk/evolve.hpp"
#include "skulk/generate.hpp"

namespace skulk {
namespace {

// Returns the first stage whose fingerprints differ, or an empty text. It goes by the fresh level's order, which is the
// pipeline's, since a tool may have sorted the pin file's keys.
std::string first_stage_that_differs(const Pin& pin, const Pin& now) {
    bool shares_a_stage = false;
    for (const Fingerprint& fresh : now.fingerprint) {
        for (const Fingerprint& pinned : pin.fingerprint) {
            if (pinned.stage != fresh.stage) continue;
            if (lower_case(pinned.hash) != fresh.hash) return fresh.stage;
            shares_a_stage = true;
        }
    }
    // With no stage in common, nothing says that this is the same level.
    if (shares_a_stage) return "";
    return now.fingerprint.empty() ? "mission" : now.fingerprint.front().stage;
}

// Lists the metrics that changed, as in "cameras 5 -> 4, ticks 536 -> 524". One that this release does not know is
// passed over.
std::string moved_metrics(const Pin& pin, const Pin& now) {
    std::string text;
    for (const Metric& pinned : pin.metrics) {
        const int index = index_where(now.metrics, [&](const Metric& metric) { return metric.name == pinned.name; });
        if (index == none ? !holds(level_metrics(), pinned.name) && !holds(arena_metrics, pinned.name)
                          : now.metrics[index].value == pinned.value)
            continue;
        text += cat(text.empty() ? "" : ", ", pinned.name, ' ', pinned.value, " -> ",
                    index == none ? "none" : cat(now.metrics[index].value));
    }
    return text;
}

}  // namespace

Pin pin_of(const Level& level) { return {level.seed, level.fingerprint, level.metrics, {}}; }

Pin pin_of(const Arena& arena) { return {arena.seed, arena.fingerprint, arena.metrics, {}}; }

Pin make_pin(const Rules& rules, std::string_view seed) {
    return rules.makes_arenas() ? pin_of(evolve(rules, seed)[0]) : pin_of(generate(rules, seed));
}

Rules load_pinned_rules(const PinnedRules& rules, std::string_view pin_path) {
    if (rules.file.empty()) return Rules::load(cat(rules.name, '@', rules.edition), {rules.overrides});
    std::filesystem::path pins = path_from_utf8(pin_path);
    // A link to a pin file leads to the same rules as the file itself.
    if (std::error_code error; std::filesystem::is_symlink(pins, error)) pins = std::filesystem::canonical(pins, error);
    // With a folder before it, a file called "stealth" is not taken for the built-in set.
    const std::filesystem::path folder = pins.has_parent_path() ? pins.parent_path() : ".";
    const std::filesystem::path path = folder / path_from_utf8(rules.file);
    // Reading a pipe or a device could block for good.
    if (std::error_code ignored; std::filesystem::is_other(path, ignored))
        fail_input(cat("the rule file ", in_quotes(rules.file), " is a pipe or a device"), {std::string(pin_path)});
    return Rules::load(utf8_of(path), {rules.overrides});
}

std::optional<std::string> change_between(const Pin& pin, const Pin& fresh) {
    const std::string stage = first_stage_that_differs(pin, fresh);
    const std::string moved = moved_metrics(pin, fresh);
    if (stage.empty() && moved.empty()) return std::nullopt;
    return cat(stage.empty() ? "every stage is the same" : cat("first differs at the ", stage, " stage"), "; ",
               moved.empty() ? "no metric moved" : moved);
}

}  // namespace skulk
