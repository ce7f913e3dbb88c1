#pragma once

// The programme, as architects call it: the rooms that the brief asks for by count, and the storey of each.

#include <optional>
#include <vector>

#include "building/rules/rule_keys.hpp"

namespace skulk::building {

/// How many storeys a building has.
struct Storeys {
    int above = 1;  // from the ground up
    int cellars = 0;

    [[nodiscard]] int all() const { return above + cellars; }
    [[nodiscard]] Range range() const { return {-cellars, above - 1}; }
};

struct WantedRoom {
    int type = 0;
    Range storeys;       // that it and all rooms tied to it may be on; a single one, once they are assigned
    int partner = none;  // the wanted room that it must have a door to
    int group = 0;       // the same for rooms that are tied together by partners
};

using Programme = std::vector<WantedRoom>;

/// Draws a number for each type with a `count`, or with `is_lean` takes the least. Each room that must be `beside`
/// another gets a partner, which is added if need be. Returns nothing if some room has no storey or no partner.
std::optional<Programme> draw_programme(const BuildingRules& rules, Storeys storeys, bool is_lean, Random& random);

/// Gives each room one storey. `space` has the free cells of each storey, from the lowest, and loses those now taken.
void assign_storeys(Programme& programme, const BuildingRules& rules, Storeys storeys, std::vector<int>& space,
                    Random& random);

/// The cells that a usual room of a type takes, with its share of the walls.
int cells_for(const RoomType& type);

/// The same for the mean room of those that fill up a storey, or 0 if none may.
int cells_for_filler(const BuildingRules& rules, int storey);

/// Where in a building a block lies.
enum class Quarter { front, back, upstairs, cellar };

/// How well a type's zone suits a quarter, as a weight from 1 to 128.
int liking(const RoomType& type, Quarter quarter, Storeys storeys);

}  // namespace skulk::building
