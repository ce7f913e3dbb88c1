#include "level/bit_grid.hpp"

#include "base/hash.hpp"
#include "base/lists.hpp"
#include "level/terrain.hpp"

namespace skulk {
namespace {

// The walkable characters are exactly those of the terrain from '*' up to '@', so eight can be tested at once.
constexpr Word walkable_bits(Word characters) {
    constexpr Word each = 0x0101010101010101ULL;
    const Word flags = (characters + each * (0x80 - '*')) >> 7U & ~(characters >> 6U) & each;
    return flags * 0x0102040810204080ULL >> 56U;
}

static_assert(std::all_of(terrain::all.begin(), terrain::all.end(),
                          [](char c) { return (walkable_bits(static_cast<Word>(c)) == 1) == terrain::walkable(c); }));

}  // namespace

BitGrid BitGrid::of(const Level& level, const terrain::CharacterSet& characters) {
    BitGrid grid(level);
    for (int z = 0; z < grid.floors_; ++z) {
        for (int y = 0; y < level.height; ++y) {
            const std::string_view row = terrain::row(level, z, y);
            for (int first = 0; first < level.width; first += word_bits) {
                Word bits = 0;
                for (int x = std::min(first + word_bits, level.width) - 1; x >= first; --x)
                    bits = bits << 1U | (characters(row[x]) ? 1U : 0U);
                grid.words_[grid.index({first, y, z})] = bits;
            }
        }
    }
    return grid;
}

long long BitGrid::count_set() const {
    return std::accumulate(words_.begin(), words_.end(), 0LL,
                           [](long long sum, Word word) { return word == 0 ? sum : sum + std::popcount(word); });
}

BitGrid BitGrid::walkable(const Level& level) {
    BitGrid grid(level);
    for (int z = 0; z < grid.floors_; ++z) {
        for (int y = 0; y < level.height; ++y) {
            const char* row = terrain::row(level, z, y).data();
            Word* words = &grid.words_[grid.index({0, y, z})];
            unsigned x = 0;
            const auto width = static_cast<unsigned>(level.width);
            for (; x + 8 <= width; x += 8) words[x / word_bits] |= walkable_bits(word_at(row + x)) << x % word_bits;
            for (; x < width; ++x) words[x / word_bits] |= (terrain::walkable(row[x]) ? Word{1} : 0) << x % word_bits;
        }
    }
    return grid;
}

}  // namespace skulk
