// Builds the tables. Two patterns may lie a cell apart if they have the same colours wherever they overlap.

#include "paths/style.hpp"

#include "base/fail.hpp"
#include "base/text.hpp"

namespace skulk::paths {
namespace {

// Returns the colours of the cells that a pattern shares with one that lies a step of `way` from it, packed for
// comparing.
Pattern shared_with(Pattern pattern, Point way) {
    Pattern shared = 0;
    each_in(overlap(window, {window.x + way.x, window.y + way.y, 3, 3}),
            [&](Point at) { shared = shared << 2U | colour_at(pattern, at); });
    return shared;
}

}  // namespace

// Works in integers, so that every platform agrees. `rest` is the value scaled to between 1 and 2. Squaring it doubles
// its logarithm, so whether the square reaches 2 is the next bit of the result.
int Style::log_of(int value) {
    constexpr int point = 30;
    auto log = static_cast<int>(std::bit_width(static_cast<unsigned>(value))) - 1;
    long long rest = (static_cast<long long>(value) << point) >> log;
    for (int bit = 0; bit < 12; ++bit) {
        rest = rest * rest >> point;
        const auto next = static_cast<int>(rest >> (point + 1));
        log = 2 * log + next;
        rest >>= next;
    }
    return log;
}

Style::Style(const Sketch& sketch, const PathOptions& options)
    : masks_(options.masks), beside_obstacles_(colour_beside_obstacles(sketch)) {
    std::vector<Pattern> patterns;
    for (const auto& [pattern, weight] : patterns_of(sketch, options)) {
        patterns.push_back(pattern);
        weights_.push_back(weight);
    }
    const auto size = std::find_if(set_sizes.begin(), set_sizes.end(),
                                   [&](int words) { return count(patterns) <= words * word_bits; });
    if (size == set_sizes.end()) {
        fail_input(cat("the sketch has ", count(patterns),
                       " different patterns of 3 x 3 cells, more than the limit of ", set_sizes.back() * word_bits,
                       "; draw a simpler one, with no shading"));
    }
    words_ = *size;
    const auto add_set = [&](std::vector<Word>& sets, auto holds_pattern) {
        sets.resize(sets.size() + words_);
        for (int i = 0; i < count(patterns); ++i)
            sets[sets.size() - words_ + i / word_bits] |= Word{holds_pattern(i) ? 1U : 0U} << (i % word_bits);
    };
    each_in(window, [&](Point at) {
        for (unsigned colours = 0; colours < 16; ++colours)
            add_set(with_, [&](int i) { return (only(colour_at(patterns[i], at)) & colours) != 0; });
    });
    std::array<std::vector<Pattern>, around.size()> shared;
    for (int way = 0; way < count(around); ++way) {
        for (const Pattern pattern : patterns) shared[way].push_back(shared_with(pattern, around[way]));
    }
    for (int own = 0; own < count(patterns); ++own) {
        for (int way = 0; way < count(around); ++way)
            add_set(agrees_, [&](int other) { return shared[way][own] == shared[(way + 4) % 8][other]; });
    }
    fill_tables();
}

// Fills `sums_` and `beside_`. Each entry is the entry for its byte without the lowest set bit, which is already
// filled, together with that bit's pattern.
void Style::fill_tables() {
    const int entries = (count(weights_) + 7) / 8 * 256;
    const int row = 4 * words_;
    sums_.resize(entries);
    beside_.resize(static_cast<std::size_t>(entries) * row);
    for (int entry = 0; entry < entries; ++entry) {
        const int pattern = entry / 256 * 8 + std::countr_zero(static_cast<unsigned>(entry % 256));
        if (entry % 256 == 0 || pattern >= count(weights_)) continue;
        const int rest = entry & (entry - 1);
        sums_[entry] = sums_[rest];
        sums_[entry].add({1, weights_[pattern], static_cast<long long>(weights_[pattern]) * log_of(weights_[pattern])});
        for (int i = 0; i < row; ++i) {
            const int direction = 2 * (i / words_);
            beside_[entry * row + i] =
                beside_[rest * row + i] | agrees_[(pattern * count(around) + direction) * words_ + i % words_];
        }
    }
}

}  // namespace skulk::paths
