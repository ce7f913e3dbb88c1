#include "seeds.hpp"

#include <algorithm>
#include <charconv>
#include <limits>
#include <random>

#include "command.hpp"
#include "console.hpp"
#include "skulk/generate.hpp"

namespace skulk::cli {
namespace {

std::string_view trimmed(std::string_view text) {
    text.remove_prefix(std::min(text.find_first_not_of(" \t\r\n"), text.size()));
    return text.substr(0, text.find_last_not_of(" \t\r\n") + 1);
}

}  // namespace

std::vector<std::string_view> split_at_commas(std::string_view text) {
    std::vector<std::string_view> parts;
    for (std::size_t first = 0; first <= text.size();) {
        const std::size_t end = std::min(text.find(',', first), text.size());
        parts.push_back(trimmed(text.substr(first, end - first)));
        first = end + 1;
    }
    return parts;
}

std::optional<std::uint64_t> parse_whole(std::string_view text) {
    std::uint64_t number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    return error == std::errc() && end == text.data() + text.size() ? std::optional(number) : std::nullopt;
}

std::uint64_t whole_option(std::string_view option, const std::string& text, std::uint64_t least, std::uint64_t most) {
    const auto number = parse_whole(text);
    if (!number || *number < least || *number > most) {
        fail(std::string(option) + " takes a whole number from " + std::to_string(least) + " to " +
             std::to_string(most) + ", not \"" + text + '"');
    }
    return *number;
}

Seeds Seeds::from_options(const std::optional<std::string>& seed, const std::optional<std::string>& seeds) {
    if (seed && seeds) fail("give --seed or --seeds, not both");
    Seeds batch;
    if (seeds) {
        for (const std::string_view part : split_at_commas(*seeds)) batch.add(part);
    } else {
        batch.add_single(seed ? *seed : std::to_string(std::random_device()()));
        if (!seed) report_note("seed " + batch[0]);
    }
    return batch;
}

void Seeds::add_single(std::string_view seed) { parts_.push_back({size_++, 0, canonical_seed(seed)}); }

void Seeds::add(std::string_view text) {
    if (text.empty()) fail("--seeds has an empty entry; write it as in 1..100,250,vault");
    const std::size_t dots = text.find("..");
    const bool numeric = text.find_first_not_of("0123456789.- ") == std::string_view::npos;
    const auto first = parse_whole(trimmed(text.substr(0, dots)));
    if (dots == std::string_view::npos || (!numeric && !first)) {
        if (numeric && text.find('-', 1) != std::string_view::npos) {
            report_note("\"" + std::string(text) + "\" is one word seed; a range is written as in 1..100");
        }
        add_single(text);
        return;
    }
    const auto last = parse_whole(trimmed(text.substr(dots + 2)));
    const std::string range = "the range \"" + std::string(text) + "\" in --seeds ";
    if (!first || !last) fail(range + "needs a whole number from 0 to 2^64-1 at each end");
    if (*first > *last) fail(range + "runs backwards; put the least first");
    constexpr std::uint64_t most = std::numeric_limits<std::int64_t>::max();
    if (*last - *first >= most - size_) fail(range + "makes the batch longer than the limit of 2^63-1 seeds");
    parts_.push_back({size_, *first, ""});
    size_ += *last - *first + 1;
}

std::string Seeds::operator[](std::uint64_t index) const {
    const auto after =
        std::partition_point(parts_.begin(), parts_.end(), [&](const Part& part) { return part.index <= index; });
    const Part& part = *(after - 1);
    return part.word.empty() ? std::to_string(part.first + (index - part.index)) : part.word;
}

}  // namespace skulk::cli
