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

/// The parts of a list, without the spaces around them.
std::vector<std::string_view> split_at_commas(std::string_view text);

/// Decimal digits as a number, if they are that and fit.
std::optional<std::uint64_t> parse_whole(std::string_view text);

/// An option's value as a number within limits.
std::uint64_t whole_option(std::string_view option, const std::string& text, std::uint64_t least, std::uint64_t most);

}  // namespace skulk::cli
