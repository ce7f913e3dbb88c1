#pragma once

// A 64-bit hash that is the same on every platform. Seeds and fingerprints rest on it, so it may never change.

#include <bit>
#include <cstdint>
#include <cstring>
#include <string>
#include <string_view>

namespace skulk {

/// Scrambles a word so that each bit affects all. It is the finaliser of SplitMix64 (Steele, Lea and Flood 2014).
constexpr std::uint64_t mix(std::uint64_t bits) {
    bits = (bits ^ (bits >> 30U)) * 0xBF58476D1CE4E5B9ULL;
    bits = (bits ^ (bits >> 27U)) * 0x94D049BB133111EBULL;
    return bits ^ (bits >> 31U);
}

/// Eight bytes as a word, the first byte lowest on every processor.
inline std::uint64_t word_at(const char* bytes) {
    std::uint64_t word = 0;
    if constexpr (std::endian::native == std::endian::little) {
        std::memcpy(&word, bytes, sizeof word);
    } else {
        for (int i = 7; i >= 0; --i) word = word << 8U | static_cast<unsigned char>(bytes[i]);
    }
    return word;
}

/// Hashes a sequence of numbers and texts, in which order matters. It is not cryptographic.
class Hash {
public:
    /// Adds whole numbers, each widened to 64 bits.
    template <class... Wholes>
    Hash& numbers(Wholes... values) {
        ((state_ = stir(state_, static_cast<std::uint64_t>(values))), ...);
        return *this;
    }

    /// Adds a text with its length, so that "ab", "c" differs from "a", "bc".
    Hash& text(std::string_view bytes) {
        numbers(bytes.size());
        if (bytes.size() >= 32) {
            // A long text, such as a map's terrain, goes through four lanes whose multiplications can overlap.
            std::uint64_t a = 1;
            std::uint64_t b = 2;
            std::uint64_t c = 3;
            std::uint64_t d = 4;
            for (; bytes.size() >= 32; bytes.remove_prefix(32)) {
                a = stir(a, word_at(bytes.data()));
                b = stir(b, word_at(bytes.data() + 8));
                c = stir(c, word_at(bytes.data() + 16));
                d = stir(d, word_at(bytes.data() + 24));
            }
            numbers(a, b, c, d);
        }
        for (const char byte : bytes) numbers(static_cast<unsigned char>(byte));
        return *this;
    }

    /// The hash of all that was added so far.
    [[nodiscard]] std::uint64_t value() const { return mix(state_); }

    /// The hash as 16 hexadecimal digits.
    [[nodiscard]] std::string hex() const {
        std::string digits(16, '0');
        std::uint64_t bits = value();
        for (int i = 15; i >= 0; --i, bits >>= 4U) digits[i] = "0123456789abcdef"[bits & 15U];
        return digits;
    }

private:
    /// Takes in one word. Multiplying carries bits only upward, so the shift brings the high ones down again.
    static constexpr std::uint64_t stir(std::uint64_t state, std::uint64_t word) {
        state = (state ^ word) * 0x9E3779B97F4A7C15ULL;
        return state ^ (state >> 29U);
    }

    std::uint64_t state_ = 0x736B756C6BULL;  // "skulk" in ASCII
};

}  // namespace skulk
