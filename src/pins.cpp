// Holds a fresh level against its pin.

#include "skulk/pins.hpp"

#include "base/decode.hpp"
#include "base/fail.hpp"
#include "base/lists.hpp"
#include "base/metrics.hpp"
#include "base/text.hpp"
#include "skulk/evolve.hpp"
#include "skulk/generate.hpp"

namespace skulk {
namespace {

// In the level's order, which is the pipeline's: a tool may have sorted the pin file's keys.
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

std::vector<MovedMetric> moved_metrics(const Pin& pin, const Pin& now) {
    std::vector<MovedMetric> moved;
    for (const auto& [name, pinned] : pin.metrics) {
        const int index =
            index_of_least(now.metrics, [&, name = name](const Metric& metric) { return metric.name != name; });
        const bool is_there = index != none && now.metrics[index].name == name;
        if (is_there && now.metrics[index].value != pinned) moved.push_back({name, pinned, now.metrics[index].value});
        if (!is_there && (holds(known_metrics(), name) || holds(arena_metrics, name)))
            moved.push_back({name, pinned, std::nullopt});
    }
    return moved;
}

std::string summary_of(const PinChange& change) {
    std::string text =
        change.stage.empty() ? "every stage is the same" : cat("first differs at the ", change.stage, " stage");
    if (change.metrics.empty()) return text + "; no metric moved";
    const char* separator = "; ";
    for (const auto& [name, pinned, now] : change.metrics) {
        text += cat(separator, name, ' ', pinned, " -> ", now ? cat(*now) : "none");
        separator = ", ";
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
    // Reading one could block for good.
    if (std::error_code ignored; std::filesystem::is_other(path, ignored))
        fail_input(cat("the rule file ", in_quotes(rules.file), " is a pipe or a device"), {std::string(pin_path)});
    return Rules::load(utf8_of(path), {rules.overrides});
}

std::optional<PinChange> compare(const Pin& pin, const Pin& fresh) {
    PinChange change{first_stage_that_differs(pin, fresh), moved_metrics(pin, fresh), ""};
    if (change.stage.empty() && change.metrics.empty()) return std::nullopt;
    change.summary = summary_of(change);
    return change;
}

}  // namespace skulk
