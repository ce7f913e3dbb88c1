// Draws a target size, and then accepts a pattern only if the level still has space for all that later steps require.
// Steps that fill use up the rest, with plain extensions wherever no pattern fits.

#include "cyclic/graph/grow.hpp"

#include "base/fail.hpp"
#include "cyclic/graph/choose.hpp"
#include "cyclic/graph/rewrites.hpp"

namespace skulk::cyclic {
namespace {

using rules::Step;

// Draws the size to steer to. Where the rule set gives no range of rooms or of floors, that number is 0.
Size pick_target(const CyclicRules& rules, Random& random) {
    Size target;
    int floors = least_floors(rules);
    if (rules.floors) {
        Range range{std::max(floors, rules.floors->least), rules.floors->most};
        while (rules.rooms && least_rooms(rules, range.most) > rules.rooms->most) --range.most;
        target.floors = rules.rooms_per_floor > 0 ? range.least : random.in(range);
        floors = target.floors;
    }
    if (!rules.rooms) return target;
    target.rooms = random.between(std::max(rules.rooms->least, least_rooms(rules, floors)), rules.rooms->most);
    if (rules.floors && rules.rooms_per_floor > 0) {
        target.floors = std::clamp(target.rooms / rules.rooms_per_floor, floors, rules.floors->most);
        while (least_rooms(rules, target.floors) > target.rooms) --target.floors;
    }
    return target;
}

// Makes the start graph, with as many spare rooms as the target allows.
GridGraph first_graph(const CyclicRules& rules, Size target, Random& random) {
    const int floors = std::max(target.floors, least_floors(rules));
    const bool roomy = !rules.rooms || least_added_from(rules, 0, floors).rooms > 0;
    return start_graph(rules.start, floors > 1, roomy ? 2 : target.rooms - least_rooms(rules, floors), random);
}

class Grower {
public:
    Grower(const CyclicRules& rules, Random& random, const Hooks& hooks)
        : rules_(rules),
          random_(random),
          hooks_(hooks),
          target_(pick_target(rules, random)),
          graph_(first_graph(rules, target_, random)),
          namer_(rules) {
        instance_.on_rewrite = hooks.on_rewrite;
    }

    GridGraph grow() && {
        if (hooks_.report)
            hooks_.report(
                graph_, cat("start with ", counted(graph_.rooms(), "room"), " on ", counted(graph_.floors(), "floor")));
        for (const Step& step : rules_.steps) {
            ++next_step_;
            if (step.fill) {
                fill(step);
            } else {
                repeat(step);
            }
        }
        // Later steps may have needed less than was reserved for them, so fill again: floors first, then rooms.
        for (const bool stairs : {true, false}) {
            for (auto step = rules_.steps.rbegin(); step != rules_.steps.rend(); ++step) {
                if (step->fill && step->on_stairs == stairs) fill(*step);
            }
        }
        return std::move(graph_);
    }

private:
    // Whether a level of this size leaves space for the later steps, for the floors still to come, and for what is
    // `reserved` for the rest of the current step.
    [[nodiscard]] bool fits(Size size, Size reserved, int rooms_allowed) const {
        const Size later = least_added_from(rules_, next_step_, std::max(target_.floors, size.floors));
        const int floors = size.floors + reserved.floors + later.floors;
        const int plain = std::max(0, target_.floors - floors) * rooms_of_plain_floor(rules_);
        return floors <= (target_.floors > 0 ? target_.floors : rules::most_floors) &&
               size.rooms + reserved.rooms + later.rooms + plain <=
                   (target_.rooms > 0 ? rooms_allowed : rules::most_rooms);
    }

    // Applies one of a step's patterns, trying them in an order drawn by weight. Returns false if none fits.
    bool apply_one(const Step& step, int floor, Size reserved, int rooms_allowed) {
        std::vector<int> weights = step.weights;
        for (int choice = random_.weighted(weights); choice != none; choice = random_.weighted(weights)) {
            weights[choice] = 0;
            const rules::Pattern& pattern = rules_.patterns[step.patterns[choice]];
            const Size before{graph_.rooms(), graph_.floors()};
            const auto test = [&](Size size) {
                // A fill would never end on a pattern that adds nothing.
                const bool grew = step.on_stairs ? size.floors > before.floors : size.rooms > before.rooms;
                return (grew || !step.fill) && fits(size, reserved, rooms_allowed);
            };
            if (!grow_somewhere(graph_, {pattern, step, floor, std::ref(test)}, random_, instance_)) continue;
            fill_shape(graph_, rules_, instance_, namer_, random_);
            finish([&] { return describe(pattern); });
            return true;
        }
        return false;
    }

