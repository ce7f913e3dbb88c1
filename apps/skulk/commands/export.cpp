// `skulk export` reads stored levels or arenas, and writes them in another format.

#include "io/destination.hpp"
#include "io/input.hpp"

namespace skulk::cli {
namespace {

struct ExportArguments {
    std::vector<std::string> files;
    MapArguments maps{MissingEnds::chosen};
    DestinationOptions destination;
    Jobs jobs;
};

Exit run(const ExportArguments& arguments) {
    Input input(arguments.files, MapLoader(arguments.maps));
    Destination destination(arguments.destination, input.has_several(), input.files());
    destination.check_documents(input);
    destination.refuse_repeated_seeds();
    destination.open();
    each_document(input, arguments.jobs.count(), [&](const Document& document) -> Delivery {
        Stored stored = input.read_stored(document);
        return [&, warnings = stored.warnings, tilesets = stored.tilesets,
                rendered = destination.render(std::move(stored.product))] {
            destination.take_note_of(warnings, tilesets);
            destination.write(rendered);
            return true;
        };
    });
    destination.finish();
    return done;
}

}  // namespace

Command export_command() {
    const auto arguments = std::make_shared<ExportArguments>();
    Command command{"export", "Write stored levels, maps or arenas in another format",
                    "  skulk export level.json -o level.html\n"
                    "  skulk export vault.txt --legend 'x=#' -o vault.tmx\n"
                    "  skulk export levels.jsonl -o sheet.png           a contact sheet\n"
                    "  skulk export levels.jsonl -o 'out/{seed}.glb'"};
    command.options.push_back({"FILE", "", "Levels, maps or arenas; standard input by default", &arguments->files});
    arguments->maps.add_to(command.options);
    arguments->destination.add_to(command.options);
    command.options.push_back(arguments->jobs.option());
    command.run = [arguments] { return run(*arguments); };
    return command;
}

}  // namespace skulk::cli
