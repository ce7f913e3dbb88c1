// Calls the readers of src/formats/ on parts of a rule document.

#include "api/rule_parts.hpp"

#include "arena/geometry.hpp"
#include "base/fail.hpp"
#include "base/files.hpp"
#include "base/sketch.hpp"
#include "skulk/read.hpp"

namespace skulk {
namespace {

Json* member_of(Json* owner, std::string_view key) {
    return owner != nullptr && owner->is(Json::Type::object) ? owner->find(key) : nullptr;
}

// Loads the sketch of one object of security settings, if it names a file.
void load_sketch_file(Json* settings, std::vector<std::string>& files, std::vector<std::string>& warnings) {
    Json* json = member_of(member_of(settings, "patrol"), "sketch");
    if (json == nullptr || !json->is(Json::Type::text)) return;
    if (printable(json->text()) != json->text()) json->fail_as_not("a file's name, or a list of rows");
    // An override has no line, and no folder but the current one.
    const std::filesystem::path path = path_beside(path_from_utf8(json->line > 0 ? *json->file : ""), json->text());
    if (std::error_code ignored; !std::filesystem::is_regular_file(path, ignored))
        json->fail(cat("there is no sketch file \"", printable(utf8_of(path)), '"'));

    files.push_back(utf8_of(path));
    const Sketch drawn = read_sketch(read_file(utf8_of(path), sketch::most_megabytes), utf8_of(path));
    warnings.insert(warnings.end(), drawn.warnings.begin(), drawn.warnings.end());
    json->type = Json::Type::list;
    json->characters.clear();
    for (const std::string& row : drawn.rows)
        json->children.push_back({Json::Type::text, json->line, 0, row, json->key, {}, json->file});
}

}  // namespace

std::vector<std::string> load_sketch_files(rules::Source& source) {
    Json& document = source.document;
    std::vector<std::string> warnings;
    load_sketch_file(member_of(&document, "security"), source.files, warnings);
    if (Json* difficulties = member_of(&document, "difficulties")) {
        for (Json& difficulty : difficulties->children) load_sketch_file(&difficulty, source.files, warnings);
    }
    return warnings;
}

Arena read_first_arena(const Json& json) {
    json.allow({"bounds", "start", "goal", "player", "alert", "first_wait", "time_limit", "skills", "pickups",
                "obstacles", "enemies"});
    json.at("goal").allow({"at", "radius"});
    json.at("player").allow({"speed", "clearance"});
    json.at("alert").allow({"fill", "drain"});
    try {
        Arena arena = read_arena(
            Document{R"({"format": "skulk-arena", "version": 1, )" + json_on_one_line(json).substr(1), {"", 1}});
        plan_patrols(arena);
        if (const auto fault = find_bad_start(arena, arena.start, 0)) fail_input(*fault);
        return arena;
    } catch (const Error& error) {
        // The built-in set is sound, so the fault lies in what the user wrote.
        const int own =
            index_where(json.children, [](const Json& member) { return !rules::is_built_in(member.place()); });
        (own != none ? json.children[own] : json).fail(cat("in \"arena\": ", error.cause()));
    }
}

}  // namespace skulk
