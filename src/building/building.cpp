// One attempt at a building, and what it tells `--explain` and `--trace`.

#include "building/building.hpp"

#include "building/given/given.hpp"
#include "building/map/map.hpp"
#include "building/mission/contents.hpp"
#include "building/mission/grow.hpp"
#include "mission/trace.hpp"

namespace skulk::building {
namespace {

// Growing and building cost about this much of an attempt's effort for each room.
constexpr int effort_of_a_room = 8;

// A trace has a coarse grid, with this many cells to a step.
constexpr int cells_in_a_step = 3;

class BuildingDraft : public interior::Draft {
public:
    BuildingDraft(const BuildingRules& rules, Random plan_stream, Random random, const GenerateOptions& options,
                  long long& effort)
        : rules_(rules),
          options_(options),
          plan_(rules.plan ? plan_from_survey(rules, plan_stream) : make_plan(rules, plan_stream, effort)),
          graph_(plan_, rules) {
        effort += effort_of_a_room * count(plan_.rooms);
        if (options.explain) options.explain(describe_plan());
        GrowthReport report;
        if (options.explain || options.trace)
            report = [&](const Areas& areas, std::string_view text) { tell(areas, text); };
        const Areas areas = (rules.plan ? grow_in_given_plan : grow_mission)(graph_, rules, random, report);
        doors_ = rules.plan ? lock_given_doors(graph_, areas, rules) : hang_doors(graph_, areas, rules, random);
        place_contents(doors_.mission, graph_, areas, rules, random);
        if (report) tell_finished();
    }

    [[nodiscard]] const mission::Mission& mission() const override { return doors_.mission; }
    [[nodiscard]] int floors() const override { return count(plan_.floors); }
    [[nodiscard]] std::string trace() const override { return trace_.json(); }

    Drawn draw(Random, Random map_stream) override {
        map_stream_ = map_stream;
        // Doors join rooms directly, so no passage has any length.
        Drawn drawn{rules_.plan ? build_given_map(plan_, doors_, rules_, map_stream)
                                : build_map(plan_, doors_, rules_, map_stream),
                    {std::vector<int>(doors_.link_of.size())},
                    plan_fingerprint()};
        drawn.metrics = {{"indoor_rooms", 1.0 * indoor_rooms()}, {"ways_in", 1.0 * doors_.ways_in}};
        return drawn;
    }

    [[nodiscard]] interior::Map draw_again(Random random) const override {
        return rules_.plan ? build_given_map(plan_, doors_, rules_, random)
                           : build_map(plan_, doors_, rules_, map_stream_, random);
    }

private:
    [[nodiscard]] int indoor_rooms() const {
        return count_if(plan_.rooms, [&](const PlanRoom& room) { return !is_outdoor(rules_.types[room.type].role); });
    }

    [[nodiscard]] std::string plan_fingerprint() const {
        Hash hash;
        for (const PlanRoom& room : plan_.rooms) {
            hash.numbers(room.floor, room.zone, room.parts.size()).text(rules_.types[room.type].name);
            for (const Box& part : room.parts) hash.numbers(part.x, part.y, part.width, part.height);
        }
        return hash.hex();
    }

    [[nodiscard]] std::string describe_plan() const {
        return cat(rules_.plan ? "took the given plan" : "planned the outline " + printable(plan_.outline), " with ",
                   counted(indoor_rooms(), "room"), " on ", counted(floors() - plan_.ground, "storey"),
                   plan_.ground > 0 ? " and " + counted(plan_.ground, "cellar") : "");
    }

    [[nodiscard]] Cell place_of(int room) const {
        const Box box = plan_.rooms[room].bounds();
        return {(box.x + box.width / 2) / cells_in_a_step, (box.y + box.height / 2) / cells_in_a_step,
                plan_.rooms[room].floor};
    }

    // An area is shown at its largest room.
    void tell(const Areas& areas, std::string_view text) {
        if (options_.explain) options_.explain(text);
        if (!options_.trace || count(areas.areas) > mission::Trace::most_rooms) return;
        std::vector<Cell> places;
        for (const MissionArea& area : areas.areas) {
            const auto room_of = [&](int node) {
                return node == PlanGraph::grounds ? plan_.forecourt : graph_.rooms_of(node)[0];
            };
            const int largest =
                index_of_least(area.nodes, [&](int node) { return -plan_.rooms[room_of(node)].area(); });
            places.push_back(place_of(room_of(area.nodes[largest])));
        }
        trace_.add(text, snapshot_of(areas.mission, places));
    }

    void tell_finished() {
        const std::string text = cat("gave each room its doors, with ", counted(doors_.ways_in, "way"), " in");
        if (options_.explain) options_.explain(text);
        if (!options_.trace || count(plan_.rooms) > mission::Trace::most_rooms) return;
        std::vector<Cell> places;
        places.reserve(plan_.rooms.size());
        for (int room = 0; room < count(plan_.rooms); ++room) places.push_back(place_of(room));
        trace_.add(text, snapshot_of(doors_.mission, places));
    }

    const BuildingRules& rules_;
    const GenerateOptions& options_;
    Plan plan_;
    PlanGraph graph_;
    RoomMission doors_;
    mission::Trace trace_;
    Random map_stream_{0};  // that which `draw` was given
};

}  // namespace

std::unique_ptr<interior::Draft> draft(const BuildingRules& rules, Random plan_stream, Random mission_stream,
                                       const GenerateOptions& options, long long& effort) {
    return std::make_unique<BuildingDraft>(rules, plan_stream, mission_stream, options, effort);
}

}  // namespace skulk::building
