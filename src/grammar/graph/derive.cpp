// Runs a grammar's steps. It draws a target number of rooms, and applies a replacement only if that leaves space for
// what later steps require. Plain rooms make up any shortfall.

#include "base/fail.hpp"
#include "grammar/graph/replace.hpp"

namespace skulk::grammar {
namespace {

// The steps of matching that one derivation may take in all. Counting steps and not time keeps the result the same on
// every machine.
constexpr long long matching_budget = 50'000'000;

// So many steps of matching count as one unit of the attempt's effort.
constexpr int steps_in_an_effort = 100;

// A step that runs until no rule matches is taken to be endless after this many rewrites.
constexpr int most_rewrites_in_a_step = 5 * most_graph_rooms;

class Deriver {
public:
    Deriver(const GrammarRules& rules, Random& random, const GraphReport& report, long long& effort)
        : rules_(rules),
          grammar_(rules.grammar),
          random_(random),
          report_(report),
          effort_(effort),
          graph_{grammar_.start, std::vector<int>(grammar_.start.rooms.size()), mission::Namer(rules)} {
        for (GraphRoom& room : graph_.rooms) {
            if (room.type == none) room.type = room_type::room;
            room_names_.take(room.id);
        }
        each_name_in(graph_, [&](const std::string& name) { graph_.keys.take(name); });
        face_away_from_start();
        if (!rules.rooms) return;
        const int least = rooms() + least_added_from(grammar_, 0);
        most_ = rules.rooms->most;
        target_ = random.between(std::max(least, rules.rooms->least), most_);
    }

    RoomGraph derive() && {
        tell([&] { return cat("start with ", counted(rooms(), "room")); });
        for (int i = 0; i < count(grammar_.steps); ++i) {
            const GraphStep& step = grammar_.steps[i];
            later_ = least_added_from(grammar_, i + 1);
            if (step.until == GraphStep::Until::times) repeat(step);
            if (step.until == GraphStep::Until::filled) fill(step);
            if (step.until == GraphStep::Until::none_fits) exhaust(step);
        }
        while (rules_.rooms && rooms() < target_) extend_plainly();
        if (rooms() > most_) fail_unmet(cat("the steps make ", rooms(), " rooms, more than ", most_), grammar_.place);
        return std::move(graph_);
    }

private:
    [[nodiscard]] int rooms() const { return count(graph_.rooms); }

    // Runs a step that has a number of `times`. Throws if it cannot reach the least of them, unless it is optional.
    void repeat(const GraphStep& step) {
        const int times = random_.in(step.times);
        const int required = step.optional ? 0 : step.times.least;
        for (int done = 0; done < times; ++done) {
            const int reserved = later_ + std::max(0, required - done - 1) * least_added(grammar_, step);
            if (apply_one(step, {-most_, target_ - reserved - rooms()}) != nullptr) continue;
            if (done >= required) return;
            // The drawn number of rooms gives way to a step, as far as the range of `rooms` allows.
            if (apply_one(step, {-most_, most_ - reserved - rooms()}) != nullptr) continue;
            fail_unmet(cat("no match for ", names_in(step), done > 0 ? cat(" after ", counted(done, "time")) : "",
                           " in a graph of ", counted(rooms(), "room"), " that may grow to ", most_ - reserved,
                           "; mark the step \"optional\" if that will do"),
                       step.place);
        }
    }

    // Runs a step until the rooms reach their target, less what later steps require.
    void fill(const GraphStep& step) {
        while (rooms() + later_ < target_ && rooms() < most_graph_rooms) {
            if (apply_one(step, {1, target_ - later_ - rooms()}) == nullptr) extend_plainly();
        }
    }

    // Runs a step until none of its rules matches. Throws if it never ends or makes too many rooms.
    void exhaust(const GraphStep& step) {
        for (int done = 1;; ++done) {
            const GraphRule* rule = apply_one(step, {-most_, most_graph_rooms});
            if (rule == nullptr && rooms() + later_ <= most_) return;
            if (rule == nullptr) {
                fail_unmet(cat("this step goes on to ", counted(rooms(), "room"),
                               ", more than \"rooms\" leaves space for; ", "a step that fills must come after it"),
                           step.place);
            }
            if (rooms() <= most_graph_rooms && done < most_rewrites_in_a_step) continue;
            fail_unmet(
                cat("the rule ", in_quotes(rule->name), " never ends: the step has rewritten ", counted(done, "time"),
                    " and made ", counted(rooms(), "room"), "; give it a number of \"times\""),
                step.place);
        }
    }

    // Applies one of a step's rules, trying them in an order drawn by weight, with a replacement that adds a number of
    // rooms within `added`. Returns that rule, or null if none matches.
    const GraphRule* apply_one(const GraphStep& step, Range added) {
        std::vector<int> weights = step.weights;
        if (step.until != GraphStep::Until::none_fits) added.most = std::min(added.most, most_graph_rooms - rooms());
        for (int choice = random_.weighted(weights); choice != none; choice = random_.weighted(weights)) {
            weights[choice] = 0;
            if (apply(grammar_.rules[step.rules[choice]], added, step)) return &grammar_.rules[step.rules[choice]];
        }
        return nullptr;
    }

