#pragma once

// All that lies outside a plan's walls: the street, the fence, the forecourt and the garden, balconies, and ladders.

#include "building/plan/footprint.hpp"
#include "building/plan/plan.hpp"

namespace skulk::building {

/// The most cells that a footprint may have. With `is_tight`, the grounds give up all that they can.
Point largest_footprint(const BuildingRules& rules, bool is_tight);

/// Draws the margins, gives the plan its size and its fence, and moves the footprint to its place between them.
void place_on_site(Plan& plan, Footprint& footprint, const BuildingRules& rules, Random& random);

/// Adds the rooms of the grounds to a plan that has its storeys, with the links from the ground floor to them. Returns
/// false if the building leaves no way round itself.
bool add_grounds(Plan& plan, const BuildingRules& rules);

/// Gives each roof a ladder from the grounds. Returns false if one has no side on them.
bool add_ladders(Plan& plan, Random& random);

/// Adds as many balconies as the brief asks for, or as have space.
void add_balconies(Plan& plan, const BuildingRules& rules, Random& random);

}  // namespace skulk::building
