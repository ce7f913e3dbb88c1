// Reads a picture with a pixel for each cell. Dark grey is wall and light grey is floor; a colour needs the legend.

#include "base/fail.hpp"
#include "base/text.hpp"
#include "formats/maps/forms.hpp"
#include "formats/maps/marked_map.hpp"
#include "formats/marks.hpp"
#include "formats/picture/png.hpp"
#include "level/terrain.hpp"

namespace skulk::formats {
namespace {

constexpr int longest_picture_side = 4096;

// A pixel counts as grey if its channels differ by no more than this, so that cream and slate do too.
constexpr int most_tint = 64;

char terrain_of_grey(std::uint32_t colour) {
    const auto channel = [&](unsigned shift) { return static_cast<int>(colour >> shift & 255U); };
    const auto [least, most] = std::minmax({channel(16), channel(8), channel(0)});
    if (most - least > most_tint) return decoration;
    return least + most < 256 ? terrain::wall : terrain::floor;
}

}  // namespace

Level read_picture_map(std::string_view bytes, const std::string& name, const Legend& legend) {
    const Pixels pixels = decode_png(bytes, name, longest_picture_side);
    const auto colour_at = [&](Point at) {
        const std::uint8_t* rgb = &pixels.bytes[3 * (static_cast<std::size_t>(at.y) * pixels.width + at.x)];
        return std::uint32_t{rgb[0]} << 16U | std::uint32_t{rgb[1]} << 8U | rgb[2];
    };
    const auto spot_of = [&](Cell cell) {
        return Spot{hex_colour(colour_at(point_of(cell))), {name}, cell.y + 1, cell.x + 1};
    };
    Level level;
    level.width = pixels.width;
    level.height = pixels.height;
    std::string& marks = level.floors.emplace_back().cells;
    std::optional<std::uint32_t> last;
    each_in(box_of(level), [&](Point at) {
        const std::uint32_t colour = colour_at(at);
        const char mark =
            last == colour ? marks.back() : legend.find(hex_colour(colour)).value_or(terrain_of_grey(colour));
        if (mark == decoration) {
            fail_unknown_spot(spot_of(on_floor(at, 0)),
                              cat("each pixel is a cell, dark for wall and light for floor, but there is the colour ",
                                  hex_colour(colour)));
        }
        marks += mark;
        last = colour;
    });
    return level_from_marks({std::move(level), spot_of});
}

}  // namespace skulk::formats
