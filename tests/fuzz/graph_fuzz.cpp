// A graph's file, in Graphviz or JSON. What it is read as goes to the grammar's reader, as a start and as a rule.

#include "formats/graph/graph_file.hpp"
#include "fuzz/fuzz.hpp"
#include "json/json.hpp"
#include "skulk/generate.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace skulk;
    fuzz::may_refuse([&] {
        const formats::GraphFile file = formats::read_graph_file(fuzz::bytes_of(data, size), "fuzzed.dot");
        for (const std::string& warning : file.warnings)
            ensure(printable(warning) == warning, "a warning holds a control character");
        // In a rule file, a text within a list of graphs would be the name of a file to open.
        if (!file.graph.is(Json::Type::object)) return;
        const std::string graph = fuzz::must_accept([&] { return json_on_one_line(file.graph); });
        // Reading rules takes far longer than reading a graph, so most inputs stop here.
        if (size % 8 == 0) Rules::parse(cat(R"({"method": "grammar", "start": )", graph, '}'));
        if (size % 8 != 1) return;
        Rules::parse(
            cat(R"({"extends": "compound", "rules": {"r": {"find": )", graph, R"(, "replace": )", graph, "}}}"));
    });
    return 0;
}
