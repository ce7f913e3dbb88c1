// Finds the mistakes that show in a grammar without running it: rules that can never match, tags that nothing has, and
// locks whose keys no room holds. It assumes that whatever could be made is made, so a grammar that passes may still
// fail when it runs.

#include <map>

#include "base/fail.hpp"
#include "grammar/rules/grammar.hpp"
#include "level/words.hpp"

namespace skulk::grammar {
namespace {

// Every room type, tag and kind of lock that the start graph and the steps so far could have put in a level.
struct Available {
    std::vector<std::string> types{"room"};
    rules::Tags room_tags;
    rules::Tags passage_tags{1U << rules::tag::critical | 1U << rules::tag::main};
    unsigned kinds = GraphPassage::open;

    void add(const Graph& graph, const Grammar& grammar) {
        for (const GraphRoom& room : graph.rooms) {
            if (room.type != none && !holds(types, grammar.types[room.type])) types.push_back(grammar.types[room.type]);
            room_tags |= room.tags | (room.type != none ? grammar.type_tags[room.type] : rules::Tags{});
        }
        for (const GraphPassage& passage : graph.passages) {
            passage_tags |= passage.tags;
            if (passage.lock) kinds |= 1U << static_cast<unsigned>(passage.lock->type.kind);
        }
    }
};

// Returns the reason why a graph to find cannot match, or nothing if it might.
std::optional<std::string> why_never(const Graph& find, const Available& available, const Grammar& grammar,
                                     const rules::TagNames& names) {
    const auto missing = [&](std::string_view owner, const rules::Tags& wanted, const rules::Tags& there) {
        const std::string tag = names.words(wanted & ~there)[0];
        return cat("no ", owner, " has the tag ", in_quotes(tag), " by then", suggestion(tag, names.words(there)));
    };
    for (int i = 0; i < count(find.rooms); ++i) {
        const GraphRoom& room = find.rooms[i];
        const auto is_available = [&](int type) { return holds(available.types, grammar.types[type]); };
        if (!room.types.empty() && !any_of(room.types, is_available)) {
            const std::string& type = grammar.types[room.types[0]];
            return cat("no room has the type ", in_quotes(type), " by then", suggestion(type, available.types));
        }
        if ((room.tags & ~available.room_tags).any()) return missing("room", room.tags, available.room_tags);
        if (count_if(find.passages, [&](const auto& each) { return each.from == i || each.to == i; }) > room.exits.most)
            return cat("it draws more passages at ", in_quotes(room.id), " than its \"exits\" allow");
    }
    for (const GraphPassage& passage : find.passages) {
        if ((passage.tags & ~available.passage_tags).any())
            return missing("passage", passage.tags, available.passage_tags);
        if ((passage.kinds & available.kinds) == 0) return "no passage has such a lock by then";
    }
    return std::nullopt;
}

// Throws if a step has a rule that cannot match by then. Returns what is available after the last step.
Available check_steps(const Grammar& grammar, const GrammarRules& rules) {
    Available available;
    available.add(grammar.start, grammar);
    for (const GraphStep& step : grammar.steps) {
        // One rule of a step may make what another finds, so go over them until no more can match.
        std::vector<int> waiting = step.rules;
        const auto can_match = [&](int index) {
            const GraphRule& rule = grammar.rules[index];
            if (why_never(rule.find, available, grammar, rules.tags)) return false;
            for (const Replacement& replacement : rule.replacements) available.add(replacement.graph, grammar);
            return true;
        };
        while (std::erase_if(waiting, can_match) > 0) {
        }
        for (const int index : waiting) {
            const GraphRule& rule = grammar.rules[index];
            fail_input(cat("the rule ", in_quotes(rule.name), " can never match in this step: ",
                           why_never(rule.find, available, grammar, rules.tags).value_or("")),
                       step.place);
        }
    }
    return available;
}

// Throws if a rule looks for the lack of a tag that nothing ever has. That is most likely a misspelling, and may keep a
// step from ending.
void check_lacks(const Grammar& grammar, const rules::TagNames& names) {
    Available available;
    available.add(grammar.start, grammar);
    for (const GraphRule& rule : grammar.rules) {
        for (const Replacement& replacement : rule.replacements) available.add(replacement.graph, grammar);
    }
    for (const GraphRule& rule : grammar.rules) {
        const auto check = [&](const rules::Tags& lacks, const rules::Tags& there) {
            for (const std::string& tag : names.words(lacks & ~there)) {
                fail_input(cat("the rule ", in_quotes(rule.name), " finds what lacks the tag ", in_quotes(tag),
                               ", which nothing ever gets", suggestion(tag, names.words(there))),
                           rule.place);
            }
        };
        for (const GraphRoom& room : rule.find.rooms) check(room.lacks, available.room_tags);
        for (const GraphPassage& passage : rule.find.passages) check(passage.lacks, available.passage_tags);
    }
}

// Keys and switches, by their names.
using Items = std::map<std::string, Item>;

// Adds a graph's named items. Throws if two of one name differ in their kind or in being consumed.
void add_items(const Graph& graph, Items& items) {
    for (const GraphRoom& room : graph.rooms) {
        for (const Item& item : room.items) {
            if (item.name.empty()) continue;
            const Item& first = items.emplace(item.name, item).first->second;
            if (first.kind != item.kind)
                fail_input(cat(in_quotes(item.name), " names both a key and a switch"), room.place);
            if (first.consumed != item.consumed)
                fail_input(cat("keys named ", in_quotes(item.name), " must be all kept or all consumed"), room.place);
        }
    }
}

// Throws if a graph's locks or dangers name a key or a switch that is neither in the graph nor among `items`, which
// holds those whose names are shared across the level.
void check_names(const Graph& graph, Items items, bool has_steps) {
    add_items(graph, items);
    std::vector<std::string> known;
    for (const auto& [name, item] : items) known.push_back(name);
    const auto hint = [&](const std::string& name) {
        return is_slip(name, known) || !has_steps ? suggestion(name, known)
                                                  : "; a name that several graphs share belongs in \"keys\"";
    };
    const auto require_switch = [&](const std::string& owner, const std::string& name, const Place& place) {
        if (name.empty() || (items.contains(name) && items[name].kind == ItemKind::switch_)) return;
        fail_input(cat(owner, " names the switch ", in_quotes(name), ", but no room holds one",
                       items.contains(name) ? "; it is a key" : hint(name)),
                   place);
    };
    for (const GraphRoom& room : graph.rooms) {
        for (const GraphDanger& danger : room.dangers)
            require_switch(cat("a danger in ", in_quotes(room.id)), danger.disabled_by, room.place);
    }
    for (const GraphPassage& passage : graph.passages) {
        if (!passage.lock) continue;
        const std::string lock = cat("the lock from ", in_quotes(graph.rooms[passage.from].id), " to ",
                                     in_quotes(graph.rooms[passage.to].id));
        require_switch(lock, passage.lock->switch_name, passage.place);
        for (const std::string& name : passage.lock->needs) {
            if (items.contains(name)) continue;
            fail_unmet(cat("the far side of ", lock, " is unreachable: it needs ", in_quotes(name),
                           ", which no room holds", hint(name)),
                       passage.place);
        }
    }
}

// Runs `check_names` on the start graph, and on the replacements of every rule that a step uses.
void check_all_names(const Grammar& grammar, const GrammarRules& rules) {
    std::vector<int> used;
    for (const GraphStep& step : grammar.steps) {
        for (const int rule : step.rules) {
            if (!holds(used, rule)) used.push_back(rule);
        }
    }
    Items shared;
    const auto add_shared = [&](const Graph& graph) {
        add_items(graph, shared);
        std::erase_if(shared,
                      [&](const auto& each) { return rules::index_of_name(rules.shared_names, each.first) == none; });
    };
    add_shared(grammar.start);
    for (const int rule : used) {
        for (const Replacement& each : grammar.rules[rule].replacements) add_shared(each.graph);
    }
    check_names(grammar.start, shared, !used.empty());
    for (const int rule : used) {
        for (const Replacement& each : grammar.rules[rule].replacements) check_names(each.graph, shared, true);
    }
}

}  // namespace

void check_grammar(const Grammar& grammar, const GrammarRules& rules) {
    const Available available = check_steps(grammar, rules);
    for (const int type : {room_type::start, room_type::goal}) {
        const std::string& name = grammar.types[type];
        if (!holds(available.types, name)) fail_input(cat("no room has the type ", in_quotes(name)), grammar.place);
        const int rooms = count_if(grammar.start.rooms, [&](const GraphRoom& room) { return room.type == type; });
        if (rooms > 1 && grammar.steps.empty())
            fail_input(cat(rooms, " rooms have the type ", in_quotes(name), "; a level has one"), grammar.place);
    }
    check_lacks(grammar, rules.tags);
    check_all_names(grammar, rules);
}

}  // namespace skulk::grammar
