// The pipeline: mission, layout, map, proof, stealth. Each stage draws from a stream of its own, and each attempt
// starts from nothing, so that a discarded one leaves no trace. "reroll" acts on the attempt that the first throws
// keep.

#include "api/pipeline.hpp"

#include <variant>

#include "api/rules.hpp"
#include "base/fail.hpp"
#include "building/building.hpp"
#include "cyclic/cyclic.hpp"
#include "grammar/grammar.hpp"
#include "interior/spawns.hpp"
#include "interior/splice.hpp"
#include "level/counts.hpp"
#include "level/version.hpp"
#include "level/words.hpp"
#include "proof/format_rules.hpp"
#include "proof/proof.hpp"
#include "rules/bounds.hpp"
#include "stealth/defence/defence.hpp"
#include "stealth/measure.hpp"

namespace skulk {
namespace {

using interior::Draft;
using rules::Miss;

// Unless the rules give `attempts`, a seed may try until it has spent this much effort. A mission costs one for each
// room, and a map a few more. Effort is counted and not timed, so that every machine gives up at the same attempt.
constexpr int usual_effort = 120'000;
constexpr int least_attempts = 5;

// Maps that miss a count are given up on after this many, which takes well under a second.
constexpr int maps_for_a_count = 150;
constexpr int tries_for_a_throw = 100;

// A level before it has observers, with all that it takes to judge it again after a part has had another throw.
struct Built {
    std::shared_ptr<const Draft> draft;
    Draft::Drawn drawn;
    std::optional<std::vector<proof::Action>> solution;  // the order of locks and items that the run will follow
};

class Pipeline {
public:
    Pipeline(const Rules& rules, std::uint64_t seed, const GenerateOptions& options)
        : method_(data_of(rules).method), rules_(set_of(rules)), seed_(seed), options_(options) {}

    Level run() {
        Built built = first_sound_attempt();
        const rules::Reroll& reroll = rules_.reroll;
        if (reroll.guards > 0 && !rules_.security) fail_unmet("the level has no guards to throw again");
        if (reroll.mission > 0)
            built = thrown_again("the mission", {},
                                 [&](int number) { return attempt(throw_of("mission", reroll.mission, number)); });
        if (reroll.spawns > 0)
            built = thrown_again("the spawns", {}, [&](int number) { return with_other_spawns(built, number); });
        tell_what_is_missing(built);
        if (reroll.rooms.empty()) return secure(std::move(built), {});

        // The observers are posted in the level as it was, so that those whom the new rooms do not disturb can stay.
        const bool keeps_observers = rules_.security && rules_.security->defence;
        const std::vector<Observer> before = keeps_observers ? secure(built, {}).observers : std::vector<Observer>{};
        std::vector<int> ids;
        for (const rules::Reroll::OfRoom& room : reroll.rooms) {
            const int rooms = count(built.drawn.map.level.rooms);
            if (room.id >= rooms)
                fail_unmet(cat("there is no room ", room.id, " to throw again; the last is ", rooms - 1), room.place);
            built = thrown_again(cat("room ", room.id), room.place,
                                 [&](int number) { return with_other_room(built, room, number); });
            ids.push_back(room.id);
        }
        const auto garrison =
            keeps_observers ? std::optional(stealth::garrison_after(built.drawn.map.level, before, ids)) : std::nullopt;
        return secure(std::move(built), garrison);
    }

private:
    using Outcome = std::variant<Built, Miss>;

    Built first_sound_attempt() {
        Outcome outcome = try_attempts();
        // Released seeds skip the attempts that their proof left undecided, so a stronger one is only the last resort.
        if (std::holds_alternative<Miss>(outcome) && was_undecided_) {
            always_opens_repaid_doors_ = true;
            outcome = try_attempts();
        }
        if (const Miss* miss = std::get_if<Miss>(&outcome)) fail_unmet(miss->cause, miss->place);
        return std::get<Built>(std::move(outcome));
    }

    Outcome try_attempts() {
        Miss nearest;
        effort_ = 0;
        for (attempt_ = 0;
             rules_.attempts > 0 ? attempt_ < rules_.attempts : attempt_ < least_attempts || effort_ < usual_effort;
             ++attempt_) {
            Outcome outcome = caught([&] { return attempt(stream("mission")); });
            const Miss* miss = std::get_if<Miss>(&outcome);
            if (miss == nullptr || miss->is_final || (stage_ == Stage::mission && would_repeat())) return outcome;
            explain([&] { return cat("attempt ", attempt_ + 1, " is dropped: ", miss->cause); });
            if (attempt_ == 0 || miss->is_nearer_than(nearest)) nearest = *miss;
        }
        return Miss{cat("no level in ", counted(attempt_, "attempt"), ": ", nearest.cause), nearest.place};
    }

