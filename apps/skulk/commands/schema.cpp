#include <memory>

#include "command.hpp"
#include "io/output.hpp"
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
        write_file(arguments->path.value_or("-"), json_schema(arguments->name.value_or("rules")));
        return done;
    };
    return command;
}

}  // namespace skulk::cli
