// `skulk schema` prints one of the JSON Schemas that the library embeds.

#include <memory>

#include "command.hpp"
#include "io/output.hpp"
#include "io/output_path.hpp"
#include "skulk/rules.hpp"

namespace skulk::cli {

Command schema_command() {
    struct Arguments {
        std::optional<std::string> name;
        std::optional<std::string> path;
    };
    const auto arguments = std::make_shared<Arguments>();
    Command command{
        "schema", "Print a JSON Schema, for an editor or a validator",
        "  skulk schema rules -o rules.schema.json      then \"$schema\": \"rules.schema.json\" in a rule file"};
    command.options = {{"NAME", "", "rules, level or arena; rules by default", &arguments->name, "rules, level, arena"},
                       {"-o,--output", "PATH", "Write to a file", &arguments->path}};
    command.run = [arguments] {
        const std::string_view schema = json_schema(arguments->name.value_or("rules"));
        const std::string path = arguments->path.value_or("-");
        require_known_placeholders("-o", path, false);
        note_other_extension(path, "JSON", {".json"});
        write_file(path, schema);
        return done;
    };
    return command;
}

}  // namespace skulk::cli
