// For each pattern it tries some random divisions of a few passages, and keeps the one that the judge likes best.

#include "building/mission/grow.hpp"

#include "base/fail.hpp"
#include "building/mission/judge.hpp"
#include "level/words.hpp"
#include "mission/contents.hpp"

namespace skulk::building {
namespace {

using rules::Step;

// How hard a pattern is tried.
struct Patience {
    int passages = 0;
    int trials = 0;     // on each
    int successes = 0;  // after which the best is taken
};

constexpr Patience for_filling{3, 5, 3};
constexpr Patience for_counted{6, 12, 6};
constexpr Patience for_binding{24, 40, 8};

// A step stops filling once the areas have no more rooms than this on average, in tenths.
constexpr int smallest_mean_area = 27;

class Grower {
public:
    Grower(const PlanGraph& graph, const BuildingRules& rules, Random& random, const GrowthReport& report)
        : graph_(graph),
          rules_(rules),
          random_(random),
          report_(report),
          areas_(first_areas(graph, rules, random)),
          divider_(graph, areas_),
          namer_(rules) {}

    Areas grow() && {
        if (report_)
            report_(areas_, cat("start with the grounds, the house and the ",
                                in_words(graph_.type_of_room(areas_.prize).name)));
        for (const Step& step : rules_.steps) {
            if (step.fill) {
                fill(step);
            } else {
                repeat(step);
            }
        }
        return std::move(areas_);
    }

private:
    [[nodiscard]] int floors() const { return count(graph_.plan().floors); }

    void repeat(const Step& step) {
        for (int round = 0; round < (step.per_floor ? floors() : 1); ++round) {
            const int floor = step.per_floor ? round : none;
            const int times = random_.in(step.times);
            for (int done = 0; done < times; ++done) {
                const bool is_binding = !step.optional && done < step.times.least;
                if (apply_one(step, floor, is_binding ? for_binding : for_counted)) continue;
                if (is_binding) give_up(step, floor);
                break;
            }
        }
    }

    // Floor patterns add a floor each in the cyclic method, so here there is one for each floor beyond the first.
    void fill(const Step& step) {
        const int most = step.on_stairs ? floors() - 1 : graph_.nodes();
        const int most_failures = step.per_floor ? floors() : 1 + graph_.nodes() / 100;
        for (int round = 0, failures = 0; round < most && failures < most_failures; ++round) {
            if (count(areas_.areas) * smallest_mean_area >= graph_.nodes() * 10) return;
            failures += apply_one(step, step.per_floor ? round % floors() : none, for_filling) ? 0 : 1;
        }
    }

    bool apply_one(const Step& step, int floor, Patience patience) {
        std::vector<int> weights = step.weights;
        for (int choice = random_.weighted(weights); choice != none; choice = random_.weighted(weights)) {
            weights[choice] = 0;
            const rules::Pattern& pattern = rules_.patterns[step.patterns[choice]];
            const std::vector<int> passages = candidates(step, pattern, floor, patience.passages);
            const int first = random_.below(count(pattern.forms));
            for (int turn = 0; turn < count(pattern.forms); ++turn) {
                const rules::Form& form = pattern.forms[(first + turn) % count(pattern.forms)];
                // A fill would never end on a pattern that adds nothing.
                if (step.fill && form.new_rooms == 0) continue;
                const std::optional<Division> division = best_division(form, passages, floor, patience);
                if (division) apply(pattern, *division);
                if (division) return true;
            }
        }
        return false;
    }

    [[nodiscard]] bool reaches_floor(int area, int floor) const {
        return any_of(areas_.areas[area].nodes, [&](int node) {
            return any_of(graph_.rooms_of(node), [&](int room) { return graph_.plan().rooms[room].floor == floor; });
        });
    }

