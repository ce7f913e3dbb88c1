// The pipeline: mission, layout, map, proof, stealth. Each stage draws from a stream of its own, and each attempt
// starts from nothing, so that a discarded one leaves no trace.

#include "skulk/generate.hpp"

#include <variant>

#include "base/fail.hpp"
#include "base/seed.hpp"
#include "map/map.hpp"
#include "mission/grow.hpp"
#include "mission/trace.hpp"
#include "proof/proof.hpp"
#include "rules/bounds.hpp"
#include "rules/rules.hpp"
#include "stealth/stealth.hpp"

namespace skulk {
namespace {

using rules::Miss;

// Without `attempts`, a seed may try this much: a mission costs one for each room, and a map a few more.
constexpr int usual_effort = 120'000;
constexpr int least_attempts = 5;

// A level that is sound, before it has observers.
struct Built {
    map::Map map;
    std::optional<std::vector<proof::Action>> solution;
};

class Generator {
public:
    Generator(const rules::RuleSet& rules, std::uint64_t seed, const GenerateOptions& options)
        : rules_(rules), seed_(seed), options_(options) {}

    Level generate() {
        std::optional<Miss> nearest;
        for (; rules_.attempts > 0 ? attempt_ < rules_.attempts : attempt_ < least_attempts || effort_ < usual_effort;
             ++attempt_) {
            std::variant<Built, Miss> outcome = try_attempt();
            if (Built* built = std::get_if<Built>(&outcome)) return secure(std::move(*built));
            const Miss& miss = std::get<Miss>(outcome);
            explain([&] { return cat("attempt ", attempt_ + 1, " is dropped: ", miss.cause); });
            if (!nearest || miss.is_nearer_than(*nearest)) nearest = miss;
        }
        fail_unmet(cat("no level in ", counted(attempt_, "attempt"), ": ", nearest->cause), nearest->place);
    }

private:
    std::variant<Built, Miss> try_attempt() {
        stage_ = Stage::mission;
        try {
            return attempt();
        } catch (const Error& error) {
            effort_ += rules_.rooms ? rules_.rooms->most + 100 : 200;
            return Miss{error.cause(), error.place(), rules::progress_before(stage_)};
        }
    }

    std::variant<Built, Miss> attempt() {
        mission::Trace trace;
        mission::GridGraph graph = mission::grow(rules_, stream("mission"), hooks_for(trace));
        const mission::Mission& mission = graph.mission;
        std::vector<Metric> metrics = mission::measure(mission, graph.floors());
        effort_ += graph.rooms() + 10;
        if (auto miss = rules::find_missed_bound(rules_.bounds, metrics, stage_)) return *miss;

        stage_ = Stage::map;
        effort_ += graph.rooms() * rules_.scale.tile;
        const layout::Layout layout = layout::draw(graph);
        Built built{map::build(mission, layout, rules_, stream("map")), {}};
        Level& level = built.map.level;
        explain([&] {
            return cat("built ", level.width, " x ", level.height, " cells on ", counted(layout.floors, "floor"));
        });

        const proof::Proof proof(level);
        if (const Verdict verdict = proof.verdict(); !verdict.is_sound()) {
            effort_ += verdict.kind == Verdict::Kind::undecided ? usual_effort : graph.rooms() * 20;
            return Miss{verdict.reason, {}, rules::progress_before(stage_)};
        }
        explain([] { return "proved sound: every place can be reached, and no order of play loses the goal"; });
        metrics.push_back({"gates", static_cast<double>(proof.gates())});
        metrics.push_back({"keyless", proof.is_keyless() ? 1.0 : 0.0});
        metrics.push_back({"hazards", static_cast<double>(level.hazards.size())});
        metrics.push_back({"hallways_per_room", ratio(layout::count_hallways(layout, mission), graph.rooms())});
        if (auto miss = rules::find_missed_bound(rules_.bounds, metrics, stage_)) return *miss;
        level.metrics = std::move(metrics);
        if (options_.trace) level.extras.push_back({"trace", json_on_one_line(parse_json(trace.json(), "trace"))});
        level.fingerprint = {{"mission", mission::fingerprint(mission, rules_)},
                             {"layout", layout::fingerprint(layout)},
                             {"map", map::fingerprint(level)}};

        if (rules_.security) built.solution = proof.solution(true);
        if (rules_.security && !built.solution) {
            return Miss{"no way takes every objective and ends on the goal", {}, rules::progress_before(stage_)};
        }
        return built;
    }

    // This stage counts its own attempts, so that nothing in `security` or its bounds ever changes a wall.
    Level secure(Built built) const {
        Level& level = built.map.level;
        const int attempts =
            rules_.attempts > 0 ? rules_.attempts : std::max(least_attempts, usual_effort / 40 / count(level.rooms));
        const stealth::Itinerary plan =
            built.solution ? stealth::itinerary_of(level, *built.solution) : stealth::Itinerary{};
        const auto attempt = [&](int number) {
            if (!rules_.security) return stealth::metrics_without_observers();
            const stealth::Secured secured = stealth::secure_rooms(level, built.map.posts, plan, *rules_.security,
                                                                   Random(stream("stealth").next(), number, "posting"));
            explain([&] {
                return cat("posted ", counted(count(level.observers), "observer"), ", and found an unseen run of ",
                           counted(count(level.run.value_or(Run{}).steps), "tick"), " after ",
                           counted(secured.mends, "mend"));
            });
            return secured.metrics;
        };
        for (Metric& metric :
             rules::first_within_bounds(rules_.bounds, Stage::stealth, rules_.security ? attempts : 1, attempt)) {
            level.metrics.push_back(std::move(metric));
        }
        level.fingerprint.push_back({"stealth", stealth::fingerprint(level)});
        return std::move(level);
    }

    [[nodiscard]] mission::Hooks hooks_for(mission::Trace& trace) const {
        mission::Hooks hooks{layout::compact, {}, {}};
        if (!options_.trace && !options_.explain) return hooks;
        hooks.report = [&](const mission::GridGraph& graph, std::string_view text) {
            if (options_.explain) options_.explain(text);
            if (options_.trace) trace.finish(graph, text);
        };
        if (options_.trace)
            hooks.on_rewrite = [&](const mission::GridGraph& graph, const rules::Form& form, int rewrite) {
                trace.add_rewrite(graph, form, rewrite);
            };
        return hooks;
    }

    [[nodiscard]] Random stream(std::string_view stage) const { return {seed_, attempt_, stage}; }

    template <class Text>
    void explain(Text text) const {
        if (options_.explain) options_.explain(text());
    }

    const rules::RuleSet& rules_;
    std::uint64_t seed_;
    const GenerateOptions& options_;
    int attempt_ = 0;
    long long effort_ = 0;
    Stage stage_ = Stage::mission;
};

}  // namespace

std::vector<std::string> known_metrics() {
    std::vector<std::string> names = rules::names_of(metric_names);
    names.insert(names.end(), {"risk", "rrt_success", "rrt_risk"});
    return names;
}

std::string_view version() noexcept { return SKULK_VERSION; }

Level generate(const Rules& rules, std::string_view seed, const GenerateOptions& options) {
    std::string name = canonical_seed(seed);
    Level level = Generator(rules.data().set, seed_number(seed), options).generate();
    level.seed = std::move(name);
    level.generator = cat("skulk ", version());
    level.rules = rules.data().set.origin;
    return level;
}

}  // namespace skulk
