// An override's values carry its text in place of a file's name, so that a message about one quotes the override.

#include "rules/overrides.hpp"

#include "base/fail.hpp"
#include "json/decode.hpp"

namespace skulk::rules {
namespace {

// Marks a value and all within it as coming from an override.
void place_all(Json& json, const std::shared_ptr<const std::string>& file, const std::string& key) {
    json.file = file;
    json.line = 0;
    json.key = key;
    for (Json& child : json.children) place_all(child, file, json.is(Json::Type::list) ? key : std::string(child.key));
}

// A value that is not JSON is a text, so that a shell needs no quotes around a word. A broken list or object is an
// error.
Json value_of(const std::string& text, const Place& place) {
    try {
        return parse_json(text, place.file);
    } catch (const Error& error) {
        if (text.starts_with('[') || text.starts_with('{')) fail_input(error.cause(), place);
        return {Json::Type::text, 0, 0, text};
    }
}

}  // namespace

void apply_override(Json& document, const std::string& setting) {
    if (find_invalid_utf8(setting) != std::string::npos) fail_input("an override is not UTF-8");
    const auto file = std::make_shared<const std::string>("--set " + printable(setting));
    const std::size_t equals = setting.find('=');
    if (equals == std::string::npos || equals == 0) fail_input("write PATH=VALUE, as in rooms=40", {*file});
    Json value = value_of(setting.substr(equals + 1), {*file});
    Json* at = &document;
    for (std::size_t first = 0, depth = 0; first <= equals; ++depth) {
        const std::size_t end = std::min(setting.find('.', first), equals);
        const std::string key = setting.substr(first, end - first);
        first = end + 1;
        if (key.empty() || depth == 16) fail_input("the path must be keys joined by dots, as in map.tile", {*file});
        if (depth == 0 && key == "extends") fail_input("\"extends\" can only be set in a rule file", {*file});
        if (at->is(Json::Type::list) && key.find_first_not_of("0123456789") == std::string::npos) {
            if (key.size() > 6 || std::stoi(key) >= count(at->children)) {
                fail_input(
                    cat(in_quotes(at->key), " has ", counted(count(at->children), "element"), ", numbered from 0"),
                    {*file});
            }
            at = &at->children[std::stoi(key)];
            continue;
        }
        if (!at->is(Json::Type::object)) *at = {Json::Type::object, 0, 0, "", at->key, {}, file};
        if (first > equals && value.is(Json::Type::null)) {
            std::erase_if(at->children, [&](const Json& member) { return member.key == key; });
            return;
        }
        if (at->find(key) == nullptr) at->children.push_back({Json::Type::null, 0, 0, "", key, {}, file});
        at = at->find(key);
    }
    place_all(value, file, at->key);
    merge_patch(*at, value);
}

}  // namespace skulk::rules
