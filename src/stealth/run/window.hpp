#pragma once

// The layout of the sets of cells that the flood through time works on.

#include <span>
#include <vector>

#include "base/random.hpp"
#include "level/bit_grid.hpp"
#include "stealth/run/field_of_view.hpp"

namespace skulk::stealth {

/// Lays a box on some floors out as one array of words, a bit to each cell. A clear bit ends each row and a clear row
/// lies around each floor, so that a step to any side is the same shift everywhere. The caller owns the arrays. Cells
/// outside the window read as clear, and writing them does nothing.
class Window {
public:
    Window(const Box& box, Range floors) : box_(box), floors_(floors), stride_(box.width / word_bits + 1) {}

    /// Returns the length of an array.
    [[nodiscard]] int words() const { return ((floors_.most - floors_.least + 1) * (box_.height + 1) + 1) * stride_; }

    [[nodiscard]] bool contains(Cell cell) const {
        return inside(point_of(cell), box_) && cell.floor >= floors_.least && cell.floor <= floors_.most;
    }
    [[nodiscard]] bool test(const Word* cells, Cell cell) const {
        return contains(cell) && (cells[index(cell)] & bit(cell)) != 0;
    }
    void set(Word* cells, Cell cell) const {
        if (contains(cell)) cells[index(cell)] |= bit(cell);
    }
    void reset(Word* cells, Cell cell) const {
        if (contains(cell)) cells[index(cell)] &= ~bit(cell);
    }

    /// A cell of the window, worked out once for the tests of every tick.
    struct Bit {
        int word = 0;
        Word mask = 0;  // 0 for a cell outside the window
        [[nodiscard]] bool is_in(const Word* cells) const { return (cells[word] & mask) != 0; }
    };
    [[nodiscard]] Bit bit_of(Cell cell) const { return contains(cell) ? Bit{index(cell), bit(cell)} : Bit{}; }

    /// Returns the window's part of a grid of the whole level.
    [[nodiscard]] std::vector<Word> cut_from(const BitGrid& grid) const {
        std::vector<Word> cells(words());
        for (int floor = floors_.least; floor <= floors_.most; ++floor) {
            for (int y = box_.y; y < box_.y + box_.height; ++y) {
                for (int x = 0; x < box_.width; x += word_bits) {
                    const Cell cell{box_.x + x, y, floor};
                    cells[index(cell)] = grid.word_from(cell) & low_bits(box_.width - x);
                }
            }
        }
        return cells;
    }

    /// Whether all of a box lies within the window's.
    [[nodiscard]] bool contains(const Box& box) const {
        return inside({box.x, box.y}, box_) && inside({box.x + box.width - 1, box.y + box.height - 1}, box_);
    }

    /// Sets the cells of the strips that lie within the box. `floor` must be one of the window's.
    void paint(Word* cells, std::span<const Strip> strips, int floor) const {
        for (auto [first, bits] : strips) {
            const int before = box_.x - first.x;
            if (first.y < box_.y || first.y >= box_.y + box_.height || before >= word_bits || -before >= box_.width)
                continue;
            const Cell cell{std::max(first.x, box_.x), first.y, floor};
            bits = (before > 0 ? bits >> before : bits) & low_bits(box_.x + box_.width - cell.x);
            set_bits_from(&cells[index(cell)], cell.x - box_.x, bits);
        }
    }

    /// As `paint`, but quicker, for strips that are known to lie within the box.
    void paint_within(Word* cells, std::span<const Strip> strips, int floor) const {
        Word* corner = &cells[index({box_.x, box_.y, floor})];
        const Point origin{box_.x, box_.y};
        const std::ptrdiff_t stride = stride_;
        for (const auto [first, bits] : strips) {
            const Point at = first - origin;
            set_bits_from(corner + at.y * stride + static_cast<unsigned>(at.x) / word_bits, at.x, bits);
        }
    }

    /// Returns the words that are at most a row away from some, without the borders at the array's ends.
    [[nodiscard]] Range widened(Range range) const {
        return {std::max(stride_, range.least - stride_), std::min(words() - stride_ - 1, range.most + stride_)};
    }

    /// Sets a range of words of `to` to those `passable` cells that are not `seen`, and are in `from` or beside one of
    /// its cells on their floor. The clear borders must not be passable.
    void spread(const Word* from, const Word* passable, const Word* seen, Range range, Word* to) const {
        for (std::ptrdiff_t i = range.least, stride = stride_; i <= range.most; ++i) {
            // Shifts move east and west, with a carry from the word on each side; a stride moves north and south.
            to[i] = (from[i] | from[i] << 1U | from[i] >> 1U | from[i - 1] >> (word_bits - 1) |
                     from[i + 1] << (word_bits - 1) | from[i - stride] | from[i + stride]) &
                    passable[i] & ~seen[i];
        }
    }

private:
    [[nodiscard]] int index(Cell cell) const {
        return ((cell.floor - floors_.least) * (box_.height + 1) + cell.y - box_.y + 1) * stride_ +
               static_cast<int>(static_cast<unsigned>(cell.x - box_.x) / word_bits);
    }
    [[nodiscard]] Word bit(Cell cell) const { return Word{1} << static_cast<unsigned>(cell.x - box_.x) % word_bits; }

    Box box_;
    Range floors_;
    int stride_;  // the words of one row
};

}  // namespace skulk::stealth
