#pragma once

// The surfaces, openings and furniture of an architect's plan. The plan and its legend draw them with the same code.

#include <array>
#include <string_view>

#include "formats/picture/scene.hpp"

namespace skulk::formats {

/// What a plan of a version 2 level can show of the building itself, in the legend's order.
enum class Fixture : std::uint8_t {
    door,
    window,
    partition,
    railing,
    low_furniture,
    tall_furniture,
    hiding_place,
    decoration,
    foliage,
    tree,
    water,
    grounds,
    paving,
    terrace,
    floor_below,
    darkness,
    flight,
    secret_door,
};

/// The legend's words for each fixture. The last two have none, since the symbols that lie on them are in the legend.
constexpr std::array<std::string_view, 16> fixture_names = {
    "door",       "window",       "bars or glass", "fence or railing", "low furniture",
    "tall cover", "hiding place", "decoration",    "foliage",          "tree",
    "water",      "grounds",      "paving",        "balcony or roof",  "floor below",
    "dark"};

/// The side of a cell in an architect's plan, and the thickness with which it draws a wall, in pixels.
constexpr double plan_cell_pixels = 14;
constexpr double wall_pixels = 6;

constexpr Paint wall_paint{0x2F353E};

/// The main colour of a fixture.
Paint paint_of(Fixture fixture);

/// The colour of the floor in the rooms of a zone, by the zone's index in `zones_of`. The colours repeat after six.
Paint paint_of_zone(int zone);

/// The outline of an upright box, whose corners are quarter circles of three segments each.
Outline rounded_box(const Segment& extent, double radius);

/// Fills an outline, and draws a thin line round it.
void draw_outlined(Scene& scene, Paint inside, Paint edge, Outline outline);

/// Draws a piece of furniture, a plant, a patch of a surface or a flight of stairs, to fill an upright box.
void draw_piece(Scene& scene, Fixture fixture, const Segment& extent);

/// Draws a door, a secret door, a window, a partition or a railing along the middle of its wall. A door swings to the
/// left of the line's direction.
void draw_opening(Scene& scene, Fixture fixture, const Segment& line);

/// Draws a small example of a fixture, centred on `at`.
void draw_sample(Scene& scene, Fixture fixture, Position at);

}  // namespace skulk::formats
