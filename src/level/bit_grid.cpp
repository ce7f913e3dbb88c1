// Packs terrain into bits. The walkable cells are needed most often, so they are tested eight at a time.

#include "level/bit_grid.hpp"

#include "base/hash.hpp"
#include "base/lists.hpp"
#include "level/terrain.hpp"

namespace skulk {
namespace {

// Going through the terrain characters in ASCII order, these are the ones at which walkability changes.
constexpr terrain::CharacterSet walkability_changes = [] {
    terrain::CharacterSet changes;
    bool is_walkable = false;
    for (char c = ' '; c <= '~'; ++c) {
        if (!terrain::known(c) || terrain::walkable(c) == is_walkable) continue;
        changes.add(c);
        is_walkable = !is_walkable;
    }
    return changes;
}();

// Takes eight terrain characters as the bytes of a word, and gives a bit for each that is set if it is walkable.
constexpr Word walkable_bits(Word characters) {
    constexpr Word each_byte = 0x0101010101010101ULL;
    // Adding 0x80 - c to an ASCII byte sets its top bit exactly if the byte is at least c, and carries nothing over. A
    // character is walkable if it lies at or beyond an odd number of changes.
    Word tops = 0;
    for (const char change : walkability_changes.characters()) tops ^= characters + each_byte * (0x80 - change);
    // The product gathers the lowest bit of each byte in the highest byte.
    return (tops >> 7U & each_byte) * 0x0102040810204080ULL >> 56U;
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
