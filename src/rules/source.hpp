#pragma once

// From a name or a file to one rule document: the defaults, then all that it extends, then itself, then overrides.

#include <string>
#include <vector>

#include "json/json.hpp"

namespace skulk::rules {

struct Source {
    Json document;
    Origin origin;
};

Source load_source(const std::string& name_or_path, const std::vector<std::string>& overrides);
Source parse_source(std::string_view bytes, const std::string& path, const std::vector<std::string>& overrides);

/// A merged document as a rule file that gives the same levels.
std::string print_source(Json document);

std::vector<std::string> built_in_names();

/// A built-in set's own file, with nothing merged in.
Json built_in_document(const std::string& name);

/// Whether a place lies in one of our files, and not in the user's. `folder` narrows it down.
bool is_built_in(const Place& place, std::string_view folder = "");

}  // namespace skulk::rules
