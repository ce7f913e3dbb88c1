// Runs the cyclic method's three parts in order, and connects their progress to `--explain` and `--trace`.

#include "cyclic/cyclic.hpp"

#include "cyclic/graph/grow.hpp"
#include "cyclic/graph/trace.hpp"
#include "cyclic/map/map.hpp"

namespace skulk::cyclic {
namespace {

// The constructor grows the graph. Laying it out and building its map wait until `draw`, so that a mission which the
// caller rejects costs little.
class CyclicDraft : public interior::Draft {
public:
    CyclicDraft(const CyclicRules& rules, Random random, const GenerateOptions& options, long long& effort)
        : rules_(rules), options_(options), effort_(effort), graph_(grow(rules, random, hooks_for(options))) {
        effort += graph_.rooms() + 10;
    }

    [[nodiscard]] const mission::Mission& mission() const override { return graph_.mission; }
    [[nodiscard]] int floors() const override { return graph_.floors(); }
    [[nodiscard]] std::string trace() const override { return trace_.json(); }

    Drawn draw(Random, Random map_stream) override {
        effort_ += graph_.rooms() * rules_.scale.tile;
        Layout layout = lay_out(graph_);
        interior::Corridors corridors{hallways_of(layout, mission())};
        for (int& length : corridors.lengths) length *= rules_.scale.supertile();
        Drawn drawn{build_map(mission(), layout, rules_, map_stream), std::move(corridors), layout_fingerprint(layout)};
        if (options_.explain || options_.note)
            drawn.notes = explain_layouts(drawn.map.level, mission(), rules_.layouts);
        layout_ = std::move(layout);
        theme_stream_ = map_stream;
        return drawn;
    }

    [[nodiscard]] interior::Map draw_again(Random random) const override {
        return build_map(mission(), layout_, rules_, random, theme_stream_);
    }

private:
    Hooks hooks_for(const GenerateOptions& options) {
        Hooks hooks{compact, {}, {}};
        if (!options.trace && !options.explain) return hooks;
        hooks.report = [&](const GridGraph& graph, std::string_view text) {
            if (options.explain) options.explain(text);
            if (options.trace) trace_.finish(graph, text);
        };
        if (options.trace) {
            hooks.on_rewrite = [&](const GridGraph& graph, const rules::Form& form, int rewrite) {
                trace_.add_rewrite(graph, form, rewrite);
            };
        }
        return hooks;
    }

    const CyclicRules& rules_;
    const GenerateOptions& options_;
    long long& effort_;
    GridTrace trace_;  // Declared before `graph_`, since growing the graph writes to it.
    GridGraph graph_;
    Layout layout_;
    Random theme_stream_{0};  // that from which `draw` took the level's theme
};

}  // namespace

std::unique_ptr<interior::Draft> draft(const CyclicRules& rules, Random random, const GenerateOptions& options,
                                       long long& effort) {
    return std::make_unique<CyclicDraft>(rules, random, options, effort);
}

}  // namespace skulk::cyclic
