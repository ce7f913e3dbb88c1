#include "grammar/grammar.hpp"

#include "grammar/graph/room_graph.hpp"
#include "grammar/site/site_plan.hpp"
#include "mission/trace.hpp"

namespace skulk::grammar {
namespace {

class GrammarDraft : public interior::Draft {
public:
    GrammarDraft(const GrammarRules& rules, Random random, const GenerateOptions& options, long long& effort)
        : rules_(rules), options_(options), effort_(effort) {
        GraphReport report;
        if (options.trace || options.explain) {
            report = [&](const RoomGraph& graph, std::string_view text) {
                if (options.explain) options.explain(text);
                if (options.trace && count(graph.rooms) <= mission::Trace::most_rooms && count(steps_) < most_steps)
                    steps_.emplace_back(text, outline_of(graph, rules.grammar));
            };
        }
        mission_ = mission_of(derive(rules, random, report, effort), rules, random);
    }

    [[nodiscard]] const mission::Mission& mission() const override { return mission_; }
    [[nodiscard]] int floors() const override { return 1; }

    // Each room is shown where it ends up.
    [[nodiscard]] std::string trace() const override {
        mission::Trace trace;
        for (const auto& [text, outline] : steps_) trace.add(text, snapshot(outline));
        if (count(mission_.rooms) <= mission::Trace::most_rooms) trace.add("the finished mission", snapshot(mission_));
        return trace.json();
    }

    Drawn draw(Random layout_stream, Random map_stream) override {
        effort_ += effort_of_a_passage * count(mission_.passages);
        const SitePlan plan = plan_site(mission_, rules_, layout_stream);
        interior::Corridors corridors;
        for (const Corridor& corridor : plan.corridors) {
            corridors.lengths.push_back(count(corridor.squares) + rules_.scale.corridor - 1);
            corridors.subways += corridor.is_subway() ? 1 : 0;
        }
        for (int room = 0; room < count(plan.buildings) && !steps_.empty(); ++room) {
            const Box box = plan.buildings[room].box();
            const int step = 3 * rules_.scale.tile;
            places_[mission_.rooms[room].name] = {(box.x + box.width / 2) / step, (box.y + box.height / 2) / step};
        }
        Drawn drawn{build_map(mission_, plan, rules_, map_stream), std::move(corridors), fingerprint(plan)};
        if (options_.explain) drawn.notes = explain_layouts(drawn.map.level, mission(), rules_.layouts);
        return drawn;
    }

private:
    static constexpr int most_steps = 1000;
    static constexpr int effort_of_a_passage = 40;

    // A room that a later rewrite removed has no place, and stands aside.
    [[nodiscard]] std::string snapshot(const mission::Mission& outline) const {
        std::vector<Cell> cells;
        int aside = 0;
        for (const mission::Room& room : outline.rooms)
            cells.push_back(on_floor(places_.contains(room.name) ? places_.at(room.name) : Point{-1, aside++}, 0));
        return mission::snapshot_of(outline, cells);
    }

    const GrammarRules& rules_;
    const GenerateOptions& options_;
    long long& effort_;
    mission::Mission mission_;
    std::vector<std::pair<std::string, mission::Mission>> steps_;
    std::map<std::string, Point> places_;
};

}  // namespace

std::unique_ptr<interior::Draft> draft(const GrammarRules& rules, Random random, const GenerateOptions& options,
                                       long long& effort) {
    return std::make_unique<GrammarDraft>(rules, random, options, effort);
}

}  // namespace skulk::grammar