    // An error within an attempt, such as a step that finds no place, only costs that attempt.
    template <class Try>
    Outcome caught(Try one_try) {
        try {
            return one_try();
        } catch (const Error& error) {
            effort_ += rules_.rooms ? rules_.rooms->most + 100 : 200;
            return Miss{error.cause(), error.place(), rules::progress_before(stage_)};
        }
    }

    // Grows a mission, builds its map and proves it. Bounds are tested as soon as their metrics are known.
    Outcome attempt(Random mission_stream) {
        stage_ = Stage::mission;
        const std::shared_ptr<Draft> draft = draft_mission(mission_stream);
        if (auto miss =
                rules::find_missed_bound(rules_.bounds, mission::measure(draft->mission(), draft->floors()), stage_))
            return *miss;

        stage_ = Stage::map;
        Built built{draft, draft->draw(stream("layout"), stream("map"))};
        Level& level = built.drawn.map.level;
        explain([&] {
            return cat("built ", level.width, " x ", level.height, " cells on ", counted(count(level.floors), "floor"));
        });
        for (const interior::LayoutNote& note : built.drawn.notes) explain([&] { return note.text; });
        for (const auto& missing : built.drawn.map.missing) {
            explain([&] {
                return cat("room ", missing.first, ", the ", in_words(level.rooms[missing.first].type),
                           ", has no space for all its ", in_quotes(missing.second));
            });
        }
        if (options_.trace) level.extras.push_back({"trace", json_on_one_line(parse_json(draft->trace(), "trace"))});
        return with_spawns(std::move(built), stream("spawns"));
    }

    Outcome with_spawns(Built built, Random random) {
        try {
            interior::place_spawns(built.drawn.map.level, built.draft->mission(), rules_, random);
        } catch (const Error&) {
            effort_ += usual_effort / maps_for_a_count;
            throw;
        }
        return judged(std::move(built));
    }

    // Proves a map, measures it and holds it to the bounds.
    Outcome judged(Built built) {
        Level& level = built.drawn.map.level;
        const mission::Mission& mission = built.draft->mission();
        if (version_of(level) > 1 || has_fixed_layouts()) interior::record_placing(built.drawn.map);
        if (auto miss = find_missed_count(level)) return *miss;

        // Rules may give names in ways that only the finished level shows to clash.
        if (rules_.method == rules::Method::grammar || !rules_.shared_names.empty()) {
            if (const auto fault = proof::find_bad_name(level)) fail_unmet(*fault, rules_.mission_place);
        }
        // A designer's own plan may have any shape, so nothing is taken for granted there.
        if (const auto* rules = std::get_if<building::BuildingRules>(&method_); rules != nullptr && rules->plan) {
            if (const auto fault = proof::find_broken_rule(level)) fail_unmet(*fault, rules->place);
        }
        const proof::Proof proof(level, CheckOptions().budget, always_opens_repaid_doors_ || version_of(level) > 1);
        if (const Verdict verdict = proof.verdict(); !verdict.is_sound()) {
            was_undecided_ = was_undecided_ || (verdict.kind == Verdict::Kind::undecided && version_of(level) == 1);
            effort_ += verdict.kind == Verdict::Kind::undecided ? usual_effort : count(level.rooms) * 20;
            return Miss{verdict.reason, rules_.mission_place, rules::progress_before(stage_), 0, would_repeat()};
        }
        explain([] { return "proved sound: every place can be reached, and no order of play loses the goal"; });
        level.metrics = measured(built, proof);
        if (auto miss = rules::find_missed_bound(rules_.bounds, level.metrics, stage_)) return *miss;
        level.fingerprint = {{"mission", mission::fingerprint(mission, rules_)},
                             {"layout", built.drawn.layout_fingerprint},
                             {"map", interior::fingerprint(level)}};

        if (rules_.security) built.solution = proof.solution(true);
        if (rules_.security && !built.solution)
            return Miss{proof.describe_rival_objectives(), rules_.mission_place, rules::progress_before(stage_), 0,
                        would_repeat()};
        return built;
    }