    // Some passages that admit a pattern. Those between large areas are the likeliest, or with "longest" the first.
    std::vector<int> candidates(const Step& step, const rules::Pattern& pattern, int floor, int wanted) {
        rules::Where where{pattern.where.has | step.where.has, pattern.where.lacks | step.where.lacks};
        // Areas span floors, so whether a pattern gets its stairs shows only once they are divided.
        where.has.reset(rules::tag::stairs);
        const mission::Mission& mission = areas_.mission;
        std::vector<int> weights;
        for (const mission::Passage& passage : mission.passages) {
            rules::Tags tags = passage.tags;
            tags.set(rules::tag::start, passage.from == mission.start)
                .set(rules::tag::goal, passage.to == mission.goal);
            const bool admits =
                where.admits(tags) && !passage.sealed &&
                (floor == none || reaches_floor(passage.from, floor) || reaches_floor(passage.to, floor));
            weights.push_back(admits ? count(areas_.areas[passage.from].nodes) + count(areas_.areas[passage.to].nodes)
                                     : 0);
        }
        std::vector<int> found;
        while (count(found) < wanted) {
            const int next = step.pick == rules::Pick::longest
                                 ? index_of_least(weights, [](int weight) { return -weight; })
                                 : random_.weighted(weights);
            if (next == none || weights[next] == 0) break;
            weights[next] = 0;
            found.push_back(next);
        }
        return found;
    }

    std::optional<Division> best_division(const rules::Form& form, const std::vector<int>& passages, int floor,
                                          Patience patience) {
        const int ways_in_left = rules_.ways_in ? rules_.ways_in->most - areas_.ways_in : graph_.nodes();
        Judge judge(graph_, areas_, form, ways_in_left, floor);
        std::optional<Division> best;
        int least = 0;
        int successes = 0;
        for (const int passage : passages) {
            if (successes >= patience.successes) break;
            if (!divider_.begin(form, passage, random_)) continue;
            // No one passage takes all the successes, so that several are compared.
            const int enough =
                std::min(patience.successes,
                         successes + (count(passages) > 1 ? 2 * patience.successes / 3 : patience.successes));
            for (int trial = 0; trial < patience.trials && successes < enough; ++trial) {
                const std::optional<int> cost = divider_.try_once(random_) ? judge.cost_of(divider_) : std::nullopt;
                if (!cost) continue;
                ++successes;
                if (best && *cost >= least) continue;
                least = *cost;
                best = divider_.division();
            }
        }
        return best;
    }

    void attach(int passage, int by) {
        const mission::Passage& each = areas_.mission.passages[passage];
        const int link = areas_.link_of[passage];
        for (const int area : {each.from, each.to}) {
            if (by > 0) areas_.areas[area].exits.push_back(passage);
            if (by < 0) std::erase(areas_.areas[area].exits, passage);
        }
        areas_.pins[graph_.near(link)] += by;
        areas_.pins[graph_.far(link)] += by;
        areas_.ways_in += graph_.link(link).is_outer ? by : 0;
    }

    // Moves the nodes into their new areas, and returns the area of each part.
    std::vector<int> divide_areas(const Division& division) {
        std::vector<int> areas = division.areas;
        for (int& area : areas) {
            if (area == none) {
                area = count(areas_.areas);
                areas_.areas.emplace_back();
                areas_.mission.rooms.emplace_back();
            }
            areas_.areas[area].nodes.clear();
        }
        for (int i = 0; i < count(division.nodes); ++i) {
            areas_.area_of[division.nodes[i]] = areas[division.parts[i]];
            areas_.areas[areas[division.parts[i]]].nodes.push_back(division.nodes[i]);
        }
        return areas;
    }

