#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "command.hpp"

namespace skulk::cli {

struct SeedOptions {
    std::optional<std::string> seed;
    std::optional<std::string> seeds;
    std::optional<std::string> shard;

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
    /// With neither --seed nor --seeds, one is drawn and named on standard error.
    explicit Seeds(const SeedOptions& options);

    [[nodiscard]] std::uint64_t size() const { return size_; }
    [[nodiscard]] std::string operator[](std::uint64_t index) const;

    /// The indexes from `begin` up to `end`.
    struct Shard {
        std::uint64_t begin = 0;
        std::uint64_t end = 0;
    };

    /// From --shard; without it, the whole batch.
    [[nodiscard]] Shard shard(const std::optional<std::string>& text) const;

    /// Whether a seed is in that part of the batch.
    [[nodiscard]] bool contains(const std::string& seed, const Shard& shard) const;

private:
    struct Part {
        std::uint64_t index = 0;  // of its first seed in the batch
        std::uint64_t first = 0;
        std::string word;  // a single seed, in place of a range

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
