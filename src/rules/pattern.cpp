// Compiles a pattern in two passes over its actions: first those that add rooms or declare names, and then those that
// fill the rooms, which may therefore stand anywhere in the list.

#include "level/words.hpp"
#include "rules/catalogue.hpp"
#include "rules/form_graph.hpp"
#include "rules/rule_set.hpp"

namespace skulk::rules {
namespace {

using Kind = Content::Kind;

// The first nine are in the order of `Content::Kind`. "lock" leads, because a lock may have a "switch" as well.
constexpr std::array<std::string_view, 12> verbs = {"lock", "key",   "switch", "danger", "guard", "objective",
                                                    "tool", "spawn", "tag",    "extend", "fork",  "cycle"};
constexpr int first_rewrite_verb = 9;
constexpr int most_actions = 100;

int verb_of(const Json& action) {
    for (int i = 0; i < count(verbs); ++i) {
        if (action.find(verbs[i]) != nullptr) return i;
    }
    if (action.members().empty()) action.fail(cat("an empty action; choose from ", listed(strings(verbs), "or")));
    const int slip =
        index_where(action.children, [](const Json& member) { return is_slip(member.key, strings(verbs)); });
    action.fail_unknown("action", action.children[std::max(0, slip)].key, strings(verbs));
}

class FormReader {
public:
    FormReader(RuleSet& rules, Form& form, bool on_stairs) : rules_(rules), form_(form), graph_(form, on_stairs) {}

    void read(const Json& actions) {
        if (count(actions.list()) > most_actions)
            actions.fail(cat("more than the limit of ", most_actions, " actions"));
        for (const Json& action : actions.list()) {
            const std::string_view verb = verbs[verb_of(action)];
            if (verb == "extend") graph_.extend(action);
            if (verb == "fork") graph_.fork(action);
            if (verb == "cycle") graph_.cycle(action);
            if (verb == "key" || verb == "switch") declare(action, verb == "switch");
        }
        for (const Json& action : actions.list()) {
            if (const int verb = verb_of(action); verb < first_rewrite_verb)
                read_content(action, static_cast<Kind>(verb));
        }
        if (!plan_rewrites(form_)) {
            actions.fail("the cycles of this pattern cross one another; each must lie beside or within the others");
        }
    }

private:
    enum class Use { unplaced, key, switch_ };

    // The index of a name among the form's. A level-wide name joins them when it is first used.
    int name_index(const std::string& text) {
        if (const int own = index_of_name(form_.names, text); own != none) return own;
        const int shared = index_of_name(rules_.shared_names, text);
        if (shared == none) return none;
        form_.names.push_back(rules_.shared_names[shared]);
        uses_.push_back(Use::unplaced);
        return count(form_.names) - 1;
    }

    // Notes that an action places a key or a switch, so that the pattern's locks may need it.
    void declare(const Json& action, bool is_switch) {
        const Json& name = action.at(is_switch ? "switch" : "key");
        if (name.text().empty()) name.fail_as_not("a name");
        const Json* consumed = is_switch ? nullptr : action.find("consumed");
        if (name_index(name.text()) == none) {
            form_.names.push_back({name.text(), false, consumed != nullptr && consumed->flag()});
            uses_.push_back(Use::unplaced);
        }
        const int index = name_index(name.text());
        const Use use = is_switch ? Use::switch_ : Use::key;
        if (const Use before = std::exchange(uses_[index], use); before != Use::unplaced && before != use) {
            name.fail(cat(in_quotes(name.text()), " names both a key and a switch"));
        }
        if (is_switch && form_.names[index].consumed) name.fail("a switch cannot be consumed");
        if (consumed != nullptr && consumed->flag() != form_.names[index].consumed) {
            consumed->fail(cat("keys named ", in_quotes(name.text()), " must be all kept or all consumed"));
        }
    }

    int known_name(const Json& name) {
        const int index = name_index(name.text());
        if (index != none) return index;
        std::vector<std::string> known;
        for (const Name& other : form_.names) known.push_back(other.text);
        for (const Name& other : rules_.shared_names) known.push_back(other.text);
        name.fail(cat("neither this pattern nor \"keys\" has a key or switch ", in_quotes(name.text()),
                      suggestion(name.text(), known)));
    }

    void read_places(const Json& places, Content& content) const {
        if (places.one_or_many().empty()) places.fail_as_not("a name or a list of names");
        for (const Json& place : places.one_or_many()) {
            if (content.kind == Kind::lock || (content.kind == Kind::tag && FormGraph::names_a_way(place))) {
                content.routes.push_back(graph_.route(place));
            } else {
                content.rooms.push_back(graph_.room(place));
            }
        }
        if (!content.rooms.empty() && !content.routes.empty()) places.fail("list rooms or ways, not both");
    }

    // The danger or tool that an action names, or `none` to draw one by weight.
    template <class Things>
    static int read_choice(const Json& action, const Things& things, std::string_view noun) {
        if (const Json* type = action.find("type")) return type->word(names_of(things), noun);
        if (!any_of(things, [](const auto& thing) { return thing.weight > 0; })) {
            action.fail(cat("there is no ", noun, " with a weight above 0 to choose from"));
        }
        return none;
    }

