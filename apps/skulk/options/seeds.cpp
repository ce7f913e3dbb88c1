// Keeps a batch as a list of ranges and single seeds, and finds the seed at an index by binary search.

#include "options/seeds.hpp"

#include <algorithm>
#include <limits>
#include <random>

#include "command.hpp"
#include "io/console.hpp"
#include "options/seed_spelling.hpp"
#include "options/values.hpp"
#include "skulk/generate.hpp"

namespace skulk::cli {

Seeds::Seeds(const SeedOptions& options) {
    if (options.seed && options.seeds) fail("give --seed or --seeds, not both");
    if (!options.listed.empty()) {
        for (const std::string& seed : options.listed) add_single(seed);
    } else if (options.seeds) {
        for (const std::string_view entry : seed_entries(*options.seeds)) add(entry);
    } else {
        add_single(options.seed ? *options.seed : std::to_string(std::random_device()()));
        const std::string seed = (*this)[0];
        if (!options.seed) report_note("seed " + seed);
        if (seed.find("..") != std::string::npos || seed.find(',') != std::string::npos)
            report_note('"' + seed + "\" is one word seed; --seeds takes a batch");
    }
}

void Seeds::add_single(std::string_view seed) {
    parts_.push_back({size_, 0, canonical_seed(seed)});
    ++size_;
}

// Adds a range or a single seed. Dots make a range only after a number or among digits, so "../up" is a word.
void Seeds::add(std::string_view text) {
    if (text.empty()) fail("--seeds has an empty entry; write it as in 1..100,250,vault");
    const std::size_t dots = text.find("..");
    const bool numeric = text.find_first_not_of("0123456789.- ") == std::string_view::npos;
    const auto first = parse_whole(trimmed(text.substr(0, dots)));
    if (dots == std::string_view::npos || (!numeric && !first)) {
        add_single(text);
        return;
    }
    const auto last = parse_whole(trimmed(text.substr(dots + 2)));
    const std::string range = "the range \"" + std::string(text) + "\" in --seeds ";
    if (!first || !last) fail(range + "needs a whole number from 0 to 2^64-1 at each end, as in 1..100");
    if (*first > *last) fail(range + "runs backwards; put the least first");
    constexpr std::uint64_t most = std::numeric_limits<std::int64_t>::max();
    if (*last - *first >= most - size_) fail(range + "makes the batch longer than the limit of 2^63-1 seeds");
    parts_.push_back({size_, *first, ""});
    size_ += *last - *first + 1;
}

Seeds::Shard Seeds::shard(const std::optional<std::string>& text) const {
    if (!text) return {0, size_};
    const std::size_t slash = std::min(text->find('/'), text->size());
    const auto part = parse_whole(text->substr(0, slash));
    const auto parts = parse_whole(text->substr(std::min(slash + 1, text->size())));
    if (!part || !parts || *part < 1 || *part > *parts)
        fail("--shard takes I/N with I from 1 to N, as in 2/8; not \"" + *text + '"');
    // The first shards each take one of the seeds that are left over. Dividing first keeps the product from
    // overflowing.
    const auto boundary = [&](std::uint64_t index) { return size_ / *parts * index + std::min(index, size_ % *parts); };
    return {boundary(*part - 1), boundary(*part)};
}

std::string Seeds::operator[](std::uint64_t index) const {
    const auto after =
        std::partition_point(parts_.begin(), parts_.end(), [&](const Part& part) { return part.index <= index; });
    const Part& part = *(after - 1);
    return part.seed_at(index - part.index);
}

bool Seeds::contains(const std::string& seed, const Shard& shard) const {
    const std::optional<std::uint64_t> number = parse_whole(seed);
    for (std::size_t i = 0; i < parts_.size(); ++i) {
        const Part& part = parts_[i];
        const std::uint64_t end = i + 1 < parts_.size() ? parts_[i + 1].index : size_;
        // This is the only place in the part that the seed could have.
        const std::uint64_t offset = part.word.empty() && number && *number >= part.first ? *number - part.first : 0;
        if (offset >= end - part.index) continue;
        const std::uint64_t index = part.index + offset;
        if (index >= shard.begin && index < shard.end && part.seed_at(offset) == seed) return true;
    }
    return false;
}

}  // namespace skulk::cli
