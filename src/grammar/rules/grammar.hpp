#pragma once

// A validated graph grammar: a start graph, the rules that rewrite it, and the steps that apply the rules (Martín Parra
// 2025, 5.1.4). docs/grammars.md describes the keys that these are read from.

#include <optional>
#include <string>
#include <vector>

#include "interior/layouts.hpp"
#include "rules/rule_set.hpp"

namespace skulk::grammar {

constexpr int most_graph_rooms = 2000;
constexpr int most_graph_passages = 4000;

/// Martín Parra's room types, in the order of his numbers. Designers' own types follow them.
namespace room_type {
enum : int { start, goal, room, lock, key, bridge, drop };
constexpr std::array<std::string_view, 7> names = {"start", "goal", "room", "lock", "key", "bridge", "drop"};
}  // namespace room_type

/// A danger that a graph puts in a room.
struct GraphDanger {
    int type = none;          // An index into the rule set's dangers, or `none` to draw one by weight.
    std::string disabled_by;  // The name of the switch that turns it off, if there is one.
};

/// A room of a start graph, a graph to find, a replacement or the growing mission.
struct GraphRoom {
    std::string id;
    int type = none;  // An index into `Grammar::types`. In a replacement, `none` keeps a found room's type.
    rules::Tags tags;
    rules::Tags lacks;  // Tags that a room to find may not have, or that a replacement takes away.
    std::vector<Item> items;
    std::vector<GraphDanger> dangers;
    std::vector<AskedGuard> guards;
    std::vector<rules::SpawnRule> spawns;
    Properties properties;
    std::optional<int> storey;  // Without one, a new room lies on that of the first room that its rule found.
    Place place;                // Where it is written, which may be a file of the graph's own.

    // These two apply only in a graph to find.
    std::vector<int> types;                   // The types that match. If it is empty, all do.
    Range exits{0, 2 * most_graph_passages};  // How many passages a matching room may have.
};

/// A passage between two rooms of a graph, by their indices. Its `tags` and `lacks` work as a room's do.
struct GraphPassage {
    int from = 0;
    int to = 0;
    rules::Tags tags;
    rules::Tags lacks;
    std::optional<rules::LockPlan> lock;

    /// Set by "lock": false, which removes a found passage's lock and keeps a room's type from adding one.
    bool unlocks = false;

    /// Set by "both_ways", or if its rooms list each other as "neighbors". It then matches in either direction, and is
    /// turned to point away from the start.
    bool both_ways = false;

    /// In a graph to find, the locks that match: bit n stands for the `LockKind` of value n, and `open` for no lock.
    unsigned kinds = open;

    Place place;  // Where it is written.

    static constexpr unsigned open = 1U << 7U;
};

struct Graph {
    std::vector<GraphRoom> rooms;
    std::vector<GraphPassage> passages;
};

/// One right-hand side of a rule, and how it corresponds to the rule's graph to find.
struct Replacement {
    Graph graph;
    int weight = certain;
    std::vector<int> found_rooms;     // For each of its rooms, the room to find with the same id, or `none`.
    std::vector<int> found_passages;  // For each of its passages, one to find with the same ends, or `none`.
    int new_rooms = 0;                // The rooms that it adds, less those that it removes.
};

/// A production: where `find` matches, one of the replacements takes its place.
struct GraphRule {
    std::string name;
    Place place;
    Graph find;
    std::vector<Replacement> replacements;
    bool wants_critical = false;  // Whether `find` tests the tags `critical` or `main`, which must be marked first.
};

/// Applies rules that are drawn by weight, again and again.
struct GraphStep {
    /// When the step ends: after its `times`, once the level has its rooms ("fill"), or when no rule matches ("all").
    enum class Until { times, filled, none_fits };

    Place place;
    std::vector<int> rules;    // Indices into `Grammar::rules`.
    std::vector<int> weights;  // One for each of `rules`.
    Until until = Until::times;
    Range times{1, 1};
    bool optional = false;  // Whether it may stop short of the least of its `times`.
};

struct Grammar {
    Graph start;
    Place place;  // Where the file has the start graph.
    std::vector<GraphRule> rules;
    std::vector<GraphStep> steps;
    std::vector<std::string> types = strings(room_type::names);
    std::vector<rules::Tags> type_tags;  // The tag that each type gives its rooms; "room" gives none.
};

/// A rule set of the grammar method.
struct GrammarRules : rules::RuleSet {
    interior::Decor decor;
    std::vector<interior::RoomLayout> layouts;
    std::vector<interior::Theme> themes;
    Grammar grammar;
};

/// What a graph is read for, which decides the keys that it may have.
enum class GraphUse { start, find, replace };

/// Reads a graph in either form: "rooms" and "passages", or "nodes". Adds the types that it names to the grammar.
Graph read_graph(const Json& json, GraphUse use, Grammar& grammar, GrammarRules& rules);

/// Validates a merged rule document of the grammar method.
GrammarRules read_rules(const Json& document, Origin origin);

/// Throws if a rule can never match, no room can become the start or the goal, or a lock needs what no room gets.
void check_grammar(const Grammar& grammar, const GrammarRules& rules);

/// The fewest rooms that one application of a step adds. It is negative only if the step is sure to remove some.
int least_added(const Grammar& grammar, const GraphStep& step);

/// The fewest rooms that the steps from index `first` on must add. Optional and open-ended steps count for nothing.
int least_added_from(const Grammar& grammar, int first);

}  // namespace skulk::grammar
