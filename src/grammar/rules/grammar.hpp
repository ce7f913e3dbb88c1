#pragma once

// A graph grammar, validated: room graphs, the rules that rewrite them, and the steps that apply the rules.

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

struct GraphDanger {
    int type = none;  // among the rule set's dangers; `none` draws by weight
    std::string disabled_by;
};

struct GraphRoom {
    std::string id;
    int type = none;  // in a replacement, `none` leaves a found room's type alone
    rules::Tags tags;
    rules::Tags lacks;  // to find: it may not have these; to replace: it loses them
    std::vector<Item> items;
    std::vector<GraphDanger> dangers;
    std::vector<Duty> guards;

    // Only in a graph to find.
    std::vector<int> types;  // empty for any
    Range exits{0, 2 * most_graph_passages};
};

struct GraphPassage {
    int from = 0;
    int to = 0;
    rules::Tags tags;
    rules::Tags lacks;
    std::optional<rules::LockPlan> lock;
    bool unlocks = false;    // "lock": false, which takes away a found passage's lock and that of a room's type
    bool both_ways = false;  // its rooms list each other as `neighbors`, so it points away from the start
    unsigned kinds = open;   // to find: a bit for each `LockKind` that it may have, and `open`

    static constexpr unsigned open = 1U << 7U;
};

struct Graph {
    std::vector<GraphRoom> rooms;
    std::vector<GraphPassage> passages;
};

struct Replacement {
    Graph graph;
    int weight = certain;
    std::vector<int> found_rooms;     // for each of its rooms, the found one with the same id, or `none`
    std::vector<int> found_passages;  // for each of its passages, a found one with the same ends, or `none`
    int new_rooms = 0;                // less those that it removes
};

struct GraphRule {
    std::string name;
    Place place;
    Graph find;
    std::vector<Replacement> replacements;
    bool wants_critical = false;
};

struct GraphStep {
    enum class Until { times, filled, none_fits };

    Place place;
    std::vector<int> rules;
    std::vector<int> weights;
    Until until = Until::times;
    Range times{1, 1};
    bool optional = false;
};

struct Grammar {
    Graph start;
    Place place;  // of the start graph
    std::vector<GraphRule> rules;
    std::vector<GraphStep> steps;
    std::vector<std::string> types = strings(room_type::names);
    std::vector<rules::Tags> type_tags;  // a room's type is one of its tags, unless it is just "room"
};

/// A rule set of the grammar method.
struct GrammarRules : rules::RuleSet {
    std::vector<interior::RoomLayout> layouts;
    Grammar grammar;
};

enum class GraphUse { start, find, replace };

/// Reads a graph in either form: "rooms" and "passages", or "nodes". Adds the types that it names to the grammar.
Graph read_graph(const Json& json, GraphUse use, Grammar& grammar, GrammarRules& rules);

/// Validates a merged rule document of the grammar method.
GrammarRules read_rules(const Json& document, Origin origin);

/// Throws if a rule can never match, no room can become the start or the goal, or a lock needs what no room gets.
void check_grammar(const Grammar& grammar, const GrammarRules& rules);

/// The least rooms that one application of a step adds. It is negative only if the step is sure to take some away.
int least_added(const Grammar& grammar, const GraphStep& step);

/// The least rooms that the steps from `first` on must add.
int least_added_from(const Grammar& grammar, int first);

}  // namespace skulk::grammar
