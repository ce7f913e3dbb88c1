// `skulk init` writes a short rule file to start from, with its schema beside it. It replaces no file.

#include <filesystem>
#include <memory>

#include "command.hpp"
#include "io/console.hpp"
#include "io/output.hpp"
#include "io/output_path.hpp"
#include "skulk/rules.hpp"

namespace skulk::cli {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view schema_name = "rules.schema.json";

// Each line that begins with "// " and a quote can be taken into use as it stands.
constexpr std::string_view for_arenas = R"(
  // How many arenas are bred at once, and for how long.
  // "population": 40,
  // "generations": 10,
)";

constexpr std::string_view for_buildings = R"(
  // The number of indoor rooms, and rooms that every level must have.
  // "rooms": [40, 50],
  // "room_types": {"store": {"count": 2}},
)";

constexpr std::string_view for_other_levels = R"(
  // Levels that miss a bound are made again. 'skulk stats' shows what there is to bound.
  // "require": {"cycles": [2, null]},
)";

constexpr std::string_view for_all_levels = R"(
  // Guards and cameras: easy, normal or hard. "security": false gives none.
  // "security": {"difficulty": "hard"},

  // Your game's own things, with your own data.
  // "tables": {"loot": [{"type": "coin", "weight": 5}, {"type": "gem", "most": 1, "properties": {"value": 500}}]},
  // "spawns": [{"table": "loot", "count": [6, 10], "where": {"lacks": ["start"]}}],
)";

bool is_taken(const fs::path& path) {
    std::error_code ignored;
    return fs::exists(fs::symlink_status(path, ignored));
}

std::string starting_file(const std::string& set, const Rules& rules) {
    const bool is_building = rules.to_json().find(R"("method": "building")") != std::string::npos;
    std::string text = "// A rule file holds only what differs from the set that it extends. 'skulk rules " + set +
                       "' prints all that you can change.\n{\n  \"$schema\": \"" + std::string(schema_name) + "\",\n";
    text += rules.makes_arenas() ? for_arenas : is_building ? for_buildings : for_other_levels;
    if (!rules.makes_arenas()) text += for_all_levels;
    return text + "\n  \"extends\": \"" + set + "\"\n}\n";
}

Exit run_init(const std::string& name, const std::string& path) {
    const Rules rules = Rules::load(name);
    if (!rules.files().empty()) fail("init starts from a built-in set, and " + name + " is a file; see 'skulk rules'");
    const std::string text =
        starting_file(name.substr(0, name.find('@')) + '@' + std::to_string(rules.edition()), rules);
    if (path == "-") {
        write_standard_output(text);
        return done;
    }
    require_known_placeholders("-o", path, false);
    const fs::path schema = fs::path(path).replace_filename(schema_name);
    if (is_taken(path)) fail(path + " exists already, and init replaces no file; name another with -o");
    if (schema == path) fail("the schema is written to " + path + "; name another file with -o");
    write_file(path, text);
    const bool has_schema = is_taken(schema);
    if (!has_schema) write_file(schema.string(), json_schema("rules"));
    report_note("wrote " + path + (has_schema ? ", and kept " : " and ") + schema.string() + "; now try: skulk " +
                (rules.makes_arenas() ? "evolve " : "generate ") + path + " --seed 7");
    return done;
}

}  // namespace

Command init_command() {
    struct Arguments {
        std::optional<std::string> set;
        std::optional<std::string> path;
    };
    const auto arguments = std::make_shared<Arguments>();
    Command command{"init", "Write a short rule file to start from, with its schema",
                    "  skulk init\n"
                    "  skulk init dungeon@2 -o levels/crypt.json"};
    command.options = {{"SET", "", "The built-in set to extend; mansion by default", &arguments->set},
                       {"-o,--output", "PATH", "The file to write; rules.json by default", &arguments->path}};
    command.run = [arguments] {
        return run_init(arguments->set.value_or("mansion"), arguments->path.value_or("rules.json"));
    };
    return command;
}

}  // namespace skulk::cli
