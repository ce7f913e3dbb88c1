#pragma once

// The options --seed, --seeds and --shard, and the batch of seeds that they describe.

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "command.hpp"

namespace skulk::cli {

/// The options that choose seeds, as they were typed.
struct SeedOptions {
    std::optional<std::string> seed;
    std::optional<std::string> seeds;
    std::optional<std::string> shard;
    std::vector<std::string> listed;  // by a pin file, in place of the options

    /// Appends these options to a command's.
    void add_to(std::vector<Option>& options, bool has_shards = true) {
        options.push_back({"--seed", "SEED", "A number or a word", &seed});
        options.push_back({"--seeds", "LIST", "A batch, as in 1..100,250,vault", &seeds});
        if (has_shards)
            options.push_back({"--shard", "I/N", "Only the I-th of N contiguous parts of the batch, from 1", &shard});
    }
};

/// A batch's seeds. Ranges stay ranges, so that a batch of any length takes no memory.
class Seeds {
public:
    /// With neither --seed nor --seeds, a seed is drawn and named on standard error. Throws on a malformed batch.
    explicit Seeds(const SeedOptions& options);

    [[nodiscard]] std::uint64_t size() const { return size_; }

    /// Returns the seed at an index below `size`, in its canonical spelling.
    [[nodiscard]] std::string operator[](std::uint64_t index) const;

    /// A part of the batch: the indexes from `begin` up to, but not including, `end`.
    struct Shard {
        std::uint64_t begin = 0;
        std::uint64_t end = 0;
    };

    /// Returns the part that the value of --shard names, or the whole batch without one. Throws on a bad value.
    [[nodiscard]] Shard shard(const std::optional<std::string>& text) const;

    /// Whether a seed is in that part of the batch.
    [[nodiscard]] bool contains(const std::string& seed, const Shard& shard) const;

private:
    /// One entry of the batch: a range, or a single seed.
    struct Part {
        std::uint64_t index = 0;  // the place of its first seed in the batch
        std::uint64_t first = 0;  // the first number of a range
        std::string word;         // a single seed; empty for a range

        [[nodiscard]] std::string seed_at(std::uint64_t offset) const {
            return word.empty() ? std::to_string(first + offset) : word;
        }
    };

    void add(std::string_view text);
    void add_single(std::string_view seed);

    std::vector<Part> parts_;
    std::uint64_t size_ = 0;
};

}  // namespace skulk::cli
