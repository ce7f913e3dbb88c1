#pragma once

// Ends a posting that would go on for minutes. Effort is counted and not timed, so every machine gives up alike.

#include "base/fail.hpp"
#include "base/lists.hpp"

namespace skulk::stealth {

/// The work that may go into posting a level's observers, over all attempts in a row that find no run. A unit is a word
/// of a flood or a strip of a view.
class Effort {
public:
    /// Allows a few seconds of work, and more for a level with many rooms or observers.
    explicit Effort(int size) : allowed_(500'000'000 + 1'000'000LL * size) {}

    /// Counts some work. Throws `unmet` once too much has been done.
    void spend(long long units) {
        spent_ += units;
        if (spent_ > allowed_) {
            fail_unmet(
                R"(the observers leave no way past, however they are posted; lower their number, "range" or "fov")");
        }
    }

    /// Forgets the work so far, since it led to a run.
    void renew() { spent_ = 0; }

private:
    long long allowed_;
    long long spent_ = 0;
};

}  // namespace skulk::stealth
