// Shadow casting with shrunken occluders (Wonka, Wimmer and Schmalstieg 2000). A line between any points of two cells
// stays within half a cell of the line between their centres. So walls are shrunk by half a cell, to the segments that
// join the centres of neighbouring opaque cells. If the centres' line crosses such a segment, every line meets a wall.

#include "stealth/run/line_of_sight.hpp"

#include "base/fixed_point.hpp"

namespace skulk::stealth {
namespace {

// The slope of the line to a cell that lies `across` to the side of a quadrant's axis and `depth` along it.
struct Slope {
    int across = 0;
    int depth = 1;
    friend bool operator<(Slope a, Slope b) { return a.across * b.depth < b.across * a.depth; }
};

// Casts the shadows in the quarter of the view that lies around one compass direction.
class Quadrant {
public:
    Quadrant(std::span<const Word> opaque, Side side, std::span<Word> rows)
        : opaque_(opaque),
          rows_(rows),
          radius_(static_cast<int>(rows.size()) / 2),
          ahead_(offset(side)),
          aside_(offset(turned(side, 1))) {}

    // Marks the cells at this depth and beyond that the light between two slopes falls on.
    void cast(int depth, Slope low, Slope high) {
        if (depth > radius_ || !(low < high)) return;
        // The cell just outside the light on each side is looked at too, since its segments may reach in.
        const int first = std::max(-depth, static_cast<int>(floor_div(Fixed{low.across} * depth, low.depth)));
        const int last = std::min(depth, -static_cast<int>(floor_div(Fixed{-high.across} * depth, high.depth)));
        Slope lit_from = low;
        for (int across = first; across <= last; ++across) {
            const Slope slope{across, depth};
            if (!(slope < low) && !(high < slope) && !is_behind_wall(depth, across)) mark(depth, across);
            if (!is_opaque(depth, across)) continue;
            const auto [from, to] = shadow_of(depth, across);
            if (!(from < to)) continue;
            cast(depth + 1, lit_from, std::min(from, high));
            lit_from = std::max(lit_from, to);
        }
        cast(depth + 1, lit_from, high);
    }

private:
    [[nodiscard]] Point place_of(int depth, int across) const {
        return Point{radius_, radius_} + ahead_ * depth + aside_ * across;
    }

    [[nodiscard]] bool is_opaque(int depth, int across) const {
        const Point at = place_of(depth, across);
        return (opaque_[at.y] >> at.x & 1U) != 0;
    }

    void mark(int depth, int across) {
        const Point at = place_of(depth, across);
        rows_[at.y] |= Word{1} << at.x;
    }

    // Only a cell on the quadrant's diagonal can be hidden by a segment that ends at its own depth.
    [[nodiscard]] bool is_behind_wall(int depth, int across) const {
        const int inner = across - sign(across);
        return depth > 1 && std::abs(across) == depth && is_opaque(depth, inner) && is_opaque(depth - 1, inner);
    }

    // Returns the slopes that an opaque cell hides by its segments to the next cell across and to the one before it.
    [[nodiscard]] std::pair<Slope, Slope> shadow_of(int depth, int across) const {
        Slope from{across, depth};
        Slope to{across < depth && is_opaque(depth, across + 1) ? across + 1 : across, depth};
        if (depth > 1 && is_opaque(depth - 1, across)) {
            from = std::min(from, Slope{across, depth - 1});
            to = std::max(to, Slope{across, depth - 1});
        }
        return {from, to};
    }

    std::span<const Word> opaque_;
    std::span<Word> rows_;
    int radius_;
    Point ahead_;
    Point aside_;
};

}  // namespace

void find_possible_sight(const BitGrid& opaque, Cell from, int radius, std::span<Word> rows) {
    std::array<Word, word_bits> near{};
    for (int y = 0; y <= 2 * radius; ++y) {
        near[y] = opaque.word_from(from + Point{-radius, y - radius});
        rows[y] = y == radius ? Word{1} << radius : 0;
    }
    for (const Side side : compass) Quadrant(near, side, rows).cast(1, {-1, 1}, {1, 1});
}

}  // namespace skulk::stealth
