// A generated building walls up a door that would spoil its mission. A designer's keeps every door, so it locks it.

#include "base/fail.hpp"
#include "building/given/given.hpp"
#include "building/given/survey.hpp"
#include "building/mission/sectors.hpp"
#include "mission/namer.hpp"

namespace skulk::building {
namespace {

// So many missions are compared, and more are tried only while none has a lock before the prize.
constexpr int missions_to_compare = 6;
constexpr int most_missions = 40;

class Locksmith {
public:
    Locksmith(const PlanGraph& graph, const Areas& areas, const BuildingRules& rules)
        : graph_(graph),
          areas_(areas),
          rules_(rules),
          sectors_(areas.mission),
          passage_on_(graph.plan().links.size(), none) {
        for (int id = 0; id < count(areas.link_of); ++id) passage_on_[areas.link_of[id]] = id;
    }

    RoomMission lock() && {
        mission::Mission& mission = result_.mission;
        mission.rooms.resize(graph_.plan().rooms.size());
        mission.locks = areas_.mission.locks;
        mission.start = graph_.plan().street;
        mission.goal = areas_.prize;
        for (const SurveyedWay& way : rules_.plan->ways) {
            mission.passages.push_back({way.from, way.to, rules::Tags().set(rules::tag::stairs, way.is_stairs)});
            result_.link_of.push_back(way.link);
            if (way.link != none) close(mission.passages.back(), way.link);
            const auto is_grounds = [&](int room) { return building::is_grounds(graph_.type_of_room(room).role); };
            result_.ways_in += is_grounds(way.from) != is_grounds(way.to) ? 1 : 0;
        }
        // Every lock stands in a doorway, which must not turn into floor, and in which a vent would look wrong.
        for (mission::Lock& lock : mission.locks) {
            lock.type.see_through = false;
            if (lock.type.kind == LockKind::secret && lock.type.name == "vent") lock.type.name = "panel";
        }
        mark_critical(mission);
        return std::move(result_);
    }

private:
    [[nodiscard]] int area_of(int room) const { return areas_.area_of[graph_.node_of(room)]; }

    void close(mission::Passage& passage, int link) {
        const auto lead_from = [&](int area) {
            if (area_of(passage.from) != area) std::swap(passage.from, passage.to);
        };
        if (passage_on_[link] != none) {
            const mission::Passage& own = areas_.mission.passages[passage_on_[link]];
            lead_from(own.from);
            passage.tags = own.tags;
            passage.lock = own.lock;
            return;
        }
        if (sectors_.are_open(area_of(passage.from), area_of(passage.to))) return;
        if (sectors_.comes_before(area_of(passage.to), area_of(passage.from))) lead_from(area_of(passage.to));
        const bool is_in_order = sectors_.comes_before(area_of(passage.from), area_of(passage.to));
        std::vector<std::string> keys = keys_between(area_of(passage.from), area_of(passage.to));
        // One key opens all doors of its wing, but the prize's room has only one way in.
        const bool is_bolted = is_in_order && (count(keys) != 1 || area_of(passage.to) == areas_.mission.goal);
        if (!is_bolted && keys.empty()) fail_unmet("a door of the plan would lead round a lock");
        mission::Lock lock{{"", LockKind::door}, std::move(keys)};
        if (is_bolted) {
            lock = {graph_.link(link).is_outer ? lock_type_named(rules_, "fire_exit", LockKind::asymmetric)
                                               : rules::LockType{"", LockKind::asymmetric}};
            lead_from(area_of(passage.to));
        }
        passage.tags = rules::tags_for(lock.type.kind);
        passage.lock = count(result_.mission.locks);
        result_.mission.locks.push_back(std::move(lock));
    }

