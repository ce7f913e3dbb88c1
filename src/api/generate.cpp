// The pipeline: mission, layout, map, proof, stealth. Each stage draws from a stream of its own, and each attempt
// starts from nothing, so that a discarded one leaves no trace.

#include "skulk/generate.hpp"

#include <variant>

#include "api/rules.hpp"
#include "base/fail.hpp"
#include "base/seed.hpp"
#include "building/building.hpp"
#include "cyclic/cyclic.hpp"
#include "grammar/grammar.hpp"
#include "interior/samples.hpp"
#include "level/words.hpp"
#include "proof/format_rules.hpp"
#include "proof/proof.hpp"
#include "rules/bounds.hpp"
#include "stealth/defence/defence.hpp"
#include "stealth/measure.hpp"
#include "stealth/stealth.hpp"

namespace skulk {
namespace {

using interior::Draft;
using rules::Miss;

// Unless the rules give `attempts`, a seed may try until it has spent this much effort. A mission costs one for each
// room, and a map a few more. Effort is counted and not timed, so that every machine gives up at the same attempt.
constexpr int usual_effort = 120'000;
constexpr int least_attempts = 5;

// A level that is sound, before it has observers.
struct Built {
    interior::Map map;
    std::optional<std::vector<proof::Action>> solution;  // the order of locks and items that the run will follow
};

class Generator {
public:
    Generator(const Rules& rules, std::uint64_t seed, const GenerateOptions& options)
        : method_(data_of(rules).method), rules_(set_of(rules)), seed_(seed), options_(options) {}

    Level generate() {
        std::optional<Miss> nearest;
        for (; rules_.attempts > 0 ? attempt_ < rules_.attempts : attempt_ < least_attempts || effort_ < usual_effort;
             ++attempt_) {
            std::variant<Built, Miss> outcome = try_attempt();
            if (Built* built = std::get_if<Built>(&outcome)) return secure(std::move(*built));
            const Miss& miss = std::get<Miss>(outcome);
            if (miss.is_final || (stage_ == Stage::mission && would_repeat())) fail_unmet(miss.cause, miss.place);
            explain([&] { return cat("attempt ", attempt_ + 1, " is dropped: ", miss.cause); });
            if (!nearest || miss.is_nearer_than(*nearest)) nearest = miss;
        }
        fail_unmet(cat("no level in ", counted(attempt_, "attempt"), ": ", nearest->cause), nearest->place);
    }

private:
    // An error within an attempt, such as a step that finds no place, only costs that attempt.
    std::variant<Built, Miss> try_attempt() {
        stage_ = Stage::mission;
        try {
            return attempt();
        } catch (const Error& error) {
            effort_ += rules_.rooms ? rules_.rooms->most + 100 : 200;
            return Miss{error.cause(), error.place(), rules::progress_before(stage_)};
        }
    }

