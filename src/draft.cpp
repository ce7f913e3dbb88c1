#include "draft.hpp"

#include "mission/grow.hpp"
#include "mission/room_graph.hpp"
#include "mission/trace.hpp"

namespace skulk {
namespace {

class CyclicDraft : public Draft {
public:
    CyclicDraft(const rules::RuleSet& rules, Random random, const GenerateOptions& options, long long& effort)
        : rules_(rules), effort_(effort), graph_(mission::grow(rules, random, hooks_for(options))) {
        effort += graph_.rooms() + 10;
    }

    [[nodiscard]] const mission::Mission& mission() const override { return graph_.mission; }
    [[nodiscard]] int floors() const override { return graph_.floors(); }
    [[nodiscard]] std::string trace() const override { return trace_.json(); }

    Drawn draw(Random, Random map_stream) override {
        effort_ += graph_.rooms() * rules_.scale.tile;
        const layout::Layout layout = layout::draw(graph_);
        map::Corridors corridors{layout::hallways_of(layout, mission())};
        for (int& length : corridors.lengths) length *= rules_.scale.supertile();
        return {map::build(mission(), layout, rules_, map_stream), std::move(corridors), layout::fingerprint(layout)};
    }

private:
    mission::Hooks hooks_for(const GenerateOptions& options) {
        mission::Hooks hooks{layout::compact, {}, {}};
        if (!options.trace && !options.explain) return hooks;
        hooks.report = [&](const mission::GridGraph& graph, std::string_view text) {
            if (options.explain) options.explain(text);
            if (options.trace) trace_.finish(graph, text);
        };
        if (options.trace) {
            hooks.on_rewrite = [&](const mission::GridGraph& graph, const rules::Form& form, int rewrite) {
                trace_.add_rewrite(graph, form, rewrite);
            };
        }
        return hooks;
    }

    const rules::RuleSet& rules_;
    long long& effort_;
    mission::Trace trace_;
    mission::GridGraph graph_;
};

class GrammarDraft : public Draft {
public:
    GrammarDraft(const rules::RuleSet& rules, Random random, const GenerateOptions& options, long long& effort)
        : rules_(rules), effort_(effort) {
        mission::GraphReport report;
        if (options.trace || options.explain) {
            report = [&](const mission::RoomGraph& graph, std::string_view text) {
                if (options.explain) options.explain(text);
                if (options.trace && count(graph.rooms) <= mission::Trace::most_rooms && count(steps_) < most_steps)
                    steps_.emplace_back(text, mission::outline_of(graph, rules.grammar));
            };
        }
        mission_ = mission::mission_of(mission::derive(rules, random, report, effort), rules, random);
    }

    [[nodiscard]] const mission::Mission& mission() const override { return mission_; }
    [[nodiscard]] int floors() const override { return 1; }

    // Each room is shown where it ends up.
    [[nodiscard]] std::string trace() const override {
        mission::Trace trace;
        for (const auto& [text, outline] : steps_) trace.add_step(text, outline, places_);
        if (count(mission_.rooms) <= mission::Trace::most_rooms)
            trace.add_step("the finished mission", mission_, places_);
        return trace.json();
    }

    Drawn draw(Random layout_stream, Random map_stream) override {
        effort_ += effort_of_a_passage * count(mission_.passages);
        const layout::SitePlan plan = layout::plan_site(mission_, rules_, layout_stream);
        map::Corridors corridors;
        for (const layout::Corridor& corridor : plan.corridors) {
            corridors.lengths.push_back(count(corridor.squares) + rules_.scale.corridor - 1);
            corridors.subways += corridor.is_subway() ? 1 : 0;
        }
        for (int room = 0; room < count(plan.buildings) && !steps_.empty(); ++room) {
            const Box box = plan.buildings[room].box();
            const int step = 3 * rules_.scale.tile;
            places_[mission_.rooms[room].name] = {(box.x + box.width / 2) / step, (box.y + box.height / 2) / step};
        }
        return {map::build(mission_, plan, rules_, map_stream), std::move(corridors), layout::fingerprint(plan)};
    }

private:
    static constexpr int most_steps = 1000;
    static constexpr int effort_of_a_passage = 40;

    const rules::RuleSet& rules_;
    long long& effort_;
    mission::Mission mission_;
    std::vector<std::pair<std::string, mission::Mission>> steps_;
    std::map<std::string, Point> places_;
};

}  // namespace

std::unique_ptr<Draft> draft_mission(const rules::RuleSet& rules, Random random, const GenerateOptions& options,
                                     long long& effort) {
    if (rules.method == rules::Method::grammar) return std::make_unique<GrammarDraft>(rules, random, options, effort);
    return std::make_unique<CyclicDraft>(rules, random, options, effort);
}

}  // namespace skulk
