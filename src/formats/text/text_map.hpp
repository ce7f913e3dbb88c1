#pragma once

// Prints maps in characters, with or without colour, and their legends. Levels, arenas and paths share it.

#include <array>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/geometry.hpp"
#include "base/plane.hpp"

namespace skulk::formats {

/// An entry of a legend.
struct Symbol {
    char mark;
    std::uint8_t colour;       ///< One of a terminal's 256.
    std::string_view meaning;  ///< An underscore in it is printed as a space.
};

/// Collects the text of a map in `out`, and notes which marks it has shown.
class TextMap {
public:
    TextMap(std::string heading, bool in_colour, std::span<const Symbol> symbols = {});

    void set_colour(char mark, std::uint8_t colour) { colours_[static_cast<unsigned char>(mark)] = colour; }

    /// Appends some marks, each in its colour.
    void write_marks(std::string_view marks);

    /// Appends a line of marks, without the blanks at its end.
    void write_row(std::string_view row);

    /// Appends a legend of those symbols that have been written, in lines of up to 80 characters.
    void write_legend();

    std::string out;

private:
    bool in_colour_;
    std::vector<Symbol> symbols_;
    std::array<std::uint8_t, 256> colours_{};  ///< By mark; 0 for no colour.
    std::array<bool, 256> used_{};             ///< By mark: whether it has been written.
};

/// Visits the cells along a line whose whole coordinates are cell centres, from its first to its last.
template <class Visit>
void each_cell_between(Position from, Position to, Visit visit) {
    const Position way = to - from;
    const int steps = static_cast<int>(std::clamp(std::ceil(std::max(std::abs(way.x), std::abs(way.y))), 1.0, 1e6));
    for (int step = 0; step <= steps; ++step) {
        const Position at = from + Position{way.x * step / steps, way.y * step / steps};
        visit(Point{static_cast<int>(std::lround(at.x)), static_cast<int>(std::lround(at.y))});
    }
}

}  // namespace skulk::formats