    // The keys that the way to just one of two areas needs. There are none if either is not reached by keys alone.
    [[nodiscard]] std::vector<std::string> keys_between(int a, int b) const {
        std::vector<std::string> to_a = sectors_.keys_to(a).value_or(std::vector<std::string>{});
        std::vector<std::string> to_b = sectors_.keys_to(b).value_or(std::vector<std::string>{});
        std::sort(to_a.begin(), to_a.end());
        std::sort(to_b.begin(), to_b.end());
        std::vector<std::string> keys;
        if (sectors_.keys_to(a) && sectors_.keys_to(b))
            std::set_symmetric_difference(to_a.begin(), to_a.end(), to_b.begin(), to_b.end(), std::back_inserter(keys));
        return keys;
    }

    const PlanGraph& graph_;
    const Areas& areas_;
    const BuildingRules& rules_;
    Sectors sectors_;
    std::vector<int> passage_on_;  // for each link, that of the mission, if it has one
    RoomMission result_;
};

// Returns 0 if the prize needs no key.
int worth_of(const Areas& areas, const RoomMission& doors) {
    const Sectors sectors(areas.mission);
    const auto& keys = sectors.keys_to(areas.mission.goal);
    if (keys && keys->empty()) return 0;
    const int added = count(doors.mission.locks) - count(areas.mission.locks);
    return std::max(1, 100 + 8 * std::min(keys ? count(*keys) : 1, 3) - added);
}

bool asks_for_doors(const BuildingRules& rules) {
    const auto has_door = [](const rules::Form& form) {
        return any_of(form.contents, [](const rules::Content& content) { return !content.needs.empty(); });
    };
    return any_of(rules.steps, [&](const rules::Step& step) {
        return any_of(step.patterns, [&](int pattern) { return any_of(rules.patterns[pattern].forms, has_door); });
    });
}

// Patterns want a node for a key besides that of its door. In a plan of very few nodes, another room will do.
bool lock_last_door(Areas& areas, const PlanGraph& graph, const BuildingRules& rules) {
    mission::Mission& mission = areas.mission;
    const int id = index_where(numbers_below(count(mission.passages)), [&](int each) {
        const mission::Passage& passage = mission.passages[each];
        return passage.to == mission.goal && passage.lock == none && passage.tags.test(rules::tag::main) &&
               graph.link(areas.link_of[each]).wall.length() > 0;
    });
    if (id == none) return false;
    int rooms = 0;
    for (const int node : areas.areas[mission.passages[id].from].nodes) rooms += count(graph.rooms_of(node));
    if (rooms < 2) return false;
    mission::Namer namer(rules);
    for (const mission::PlannedItem& planned : mission.items) namer.take(planned.item.name);
    const std::string key = namer.fresh("key");
    mission.passages[id].lock = count(mission.locks);
    mission.passages[id].tags |= rules::tags_for(LockKind::door);
    mission.locks.push_back({{"", LockKind::door}, {key}});
    mission.items.push_back({mission.passages[id].from, none, {0, ItemKind::key, key}});
    return true;
}

}  // namespace

RoomMission lock_given_doors(const PlanGraph& graph, const Areas& areas, const BuildingRules& rules) {
    return Locksmith(graph, areas, rules).lock();
}

Areas grow_in_given_plan(const PlanGraph& graph, const BuildingRules& rules, Random& random,
                         const GrowthReport& report) {
    std::uint64_t best = 0;
    int most = none;
    for (int number = 0; number < most_missions && (number < missions_to_compare || most <= 0); ++number) {
        const std::uint64_t seed = random.next();
        Random own(seed);
        try {
            const Areas areas = grow_mission(graph, rules, own, {});
            const int worth = worth_of(areas, lock_given_doors(graph, areas, rules));
            if (worth > most) best = seed;
            most = std::max(most, worth);
        } catch (const Error&) {
            if (most == none && number + 1 == missions_to_compare) throw;
        }
    }
    // The best is grown once more, so that only its steps are reported.
    Random again(best);
    Areas areas = grow_mission(graph, rules, again, report);
    if (most == 0 && asks_for_doors(rules) && lock_last_door(areas, graph, rules) && report)
        report(areas, "no pattern with a key found space, so the last door before the prize is locked");
    return areas;
}

}  // namespace skulk::building
