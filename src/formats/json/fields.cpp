#include "formats/json/fields.hpp"

namespace skulk::formats {

const Json* given(const Json& json, std::string_view key) {
    const Json* value = json.find(key);
    return value != nullptr && !value->is(Json::Type::null) ? value : nullptr;
}

std::string text_of(const Json& json, std::string_view key) {
    return given(json, key) != nullptr ? json.at(key).text() : "";
}

int whole_of(const Json& json, std::string_view key, int otherwise) {
    return given(json, key) != nullptr ? json.at(key).whole(-any_number, any_number) : otherwise;
}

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

void require_format(const Json& json, std::string_view noun) {
    if (json.find("format") == nullptr && json.find("width") == nullptr && json.find("bounds") == nullptr)
        json.fail(cat("this is not ", noun == "arena" ? "an " : "a ", noun, ": it has no \"format\""));
    if (lower_case(json.at("format").text()) != cat("skulk-", noun))
        json.at("format").fail_as_not(cat("\"skulk-", noun, '"'));
    require_version(json, noun);
}

void require_version(const Json& json, std::string_view noun) {
    if (const int version = json.at("version").whole(1, any_number); version > newest_version) {
        json.at("version").fail(cat("this ", noun, " is of version ", version, ", and this skulk reads up to ",
                                    newest_version, "; upgrade skulk"));
    }
}

std::string seed_in(const Json& seed) { return seed.is(Json::Type::number) ? json_on_one_line(seed) : seed.text(); }

}  // namespace skulk::formats
