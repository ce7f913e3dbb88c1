#pragma once

// Makes one rule document of the edition's defaults, then all that a file extends, then the file, then the overrides.

#include <string>
#include <vector>

#include "rules/chain.hpp"

namespace skulk::rules {

struct Source {
    Json document;                   // each value still knows the file and the line that it came from
    Origin origin;                   // what levels record of these rules
    std::vector<std::string> files;  // the paths of all that was read from disk
};

/// Each override is "PATH=VALUE". Throws if one is malformed; the document's keys are validated later.
Source merge(Chain chain, const std::vector<std::string>& overrides, const Editions& editions);

/// A merged document as a rule file that stands alone and gives the same levels.
std::string print_source(Json document, int edition);

}  // namespace skulk::rules
