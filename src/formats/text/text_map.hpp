#pragma once

// What the maps in characters share.

#include <array>
#include <span>
#include <string>
#include <string_view>

#include "base/geometry.hpp"
#include "base/plane.hpp"

namespace skulk::formats {

struct Symbol {
    char mark;
    std::uint8_t colour;  // of the terminal's 256
    std::string_view meaning;
};

class TextMap {
public:
    TextMap(std::string heading, bool in_colour, std::span<const Symbol> symbols = {});

    void set_colour(char mark, std::uint8_t colour) { colours_[static_cast<unsigned char>(mark)] = colour; }
    void write_marks(std::string_view marks);

    /// Without the blanks at its end.
    void write_row(std::string_view row);

    /// Of the symbols that have been written.
    void write_legend();

    std::string out;

private:
    bool in_colour_;
    std::span<const Symbol> symbols_;
    std::array<std::uint8_t, 256> colours_{};  // 0 for none
    std::array<bool, 256> used_{};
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
