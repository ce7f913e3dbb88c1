#pragma once

// The building itself in the plan of a version 2 level: its floors and grounds, furniture, walls, doors and windows.

#include <set>

#include "formats/picture/fixtures.hpp"
#include "formats/picture/survey.hpp"

namespace skulk::formats {

/// A floor's building, in two layers, so that tints can go between them and leave the walls clean.
struct Architecture {
    PlanFrame frame;           ///< It holds the floor and, for an upper floor, the building below it.
    Scene surfaces;            ///< The floors and grounds, the furniture and the darkness.
    Scene walls;               ///< The walls and all that is in them.
    std::set<Fixture> shown;   ///< What the legend must explain.
    std::vector<Box> flights;  ///< The cells that the flights of stairs are drawn on.
};

Architecture architecture_of(const FloorSurvey& survey);

/// The zones that colour a level's indoor rooms. The usual three always come first, so that their colours are the same
/// in every plan.
std::vector<std::string> zones_of(const Level& level);

}  // namespace skulk::formats
