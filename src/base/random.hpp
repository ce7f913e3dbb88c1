#pragma once

// Our own random numbers, since the standard distributions and shuffle differ between platforms.
// Draw in separate statements: the order in which a call's arguments are evaluated differs too.

#include <cstdint>
#include <string_view>
#include <utility>

#include "base/hash.hpp"
#include "base/lists.hpp"

namespace skulk {

/// The chance of what always happens. Chances and weights are whole numbers of thousandths.
constexpr int certain = 1000;

/// The whole numbers from `least` to `most`, both included.
struct Range {
    int least = 0;
    int most = 0;
};

/// A stream of random numbers, by SplitMix64 (Steele, Lea and Flood 2014). A copy repeats the same draws.
class Random {
public:
    explicit Random(std::uint64_t state) : state_(state) {}

    /// A stage's own stream, so that a change to one stage leaves the draws of the others alone.
    Random(std::uint64_t seed, int attempt, std::string_view stage)
        : state_(Hash().numbers(seed, attempt).text(stage).value()) {}

    /// The next 64 random bits.
    std::uint64_t next() { return mix(state_ += 0x9E3779B97F4A7C15ULL); }

    /// A number from 0 to `limit` - 1. It scales 32 random bits by a multiplication, which saves a division.
    int below(int limit) { return static_cast<int>(((next() >> 32U) * static_cast<std::uint64_t>(limit)) >> 32U); }

    /// A number from `least` to `most`, both included.
    int between(int least, int most) { return least + below(most - least + 1); }
    int in(Range range) { return between(range.least, range.most); }
    bool coin() { return below(2) == 1; }

    /// True in so many of a thousand draws.
    bool chance(int thousandths) { return below(certain) < thousandths; }

    /// A random element of a list, which must not be empty.
    template <class List>
    const auto& pick(const List& list) {
        return list[below(count(list))];
    }

    /// An index drawn in proportion to its weight. If all weights are 0, it draws nothing and returns `none`.
    template <class Weights>
    int weighted(const Weights& weights) {
        std::uint64_t total = 0;
        for (const int weight : weights) total += static_cast<std::uint64_t>(weight);
        if (total == 0) return none;
        std::uint64_t rest = next() % total;
        int index = 0;
        for (; rest >= static_cast<std::uint64_t>(weights[index]); ++index) {
            rest -= static_cast<std::uint64_t>(weights[index]);
        }
        return index;
    }

    /// Puts a list in random order, by the method of Fisher and Yates.
    template <class List>
    void shuffle(List& list) {
        for (int i = count(list) - 1; i > 0; --i) std::swap(list[i], list[below(i + 1)]);
    }

private:
    std::uint64_t state_;
};

}  // namespace skulk
