// A rule file, then any number of lines "--set PATH=VALUE". Small levels are made, and must be sound.

#include "api/rules.hpp"
#include "fuzz/fuzz.hpp"
#include "json/json.hpp"
#include "skulk/check.hpp"
#include "skulk/generate.hpp"

namespace skulk::fuzz {
namespace {

// scripts/fuzz runs each target in a scratch folder, with a few files to extend. A bare name cannot lead out of it.
bool names_only_bare_files(const Json& json) {
    const bool is_path =
        json.characters.find_first_of("/\\:") != std::string::npos || json.characters.find("..") != std::string::npos;
    constexpr std::array<std::string_view, 6> file_keys = {"sketch", "start", "find", "replace", "plan", "file"};
    const bool names_a_file = json.key == "extends" || (holds(file_keys, json.key) && json.is(Json::Type::text));
    return !(names_a_file && is_path) && all_of(json.children, names_only_bare_files);
}

bool stays_in_folder(std::string_view bytes) {
    const Json document = parse_json(decode(bytes, "fuzzed.json"), "fuzzed.json");
    return names_only_bare_files(document);
}

bool makes_small_levels(const Rules& rules) {
    const rules::RuleSet& set = set_of(rules);
    int applications = 0;
    for (const rules::Step& step : set.steps) applications += step.fill ? 0 : std::min(step.times.most, 100);
    if (set.method == rules::Method::building && !set.rooms) return false;
    if (set.method == rules::Method::grammar) {
        const grammar::Grammar& grammar = keys_of<grammar::GrammarRules>(rules).grammar;
        for (const grammar::GraphStep& step : grammar.steps) applications += std::min(step.times.most, 100);
        if (count(grammar.start.rooms) > 40) return false;
    }
    return (!set.rooms || set.rooms->most <= 40) && (!set.floors || set.floors->least <= 6) && applications <= 30 &&
           set.scale.tile <= 5;
}

void read_rules(std::string_view bytes) {
    constexpr std::string_view option = "\n--set ";
    RulesOptions options;
    for (std::size_t at = 0; (at = bytes.rfind(option)) != std::string_view::npos; bytes = bytes.substr(0, at)) {
        options.overrides.emplace_back(bytes.substr(at + option.size()));
    }
    const auto may_name_a_file = [](const std::string& setting) {
        return setting.find_first_of("/\\") != std::string::npos;
    };
    if (!stays_in_folder(bytes) || any_of(options.overrides, may_name_a_file)) return;
    // Rules that cannot be met would otherwise take all the time.
    options.overrides.emplace_back("attempts=2");
    const Rules rules = Rules::parse(bytes, "fuzzed.json", options);
    if (bytes.size() % 8 == 0) must_accept([&] { return Rules::parse(rules.to_json()); });
    if (rules.makes_arenas() || !makes_small_levels(rules)) return;
    const Level level = generate(rules, cat(bytes.size()));
    ensure(check_level(level).is_sound(), "a generated level is not sound");
    require_same_when_read_back(level);
}

}  // namespace
}  // namespace skulk::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace skulk::fuzz;
    may_refuse([&] { read_rules(bytes_of(data, size)); });
    return 0;
}
