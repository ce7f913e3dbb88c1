#pragma once

// The stealth stage: posts guards and cameras in a level, and finds a run that none of them sees. The observers follow
// Xu, Tremblay and Verbrugge, "Generative Methods for Guard and Camera Placement in Stealth Games" (2014).

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "level/posts.hpp"
#include "rules/security.hpp"
#include "stealth/run/run.hpp"

namespace skulk::stealth {

/// What a successful posting reports. The observers and the run are in the level.
struct PostingResult {
    std::vector<Metric> metrics;          // those of `Stage::stealth`
    int adjustments = 0;                  // how many times an observer was changed to let the player by
    std::vector<std::string> shortfalls;  // a sentence for each thing that could not be posted as it was wanted
};

/// Returns so many thousandths of the rooms that are large enough for an observer.
int share_of_rooms(const Posts& posts, int thousandths);

/// Throws `unmet` if the rules have a sketch and the level has guards who walk, but none of them follows it.
void require_sketched_guard(const Level& level, const rules::Security& security);

/// Gives the observers the properties that the rules have for all guards and all cameras, and each camera those of its
/// room's danger. `posts` may be empty.
void add_properties(Level& level, const Posts& posts, const rules::Security& security);

/// Gives a generated level new observers and a run along `plan`. It posts the observers that the mission asks for in
/// `posts`, and adds more up to the density in `security`. Throws `unmet` if it fails; another random stream may
/// succeed.
PostingResult post_in_rooms(Level& level, const Posts& posts, const Itinerary& plan, const rules::Security& security,
                            Random random, Effort& effort);

/// Gives any level exactly these numbers of new observers, spread along the player's way, and a run along `plan`.
/// Throws `unmet` if it fails; another random stream may succeed.
PostingResult post_along_way(Level& level, int guards, int cameras, const Itinerary& plan,
                             const rules::Security& security, Random random, Effort& effort);

/// Lays a solution of the level's locks out as an itinerary, has `post` give the level observers and a run along it,
/// and returns the metrics that `post` gives. It may call `post` twice. For rules with a `defence`, the itinerary is
/// an open one, in the shortest order that is found.
std::vector<Metric> post_for_solution(const Level& level, const std::vector<proof::Action>& solution,
                                      const rules::Security& security,
                                      const std::function<std::vector<Metric>(const Itinerary&)>& post);

}  // namespace skulk::stealth
