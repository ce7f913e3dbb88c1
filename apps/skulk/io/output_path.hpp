#pragma once

// What the path of an output means: its {seed} placeholder, its extension and the symbolic links in it.

#include <filesystem>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace skulk::cli {

/// Stands for each level's seed in the path of -o.
constexpr std::string_view seed_placeholder = "{seed}";

/// Throws if the path that `option` names has a placeholder other than {seed}, or has {seed} though `takes_seed` is
/// false. Braces in the name of an existing file or folder are taken as they stand, unless they look like {seed}.
void require_known_placeholders(const std::string& option, const std::string& path, bool takes_seed);

/// Puts a seed in place of each {seed}. It is escaped, so that it cannot leave its folder and no two seeds share a
/// name.
std::string path_for_seed(std::string pattern, std::string_view seed);

/// Finds the seeds for which a path with {seed} may name an existing file. It lists the folder instead of trying each
/// seed, since a batch may be endless.
std::vector<std::string> seeds_on_disk(const std::string& pattern);

/// Notes that a file will hold `format`, if its path has an extension that is not among the `expected` ones.
void note_other_extension(const std::string& path, std::string_view format,
                          std::initializer_list<std::string_view> expected);

/// Returns the place that a write to `path` reaches, with every symbolic link on the way followed. Neither the file nor
/// its folders need exist. Throws if the links run in a circle.
std::filesystem::path follow_links(const std::string& path);

}  // namespace skulk::cli