    // The size and the counts need no proof, so they are tested before it.
    std::optional<Miss> find_missed_count(const Level& level) {
        std::vector<Metric> figures;
        for (const rules::Bound& bound : rules_.bounds) {
            if (const std::optional<double> value = counted_figure(level, bound.name))
                figures.push_back({bound.name, *value});
        }
        std::optional<Miss> miss = rules::find_missed_bound(rules_.bounds, figures, stage_);
        if (miss) effort_ += usual_effort / maps_for_a_count;
        return miss;
    }

    [[nodiscard]] std::vector<Metric> measured(const Built& built, const proof::Proof& proof) const {
        const Level& level = built.drawn.map.level;
        const mission::Mission& mission = built.draft->mission();
        std::vector<Metric> metrics = mission::measure(mission, built.draft->floors());
        const auto add = [&](const std::vector<Metric>& more) {
            metrics.insert(metrics.end(), more.begin(), more.end());
        };
        add({{"gates", static_cast<double>(proof.gates())}, {"keyless", proof.is_keyless() ? 1.0 : 0.0}});
        add(interior::measure(level, mission, built.drawn.corridors, rules_.scale.supertile()));
        if (measures_decor(level)) {
            add(interior::measure_decor(level));
            add({{"puzzles", 1.0 * count(built.drawn.map.puzzles)}});
        }
        add(built.drawn.metrics);
        if (rules_.method == rules::Method::building) add({{"stages", static_cast<double>(proof.stages())}});
        return metrics;
    }

    // Returns the first of some tries at another throw that is sound and within the bounds.
    template <class Try>
    Built thrown_again(const std::string& part, const Place& place, Try one_try) {
        Miss nearest;
        for (int number = 0; number < tries_for_a_throw; ++number) {
            Outcome outcome = caught([&] { return one_try(number); });
            if (Built* built = std::get_if<Built>(&outcome)) {
                explain([&] { return cat("threw ", part, " again"); });
                return std::move(*built);
            }
            if (number == 0 || std::get<Miss>(outcome).is_nearer_than(nearest)) nearest = std::get<Miss>(outcome);
        }
        fail_unmet(cat("no other throw of ", part, " in ", tries_for_a_throw, " tries: ", nearest.cause), place);
    }

    Outcome with_other_spawns(const Built& built, int number) {
        if (rules_.spawns.empty() && built.draft->mission().spawns.empty()) return Miss{"the level has none"};
        return with_spawns(built, throw_of("spawns", rules_.reroll.spawns, number));
    }

    Outcome with_other_room(Built built, const rules::Reroll::OfRoom& room, int number) {
        Random random = throw_of(cat("room ", room.id), room.number, number);
        const std::string before = interior::fingerprint(built.drawn.map.level);
        const Room old_room = built.drawn.map.level.rooms[room.id];
        const interior::Map other = built.draft->draw_again(Random(random.next()));
        std::optional<interior::Map> map =
            interior::with_room_from(std::move(built.drawn.map), other, room.id, built.draft->mission(), random);
        if (!map) return Miss{"it has no other inside with space for its lamps and spawns"};
        if (interior::fingerprint(map->level) == before) return Miss{"nothing in it is left to chance"};
        // The room keeps its spawns, so it must stay a room that they are meant for.
        const auto differs = [&](const rules::SpawnRule& rule) {
            return interior::spawns_in(rule, old_room) != interior::spawns_in(rule, map->level.rooms[room.id]);
        };
        if (any_of(rules_.spawns, differs)) return Miss{"another layout would need other spawns"};
        if (const auto fault = proof::find_broken_rule(map->level)) return Miss{*fault};
        built.drawn.map = std::move(*map);
        return judged(std::move(built));
    }

    void tell_what_is_missing(const Built& built) const {
        for (const interior::LayoutNote& each : built.drawn.notes) {
            if (each.is_designers_own) note(each.text + R"(; a layout with a "count" is always there)");
        }
    }

    // Posts the observers and finds the run. This stage counts its own attempts, so that nothing in `security` or its
    // bounds ever changes a wall. With a `garrison`, it posts those in place of new ones.
    [[nodiscard]] Level secure(Built built, const std::optional<stealth::Garrison>& garrison) const {
        interior::Map& map = built.drawn.map;
        Level& level = map.level;
        const rules::Security security = rules_.security.value_or(rules::Security{});
        const auto post = [&](const stealth::Itinerary& plan) {
            return post_within_bounds(map, plan, security, garrison);
        };
        const auto post_none = [](int) { return stealth::metrics_without_observers(); };
        const std::vector<Metric> metrics =
            built.solution ? stealth::post_for_solution(level, *built.solution, security, post)
                           : rules::first_within_bounds(rules_.bounds, Stage::stealth, 1, post_none);
        stealth::add_properties(level, map.posts, security);
        level.metrics.insert(level.metrics.end(), metrics.begin(), metrics.end());
        level.fingerprint.push_back({"stealth", stealth::fingerprint(level)});
        return std::move(level);
    }

