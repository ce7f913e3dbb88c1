// Proves the level sound, then posts observers with a new random stream for each attempt until the bounds are met.

#include "stealth/guard.hpp"

#include <set>

#include "base/fail.hpp"
#include "base/seed.hpp"
#include "base/text.hpp"
#include "json/writer.hpp"
#include "level/validity.hpp"
#include "rules/bounds.hpp"
#include "skulk/generate.hpp"
#include "stealth/defence/defence.hpp"
#include "stealth/given_level.hpp"
#include "stealth/posting/room_finder.hpp"

namespace skulk::stealth {
namespace {

constexpr int most_observers = 10'000;  // of each type
constexpr int guard_attempts = 10;      // unless the rules set `attempts`

// Returns so many observers, of whom the first take the switches, and the rooms, of the level's old ones that had any.
Garrison garrison_for(const Level& level, const GuardOptions& options) {
    Garrison garrison{{}, options.guards, options.cameras};
    const RoomFinder rooms(level);
    for (const Observer& old : level.observers) {
        int& left = old.type == ObserverType::guard ? garrison.guards : garrison.cameras;
        if (old.disabled_by.empty() || left == 0) continue;
        --left;
        const Cell cell = on_floor(nearest_cell(Track(old).at(0).at), old.floor);
        garrison.requests.push_back(
            {old.type, Duty::any, level.contains(cell) ? rooms.at(cell) : none, old.disabled_by});
    }
    return garrison;
}

std::vector<std::string> tags_and_types_of(const Level& level) {
    std::set<std::string> names;
    for (const Room& room : level.rooms) {
        names.insert(room.tags.begin(), room.tags.end());
        names.insert({room.type, room.zone, room.layout});
    }
    names.erase("");
    return strings(names);
}

// Records the seed of the posting. A generated level keeps the seed and the rules of its walls, if the rules are of
// fair play. Those of the first release made it forget them.
void record_seed(Level& level, const rules::RuleSet& set, bool is_fair, const std::string& seed) {
    if (!is_fair || !level.rules) {
        level.seed = seed;
        level.rules.reset();
        return;
    }
    std::string json;
    JsonWriter writer(json, 0);
    writer.open('{');
    writer.field("seed", seed);
    writer.field("rules", set.origin.name);
    writer.field("edition", set.origin.edition);
    writer.key("overrides").open('[');
    for (const std::string& each : set.origin.overrides) writer.value(each);
    writer.close(']');
    writer.close('}');
    std::erase_if(level.extras, [](const Extra& extra) { return extra.key == "guarded"; });
    level.extras.push_back({"guarded", json});
}

}  // namespace

void guard_level(Level& level, const rules::RuleSet& set, std::string_view seed, const GuardOptions& options) {
    if (!set.security) fail_input("these rules have \"security\": false, so they describe no observers");
    if (std::min(options.guards, options.cameras) < 0 || std::max(options.guards, options.cameras) > most_observers) {
        fail_input(cat("the numbers of guards and cameras must be from 0 to ", most_observers));
    }
    rules::Security security = *set.security;
    if (options.sketch) sketch::tidy(security.patrol.sketch.emplace(*options.sketch), {});
    require_form(level);
    const Garrison garrison = garrison_for(level, options);
    const Extras of_the_run = level.run.value_or(Run{}).extras;
    level.observers.clear();
    require_playable(level);
    if (security.defence) require_known_rooms(*security.defence, tags_and_types_of(level));
    record_seed(level, set, security.defence.has_value(), canonical_seed(seed));
    const proof::Proof proof(level);
    if (const Verdict verdict = proof.verdict(); !verdict.is_sound()) fail_unmet(verdict.reason);
    Effort effort(options.guards + options.cameras);
    const auto post_within_bounds = [&](const Itinerary& plan) {
        const auto post = [&](int attempt) {
            const Random random(seed_number(seed), attempt, "guard");
            return (security.defence
                        ? defend(level, {}, garrison, plan, security, random, effort)
                        : post_along_way(level, options.guards, options.cameras, plan, security, random, effort))
                .metrics;
        };
        return rules::first_within_bounds(set.bounds, Stage::stealth, set.attempts > 0 ? set.attempts : guard_attempts,
                                          post);
    };
    const std::vector<Metric> metrics =
        post_for_solution(level, require_solution(proof, {}), security, post_within_bounds);
    // The fair play that the level stated was that of its old observers.
    if (!security.defence && fair_play_of(level, {}, {}))
        std::erase_if(level.metrics, [](const Metric& old) { return old.name == "margin" || old.name == "distance"; });
    add_properties(level, {}, security);
    if (level.run) level.run->extras = of_the_run;
    replace_metrics(level, metrics);
    renew_end_metrics(level, proof);
}

}  // namespace skulk::stealth
