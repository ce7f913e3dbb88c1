#include "cyclic/layout/spacing.hpp"

#include "base/random.hpp"
#include "support/test.hpp"

using namespace skulk;
using cyclic::Gap;

namespace {

constexpr int lines = 6;

// The total length of the pulling gaps, or a huge number if any gap is not kept.
int length(const std::vector<int>& at, const std::vector<Gap>& gaps) {
    int total = 0;
    for (const Gap& gap : gaps) {
        if (at[gap.high] <= at[gap.low]) return 1000;
        total += gap.pulls ? at[gap.high] - at[gap.low] : 0;
    }
    return total;
}

int least_length_by_trying_all(const std::vector<Gap>& gaps) {
    int least = 1000;
    std::vector<int> at(lines);
    for (int code = 0; code < 46'656; ++code) {
        for (int line = 0, rest = code; line < lines; ++line, rest /= lines) at[line] = rest % lines;
        least = std::min(least, length(at, gaps));
    }
    return least;
}

}  // namespace

TEST_CASE("compaction along one axis finds the least total length") {
    Random random(5);
    for (int round = 0; round < 150; ++round) {
        std::vector<Gap> gaps;
        for (int i = random.between(3, 11); i > 0; --i) {
            const int low = random.below(lines - 1);
            gaps.push_back({low, random.between(low + 1, lines - 1), random.chance(600)});
        }
        std::vector<int> at{0};
        while (count(at) < lines) at.push_back(at.back() + random.between(1, 4));
        cyclic::shorten(at, gaps);
        REQUIRE(length(at, gaps) == least_length_by_trying_all(gaps));
    }
}
