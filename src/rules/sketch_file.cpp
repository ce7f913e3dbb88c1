#include "rules/sketch_file.hpp"

#include "base/decode.hpp"
#include "base/sketch.hpp"

namespace skulk::rules {
namespace {

Json* member_of(Json* owner, std::string_view key) {
    if (owner == nullptr || !owner->is(Json::Type::object) || owner->find(key) == nullptr) return nullptr;
    return &owner->children[owner->find(key) - owner->children.data()];
}

void load(Json* settings, std::vector<std::string>& warnings) {
    Json* json = member_of(member_of(settings, "patrol"), "sketch");
    if (json == nullptr || !json->is(Json::Type::text)) return;
    if (printable(json->text()) != json->text()) json->fail_as_not("a file's name, or a list of rows");
    std::string relative = json->text();
    std::replace(relative.begin(), relative.end(), '\\', '/');
    // An override has no line, and no folder but the current one.
    const std::filesystem::path path =
        (json->line > 0 ? path_from_utf8(*json->file).parent_path() : "") / path_from_utf8(relative);
    if (std::error_code ignored; !std::filesystem::is_regular_file(path, ignored))
        json->fail(cat("there is no sketch file \"", printable(utf8_of(path)), '"'));

    const Sketch drawn = read_sketch(read_file(utf8_of(path), sketch::most_megabytes), utf8_of(path));
    warnings.insert(warnings.end(), drawn.warnings.begin(), drawn.warnings.end());
    json->type = Json::Type::list;
    json->characters.clear();
    for (const std::string& row : drawn.rows)
        json->children.push_back({Json::Type::text, json->line, 0, row, json->key, {}, json->file});
}

}  // namespace

std::vector<std::string> load_sketch_files(Json& document) {
    std::vector<std::string> warnings;
    load(member_of(&document, "security"), warnings);
    if (Json* difficulties = member_of(&document, "difficulties")) {
        for (Json& difficulty : difficulties->children) load(&difficulty, warnings);
    }
    return warnings;
}

}  // namespace skulk::rules
