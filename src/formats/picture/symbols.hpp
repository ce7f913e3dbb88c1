#pragma once

// The colours and symbols that pictures and their legends share.

#include <string_view>

#include "formats/marks.hpp"
#include "formats/picture/scene.hpp"

namespace skulk::formats {

constexpr double cell_pixels = 10;

namespace ink {
constexpr Paint text{0x22272E};
constexpr Paint faint{0x6A737D};
constexpr Paint white{0xFFFFFF};
constexpr Paint guard{0xD1242F};
constexpr Paint camera{0x8E1B7A};
constexpr Paint run{0x0B8A4B, 0.85};
}  // namespace ink

/// The colour of a terrain character that is not outside.
std::uint32_t colour_of(char terrain);

void draw_stairs(Scene& scene, Spot at, char terrain, double radius);
void draw_end(Scene& scene, Spot at, bool is_goal);
void draw_item(Scene& scene, Spot at, ItemKind kind, int key);
void draw_hazard(Scene& scene, Spot at, std::string_view type);
void draw_observer(Scene& scene, Spot at, ObserverType type, double facing);

/// `way` points through the lock from its `from` side.
void draw_lock(Scene& scene, Spot at, LockKind kind, int key, Spot way);

/// The tiles of a Tiled map, in a row, and their characters.
Scene tileset();
constexpr std::string_view tile_terrain = "#%~.:+*<>";
constexpr int tile_pixels = 16;

}  // namespace skulk::formats
