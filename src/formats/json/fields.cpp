// Reads optional fields, taking a null for a missing one.

#include "formats/json/fields.hpp"

namespace skulk::formats {

const Json* given(const Json& json, std::string_view key) {
    const Json* value = json.find(key);
    return value != nullptr && !value->is(Json::Type::null) ? value : nullptr;
}

Json without_nulls(const Json& json) {
    Json copy = json;
    if (copy.is(Json::Type::object))
        std::erase_if(copy.children, [](const Json& member) { return member.is(Json::Type::null); });
    return copy;
}

std::string text_of(const Json& json, std::string_view key) {
    return given(json, key) != nullptr ? json.at(key).text() : "";
}

int whole_of(const Json& json, std::string_view key, int otherwise) {
    return given(json, key) != nullptr ? json.at(key).whole(-any_number, any_number) : otherwise;
}

bool flag_of(const Json& json, std::string_view key) { return given(json, key) != nullptr && json.at(key).flag(); }

std::span<const Json> list_of(const Json& json, std::string_view key) {
    if (given(json, key) == nullptr) return {};
    return {json.at(key).list().data(), json.at(key).list().size()};
}

std::vector<std::string> texts_of(const Json& json, std::string_view key) {
    std::vector<std::string> texts;
    for (const Json& text : list_of(json, key)) texts.push_back(text.text());
    return texts;
}

const std::vector<Json>& tuple_of(const Json& json, int size, std::string_view form) {
    if (!json.is(Json::Type::list) || count(json.children) != size) json.fail_as_not(form);
    return json.children;
}

int require_format(const Json& json, const JsonFormat& format) {
    // A document with a width or bounds is a level or an arena, and is told only that its "format" is missing.
    if (json.find("format") == nullptr && json.find("width") == nullptr && json.find("bounds") == nullptr)
        json.fail(cat("this is not ", format.noun == "arena" ? "an " : "a ", format.noun, ": it has no \"format\""));
    return read_version(json, format);
}

std::string seed_in(const Json& seed) { return seed.is(Json::Type::number) ? json_on_one_line(seed) : seed.text(); }

}  // namespace skulk::formats
