#pragma once

// The steps that guarding and solving share. Both start from a level that the caller gives, so they cannot trust it.

#include <vector>

#include "proof/proof.hpp"
#include "stealth/run/itinerary.hpp"

namespace skulk::stealth {

/// Throws an input error if the level is malformed, breaks a rule of the format or has an impossible observer route.
void require_playable(const Level& level);

/// Returns a solution that takes every objective and ends on the goal, or throws `unmet` if there is none. `errands`
/// holds the indices of items to use first, where they can be reached at no loss.
std::vector<proof::Action> require_solution(const proof::Proof& proof, const std::vector<int>& errands);

/// Stores the metrics in the level in place of those with the same names, drops the risk metrics of any earlier run,
/// and renews the level's stealth fingerprint.
void replace_metrics(Level& level, const std::vector<Metric>& metrics);

/// Works out again those of the level's metrics that depend on where its start and its goal are. It adds none.
void renew_end_metrics(Level& level, const proof::Proof& proof);

}  // namespace skulk::stealth
