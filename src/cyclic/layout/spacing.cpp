// The least total length is the dual of a minimum-cost flow, solved here by the primal-dual method. Think of each
// passage as pulling its ends together with a force of one, and of the flow as the pressure in gaps that are closed.
// A pull that no chain of closed gaps carries to an opposite pull moves its part of the drawing.

#include "cyclic/layout/spacing.hpp"

#include <limits>

#include "base/lists.hpp"

namespace skulk::cyclic {
namespace {

// A part with more lines than this stays where it is, which keeps the time linear. Below it the result is exact.
constexpr int largest_part = 96;

class Shortener {
public:
    Shortener(std::vector<int>& positions, const std::vector<Gap>& gaps)
        : at_(positions), gaps_(gaps), pressure_(gaps.size()), pull_(positions.size()), via_(positions.size(), unseen) {
        std::vector<std::pair<int, int>> ends;
        ends.reserve(2 * gaps.size());
        for (int i = 0; i < count(gaps); ++i) {
            ends.emplace_back(gaps[i].low, i);
            ends.emplace_back(gaps[i].high, i);
            // A passage that is already as short as it can be carries its own pull as pressure.
            if (gaps[i].pulls && slack(i) == 0) {
                pressure_[i] = 1;
            } else if (gaps[i].pulls) {
                ++pull_[gaps[i].low];
                --pull_[gaps[i].high];
            }
        }
        gaps_at_ = Buckets(count(positions), ends);
        part_.reserve(positions.size());
    }

    void run() {
        for (const int direction : {1, -1}) {
            for (int line = 0; line < count(at_); ++line) {
                while (pull_[line] * direction > 0 && relieve(line, direction)) {
                }
            }
        }
    }

private:
    static constexpr int unseen = -2;

    // The steps by which a gap could still shrink. A gap with no slack is closed.
    [[nodiscard]] int slack(int gap) const { return at_[gaps_[gap].high] - at_[gaps_[gap].low] - 1; }
    [[nodiscard]] int beyond(int gap, int line) const { return gaps_[gap].low + gaps_[gap].high - line; }
    // Whether a gap lies in front of one of its lines, when that moves in `direction` (1 or -1).
    [[nodiscard]] bool is_ahead(int gap, int line, int direction) const {
        return (gaps_[gap].low == line) == (direction > 0);
    }

    // Cancels one unit of a line's pull against an opposite pull, sliding lines until a chain of closed gaps joins the
    // two. That chain is the flow's augmenting path. Returns false if the part grows too large first.
    bool relieve(int origin, int direction) {
        part_.assign(1, origin);
        via_[origin] = none;
        int found = spread(direction);
        while (found == none && count(part_) <= largest_part) {
            slide(direction);
            found = spread(direction);
        }
        if (found != none) {
            pull_[origin] -= direction;
            pull_[found] += direction;
            for (int line = found; line != origin; line = beyond(via_[line], line)) {
                pressure_[via_[line]] += is_ahead(via_[line], line, direction) ? -1 : 1;
            }
        }
        for (const int line : part_) via_[line] = unseen;
        return found != none;
    }

    // Grows the part breadth first by every line that must move with it: those ahead across a closed gap, and those
    // behind across a gap under pressure. Returns the first line with an opposite pull, or `none`.
    int spread(int direction) {
        for (int next = 0; next < count(part_) && count(part_) <= largest_part; ++next) {
            const int line = part_[next];
            for (const int gap : gaps_at_[line]) {
                const int other = beyond(gap, line);
                if (via_[other] != unseen || (is_ahead(gap, line, direction) ? slack(gap) > 0 : pressure_[gap] == 0))
                    continue;
                via_[other] = gap;
                part_.push_back(other);
                if (pull_[other] * direction < 0) return other;
            }
        }
        return none;
    }

    // Moves the whole part until a gap ahead of it closes.
    void slide(int direction) {
        int distance = std::numeric_limits<int>::max();
        for (const int line : part_) {
            for (const int gap : gaps_at_[line]) {
                if (is_ahead(gap, line, direction) && via_[beyond(gap, line)] == unseen)
                    distance = std::min(distance, slack(gap));
            }
        }
        for (const int line : part_) at_[line] += direction * distance;
    }

    std::vector<int>& at_;  // Each line's position.
    const std::vector<Gap>& gaps_;
    Buckets gaps_at_;            // The gaps at each line.
    std::vector<int> pressure_;  // The flow through each gap.
    std::vector<int> pull_;      // Each line's pull that no flow carries yet; positive toward higher positions.
    std::vector<int> via_;       // The gap by which the search reached each line, or `unseen`.
    std::vector<int> part_;      // The lines that the search has reached, which move together.
};

}  // namespace

void shorten(std::vector<int>& positions, const std::vector<Gap>& gaps) { Shortener(positions, gaps).run(); }

}  // namespace skulk::cyclic
