#pragma once

// The colours and symbols that pictures and their legends share.

#include <span>
#include <string_view>

#include "formats/marks.hpp"
#include "formats/picture/scene.hpp"
#include "level/terrain.hpp"

namespace skulk::formats {

/// The side of a cell in a scene.
constexpr double cell_pixels = 10;

namespace ink {
constexpr Paint text{0x22272E};
constexpr Paint faint{0x6A737D};
constexpr Paint white{0xFFFFFF};
constexpr Paint guard{0xD1242F};
constexpr Paint camera{0x8E1B7A};
constexpr Paint run{0x0B8A4B, 0.85};
}  // namespace ink

/// The colour of a terrain character, as 0xRRGGBB.
inline std::uint32_t colour_of(char kind) { return terrain::kind_of(kind).colour; }

// Each draws a symbol centred on `at`. A `key` is a mark from `KeyMarks`, or `none`, and `facing` is in degrees.
void draw_stairs(Scene& scene, Position at, char kind, double radius);
void draw_end(Scene& scene, Position at, bool is_goal);
void draw_item(Scene& scene, Position at, ItemKind kind, int key);
void draw_hazard(Scene& scene, Position at, std::string_view type);
void draw_observer(Scene& scene, Position at, ObserverType type, double facing);
void draw_required_objective(Scene& scene, Position at);
void draw_light(Scene& scene, Position at);

/// `type` is the index of the thing's type among those in the legend, which chooses its colour, or else `none`.
void draw_spawn(Scene& scene, Position at, int type);
void draw_secret(Scene& scene, Position at, int type);

/// Draws the arrows of a window that can be climbed: one along the unit vector `way` and, unless it is one-way, one
/// back.
void draw_climb(Scene& scene, Position at, LockKind kind, Position way);

/// `way` is a unit vector that points through the lock from its `from` side. A one-way lock gets an arrow along it.
void draw_lock(Scene& scene, Position at, LockKind kind, int key, Position way);

/// The terrain that has a tile in Tiled maps, by the tile's id: all but the outside.
constexpr std::span<const terrain::Kind> tile_kinds = std::span(terrain::kinds).subspan(1);
static_assert(terrain::kinds[0].character == terrain::outside);
constexpr int tile_pixels = 16;

/// The picture of those tiles in a row, each the size of a cell.
Scene tileset();

}  // namespace skulk::formats