    // Replaces the passage by the form's ways. Its number lives on in the piece with its lock, or else in the first.
    mission::Binding bind(const Division& division) {
        const rules::Form& form = *division.form;
        const mission::Passage before = areas_.mission.passages[division.passage];
        int unused = form.addition ? none : division.passage;
        if (unused != none) attach(unused, -1);
        const auto add = [&](const mission::Passage& passage, int link) {
            const int id = unused != none ? unused : count(areas_.link_of);
            unused = none;
            areas_.mission.passages.resize(std::max(id + 1, count(areas_.link_of)));
            areas_.link_of.resize(areas_.mission.passages.size());
            areas_.mission.passages[id] = passage;
            areas_.link_of[id] = link;
            attach(id, 1);
            return id;
        };
        mission::Binding binding{&form, divide_areas(division), std::vector<int>(form.ways.size(), none)};
        if (division.locked_link != none)
            add({before.from, binding.rooms[0], before.tags, before.lock}, division.locked_link);
        for (int index = 0; index < count(form.ways); ++index) {
            const rules::Way& way = form.ways[index];
            if (division.links[index] == none) continue;
            binding.passages[index] =
                add({binding.rooms[way.from], binding.rooms[way.to], way.original ? before.tags : rules::Tags{}},
                    division.links[index]);
        }
        return binding;
    }

    void apply(const rules::Pattern& pattern, const Division& division) {
        mission::Mission& mission = areas_.mission;
        const mission::Binding binding = bind(division);
        const int first_item = count(mission.items);
        const auto exits_of = [&](int area) { return std::span<const int>(areas_.areas[area].exits); };
        add_contents(mission, binding, exits_of, rules_, namer_, random_);
        mark_critical(mission);
        for (const mission::PlannedItem& planned : std::span(mission.items).subspan(first_item)) {
            if (planned.room == none) continue;
            MissionArea& area = areas_.areas[planned.room];
            const bool has_its_door = any_of(area.exits, [&](int id) {
                const mission::Passage& passage = mission.passages[id];
                return passage.from == planned.room && passage.lock != none &&
                       holds(mission.locks[passage.lock].needs, planned.item.name);
            });
            area.load = std::max(area.load, has_its_door ? Load::key_and_door : Load::things);
        }
        if (report_) report_(areas_, describe(pattern, binding));
    }

    [[nodiscard]] std::string describe(const rules::Pattern& pattern, const mission::Binding& binding) const {
        std::vector<std::string> rooms;
        for (int i = 0; i < count(binding.form->rooms); ++i) {
            const std::string& name = binding.form->rooms[i];
            if (!name.empty())
                rooms.push_back(cat(name, " is the ", describe_area(graph_, areas_.areas[binding.rooms[i]])));
        }
        std::string text = printable(pattern.name) + ": ";
        for (const std::string& room : rooms) text += cat(&room == rooms.data() ? "" : "; ", printable(room));
        return text;
    }

    [[noreturn]] void give_up(const Step& step, int floor) const {
        std::vector<std::string> names;
        for (const int pattern : step.patterns) names.push_back(rules_.patterns[pattern].name);
        fail_unmet(cat("no passage", floor == none ? "" : cat(" on floor ", floor), " takes ", listed(names, "or"),
                       R"(: none has the tags of its "where", or )",
                       graph_.plan().is_given() ? "the plan has too few rooms and doors"
                                                : R"("rooms" and "ways_in" leave too little space)",
                       R"(; mark the step "optional" if that will do)"),
                   step.place);
    }

    const PlanGraph& graph_;
    const BuildingRules& rules_;
    Random& random_;
    const GrowthReport& report_;
    Areas areas_;
    Divider divider_;
    mission::Namer namer_;
};

}  // namespace

Areas grow_mission(const PlanGraph& graph, const BuildingRules& rules, Random& random, const GrowthReport& report) {
    return Grower(graph, rules, random, report).grow();
}

std::string describe_area(const PlanGraph& graph, const MissionArea& area) {
    if (area.nodes[0] == PlanGraph::grounds) return "grounds";
    const auto room_of = [&](int node) { return graph.rooms_of(node)[0]; };
    const int largest =
        area.nodes[index_of_least(area.nodes, [&](int node) { return -graph.plan().rooms[room_of(node)].area(); })];
    const std::string type = in_words(graph.type_of_room(room_of(largest)).name);
    return count(area.nodes) == 1 ? type : cat(type, " and ", count(area.nodes) - 1, " more");
}

}  // namespace skulk::building