    // Grows a mission, builds its map and proves it. Bounds are tested as soon as their metrics are known.
    std::variant<Built, Miss> attempt() {
        const std::unique_ptr<Draft> draft = draft_mission();
        const mission::Mission& mission = draft->mission();
        std::vector<Metric> metrics = mission::measure(mission, draft->floors());
        if (auto miss = rules::find_missed_bound(rules_.bounds, metrics, stage_)) return *miss;

        stage_ = Stage::map;
        Draft::Drawn drawn = draft->draw(stream("layout"), stream("map"));
        Built built{std::move(drawn.map), {}};
        Level& level = built.map.level;
        explain([&] {
            return cat("built ", level.width, " x ", level.height, " cells on ", counted(count(level.floors), "floor"));
        });

        for (const std::string& note : drawn.notes) options_.explain(note);
        for (const auto& missing : built.map.missing) {
            explain([&] {
                return cat("room ", missing.first, ", the ", in_words(level.rooms[missing.first].type),
                           ", has no space for all its ", in_quotes(missing.second));
            });
        }

        // Rules may give names in ways that only the finished level shows to clash.
        if (rules_.method == rules::Method::grammar || !rules_.shared_names.empty()) {
            if (const auto fault = proof::find_bad_name(level)) fail_unmet(*fault, rules_.mission_place);
        }
        const proof::Proof proof(level);
        if (const Verdict verdict = proof.verdict(); !verdict.is_sound()) {
            effort_ += verdict.kind == Verdict::Kind::undecided ? usual_effort : count(level.rooms) * 20;
            return Miss{verdict.reason, rules_.mission_place, rules::progress_before(stage_), 0, would_repeat()};
        }
        explain([] { return "proved sound: every place can be reached, and no order of play loses the goal"; });
        metrics.push_back({"gates", static_cast<double>(proof.gates())});
        metrics.push_back({"keyless", proof.is_keyless() ? 1.0 : 0.0});
        for (Metric& metric : interior::measure(level, mission, std::move(drawn.corridors), rules_.scale.supertile()))
            metrics.push_back(std::move(metric));
        if (measures_decor(level)) {
            for (Metric& metric : interior::measure_decor(built.map)) metrics.push_back(std::move(metric));
        }
        metrics.insert(metrics.end(), drawn.metrics.begin(), drawn.metrics.end());
        if (rules_.method == rules::Method::building)
            metrics.push_back({"stages", static_cast<double>(proof.stages())});
        if (auto miss = rules::find_missed_bound(rules_.bounds, metrics, stage_)) return *miss;
        level.metrics = std::move(metrics);
        if (options_.trace) level.extras.push_back({"trace", json_on_one_line(parse_json(draft->trace(), "trace"))});
        level.fingerprint = {{"mission", mission::fingerprint(mission, rules_)},
                             {"layout", drawn.layout_fingerprint},
                             {"map", interior::fingerprint(level)}};

        if (rules_.security) built.solution = proof.solution(true);
        if (rules_.security && !built.solution) {
            return Miss{"no way takes every objective and ends on the goal", {}, rules::progress_before(stage_)};
        }
        return built;
    }

    // Posts the observers and finds the run. This stage counts its own attempts, so that nothing in `security` or its
    // bounds ever changes a wall.
    Level secure(Built built) const {
        Level& level = built.map.level;
        const auto post = [&](const stealth::Itinerary& plan) { return post_within_bounds(built.map, plan); };
        const auto post_none = [](int) { return stealth::metrics_without_observers(); };
        const std::vector<Metric> metrics =
            built.solution ? stealth::post_for_solution(level, *built.solution, security(), post)
                           : rules::first_within_bounds(rules_.bounds, Stage::stealth, 1, post_none);
        level.metrics.insert(level.metrics.end(), metrics.begin(), metrics.end());
        level.fingerprint.push_back({"stealth", stealth::fingerprint(level)});
        return std::move(level);
    }

    std::vector<Metric> post_within_bounds(interior::Map& map, const stealth::Itinerary& plan) const {
        Level& level = map.level;
        const int attempts =
            rules_.attempts > 0 ? rules_.attempts : std::max(least_attempts, usual_effort / 40 / count(level.rooms));
        const rules::Security settings = security();
        stealth::Effort effort(count(level.rooms));
        return rules::first_within_bounds(rules_.bounds, Stage::stealth, attempts, [&](int number) {
            const Random random(stream("stealth").next(), number, "posting");
            const stealth::PostingResult posted =
                stealth::post_in_level(level, map.posts, plan, settings, random, effort);
            explain([&] {
                return cat("posted ", counted(count(level.observers), "observer"), ", and found ",
                           settings.defence ? "a fair" : "an unseen", " run of ",
                           counted(count(level.run.value_or(Run{}).steps), "tick"), " after ",
                           counted(posted.adjustments, "adjustment"));
            });
            for (const std::string& note : posted.shortfalls) explain([&] { return note; });
            return posted.metrics;
        });
    }

    [[nodiscard]] rules::Security security() const { return rules_.security.value_or(rules::Security{}); }

    std::unique_ptr<Draft> draft_mission() {
        if (const auto* rules = std::get_if<grammar::GrammarRules>(&method_))
            return grammar::draft(*rules, stream("mission"), options_, effort_);
        if (const auto* rules = std::get_if<building::BuildingRules>(&method_))
            return building::draft(*rules, stream("plan"), stream("mission"), options_, effort_);
        return cyclic::draft(std::get<cyclic::CyclicRules>(method_), stream("mission"), options_, effort_);
    }