    void read_content(const Json& action, Kind kind) {
        Content& content = form_.contents.emplace_back();
        content.kind = kind;
        const std::string_view verb = verbs[static_cast<int>(kind)];
        const auto allow = [&](std::vector<std::string_view> keys) {
            keys.insert(keys.end(), {verb, "chance"});
            action.allow(keys);
            read_places(action.at(kind == Kind::key || kind == Kind::switch_ ? "in" : verb), content);
        };
        if (kind == Kind::lock) {
            allow({"kind", "type", "needs", "switch", "open_when", "ticks", "slack", "properties"});
            read_lock(action, content);
        } else if (kind == Kind::danger) {
            allow({"type", "counter"});
            content.choice = read_choice(action, rules_.dangers, "danger");
            if (const Json* counter = action.find("counter")) content.counter = graph_.room(*counter);
        } else if (kind == Kind::guard) {
            allow({"duty", "type"});
            content.guard = read_guard_keys(action, rules_);
        } else if (kind == Kind::spawn) {
            content.spawn = read_spawn(action, rules_.tables, {verb, "chance"});
            read_places(action.at(verb), content);
        } else if (kind == Kind::tool) {
            allow({"type", "properties"});
            content.choice = read_choice(action, rules_.tools, "tool");
        } else if (kind == Kind::tag) {
            allow({"as", "properties"});
            content.tags = rules_.tags.read(action.at("as"), !content.routes.empty());
            require_designers_own(content.tags, action);
            if (content.routes.empty()) rules_.tags.put_on_rooms(content.tags);
            if (!content.routes.empty() && action.find("properties") != nullptr)
                action.at("properties").fail(R"(a passage has no "properties"; give them to its lock or to a room)");
        } else {
            if (kind == Kind::objective) allow({"type", "properties"});
            if (kind == Kind::key) allow({"in", "type", "consumed", "properties"});
            if (kind == Kind::switch_) allow({"in", "type", "properties"});
            if (kind != Kind::objective) content.name = known_name(action.at(verb));
            if (const Json* type = action.find("type")) content.type = type->text();
        }
        const bool is_item = kind == Kind::key || kind == Kind::switch_;
        content.properties = properties_of(action, is_item ? form_.names[content.name].properties : "");
        if (const Json* chance = action.find("chance")) content.chance = chance->thousandths(1);
    }

    void read_lock(const Json& action, Content& content) {
        content.lock = read_lock_in_use(action, rules_.lock_types);
        read_lock_names(action, content);
        for (const Json& way : action.at("lock").one_or_many()) {
            const int first = graph_.route(way).front();
            if (holds(locked_, first)) way.fail("this passage has a lock already; extend it to make space for another");
            locked_.push_back(first);
            graph_.direct(way);
        }
    }

    void read_lock_names(const Json& action, Content& content) {
        if (const Json* needs = action.find("needs")) {
            for (const Json& name : needs->one_or_many()) content.needs.push_back(known_name(name));
        }
        if (action.find("switch") != nullptr) {
            const Json& name = action.at("switch");
            content.name = known_name(name);
            if (uses_[content.name] == Use::key) name.fail(cat(in_quotes(name.text()), " is a key, not a switch"));
            if (content.lock.kind == LockKind::timed && form_.names[content.name].shared) {
                name.fail("a timed lock needs a switch of its own pattern, not one from \"keys\"");
            }
        }
        for (const Content& other : form_.contents) {
            if (other.kind == Kind::lock && (holds(other.needs, content.name) || holds(content.needs, other.name))) {
                action.fail("the switch of a toggle or timed lock cannot be in a \"needs\" as well");
            }
        }
    }

    RuleSet& rules_;
    Form& form_;
    FormGraph graph_;
    std::vector<Use> uses_;    // for each of the form's names
    std::vector<int> locked_;  // the ways that have a lock
};

}  // namespace

Pattern read_pattern(const Json& json, RuleSet& rules) {
    json.allow({"description", "where", "do", "extension", "addition"});
    Pattern pattern;
    pattern.name = json.key;
    pattern.where = read_where(json.find("where"), rules.tags);
    const bool has_floor_forms = json.find("extension") != nullptr || json.find("addition") != nullptr;
    if (has_floor_forms == (json.find("do") != nullptr)) {
        json.fail(cat("the pattern ", in_quotes(json.key), " needs either \"do\", or \"extension\" and \"addition\""));
    }
    pattern.on_stairs = has_floor_forms || pattern.where.has[tag::stairs];
    for (const std::string_view key : {"do", "extension", "addition"}) {
        const Json* actions = json.find(key);
        if (actions == nullptr) continue;
        Form& form = pattern.forms.emplace_back();
        form.addition = key == "addition";
        FormReader(rules, form, pattern.on_stairs).read(*actions);
    }
    return pattern;
}

}  // namespace skulk::rules
