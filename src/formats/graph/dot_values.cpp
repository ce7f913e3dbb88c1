// Lists are split at commas only, since a name such as "red key" or "one-way drop" may hold a blank.

#include "formats/graph/dot_values.hpp"

#include <algorithm>
#include <string>
#include <vector>

#include "base/fail.hpp"
#include "base/lists.hpp"
#include "base/text.hpp"

namespace skulk::formats {
namespace {

// No list of a graph has a use for more, and each element takes far more memory than its text.
constexpr int most_list_parts = 1000;

// A part of an attribute's text, without the blanks around it.
Json part_of(const Json& attribute, std::string_view text) {
    return value_at(attribute, attribute.key, Json::Type::text, trimmed(text));
}

// The parser leaves the outermost value without a key, but messages name it, and a list hands it to its elements.
void give_key(Json& json, const std::string& key) {
    json.key = key;
    if (!json.is(Json::Type::list)) return;
    for (Json& element : json.children) give_key(element, key);
}

Json json_within(const Json& attribute) {
    try {
        Json json = parse_json(attribute.characters, *attribute.file, attribute.line);
        give_key(json, attribute.key);
        return json;
    } catch (const Error& error) {
        fail_input(cat("in the JSON of ", in_quotes(attribute.key), ": ", error.cause()), error.place());
    }
}

// Graphviz also writes numbers in ways that JSON does not: 01, .5, 1. and, in quotes, +1.
Json as_number(const Json& word) {
    std::string_view text = word.characters;
    const bool is_negative = text.starts_with('-');
    if (is_negative || text.starts_with('+')) text.remove_prefix(1);
    if (text.empty() || text == "." || text.size() > 30 || text.find('.') != text.rfind('.') ||
        text.find_first_not_of("0123456789.") != std::string_view::npos)
        return word;
    text.remove_prefix(std::min(text.find_first_not_of('0'), text.size()));
    const bool lacks_units = text.empty() || text.starts_with('.');
    return json_within(
        part_of(word, cat(is_negative ? "-" : "", lacks_units ? "0" : "", text, text.ends_with('.') ? "0" : "")));
}

Json as_flag(const Json& word) {
    const std::string text = lower_case(word.characters);
    const bool is_true = text == "true" || text == "yes" || text == "1";
    if (!is_true && text != "false" && text != "no" && text != "0") return word;
    Json flag = value_at(word, word.key, Json::Type::boolean);
    flag.value = is_true ? 1 : 0;
    return flag;
}

Json as_names(const Json& words) {
    Json list = value_at(words, words.key, Json::Type::list);
    for (std::string_view rest = words.characters; !rest.empty();) {
        const std::string_view part = rest.substr(0, rest.find(','));
        rest.remove_prefix(std::min(part.size() + 1, rest.size()));
        if (trimmed(part).empty()) continue;
        if (count(list.children) == most_list_parts)
            words.fail(cat(in_quotes(words.key), " lists more than the limit of ", most_list_parts, " names"));
        list.children.push_back(part_of(words, part));
    }
    return list;
}

Json as_types(const Json& words) {
    Json list = as_names(words);
    for (Json& name : list.children) name = as_number(name);
    return count(list.children) == 1 ? list.children[0] : list;
}

Json as_range(Json words) {
    for (const std::string_view between : {"..", "-"}) {
        const std::size_t at = words.characters.find(between, 1);
        if (at != std::string::npos) words.characters.replace(at, between.size(), ",");
    }
    return as_types(words);
}

// The word after the kind is the name of a key or a switch, and the type of any other item.
Json as_item(const Json& words) {
    const std::string_view text = words.characters;
    const std::string_view kind = text.substr(0, text.find_first_of(" \t:"));
    const std::string_view rest = text.substr(std::min(text.find_first_not_of(" \t:", kind.size()), text.size()));
    const bool is_named = kind == "key" || kind == "switch";
    if (rest.empty() && (is_named || kind == "tool"))
        words.fail(cat("say which ", kind, " this is, as in items=\"", kind, is_named ? " brass\"" : " kit\""));
    Json item = value_at(words, words.key, Json::Type::object);
    item.children.push_back(value_at(words, "kind", Json::Type::text, kind));
    if (!rest.empty()) item.children.push_back(value_at(words, is_named ? "name" : "type", Json::Type::text, rest));
    return item;
}

Json as_items(const Json& words) {
    Json list = as_names(words);
    for (Json& item : list.children) item = as_item(item);
    return list;
}

}  // namespace

Json value_at(const Json& place, std::string_view key, Json::Type type, std::string_view text) {
    return {type, place.line, 0, std::string(text), std::string(key), {}, place.file};
}

Json typed_value(const Json& attribute, Typed typed) {
    if (typed == Typed::text) return attribute;
    std::string line = attribute.characters;
    std::replace(line.begin(), line.end(), '\n', ' ');
    Json words = part_of(attribute, line);
    if (typed != Typed::name && (words.characters.starts_with('[') || words.characters.starts_with('{'))) {
        Json json = json_within(attribute);
        if (json.is(Json::Type::list) || (typed != Typed::names && typed != Typed::items)) return json;
        Json list = value_at(attribute, attribute.key, Json::Type::list);
        list.children.push_back(std::move(json));
        return list;
    }
    switch (typed) {
        case Typed::number: return as_number(words);
        case Typed::flag: return as_flag(words);
        case Typed::range: return as_range(words);
        case Typed::names: return as_names(words);
        case Typed::types: return as_types(words);
        case Typed::items: return as_items(words);
        case Typed::lock: return as_flag(words).is(Json::Type::boolean) ? as_flag(words) : as_types(words);
        case Typed::json:
            words.fail(cat(in_quotes(words.key), " takes JSON, as in ", words.key, R"(=<{"type": "coin"}>)"));
        default: return words;
    }
}

}  // namespace skulk::formats