    // Runs a step that has a number of `times`, on the whole level or on each floor in turn.
    void repeat(const Step& step) {
        const int rounds = step.per_floor ? graph_.floors() : 1;
        const Size least = least_added(rules_, step);
        for (int round = 0; round < rounds; ++round) {
            const int floor = step.per_floor ? round : none;
            const int times = random_.in(step.times);
            const int required = step.optional ? 0 : step.times.least;
            // A floor that has only stairs needs a passage for the pattern to act on.
            if (required > 0 && !step.on_stairs && longest_passage(graph_, false, floor, random_) == none)
                add_plain_room(floor);
            for (int done = 0; done < times; ++done) {
                const int left = std::max(0, required - done - 1) + (rounds - round - 1) * required;
                const Size reserved{left * least.rooms, left * least.floors};
                if (apply_one(step, floor, reserved, target_.rooms)) continue;
                if (done >= required) break;
                // The drawn number of rooms gives way to a step, as far as the range of `rooms` allows.
                if (!rules_.rooms || !apply_one(step, floor, reserved, rules_.rooms->most)) give_up(step, floor);
            }
        }
    }

    // Runs a step until the floors or the rooms reach their target, less what later steps require.
    void fill(const Step& step) {
        if (step.on_stairs) {
            while (target_.floors > 0 &&
                   graph_.floors() + least_added_from(rules_, next_step_, 1).floors < target_.floors) {
                if (!apply_one(step, none, {}, target_.rooms)) add_plain_floor();
            }
            return;
        }
        while (target_.rooms > 0 && fits({graph_.rooms() + 1, graph_.floors()}, {}, target_.rooms)) {
            const auto rooms_on = [&](int floor) { return graph_.rooms_on(floor); };
            const int floor = step.per_floor ? index_of_least(numbers_below(graph_.floors()), rooms_on) : none;
            if (!apply_one(step, floor, {}, target_.rooms)) add_plain_room(floor);
        }
    }

    // Extends a passage by an empty room, outside any pattern.
    void extend_plainly(int passage) {
        const mission::Patch patch{graph_.mission.passages[passage], passage, graph_.rooms(),
                                   count(graph_.mission.passages)};
        extend(graph_, passage);
        mark_critical(graph_.mission, patch);
        finish([&] { return cat("extend ", patch.before.from, '>', patch.before.to, " by room ", patch.first_room); });
    }

    void add_plain_floor() { extend_plainly(longest_passage(graph_, true, none, random_)); }

    // Adds an empty room on a long passage of a floor, or as a dead end if the floor has no passage.
    void add_plain_room(int floor) {
        if (const int passage = longest_passage(graph_, false, floor, random_); passage != none) {
            extend_plainly(passage);
            return;
        }
        int room = 0;
        while (floor != none && graph_.nodes()[room].floor != floor) ++room;
        graph_.mission.passages[fork(graph_, room, random_)].tags.set(rules::tag::critical);
        finish([&] { return cat("fork room ", graph_.rooms() - 1, " from ", room); });
    }

    // Compacts and reports after a change. `describe` is called only if there is a hook to report to.
    template <class Describe>
    void finish(Describe describe) {
        // Compacting after a fixed share of growth keeps its whole cost linear.
        if (hooks_.compact && graph_.off_grid_rooms() > std::max(graph_.rooms() / 12, graph_.rooms() / 5 - 12))
            hooks_.compact(graph_);
        if (hooks_.report) hooks_.report(graph_, describe());
    }

    // The sentence for `--explain` on the pattern just applied. `GridTrace` takes the text before its colon as a name.
    [[nodiscard]] std::string describe(const rules::Pattern& pattern) const {
        const rules::Form& form = *instance_.form;
        std::string text = cat(printable(pattern.name), form.addition ? " as an addition" : "", ':');
        for (int i = 0; i < count(form.rooms); ++i) {
            if (!form.rooms[i].empty()) text += cat(' ', printable(form.rooms[i]), '=', instance_.rooms[i]);
        }
        return cat(text, " (now ", counted(graph_.rooms(), "room"), " on ", counted(graph_.floors(), "floor"), ')');
    }

    [[noreturn]] void give_up(const Step& step, int floor) const {
        std::vector<std::string> names;
        for (const int pattern : step.patterns) names.push_back(rules_.patterns[pattern].name);
        fail_unmet(cat("no passage", floor == none ? "" : cat(" on floor ", floor), " takes ", listed(names, "or"),
                       ": none has the tags of its \"where\", or \"rooms\" and \"floors\" leave too little space"),
                   step.place);
    }

    const CyclicRules& rules_;
    Random& random_;
    const Hooks& hooks_;
    Size target_;
    GridGraph graph_;
    mission::Namer namer_;
    PatternInstance instance_;
    int next_step_ = 0;  // The index of the step after the one that is running.
};

}  // namespace

GridGraph grow(const CyclicRules& rules, Random random, const Hooks& hooks) {
    GridGraph graph = Grower(rules, random, hooks).grow();
    if (rules.rooms && graph.rooms() > rules.rooms->most)
        fail_unmet(cat("the steps need more than ", rules.rooms->most, " rooms"));
    return graph;
}

}  // namespace skulk::cyclic
