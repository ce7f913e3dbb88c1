#pragma once

// Holds the names that rules use for rooms and things against those that they can give, so that a misspelt one is
// named.

#include <string>
#include <vector>

#include "api/rules.hpp"

namespace skulk {

/// Returns all that a room of these rules may go by: tags, types, zones and layouts.
std::vector<std::string> room_names_of(const MethodRules& method);

/// Throws an input error if a count such as "tag:shop" names what no level of these rules can have.
void require_countable(const std::string& figure, const MethodRules& method, const Json& document, const Place& place);

/// Throws an input error if a spawn's "where" or a count in "require" does.
void require_known_names(const MethodRules& method, const Json& document);

}  // namespace skulk
