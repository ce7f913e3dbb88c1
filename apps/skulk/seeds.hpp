#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace skulk::cli {

/// A batch's seeds. Ranges stay ranges, so that a batch of any length takes no memory.
class Seeds {
public:
    /// From --seed or --seeds. With neither, one is drawn and named on standard error.
    static Seeds from_options(const std::optional<std::string>& seed, const std::optional<std::string>& seeds);

    [[nodiscard]] std::uint64_t size() const { return size_; }
    [[nodiscard]] std::string operator[](std::uint64_t index) const;

    /// The indexes from `begin` up to `end`.
    struct Shard {
        std::uint64_t begin = 0;
        std::uint64_t end = 0;
    };

    /// From --shard; without it, the whole batch.
    [[nodiscard]] Shard shard(const std::optional<std::string>& text) const;

private:
    struct Part {
        std::uint64_t index = 0;  // of its first seed in the batch
        std::uint64_t first = 0;
        std::string word;  // a single seed, in place of a range
    };

    void add(std::string_view text);
    void add_single(std::string_view seed);

    std::vector<Part> parts_;
    std::uint64_t size_ = 0;
};

}  // namespace skulk::cli
