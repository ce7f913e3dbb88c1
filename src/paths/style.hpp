#pragma once

// The patterns of a sketch, as lookup tables for the wave function collapse. A set of patterns has a bit for each, and
// what follows from a set is looked up a byte at a time.

#include <array>
#include <bit>
#include <vector>

#include "base/random.hpp"
#include "level/bit_grid.hpp"
#include "paths/patterns.hpp"

namespace skulk::paths {

/// A set of colours, with a bit for each `sketch::Colour`.
using Colours = std::uint8_t;
constexpr Colours only(sketch::Colour colour) { return static_cast<Colours>(1U << colour); }
constexpr Colours not_path = only(sketch::free) | only(sketch::stretch);
constexpr Colours not_obstacle = not_path | only(sketch::path);

/// A set of patterns, with a bit for each, in the order of their values.
template <std::size_t Words>
using Set = std::array<Word, Words>;

/// The sizes of set, in words, for which the collapse is compiled. The smallest that holds all patterns is used.
constexpr std::array<int, 3> set_sizes = {1, 3, 16};

/// A sketch's patterns, their weights, and which of them may lie beside which. `Words` must always equal `words()`.
class Style {
public:
    /// Takes `masks`, `rotations`, `reflections` and `uniform` from the options. The sketch must have been through
    /// `sketch::tidy`. Throws an input error if it has more patterns than the largest set holds.
    Style(const Sketch& sketch, const PathOptions& options);

    [[nodiscard]] bool has_masks() const { return masks_; }

    /// Returns the colour that surrounds the sketch's obstacles: stretch space or free space.
    [[nodiscard]] sketch::Colour beside_obstacles() const { return beside_obstacles_; }

    /// Returns the number of words in each of this style's sets.
    [[nodiscard]] int words() const { return words_; }

    /// Returns the set of patterns that have one of these colours at an offset from their middle.
    [[nodiscard]] const Word* with(Point offset, Colours colours) const {
        return &with_[(shift_of(offset) / 2 * 16 + colours) * words_];
    }

    /// Returns four sets in a row, for north, east, south and west. Each holds the patterns that may lie one cell that
    /// way from some pattern of `set`.
    template <std::size_t Words>
    [[nodiscard]] Set<4 * Words> beside(const Set<Words>& set) const {
        Set<4 * Words> sides{};
        each_byte(set, [&](std::size_t entry) {
            const Word* more = &beside_[entry * 4 * Words];
#pragma GCC unroll 12
            for (std::size_t i = 0; i < 4 * Words; ++i) sides[i] |= more[i];
        });
        return sides;
    }

    /// Returns the patterns that may lie one cell from some pattern of `set`, in a direction that is an index of
    /// `around`. It is slower than `beside`, but also serves the diagonals.
    template <std::size_t Words>
    [[nodiscard]] Set<Words> toward(const Set<Words>& set, int direction) const {
        Set<Words> result{};
        each_pattern(set, [&](int pattern) {
            for (std::size_t i = 0; i < Words; ++i)
                result[i] |= agrees_[(pattern * around.size() + direction) * Words + i];
        });
        return result;
    }

    /// Returns the Shannon entropy of a set that is not empty, in 4096ths of a bit. It is 0 only for a single pattern,
    /// and always less than 2^16.
    template <std::size_t Words>
    [[nodiscard]] int entropy(const Set<Words>& set) const {
        const Sums sums = sums_of(set);
        return sums.patterns == 1
                   ? 0
                   : std::max(1, log_of(sums.weight) - static_cast<int>(sums.weighted_logs / sums.weight));
    }

    /// Draws one of a set's patterns by weight, and returns its index.
    template <std::size_t Words>
    [[nodiscard]] int draw(const Set<Words>& set, Random& random) const {
        int rest = random.below(sums_of(set).weight);
        int drawn = none;
        each_pattern(set, [&](int pattern) {
            if (rest >= 0) drawn = pattern;
            rest -= weights_[pattern];
        });
        return drawn;
    }

private:
    /// The totals over a set of patterns from which its entropy follows.
    struct Sums {
        int patterns = 0;
        int weight = 0;
        long long weighted_logs = 0;  // the sum of each weight times its `log_of`

        void add(const Sums& more) {
            patterns += more.patterns;
            weight += more.weight;
            weighted_logs += more.weighted_logs;
        }
    };

    /// Returns the logarithm to base 2 of a positive value, in 4096ths.
    static int log_of(int value);

    /// Visits the table entry for each byte of a set, skipping the empty bytes at the top of each word. An entry is 256
    /// times the byte's place, plus its value.
    template <std::size_t Words, class Visit>
    static void each_byte(const Set<Words>& set, Visit visit) {
        for (std::size_t i = 0; i < Words; ++i) {
            std::size_t place = 8 * i;
            for (Word word = set[i]; word != 0; word >>= 8U) {
                visit(256 * place + (word & 255U));
                ++place;
            }
        }
    }

    /// Visits the index of each pattern in a set, in rising order; `word &= word - 1` clears the lowest set bit.
    template <std::size_t Words, class Visit>
    static void each_pattern(const Set<Words>& set, Visit visit) {
        for (int i = 0; i < count(set); ++i) {
            for (Word word = set[i]; word != 0; word &= word - 1) visit(i * word_bits + std::countr_zero(word));
        }
    }

    template <std::size_t Words>
    [[nodiscard]] Sums sums_of(const Set<Words>& set) const {
        Sums sums;
        each_byte(set, [&](std::size_t entry) { sums.add(sums_[entry]); });
        return sums;
    }

    void fill_tables();

    bool masks_;
    sketch::Colour beside_obstacles_;
    std::vector<int> weights_;  // for each pattern
    int words_ = 0;
    std::vector<Word> with_;    // a set for each offset and each of the 16 sets of colours
    std::vector<Word> agrees_;  // a set for each pattern and each direction of `around`
    std::vector<Word> beside_;  // four sets for each entry of `each_byte`
    std::vector<Sums> sums_;    // for each entry of `each_byte`
};

}  // namespace skulk::paths
