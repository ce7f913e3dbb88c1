// Parses the DOT language by recursive descent. A node or an edge takes the defaults that hold where it is first named,
// and a later statement about it only adds its own attributes.

#include "formats/graph/dot_graph.hpp"

#include <memory>
#include <set>
#include <tuple>
#include <utility>

#include "base/fail.hpp"
#include "base/lists.hpp"
#include "base/text.hpp"
#include "formats/graph/dot_tokens.hpp"

namespace skulk::formats {
namespace {

// The graph or a subgraph. One with a name may be opened again, and then still has its nodes and its defaults.
struct DotScope {
    DotAttributes node_defaults;  // Here an empty value stays, since it hides a default from further out.
    DotAttributes edge_defaults;
    std::set<int> nodes;  // With those of its subgraphs.
    std::map<std::string, std::shared_ptr<DotScope>> subgraphs;
};

// What stands on one side of an arrow: a list of nodes, or a subgraph.
struct DotEnd {
    std::vector<int> nodes;
    std::shared_ptr<DotScope> subgraph;
    int line = 0;  // Of the arrow before it.
};

class DotParser {
public:
    DotParser(std::string_view text, const std::string& file) : file_(file), scanner_(text, file) { advance(); }

    DotGraph parse() && {
        graph_.line = token_.line;
        is_strict_ = skip("strict");
        graph_.is_directed = skip("digraph");
        if (!graph_.is_directed && !skip("graph"))
            fail(R"(this is no graph: one in Graphviz begins with "digraph" or "graph", and one in JSON with {)");
        if (token_.kind == DotToken::Kind::name) graph_.name = advance().text;
        DotScope whole;
        read_body(whole);
        skip(";");
        if (token_.kind != DotToken::Kind::end) fail("more follows the } that ends the graph; a file holds one graph");
        return std::move(graph_);
    }

private:
    [[noreturn]] void fail(const std::string& cause) const { fail_input(cause, {file_, token_.line}); }

    [[noreturn]] void fail_expecting(std::string_view expected) const {
        if (token_.kind == DotToken::Kind::end) fail(cat("the file ends where Graphviz expects ", expected));
        fail(cat("Graphviz expects ", expected, " here, not ", in_quotes(token_.text),
                 token_.kind == DotToken::Kind::keyword ? "; as a name, that keyword needs quotes" : ""));
    }

    DotToken advance() { return std::exchange(token_, scanner_.next()); }

    // Whether a sign or a keyword comes next.
    [[nodiscard]] bool sees(std::string_view text) const {
        return token_.kind != DotToken::Kind::name && token_.text == text;
    }

    bool skip(std::string_view text) {
        if (!sees(text)) return false;
        advance();
        return true;
    }

    DotToken take_name(std::string_view expected) {
        if (token_.kind != DotToken::Kind::name) fail_expecting(expected);
        return advance();
    }

    // A few lines of defaults or subgraphs can stand for gigabytes, so whatever they repeat is counted: its text, and
    // some bytes for the signs around it.
    void spell_out(std::size_t bytes = 0) {
        spelled_out_ += bytes + 8;
        if (spelled_out_ <= std::size_t{most_spelled_out_megabytes} << 20U) return;
        fail(cat("with its defaults and subgraphs spelled out, the graph passes the limit of ",
                 most_spelled_out_megabytes, " MB"));
    }

    void apply(const DotAttributes& attributes, DotAttributes& target) {
        for (const auto& [name, value] : attributes) {
            spell_out(name.size() + value.text.size());
            if (value.text.empty()) {
                target.erase(name);
            } else {
                target[name] = value;
            }
        }
    }

    void read_body(DotScope& scope) {
        const int line = token_.line;
        if (count(open_) > most_dot_nesting) fail(cat("nested deeper than the limit of ", most_dot_nesting, " levels"));
        if (!skip("{")) fail_expecting("{");
        open_.push_back(&scope);
        while (!skip("}")) {
            if (token_.kind == DotToken::Kind::end)
                fail(cat("the file ends before the { of line ", line, " is closed"));
            if (!skip(";")) read_statement(scope);
        }
        open_.pop_back();
    }

    void read_statement(DotScope& scope) {
        DotAttributes& of_graph = count(open_) == 1 ? graph_.attributes : graph_.of_subgraphs;
        if (sees("graph") || sees("node") || sees("edge")) {
            const std::string keyword = advance().text;
            if (!sees("[")) fail(cat("a [ must follow ", in_quotes(keyword), "; as a name, that keyword needs quotes"));
            const DotAttributes attributes = read_attributes();
            if (keyword == "graph") return apply(attributes, of_graph);
            DotAttributes& defaults = keyword == "node" ? scope.node_defaults : scope.edge_defaults;
            for (const auto& [name, value] : attributes) defaults[name] = value;
        } else if (sees("subgraph") || sees("{")) {
            read_chain(read_subgraph());
        } else if (const DotToken name = take_name("a node, an edge or }"); skip("=")) {
            apply({{name.text, read_value()}}, of_graph);
        } else {
            read_chain(read_nodes(name));
        }
    }

