#include "paths/style.hpp"

#include <bit>

#include "base/fail.hpp"
#include "base/text.hpp"
#include "paths/patterns.hpp"

namespace skulk::paths {
namespace {

constexpr int most_patterns = 2000;
constexpr int most_sets = 1'000'000;
constexpr int log_bits = 12;

// The logarithm to base 2, times 2^log_bits. Each squaring gives one more bit.
long long fixed_log(long long value) {
    constexpr int point = 30;
    long long log = std::bit_width(static_cast<std::uint64_t>(value)) - 1;
    long long rest = (value << point) >> log;
    for (int bit = 0; bit < log_bits; ++bit) {
        rest = rest * rest >> point;
        const long long next = rest >> (point + 1);
        log = 2 * log + next;
        rest >>= next;
    }
    return log;
}

// The cells that a pattern shares with one that lies a cell off.
Pattern shared_with(Pattern pattern, Point way) {
    Pattern shared = 0;
    each_in(overlap(window, {window.x + way.x, window.y + way.y, 3, 3}),
            [&](Point at) { shared = shared << 2U | colour_at(pattern, at); });
    return shared;
}

}  // namespace

template <class Visit>
void Style::each_pattern(Domain domain, Visit visit) const {
    for (int i = 0; i < words_; ++i) {
        for (Word word = bits_[domain * words_ + i]; word != 0; word &= word - 1) visit(i * word_bits + std::countr_zero(word));
    }
}

template <class Test>
Domain Style::those(Test test) {
    std::fill(scratch_.begin(), scratch_.end(), 0);
    for (int i = 0; i < count(patterns_); ++i) scratch_[i / word_bits] |= Word{test(i) ? 1U : 0U} << (i % word_bits);
    return intern();
}

Style::Style(const Sketch& sketch, const PathOptions& options)
    : masks_(options.masks), beside_obstacles_(colour_beside_obstacles(sketch)), slots_(1024, none) {
    for (const auto& [pattern, weight] : patterns_of(sketch, options)) {
        patterns_.push_back(pattern);
        weights_.push_back(weight);
        weighted_logs_.push_back(weight * fixed_log(weight));
    }
    if (count(patterns_) > most_patterns) {
        fail_input(cat("the sketch has ", count(patterns_), " different patterns of 3 x 3 cells, more than the limit of ",
                       most_patterns, "; draw a simpler one, with no shading"));
    }
    words_ = count(patterns_) / word_bits + 1;
    scratch_.resize(words_);
    intern();
    all_ = those([](int) { return true; });
    agrees_.resize(patterns_.size() * around.size());
    for (int direction = 0; direction < count(around); ++direction) {
        std::vector<Pattern> facing;
        for (const Pattern pattern : patterns_) facing.push_back(shared_with(pattern, around[direction] * -1));
        for (int i = 0; i < count(patterns_); ++i) {
            const Pattern shared = shared_with(patterns_[i], around[direction]);
            agrees_[i * count(around) + direction] = those([&](int other) { return facing[other] == shared; });
        }
    }
    for (auto& sets : with_) sets.fill(none);
}

Domain Style::with(Point offset, Colours colours) {
    Domain& known = with_[shift_of(offset) / 2][colours];
    if (known == none) known = those([&](int i) { return (only(colour_at(patterns_[i], offset)) & colours) != 0; });
    return known;
}

Domain Style::intersect(Domain a, Domain b) {
    for (int i = 0; i < words_; ++i) scratch_[i] = bits_[a * words_ + i] & bits_[b * words_ + i];
    return intern();
}

void Style::work_out_next(Domain domain, int direction) {
    std::fill(scratch_.begin(), scratch_.end(), 0);
    each_pattern(domain, [&](int pattern) {
        const Domain agreeing = agrees_[pattern * count(around) + direction];
        for (int i = 0; i < words_; ++i) scratch_[i] |= bits_[agreeing * words_ + i];
    });
    const Domain next = intern();
    facts_[domain].next[direction] = next;
}

std::pair<Domain, Domain> Style::split(Domain domain, Random& random) {
    int rest = random.below(facts_[domain].weight);
    int drawn = none;
    each_pattern(domain, [&](int pattern) {
        if (rest >= 0) drawn = pattern;
        rest -= weights_[pattern];
    });
    const Word bit = Word{1} << (drawn % word_bits);
    std::fill(scratch_.begin(), scratch_.end(), 0);
    scratch_[drawn / word_bits] = bit;
    const Domain one = intern();
    std::copy_n(&bits_[domain * words_], words_, scratch_.begin());
    scratch_[drawn / word_bits] ^= bit;
    return {one, intern()};
}

std::size_t Style::slot_of(const Word* bits) const {
    std::uint64_t hash = 0;
    for (int i = 0; i < words_; ++i) hash = mix(hash + bits[i]);
    for (std::size_t slot = hash & (slots_.size() - 1);; slot = (slot + 1) & (slots_.size() - 1)) {
        if (slots_[slot] == none || std::equal(bits, bits + words_, &bits_[slots_[slot] * words_])) return slot;
    }
}

Domain Style::intern() {
    const std::size_t slot = slot_of(scratch_.data());
    if (slots_[slot] != none) return slots_[slot];
    const Domain domain = count(facts_);
    if (domain == most_sets) fail_unmet("the sketch is too intricate for a map of this size; draw a simpler one");
    slots_[slot] = domain;
    bits_.insert(bits_.end(), scratch_.begin(), scratch_.end());
    add_facts();
    if (2 * facts_.size() > slots_.size()) {
        slots_.assign(2 * slots_.size(), none);
        for (Domain each = 0; each <= domain; ++each) slots_[slot_of(&bits_[each * words_])] = each;
    }
    return domain;
}

void Style::add_facts() {
    Facts facts{{}, 0, 0, sketch::free};
    facts.next.fill(none);
    int size = 0;
    long long logs = 0;
    each_pattern(count(facts_), [&](int pattern) {
        if (size++ == 0) facts.middle = colour_at(patterns_[pattern], {});
        facts.weight += weights_[pattern];
        logs += weighted_logs_[pattern];
    });
    if (size > 1) facts.entropy = std::max(1, static_cast<int>(fixed_log(facts.weight) - logs / facts.weight));
    facts_.push_back(facts);
}

}  // namespace skulk::paths
