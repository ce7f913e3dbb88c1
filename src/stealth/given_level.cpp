// Checks and plans with the tools of the proof, and turns their faults into errors for the caller.

#include "stealth/given_level.hpp"

#include "base/fail.hpp"
#include "level/validity.hpp"
#include "proof/format_rules.hpp"
#include "stealth/measure.hpp"
#include "stealth/posting/room_finder.hpp"
#include "stealth/replay.hpp"

namespace skulk::stealth {

void require_playable(const Level& level) {
    require_form(level);
    if (const auto fault = proof::find_broken_rule(level)) fail_input(*fault);
    if (const auto fault = find_bad_route(level)) fail_input(*fault);
}

std::vector<proof::Action> require_solution(const proof::Proof& proof, const std::vector<int>& errands) {
    if (const auto actions = proof.solution(true, errands)) return *actions;
    const Verdict verdict = proof.verdict();
    const bool explains = verdict.kind == Verdict::Kind::unreachable || verdict.kind == Verdict::Kind::undecided;
    fail_unmet(explains ? verdict.reason : proof.describe_rival_objectives());
}

void replace_metrics(Level& level, const std::vector<Metric>& metrics) {
    std::erase_if(level.metrics, [&](const Metric& old) {
        return old.name.starts_with("rrt_") || old.name == "risk" ||
               any_of(metrics, [&](const Metric& each) { return each.name == old.name; });
    });
    level.metrics.insert(level.metrics.end(), metrics.begin(), metrics.end());
    std::erase_if(level.fingerprint, [](const Fingerprint& each) { return each.stage == "stealth"; });
    level.fingerprint.push_back({"stealth", fingerprint(level)});
}

void renew_end_metrics(Level& level, const proof::Proof& proof) {
    const RoomFinder rooms(level);
    const int start = rooms.at(level.start);
    int goal = rooms.at(level.goal);
    // An escape ends where it began, and its distances are those to the prize that lies deepest.
    if (start != none && goal == start) {
        const std::vector<int> depths = depths_from(start, level);
        for (const Item& item : level.items) {
            if (const int room = item.required ? rooms.at(item.at) : none; room != none && depths[room] > depths[goal])
                goal = room;
        }
    }
    if (start == none || goal == none) {
        std::erase_if(level.metrics,
                      [](const Metric& old) { return old.name == "goal_distance" || old.name == "goal_gap"; });
    }
    for (auto& [name, value] : level.metrics) {
        if (name == "gates") value = proof.gates();
        if (name == "keyless") value = proof.is_keyless() ? 1 : 0;
        if (name == "stages") value = proof.stages();
        if (name == "goal_distance") value = depths_from(start, level)[goal];
        if (name == "goal_gap") value = gap_between(level.rooms[start].box, level.rooms[goal].box);
    }
}

}  // namespace skulk::stealth