    std::vector<Metric> post_within_bounds(interior::Map& map, const stealth::Itinerary& plan,
                                           const rules::Security& security,
                                           const std::optional<stealth::Garrison>& garrison) const {
        Level& level = map.level;
        const int attempts =
            rules_.attempts > 0 ? rules_.attempts : std::max(least_attempts, usual_effort / 40 / count(level.rooms));
        Random of_the_stage =
            rules_.reroll.guards > 0 ? throw_of("guards", rules_.reroll.guards, 0) : stream("stealth");
        const std::uint64_t seed = of_the_stage.next();
        stealth::Effort effort(count(level.rooms));
        return rules::first_within_bounds(rules_.bounds, Stage::stealth, attempts, [&](int number) {
            const Random random(seed, number, "posting");
            // The old observers may not be able to meet a bound in the new room, and then all are posted afresh.
            const stealth::PostingResult posted =
                garrison && number < least_attempts
                    ? stealth::defend(level, map.posts, *garrison, plan, security, random, effort)
                    : stealth::post_in_level(level, map.posts, plan, security, random, effort);
            explain([&] {
                return cat("posted ", counted(count(level.observers), "observer"), ", and found ",
                           security.defence ? "a fair" : "an unseen", " run of ",
                           counted(count(level.run.value_or(Run{}).steps), "tick"), " after ",
                           counted(posted.adjustments, "adjustment"));
            });
            for (const std::string& shortfall : posted.shortfalls) explain([&] { return shortfall; });
            return posted.metrics;
        });
    }

    std::unique_ptr<Draft> draft_mission(Random random) {
        if (const auto* rules = std::get_if<grammar::GrammarRules>(&method_))
            return grammar::draft(*rules, random, options_, effort_);
        if (const auto* rules = std::get_if<building::BuildingRules>(&method_))
            return building::draft(*rules, stream("plan"), random, options_, effort_);
        return cyclic::draft(std::get<cyclic::CyclicRules>(method_), random, options_, effort_);
    }

    // A designer who binds a layout's number or its turn will want to know how it lies.
    [[nodiscard]] bool has_fixed_layouts() const {
        const auto is_fixed = [](const interior::RoomLayout& layout) { return layout.count || layout.turns; };
        if (const auto* rules = std::get_if<grammar::GrammarRules>(&method_)) return any_of(rules->layouts, is_fixed);
        const auto* rules = std::get_if<cyclic::CyclicRules>(&method_);
        return rules != nullptr && any_of(rules->layouts, is_fixed);
    }

    // A level of the first release lists no more metrics than it did then.
    [[nodiscard]] bool measures_decor(const Level& level) const {
        const auto is_on_decor = [](const rules::Bound& bound) {
            return holds(rules::names_of(decor_metrics), bound.name);
        };
        return any_of(level.rooms, [](const Room& room) { return !room.type.empty(); }) ||
               !level.floors[0].lit.empty() || any_of(rules_.bounds, is_on_decor);
    }

    // Whether another attempt would fail at this stage as this one did.
    [[nodiscard]] bool would_repeat() const { return rules_.same_until && stage_ <= *rules_.same_until; }

    [[nodiscard]] Random stream(std::string_view stage) const { return {seed_, attempt_, stage}; }

    // The stream for one of the tries at a part's throw.
    [[nodiscard]] Random throw_of(std::string_view part, int which, int number) const {
        return stream(cat(part, " throw ", which, " try ", number));
    }

    // The sentence is only put together if someone listens.
    template <class Text>
    void explain(Text text) const {
        if (options_.explain) options_.explain(text());
    }

    void note(const std::string& text) const {
        if (options_.note) options_.note(text);
    }

    const MethodRules& method_;
    const rules::RuleSet& rules_;
    std::uint64_t seed_;
    const GenerateOptions& options_;
    int attempt_ = 0;
    long long effort_ = 0;
    Stage stage_ = Stage::mission;
    bool was_undecided_ = false;  // whether the proof of the first release left some attempt so
    bool always_opens_repaid_doors_ = false;
};

}  // namespace

Level run_pipeline(const Rules& rules, std::uint64_t seed, const GenerateOptions& options) {
    return Pipeline(rules, seed, options).run();
}

}  // namespace skulk