    // A level of the first release lists no more metrics than it did then.
    [[nodiscard]] bool measures_decor(const Level& level) const {
        const auto is_on_decor = [](const rules::Bound& bound) {
            return holds(rules::names_of(decor_metrics), bound.metric.name);
        };
        return any_of(level.rooms, [](const Room& room) { return !room.type.empty(); }) ||
               !level.floors[0].lit.empty() || any_of(rules_.bounds, is_on_decor);
    }

    // Whether another attempt would fail at this stage as this one did.
    [[nodiscard]] bool would_repeat() const { return rules_.same_until && stage_ <= *rules_.same_until; }

    [[nodiscard]] Random stream(std::string_view stage) const { return {seed_, attempt_, stage}; }

    // The sentence is only put together if someone listens.
    template <class Text>
    void explain(Text text) const {
        if (options_.explain) options_.explain(text());
    }

    const MethodRules& method_;
    const rules::RuleSet& rules_;
    std::uint64_t seed_;
    const GenerateOptions& options_;
    int attempt_ = 0;
    long long effort_ = 0;
    Stage stage_ = Stage::mission;
};

// Fails if "keep_out" names a tag or a type that no room of these rules can have. That is not asked when they are read,
// since `guard` takes the same rules for levels with tags of their own.
void require_known_rooms(const Rules& rules) {
    const rules::RuleSet& set = set_of(rules);
    if (!set.security || !set.security->defence || set.security->defence->keep_out.empty()) return;
    std::vector<std::string> known = set.tags.all();
    for (const interior::RoomStyle& style : decor_of(rules)->styles) known.push_back(style.name);
    stealth::require_known_rooms(*set.security->defence, known);
}

// Records what a level was made from.
Level signed_by(const Rules& rules, std::string seed, Level level) {
    level.seed = std::move(seed);
    level.generator = cat("skulk ", version());
    level.rules = set_of(rules).origin;
    return level;
}

}  // namespace

std::vector<std::string> level_metrics() {
    std::vector<std::string> names = rules::names_of(metric_names);
    names.insert(names.end(), {"risk", "rrt_success", "rrt_risk"});
    for (const MetricName& metric : decor_metrics) names.emplace_back(metric.name);
    for (const MetricName& metric : building_metrics) names.emplace_back(metric.name);
    names.insert(names.end(), {"margin", "distance"});
    return names;
}

std::string_view version() noexcept { return SKULK_VERSION; }

Level generate(const Rules& rules, std::string_view seed, const GenerateOptions& options) {
    if (rules.makes_arenas()) fail_input("these rules make arenas, not levels; use 'skulk evolve'");
    require_known_rooms(rules);
    std::string name = canonical_seed(seed);
    return signed_by(rules, std::move(name), Generator(rules, seed_number(seed), options).generate());
}

Level sample_rooms(const Rules& rules, std::string_view seed, const std::vector<std::string>& types) {
    const interior::Decor* decor = decor_of(rules);
    std::vector<const interior::RoomStyle*> styles;
    if (decor != nullptr) {
        for (const interior::RoomStyle& style : decor->styles) {
            if (types.empty() && !style.furniture.empty() && !holds(interior::planned_types, style.name))
                styles.push_back(&style);
        }
    }
    if (decor == nullptr || decor->styles.empty() || (types.empty() && styles.empty()))
        fail_input(R"(these rules have no "room_types" with furniture; those of edition 2 have, as in mansion)");
    for (const std::string& type : types) {
        styles.push_back(decor->find(type));
        if (styles.back() == nullptr)
            fail_input(
                cat("there is no room type ", in_quotes(type), suggestion(type, rules::names_of(decor->styles))));
    }
    std::string name = canonical_seed(seed);
    Random random(seed_number(seed), 0, "samples");
    return signed_by(rules, std::move(name),
                     interior::sample_rooms(styles, !types.empty(), set_of(rules), *decor, random));
}

}  // namespace skulk
