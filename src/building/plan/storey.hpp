#pragma once

// One storey of a plan: the rooms that its footprint gives it, and its ranges cut into further rooms.

#include <optional>
#include <vector>

#include "building/plan/fill.hpp"
#include "building/plan/footprint.hpp"

namespace skulk::building {

/// Its rooms are numbered from 0, and their `floor` is not yet set.
struct Storey {
    Owners owners;
    std::vector<PlanRoom> rooms;
    std::vector<Link> links;
    int fillers = 0;  // rooms besides those of the outline and the programme
};

/// Plans a storey on a site of some size, where the footprint already has its place. On storey 1, the footprint's low
/// blocks get `roofs`, in their order: a terrace, a roof, or `Role::ordinary` for a roof that nobody walks on. Of
/// several tries it returns that with the nearest number of rooms, or nothing if none worked.
std::optional<Storey> plan_storey(const Footprint& footprint, Point site, const std::vector<Role>& roofs,
                                  const StoreyBrief& brief, Random& random);

}  // namespace skulk::building
