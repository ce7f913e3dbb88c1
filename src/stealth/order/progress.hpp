#pragma once

// The rules of locks and items on a state of two words, for the searches that go through many orders of play.

#include <optional>
#include <string>
#include <vector>

#include "base/lists.hpp"
#include "level/bit_grid.hpp"

namespace skulk::stealth {

/// What a player has done so far, as far as it can matter later.
struct Progress {
    Word used = 0;     // the items that were taken or worked
    Word changed = 0;  // the locks that were opened for good or have collapsed, and the toggles that are on
    friend bool operator==(const Progress&, const Progress&) = default;
    friend bool operator<(const Progress& a, const Progress& b) {
        return a.used != b.used ? a.used < b.used : a.changed < b.changed;
    }
};

/// Gives a bit of `Progress` to each item, lock and toggle that needs one. It knows nothing of timed locks' clocks.
class ProgressRules {
public:
    /// The level must outlive the rules.
    explicit ProgressRules(const Level& level);

    /// Whether there were bits enough. If not, no other function may be called.
    [[nodiscard]] bool fit() const { return items_ <= word_bits && changes_ <= word_bits; }

    /// Returns the bits of all items with a name. One of them is in `used` once such a switch has been worked.
    [[nodiscard]] Word bits_of(const std::string& name) const;

    /// Whether using an item can open a lock, or is needed to win.
    [[nodiscard]] bool leads_on(int item) const { return item_rules_[item].leads_on; }
    [[nodiscard]] bool is_used(Progress progress, int item) const {
        return (progress.used & item_rules_[item].bit) != 0;
    }
    [[nodiscard]] bool has_all_objectives(Progress progress) const {
        return (progress.used & objectives_) == objectives_;
    }
    [[nodiscard]] Progress after_using(Progress progress, int item) const;

    /// Returns the progress after a step into a lock, from its `from` side or not, or nothing if the lock is shut.
    [[nodiscard]] std::optional<Progress> after_entering(Progress progress, int lock, bool is_forward) const;

    /// Returns the progress after the player has gone on through a lock, which brings a collapsing one down.
    [[nodiscard]] Progress after_passing(Progress progress, int lock) const;

private:
    struct ItemRule {
        Word bit = 0;
        Word toggle = 0;
        bool leads_on = false;
    };

    struct Need {
        Word items = 0;
        int amount = 0;
        std::vector<int> spent_by;  // if the key is used up, a lock for each time that one needs it
    };

    struct LockRule {
        Word bit = 0;
        Word toggle = 0;
        std::vector<Need> needs;
    };

    void number_items();
    void number_locks();

    const Level& level_;
    std::vector<ItemRule> item_rules_;
    std::vector<LockRule> lock_rules_;
    Word objectives_ = 0;
    int items_ = 0;    // the bits of `used` that are given out
    int changes_ = 0;  // and those of `changed`
};

}  // namespace skulk::stealth