    // Tries a rule's replacements in an order drawn by weight, and applies the first that has a match. One that adds no
    // rooms is allowed even when the graph is already over its target.
    bool apply(const GraphRule& rule, Range added, const GraphStep& step) {
        std::vector<int> weights;
        for (const Replacement& each : rule.replacements)
            weights.push_back(each.new_rooms <= std::max(0, added.most) && each.new_rooms >= added.least ? each.weight
                                                                                                         : 0);
        for (int choice = random_.weighted(weights); choice != none; choice = random_.weighted(weights)) {
            weights[choice] = 0;
            const std::optional<Match> match = find(rule, rule.replacements[choice], step);
            if (!match) continue;
            const std::string where = report_ ? describe(rule, *match) : "";
            replace(graph_, *match, rule.replacements[choice], ++rewrites_, room_names_, rules_);
            critical_is_known_ = false;
            face_away_from_start();
            if (count(graph_.passages) > most_graph_passages) {
                fail_unmet(cat("the rule ", in_quotes(rule.name),
                               step.until == GraphStep::Until::none_fits ? " never ends, and" : "",
                               " passes the limit of ", most_graph_passages, " passages"),
                           step.place);
            }
            tell([&] { return cat(printable(rule.name), ':', where, " (now ", counted(rooms(), "room"), ')'); });
            return true;
        }
        return false;
    }

    // Picks a match for a rule, or returns nothing. Throws if the budget for matching runs out.
    std::optional<Match> find(const GraphRule& rule, const Replacement& replacement, const GraphStep& step) {
        if (rule.wants_critical && !critical_is_known_) {
            critical_is_known_ = true;
            mark_critical_passages();
        }
        const long long before = budget_;
        std::optional<Match> match = pick_match(graph_, rule.find, replacement, grammar_, random_, budget_);
        effort_ += 1 + (before - budget_) / steps_in_an_effort;
        if (budget_ > 0) return match;
        fail_unmet(
            cat("the rule ", in_quotes(rule.name), step.until == GraphStep::Until::none_fits ? " never ends, or" : "",
                " has too many matches: it used up the budget of ", matching_budget, " steps at ",
                counted(rooms(), "room"), "; give the rooms that it finds a type, a tag or a passage"),
            rule.place);
    }

    // Turns each `both_ways` passage to point away from the start.
    void face_away_from_start() {
        const auto is_start = [](const GraphRoom& room) { return room.type == room_type::start; };
        const int start = index_where(graph_.rooms, is_start);
        if (start == none || !any_of(graph_.passages, [](const auto& each) { return each.both_ways; })) return;
        const std::vector<int> distance = mission::distances_from(start, graph_, mission::exits_of(graph_));
        for (GraphPassage& passage : graph_.passages) {
            if (passage.both_ways && distance[passage.from] > distance[passage.to]) std::swap(passage.from, passage.to);
        }
    }

    // Updates the tags `critical` and `main`, for a rule that looks for them.
    void mark_critical_passages() {
        mission::Mission bare = bare_mission_of(graph_, grammar_);
        budget_ -= rooms();
        if (bare.start == none) return;
        mark_critical(bare);
        for (int i = 0; i < count(graph_.passages); ++i) graph_.passages[i].tags = bare.passages[i].tags;
    }

    // Splits a random passage with an empty room. The passage's lock, if it has one, stays on the first piece.
    void extend_plainly() {
        const int room = rooms();
        graph_.rooms.push_back({room_names_.fresh("room"), room_type::room});
        graph_.made_by.push_back(++rewrites_);
        critical_is_known_ = false;
        if (graph_.passages.empty()) {
            graph_.passages.push_back({0, room});
        } else {
            GraphPassage& first = graph_.passages[random_.below(count(graph_.passages))];
            const GraphPassage second{room, first.to, first.tags};
            first.to = room;
            graph_.passages.push_back(second);
        }
        tell([&] { return cat("add the plain room ", graph_.rooms[room].id); });
    }

    [[nodiscard]] std::string describe(const GraphRule& rule, const Match& match) const {
        std::string text;
        for (int i = 0; i < count(match.rooms); ++i)
            text += cat(' ', printable(rule.find.rooms[i].id), '=', printable(graph_.rooms[match.rooms[i]].id));
        return text;
    }

    [[nodiscard]] std::string names_in(const GraphStep& step) const {
        std::vector<std::string> names;
        for (const int rule : step.rules) names.push_back(in_quotes(grammar_.rules[rule].name));
        return cat(count(names) > 1 ? "the rules " : "the rule ", listed(names, "or"));
    }

    // Reports the graph. `text` is called only if there is somewhere to report to.
    template <class Text>
    void tell(Text text) const {
        if (report_) report_(graph_, text());
    }

    const GrammarRules& rules_;
    const Grammar& grammar_;
    Random& random_;
    const GraphReport& report_;
    long long& effort_;
    RoomGraph graph_;
    mission::Namer room_names_;
    int target_ = most_graph_rooms;  // The number of rooms to steer to.
    int most_ = most_graph_rooms;    // The most rooms that the rule set allows.
    int later_ = 0;                  // The rooms that the steps still to come must add.
    int rewrites_ = 0;
    long long budget_ = matching_budget;
    bool critical_is_known_ = false;  // Whether the tags `critical` and `main` are up to date.
};

}  // namespace

RoomGraph derive(const GrammarRules& rules, Random& random, const GraphReport& report, long long& effort) {
    return Deriver(rules, random, report, effort).derive();
}

}  // namespace skulk::grammar
