// Runs the grammar method's stages in order, and connects their progress to `--explain` and `--trace`.

#include "grammar/grammar.hpp"

#include <map>
#include <set>

#include "grammar/graph/room_graph.hpp"
#include "grammar/site/site_plan.hpp"
#include "mission/trace.hpp"

namespace skulk::grammar {
namespace {

// The constructor derives the mission. Placing its rooms and building its map wait until `draw`, so that a mission
// which the caller rejects costs little.
class GrammarDraft : public interior::Draft {
public:
    GrammarDraft(const GrammarRules& rules, Random random, const GenerateOptions& options, long long& effort)
        : rules_(rules), options_(options), effort_(effort) {
        GraphReport report;
        if (options.trace || options.explain) {
            report = [&](const RoomGraph& graph, std::string_view text) {
                if (options.explain) options.explain(text);
                if (options.trace && count(graph.rooms) <= mission::Trace::most_rooms && count(steps_) < most_steps)
                    steps_.emplace_back(text, bare_mission_of(graph, rules.grammar));
            };
        }
        mission_ = mission_of(derive(rules, random, report, effort), rules, random);
    }

    [[nodiscard]] const mission::Mission& mission() const override { return mission_; }
    [[nodiscard]] int floors() const override {
        std::set<int> storeys;
        for (const mission::Room& room : mission_.rooms) storeys.insert(room.storey);
        return count(storeys);
    }

    // A graph has no geometry while it grows, so every step shows each room where the site plan finally put it.
    [[nodiscard]] std::string trace() const override {
        mission::Trace trace;
        for (const auto& [text, bare] : steps_) trace.add(text, snapshot(bare));
        if (count(mission_.rooms) <= mission::Trace::most_rooms) trace.add("the finished mission", snapshot(mission_));
        return trace.json();
    }

    Drawn draw(Random layout_stream, Random map_stream) override {
        effort_ += effort_of_a_passage * count(mission_.passages);
        const SitePlan& plan = plan_ = plan_site(mission_, rules_, layout_stream);
        interior::Corridors corridors;
        for (const Corridor& corridor : plan.corridors) {
            corridors.lengths.push_back(count(corridor.squares) + rules_.scale.corridor - 1);
            corridors.subways += corridor.is_subway() ? 1 : 0;
        }
        // Note the rooms' centres for the trace, on a grid of three tiles to a step.
        for (int room = 0; room < count(plan.rooms) && !steps_.empty(); ++room) {
            const Box box = plan.rooms[room].box();
            const int step = 3 * rules_.scale.tile;
            places_[mission_.rooms[room].name] = {(box.x + box.width / 2) / step, (box.y + box.height / 2) / step};
        }
        Drawn drawn{build_map(mission_, plan, rules_, map_stream), std::move(corridors), layout_fingerprint(plan)};
        if (options_.explain || options_.note)
            drawn.notes = explain_layouts(drawn.map.level, mission(), rules_.layouts);
        return drawn;
    }

    // A room keeps its prefab, since the corridors and the other rooms were laid round it.
    [[nodiscard]] interior::Map draw_again(Random random) const override {
        return build_map(mission_, plan_, rules_, random);
    }

private:
    static constexpr int most_steps = 1000;  // A trace records no more steps than this.
    static constexpr int effort_of_a_passage = 40;

    // A room that a later rewrite removed has no place in the plan, so it is shown in a column to the west.
    [[nodiscard]] std::string snapshot(const mission::Mission& bare) const {
        std::vector<Cell> cells;
        int aside = 0;
        for (const mission::Room& room : bare.rooms)
            cells.push_back(on_floor(places_.contains(room.name) ? places_.at(room.name) : Point{-1, aside++}, 0));
        return mission::snapshot_of(bare, cells);
    }

    const GrammarRules& rules_;
    const GenerateOptions& options_;
    long long& effort_;
    mission::Mission mission_;
    SitePlan plan_;
    std::vector<std::pair<std::string, mission::Mission>> steps_;  // Each traced step's text and mission.
    std::map<std::string, Point> places_;                          // By the room's name.
};

}  // namespace

std::unique_ptr<interior::Draft> draft(const GrammarRules& rules, Random random, const GenerateOptions& options,
                                       long long& effort) {
    return std::make_unique<GrammarDraft>(rules, random, options, effort);
}

}  // namespace skulk::grammar