    DotValue read_value() {
        DotToken value = take_name("a value");
        return {std::move(value.text), value.line};
    }

    // Reads any number of lists in [ ].
    DotAttributes read_attributes() {
        DotAttributes attributes;
        while (skip("[")) {
            while (!skip("]")) {
                const DotToken name = take_name("an attribute or ]");
                if (!skip("=")) {
                    fail_input(cat("the attribute ", in_quotes(name.text),
                                   " has no = and no value; a value with commas or blanks needs quotes"),
                               {file_, name.line});
                }
                attributes[name.text] = read_value();
                if (!skip(",")) skip(";");
            }
        }
        return attributes;
    }

    DotEnd read_subgraph() {
        auto scope = std::make_shared<DotScope>();
        if (skip("subgraph") && token_.kind == DotToken::Kind::name)
            scope = open_.back()->subgraphs.try_emplace(advance().text, scope).first->second;
        read_body(*scope);
        return {{}, scope};
    }

    // Reads nodes that are separated by commas. Their ports only say where a line is drawn.
    DotEnd read_nodes(DotToken name) {
        DotEnd end;
        for (;;) {
            end.nodes.push_back(mention(name));
            for (int part = 0; part < 2 && skip(":"); ++part) take_name("a port");
            if (!skip(",")) return end;
            name = take_name("a node");
        }
    }

    // Returns the index of a node, which is made if it is new, and puts it into every open subgraph.
    int mention(const DotToken& name) {
        const auto [entry, is_new] = nodes_by_name_.try_emplace(name.text, count(graph_.nodes));
        if (is_new) {
            if (count(graph_.nodes) == most_dot_nodes)
                fail_input(cat("more than the limit of ", most_dot_nodes, " rooms in a graph"), {file_, name.line});
            graph_.nodes.push_back({name.text, name.line, {}});
            for (const DotScope* scope : open_) apply(scope->node_defaults, graph_.nodes.back().attributes);
        }
        for (int i = count(open_) - 1; i > 0 && open_[i]->nodes.insert(entry->second).second; --i) spell_out();
        return entry->second;
    }

    // Reads the rest of a statement about nodes, or about the edges between one end and the next.
    void read_chain(DotEnd first) {
        std::vector<DotEnd> ends{std::move(first)};
        while (sees("->") || sees("--")) {
            if (sees("->") != graph_.is_directed) {
                fail(graph_.is_directed ? R"(the edges of a "digraph" are written with ->)"
                                        : R"(the edges of a "graph" are written with --; -> needs a "digraph")");
            }
            const int line = advance().line;
            ends.push_back(sees("subgraph") || sees("{") ? read_subgraph() : read_nodes(take_name("a node")));
            ends.back().line = line;
            spell_out();
        }
        const DotAttributes attributes = read_attributes();
        if (count(ends) == 1) {
            if (ends[0].subgraph) apply(attributes, graph_.of_subgraphs);
            for (const int node : ends[0].nodes) apply(attributes, graph_.nodes[node].attributes);
        }
        for (int i = 1; i < count(ends); ++i) {
            const std::vector<int> heads = nodes_of(ends[i]);
            for (const int tail : nodes_of(ends[i - 1])) {
                for (const int head : heads) join(tail, head, ends[i].line, attributes);
            }
        }
    }

    std::vector<int> nodes_of(const DotEnd& end) {
        if (!end.subgraph) return end.nodes;
        spell_out(2 * end.subgraph->nodes.size());
        return {end.subgraph->nodes.begin(), end.subgraph->nodes.end()};
    }

    // Each statement makes a new edge, unless the graph is strict or the same two nodes have one with the same "key".
    void join(int tail, int head, int line, const DotAttributes& attributes) {
        const auto key = attributes.find("key");
        const std::string name = is_strict_ || key == attributes.end() ? "" : key->second.text;
        int index = count(graph_.edges);
        if (is_strict_ || !name.empty()) {
            const bool turns = !graph_.is_directed && tail > head;
            index = named_edges_.try_emplace({turns ? head : tail, turns ? tail : head, name}, index).first->second;
        }
        if (index == most_dot_edges)
            fail_input(cat("more than the limit of ", most_dot_edges, " passages in a graph"), {file_, line});
        if (index == count(graph_.edges)) {
            graph_.edges.push_back({tail, head, line, {}});
            for (const DotScope* scope : open_) apply(scope->edge_defaults, graph_.edges.back().attributes);
        }
        spell_out(graph_.nodes[tail].name.size() + graph_.nodes[head].name.size());
        apply(attributes, graph_.edges[index].attributes);
    }

    std::string file_;
    DotScanner scanner_;
    DotToken token_;  // The next one, which is not yet taken.
    DotGraph graph_;
    bool is_strict_ = false;
    std::vector<DotScope*> open_;  // The graph first, and the innermost subgraph last.
    std::map<std::string, int> nodes_by_name_;
    std::map<std::tuple<int, int, std::string>, int> named_edges_;  // By their ends and their "key".
    std::size_t spelled_out_ = 0;
};

}  // namespace

DotGraph parse_dot(std::string_view text, const std::string& file) { return DotParser(text, file).parse(); }

}  // namespace skulk::formats
