#pragma once

// Several rule sets in one command, each of which has its own files by the placeholder {rules}.

#include <optional>
#include <string>
#include <vector>

#include "command.hpp"
#include "io/protected_files.hpp"
#include "skulk/pins.hpp"

namespace skulk::cli {

/// One rule set of a campaign.
struct Chapter {
    std::string source;  // the rule file or the built-in set, as it was named
    std::string name;    // what stands for {rules}: the file's name without its folder and extension, or the set's
    Rules rules;
    std::vector<Pin> pins;  // if it comes from a pin file
};

/// The RULES arguments and --set.
struct CampaignSource {
    std::vector<std::string> names;
    std::vector<std::string> overrides;

    void add_to(std::vector<Option>& options);

    /// Loads every rule set, or `stealth` if none is named, as `RulesSource::load` does one.
    [[nodiscard]] std::vector<Chapter> load(ProtectedFiles& inputs) const;
};

/// Loads the rules and the seeds of each pin file, and adds their files to `inputs`.
std::vector<Chapter> load_pinned_chapters(const std::vector<std::string>& paths, ProtectedFiles& inputs);

/// Returns the path of -o for each chapter. Throws if two chapters would write to the same file.
std::vector<std::optional<std::string>> paths_of(const std::vector<Chapter>& chapters,
                                                 const std::optional<std::string>& path);

}  // namespace skulk::cli
