// A field's exact value holds only while its property still shows that value, so an edit in Tiled always wins.

#include "formats/tiled/properties.hpp"

#include <map>

#include "base/fail.hpp"
#include "base/limits.hpp"
#include "formats/json/fields.hpp"
#include "formats/markup.hpp"
#include "formats/tiled/record.hpp"

namespace skulk::formats {
namespace {

// The format's own fields that are lists or objects.
constexpr std::array<std::string_view, 15> nested_keys = {"tags",  "needs",       "box",     "parts",      "at",
                                                          "cells", "from",        "route",   "properties", "lit",
                                                          "rules", "fingerprint", "metrics", "run",        "passages"};

bool is_plain_value(const Json& field) {
    return field.is(Json::Type::number) || field.is(Json::Type::boolean) || field.is(Json::Type::text);
}

Json as_property(const Json& field) {
    return is_plain_value(field) ? field : Json{Json::Type::text, 0, 0, json_on_one_line(field), field.key};
}

bool can_be_named(const Json& field) {
    return !field.key.empty() && field.key != exact_property && field.key != record_property;
}

// XML has no way to write control characters.
bool is_kept_by_xml(const Json& field) {
    return printable(field.characters) == field.characters && field.characters.find("\xEF\xBF") == std::string::npos;
}

bool shows(const Json& property, const Json& field) {
    const Json shown = as_property(field);
    if (shown.is(Json::Type::text)) return markup_text(property.characters) == markup_text(shown.characters);
    return property.type == shown.type && property.value == shown.value;
}

Json parsed(const Json& property) {
    try {
        Json value = parse_json(property.characters, property.place().file);
        value.key = property.key;
        return value;
    } catch (const Error& error) {
        property.fail(cat("the property ", in_quotes(property.key), " must be JSON: ", error.cause()));
    }
}

// A designer may type a list of names as "brass, iron".
Json names_in(const Json& property) {
    Json list{Json::Type::list, property.line, 0, "", property.key};
    for (std::string_view rest = property.characters; !rest.empty();) {
        const std::string_view name = rest.substr(0, rest.find(','));
        if (!trimmed(name).empty()) list.children.push_back(text_json(std::string(trimmed(name))));
        rest.remove_prefix(std::min(rest.size(), name.size() + 1));
    }
    return list;
}

Json known_field(const Json& property) {
    if (!property.is(Json::Type::text) || !holds(nested_keys, property.key)) return property;
    const bool is_of_names = property.key == "tags" || property.key == "needs";
    if (is_of_names && !trimmed(property.characters).starts_with('[')) return names_in(property);
    return trimmed(property.characters).empty() ? Json{Json::Type::null, 0, 0, "", property.key} : parsed(property);
}

}  // namespace

format_keys::Keys keys_of_list(std::string_view list, int version) {
    constexpr std::array<std::string_view, 8> lists = {"rooms",     "locks", "items",  "hazards",
                                                       "observers", "props", "spawns", "lights"};
    constexpr std::array<format_keys::KeysOfVersion, 8> keys = {
        format_keys::room,     format_keys::lock, format_keys::item,  format_keys::hazard,
        format_keys::observer, format_keys::prop, format_keys::spawn, format_keys::light};
    const int index = index_of(lists, list);
    return index == none ? format_keys::Keys{} : keys[index](version);
}

std::vector<Json> properties_for(const std::vector<Json>& fields, const format_keys::Keys& known) {
    std::vector<Json> properties;
    Json exact{Json::Type::object, 0, 0, "", std::string(exact_property)};
    for (const Json& field : fields) {
        if (can_be_named(field)) properties.push_back(as_property(field));
        if (!holds(known, field.key) || !is_kept_by_xml(field)) exact.children.push_back(field);
    }
    if (!exact.children.empty()) properties.push_back(as_property(exact));
    return properties;
}

Json properties_in(const Json& owner) {
    Json object{Json::Type::object, owner.line, 0, "", "properties", {}, owner.file};
    const Json* properties = given(owner, "properties");
    if (properties == nullptr) return object;
    // Before Tiled 1.2 they were an object.
    if (properties->is(Json::Type::object)) return *properties;
    if (count(properties->list()) > limits::keys + 2)
        properties->fail(cat("there are more than the limit of ", limits::keys, " properties"));
    for (const Json& property : properties->list()) {
        const Json* value = given(property, "value");
        set_member(object, property.at("name").text(), value != nullptr ? *value : text_json(""));
    }
    return object;
}

Json fields_from(Json properties, const format_keys::Keys& known) {
    const Json* record = properties.find(exact_property);
    const Json exact = record != nullptr && record->is(Json::Type::text) ? parsed(*record) : Json{Json::Type::object};
    std::map<std::string, Json> left;  // by name, which is the order in which Tiled saves them
    for (Json& property : properties.children) {
        if (can_be_named(property)) left.try_emplace(markup_text(property.key), std::move(property));
    }
    Json fields = std::move(properties);
    fields.children.clear();
    for (const Json& field : exact.members()) {
        const auto found = left.find(markup_text(field.key));
        if (!can_be_named(field) || (found != left.end() && shows(found->second, field))) {
            fields.children.push_back(field);
        } else if (found != left.end()) {
            const Json& property = found->second;
            const bool is_nested = !is_plain_value(field) && property.characters.find_first_of("[{") == 0;
            fields.children.push_back(is_nested ? parsed(property) : property);
        }
        if (found != left.end()) left.erase(found);
    }
    for (const auto& [name, property] : left)
        fields.children.push_back(holds(known, name) ? known_field(property) : property);
    return fields;
}

std::string class_of(const Json& owner) {
    const std::string name = text_of(owner, "class");
    return name.empty() ? text_of(owner, "type") : name;
}

Json number_json(double number) { return {Json::Type::number, 0, number}; }
Json text_json(std::string text) { return {Json::Type::text, 0, 0, std::move(text)}; }
Json list_json(std::vector<Json> elements) { return {Json::Type::list, 0, 0, "", "", std::move(elements)}; }

void set_member(Json& object, std::string_view key, Json value) {
    value.key = key;
    if (Json* old = object.find(key)) {
        *old = std::move(value);
    } else {
        object.children.push_back(std::move(value));
    }
}

void erase_member(Json& object, std::string_view key) {
    std::erase_if(object.children, [&](const Json& member) { return member.key == key; });
}

}  // namespace skulk::formats
