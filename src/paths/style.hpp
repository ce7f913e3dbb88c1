#pragma once

// The patterns of a sketch, as tables for sets of them. A set has a bit for each pattern, and what follows from a set
// is looked up a byte at a time.

#include <array>
#include <bit>
#include <vector>

#include "base/random.hpp"
#include "level/bit_grid.hpp"
#include "paths/patterns.hpp"

namespace skulk::paths {

/// A bit for each `sketch::Colour`.
using Colours = std::uint8_t;
constexpr Colours only(sketch::Colour colour) { return static_cast<Colours>(1U << colour); }
constexpr Colours not_path = only(sketch::free) | only(sketch::stretch);
constexpr Colours not_obstacle = not_path | only(sketch::path);

template <std::size_t Words>
using Set = std::array<Word, Words>;

/// The sizes of set that there are. The smallest that holds all of a sketch's patterns is used.
constexpr std::array<int, 3> set_sizes = {1, 3, 16};

class Style {
public:
    /// Takes `masks`, `rotations`, `reflections` and `uniform` from the options. The sketch must be tidy.
    Style(const Sketch& sketch, const PathOptions& options);

    [[nodiscard]] bool has_masks() const { return masks_; }

    /// What the sketch has beside its obstacles: stretch space or free space.
    [[nodiscard]] sketch::Colour beside_obstacles() const { return beside_obstacles_; }

    /// In each of its sets.
    [[nodiscard]] int words() const { return words_; }

    /// The patterns that have one of these colours at an offset from their middle.
    [[nodiscard]] const Word* with(Point offset, Colours colours) const {
        return &with_[(shift_of(offset) / 2 * 16 + colours) * words_];
    }

    /// For north, east, south and west in turn, the patterns that agree with one of a set when they lie a cell that
    /// way.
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

    /// The same for one direction of `around`, more slowly.
    template <std::size_t Words>
    [[nodiscard]] Set<Words> toward(const Set<Words>& set, int direction) const {
        Set<Words> result{};
        each_pattern(set, [&](int pattern) {
            for (std::size_t i = 0; i < Words; ++i)
                result[i] |= agrees_[(pattern * around.size() + direction) * Words + i];
        });
        return result;
    }

    /// 0 for a single pattern, and more than that for any other set; less than 2^16.
    template <std::size_t Words>
    [[nodiscard]] int entropy(const Set<Words>& set) const {
        const Sums sums = sums_of(set);
        return sums.patterns == 1
                   ? 0
                   : std::max(1, log_of(sums.weight) - static_cast<int>(sums.weighted_logs / sums.weight));
    }

    /// One of a set's patterns, by weight.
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
    struct Sums {
        int patterns = 0;
        int weight = 0;
        long long weighted_logs = 0;

        void add(const Sums& more) {
            patterns += more.patterns;
            weight += more.weight;
            weighted_logs += more.weighted_logs;
        }
    };

    /// The logarithm to base 2, in 4096ths.
    static int log_of(int value);

    // An entry of the tables stands for a byte's place and its value.
    template <std::size_t Words, class Visit>
    static void each_byte(const Set<Words>& set, Visit visit) {
        for (std::size_t i = 0; i < Words; ++i) {
            std::size_t place = 8 * i;
            for (Word word = set[i]; word != 0; word >>= 8U) visit(256 * place++ + (word & 255U));
        }
    }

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
    std::vector<int> weights_;
    int words_ = 0;
    std::vector<Word> with_;
    std::vector<Word> agrees_;  // for each pattern and direction
    std::vector<Word> beside_;  // for each entry
    std::vector<Sums> sums_;    // for each entry
};

}  // namespace skulk::paths
