#pragma once

// The building method: first a plan that could be a real building, and then a mission on that plan. Its folders are in
// that order:
//   rules/    reads the brief, the outlines and the room types;
//   plan/     stretches an outline and cuts its storeys into rooms;
//   mission/  grows the same patterns as the cyclic method on those rooms, and hangs the doors;
//   map/      builds the cells, with windows, paths and furniture;
//   given/    takes a designer's own map in place of a plan.

#include <memory>

#include "building/rules/rule_keys.hpp"
#include "interior/draft.hpp"

namespace skulk::building {

/// Makes a plan from one stream and grows a mission on it from the other, and adds what that cost to `effort`. The
/// rules and the options must outlive the draft.
std::unique_ptr<interior::Draft> draft(const BuildingRules& rules, Random plan_stream, Random mission_stream,
                                       const GenerateOptions& options, long long& effort);

}  // namespace skulk::building
