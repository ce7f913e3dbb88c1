#pragma once

// In Graphviz every value is a text. This turns one into the number, flag, list or object that a rule key wants.

#include <string_view>

#include "json/json.hpp"

namespace skulk::formats {

/// How a key's value is typed. Any but `text` and `name` may also be JSON that begins with [ or {.
enum class Typed {
    text,    // Anything, which is kept as it is.
    name,    // brass
    number,  // -1
    flag,    // true, yes or 1
    range,   // 2, 1..3, 1-3 or 1,3
    names,   // brass, iron
    types,   // As `names`, but one alone is no list, and each may be a number.
    items,   // key brass, switch power, tool kit, objective
    lock,    // As `types`, or a flag.
    json,
};

/// Converts an attribute, given as a text with its key and its place. What does not fit stays a text, so that the key's
/// own reader says what it wants. Throws `Error` on broken JSON.
Json typed_value(const Json& attribute, Typed typed);

/// A value with the place of another.
Json value_at(const Json& place, std::string_view key, Json::Type type, std::string_view text = "");

}  // namespace skulk::formats
