#pragma once

// A level's fields as Tiled's custom properties, and back. A property is only a number, a flag or a text, and Tiled
// sorts them by name, so a list or an object becomes its JSON as a text. The user's own fields, whose types and order
// nothing else would tell, stand once more in the property "skulk_exact".

#include <string_view>
#include <vector>

#include "json/json.hpp"
#include "level/format_keys.hpp"

namespace skulk::formats {

constexpr std::string_view exact_property = "skulk_exact";

/// The keys that the things in one of a level's lists, such as "locks", may have.
format_keys::Keys keys_of_list(std::string_view list, int version);

/// The properties to write for some fields, each a number, a flag or a text. `known` has the format's own keys.
std::vector<Json> properties_for(const std::vector<Json>& fields, const format_keys::Keys& known);

/// The custom properties of a map, a layer, a tile or an object, as one object.
Json properties_in(const Json& owner);

/// The fields that properties stand for. Throws `Error` if one of the format's lists is not JSON.
Json fields_from(Json properties, const format_keys::Keys& known);

/// The class of an object or a tile, which some versions of Tiled call its type.
std::string class_of(const Json& owner);

// These make values for a level's JSON, and give an object a member in place of any with that key.
Json number_json(double number);
Json text_json(std::string text);
Json list_json(std::vector<Json> elements);
void set_member(Json& object, std::string_view key, Json value);
void erase_member(Json& object, std::string_view key);

}  // namespace skulk::formats
