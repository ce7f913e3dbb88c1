// Loads all rule sets before any is used, so that a fault in the last wastes no work and no output replaces an input.

#include "options/campaign.hpp"

#include <filesystem>
#include <map>

#include "io/console.hpp"
#include "io/files.hpp"
#include "io/output_path.hpp"
#include "options/rules_source.hpp"
#include "options/values.hpp"

namespace skulk::cli {
namespace {

constexpr std::string_view rules_placeholder = "{rules}";
constexpr int most_pin_megabytes = 100;

std::string stem_of(const std::string& path) {
    return path == "-" ? "stdin" : std::filesystem::path(path).stem().string();
}

}  // namespace

void CampaignSource::add_to(std::vector<Option>& options) {
    options.push_back({"RULES", "", "Rule files or built-in sets; stealth by default", &names});
    options.push_back(
        {"--set", "PATH=VALUE", "Override a rule; may be repeated. The value is JSON, or else text", &overrides});
}

std::vector<Chapter> CampaignSource::load(ProtectedFiles& inputs) const {
    std::vector<Chapter> chapters;
    for (const std::string& name : names.empty() ? std::vector<std::string>{"stealth"} : names)
        chapters.push_back({name, stem_of(name), RulesSource{name, overrides}.load(name, inputs), {}});
    return chapters;
}

std::vector<Chapter> load_pinned_chapters(const std::vector<std::string>& paths, ProtectedFiles& inputs) {
    std::vector<Chapter> chapters;
    for (const std::string& path : paths) {
        const std::string name = path == "-" ? standard_input_name : path;
        inputs.add(path, "the pin file");
        PinFile file = read_pins(read_whole(path, most_pin_megabytes), name);
        const Rules rules = load_pinned_rules(file.rules, name);
        for (const std::string& warning : rules.warnings()) report_warning(warning);
        inputs.add_rules(rules, "");
        const std::string set =
            file.rules.name + (file.rules.edition > 1 ? '@' + std::to_string(file.rules.edition) : "");
        chapters.push_back(
            {path, file.rules.file.empty() ? set : stem_of(file.rules.file), rules, std::move(file.pins)});
    }
    return chapters;
}

std::vector<std::optional<std::string>> paths_of(const std::vector<Chapter>& chapters,
                                                 const std::optional<std::string>& path) {
    std::vector<std::optional<std::string>> paths(chapters.size(), path);
    if (!path || *path == "-") return paths;
    if (chapters.size() > 1 && path->find(rules_placeholder) == std::string::npos)
        fail("several rule sets need {rules} in the path of -o, as in 'out/{rules}-{seed}.json'");
    std::map<std::string, std::string> sources;  // by name, in lower case since some file systems know no other
    for (std::size_t i = 0; i < chapters.size(); ++i) {
        const Chapter& chapter = chapters[i];
        const auto [first, is_new] = sources.try_emplace(lower_case(chapter.name), chapter.source);
        if (!is_new)
            fail(first->second + " and " + chapter.source + " are both \"" + chapter.name +
                 "\" for {rules}, and would share files");
        // A name may not bring in a placeholder of its own, or lead out of the folder.
        const bool is_plain = chapter.name.find_first_of("{}") == std::string::npos && !chapter.name.starts_with('.');
        const std::string name = is_plain ? chapter.name : path_for_seed(std::string(seed_placeholder), chapter.name);
        std::string own = *path;
        for (std::size_t at = 0; (at = own.find(rules_placeholder, at)) != std::string::npos; at += name.size())
            own.replace(at, rules_placeholder.size(), name);
        paths[i] = own;
    }
    return paths;
}

}  // namespace skulk::cli
