#pragma once

// A rule document and all that it extends, as they were written.

#include <string>
#include <vector>

#include "rules/editions.hpp"

namespace skulk::rules {

struct Chain {
    std::string name;                // of the built-in set, or the file's name without its extension
    std::vector<Json> documents;     // the one that was named, then what that extends, and so on
    std::vector<std::string> files;  // the paths of those that were read from disk
    int edition = 1;                 // whose defaults lie under them all
};

/// Follows "extends" from a built-in set or a rule file. Throws if a file cannot be read, if the chain goes in a circle
/// or passes a limit, or if a file extends one of a later edition than its own.
Chain load_chain(const std::string& name_or_path, const Editions& editions);

/// The same for the bytes of a rule file, whose `path` names it in messages and says where "extends" starts from.
Chain parse_chain(std::string_view bytes, const std::string& path, const Editions& editions);

}  // namespace skulk::rules
