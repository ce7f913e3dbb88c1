// Opens the files that "start", "find" and "replace" name, within the limits that "extends" has. A graph's file names
// no further files, so there can be no circle.

#include "api/graph_files.hpp"

#include <algorithm>
#include <filesystem>
#include <map>
#include <utility>

#include "base/fail.hpp"
#include "base/files.hpp"
#include "base/limits.hpp"
#include "formats/graph/dot_graph.hpp"
#include "formats/graph/graph_file.hpp"
#include "grammar/rules/grammar.hpp"
#include "rules/editions.hpp"

namespace skulk {
namespace {

constexpr int most_graph_files = 32;

// A graph lies up to four levels deep in the rule file that `skulk rules` prints, and that must be readable.
constexpr int most_graph_nesting = limits::nesting - 4;

static_assert(formats::most_dot_nodes == grammar::most_graph_rooms &&
              formats::most_dot_edges == grammar::most_graph_passages);

void require_shallow(const Json& json, int depth) {
    if (depth > most_graph_nesting && (json.is(Json::Type::list) || json.is(Json::Type::object)))
        json.fail(cat("nested deeper than the limit of ", most_graph_nesting, " levels"));
    for (const Json& child : json.children) require_shallow(child, depth + 1);
}

// A pipe or a device could block for good.
void require_graph_file(const Json& name, const std::filesystem::path& path) {
    std::error_code error;
    const std::filesystem::file_status status = std::filesystem::status(path, error);
    if (status.type() == std::filesystem::file_type::not_found) {
        name.fail(cat(in_quotes(name.key), " must be a graph or a graph's file, and there is no file \"",
                      printable(utf8_of(path)), '"'));
    }
    if (error) name.fail(cat("cannot open ", in_quotes(name.text()), ": ", error.message()));
    if (std::filesystem::is_regular_file(status)) return;
    name.fail(cat(in_quotes(name.key), " must name a file, and ", in_quotes(name.text()), " is ",
                  std::filesystem::is_directory(status) ? "a folder" : "a pipe or a device"));
}

class GraphLoader {
public:
    explicit GraphLoader(std::vector<std::string>& files) : files_(files) {}

    // Puts a graph in the place of its file's name. Any other value is left to the grammar's reader, as is the name of
    // a cyclic graph that a built-in set has left under "start".
    void load(Json& json) {
        if (!json.is(Json::Type::text) || rules::is_built_in(json.place())) return;
        // The system would cut the name short at a NUL, and open another file.
        if (json.text().empty() || printable(json.text()) != json.text())
            json.fail_as_not("a graph, or a file's name without control characters; write / between folders");
        // An override has no line, and no folder but the current one.
        const Loaded& loaded = read(json, path_beside(path_from_utf8(json.line > 0 ? *json.file : ""), json.text()));
        bytes_ += loaded.bytes;
        if (bytes_ > std::size_t{formats::most_graph_megabytes} << 20U)
            json.fail(cat("the graphs that are named pass the limit of ", formats::most_graph_megabytes, " MB in all"));
        std::string key = std::move(json.key);
        json = loaded.graph;
        json.key = std::move(key);
    }

    std::vector<std::string> warnings() && { return std::move(warnings_); }

private:
    struct Loaded {
        Json graph;
        std::size_t bytes = 0;  // Of the file, or of its graph as JSON if that is more. Each use counts them again.
    };

    const Loaded& read(const Json& name, const std::filesystem::path& path) {
        const std::string file = utf8_of(path);
        if (loaded_.contains(file)) return loaded_[file];
        if (count(loaded_) == most_graph_files)
            name.fail(cat("the graphs that are named pass the limit of ", most_graph_files, " files"));
        require_graph_file(name, path);
        const std::string bytes = read_file(file, formats::most_graph_megabytes);
        formats::GraphFile content = formats::read_graph_file(bytes, file);
        require_shallow(content.graph, 1);
        files_.push_back(file);
        warnings_.insert(warnings_.end(), content.warnings.begin(), content.warnings.end());
        const std::size_t size = std::max(bytes.size(), json_on_one_line(content.graph).size());
        return loaded_[file] = {std::move(content.graph), size};
    }

    std::vector<std::string>& files_;
    std::vector<std::string> warnings_;
    std::map<std::string, Loaded> loaded_;  // By their paths.
    std::size_t bytes_ = 0;
};

void load_graphs_of_rule(Json& rule, GraphLoader& loader) {
    if (!rule.is(Json::Type::object)) return;
    if (Json* find = rule.find("find")) loader.load(*find);
    Json* replace = rule.find("replace");
    if (replace == nullptr) return;
    if (!replace->is(Json::Type::list)) return loader.load(*replace);
    for (Json& each : replace->children) loader.load(each);
}

}  // namespace

std::vector<std::string> load_graph_files(rules::Source& source) {
    const rules::Method method = rules::read_method(source.document);
    Json* start = source.document.find("start");
    // No start of the cyclic method has a dot in its name, and its own message would only list those.
    if (method == rules::Method::cyclic && start != nullptr && holds(start->characters, '.'))
        start->fail(R"(a "start" from a file needs "method": "grammar")");
    if (method != rules::Method::grammar) return {};

    GraphLoader loader(source.files);
    if (start != nullptr) loader.load(*start);
    if (Json* all = source.document.find("rules")) {
        for (Json& rule : all->children) load_graphs_of_rule(rule, loader);
    }
    return std::move(loader).warnings();
}

}  // namespace skulk
