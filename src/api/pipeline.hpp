#pragma once

// Makes the level of a seed, stage by stage.

#include <cstdint>

#include "skulk/generate.hpp"

namespace skulk {

/// Returns a level without its seed, generator and rules. The rules must be for levels. Throws `unmet` if they cannot
/// be met.
Level run_pipeline(const Rules& rules, std::uint64_t seed, const GenerateOptions& options);

}  // namespace skulk
