#pragma once

// A set of a level's cells as one bit for each, so that 64 cells of a row can be handled at once.

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "level/terrain.hpp"

namespace skulk {

using Word = std::uint64_t;
constexpr int word_bits = 64;

/// A word with its lowest `size` bits set.
constexpr Word low_bits(int size) { return size >= word_bits ? ~Word{0} : (Word{1} << size) - 1; }

/// Sets bits from a column on, in the word that holds that column and in the next, which must exist.
constexpr void set_bits_from(Word* word, int column, Word bits) {
    const unsigned shift = static_cast<unsigned>(column) % word_bits;
    word[0] |= bits << shift;
    // The shift is split in two, since one by a whole word is undefined.
    word[1] |= bits >> 1U >> (word_bits - 1 - shift);
}

/// Each row is a run of words, and the lowest bit of a word lies farthest west.
class BitGrid {
public:
    BitGrid(int width, int height, int floors)
        : width_(width),
          height_(height),
          floors_(floors),
          stride_(width / word_bits + 1),
          words_(static_cast<std::size_t>(stride_) * height * floors) {}

    /// A grid of the level's size, with every bit clear.
    explicit BitGrid(const Level& level) : BitGrid(level.width, level.height, static_cast<int>(level.floors.size())) {}

    /// The cells that the player can stand on. The level's terrain must be valid.
    static BitGrid walkable(const Level& level);

    /// The cells whose terrain is one of the characters.
    static BitGrid of(const Level& level, const terrain::CharacterSet& characters);

    [[nodiscard]] int width() const { return width_; }
    [[nodiscard]] int height() const { return height_; }
    [[nodiscard]] int floors() const { return floors_; }

    /// The words of one row. The last always has a clear bit beyond the row's end.
    [[nodiscard]] std::span<const Word> row(int floor, int y) const {
        return {&words_[index({0, y, floor})], static_cast<std::size_t>(stride_)};
    }

    [[nodiscard]] bool contains(Cell cell) const {
        return cell.x >= 0 && cell.x < width_ && cell.y >= 0 && cell.y < height_ && cell.floor >= 0 &&
               cell.floor < floors_;
    }

    /// Whether a cell's bit is set; false beyond the edges. `set` and `reset` need a cell within them.
    [[nodiscard]] bool test(Cell cell) const { return contains(cell) && (words_[index(cell)] & bit(cell)) != 0; }
    void set(Cell cell) { words_[index(cell)] |= bit(cell); }
    void reset(Cell cell) { words_[index(cell)] &= ~bit(cell); }

    /// Sets up to 64 cells from this one eastward, one for each set bit. They must lie within the grid.
    void set_from(Cell cell, Word bits) {
        const int shift = cell.x % word_bits;
        words_[index(cell)] |= bits << shift;
        if (shift != 0 && bits >> (word_bits - shift) != 0) words_[index(cell) + 1] |= bits >> (word_bits - shift);
    }

    /// How many cells are set.
    [[nodiscard]] long long count_set() const;

    /// The bits of the 64 cells from this one eastward. Those beyond the edges of the floor are clear.
    [[nodiscard]] Word word_from(Cell cell) const {
        if (cell.y < 0 || cell.y >= height_ || cell.x >= width_ || cell.x <= -word_bits) return 0;
        if (cell.x < 0) return words_[index({0, cell.y, cell.floor})] << -cell.x;
        const int shift = cell.x % word_bits;
        const bool more = shift != 0 && cell.x / word_bits + 1 < stride_;
        return words_[index(cell)] >> shift | (more ? words_[index(cell) + 1] << (word_bits - shift) : 0);
    }

private:
    [[nodiscard]] std::size_t index(Cell cell) const {
        return (static_cast<std::size_t>(cell.floor) * height_ + cell.y) * stride_ +
               static_cast<unsigned>(cell.x) / word_bits;
    }
    static Word bit(Cell cell) { return Word{1} << (static_cast<unsigned>(cell.x) % word_bits); }

    int width_;
    int height_;
    int floors_;
    int stride_;  ///< Words in a row.
    std::vector<Word> words_;
};

}  // namespace skulk
