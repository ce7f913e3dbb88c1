#pragma once

// Follows which locks a player may pass at will, as keys are taken and switches worked.

#include <map>
#include <string_view>
#include <vector>

#include "stealth/run/itinerary.hpp"

namespace skulk::stealth {

/// What a player holds in a level, which must outlive it. Locks that cost something to pass count as shut until the
/// player is said to have opened them: timed and collapsing ones, and those that use up a key which fits another too.
class Keyring {
public:
    explicit Keyring(const Level& level);

    /// Whether passing a lock costs something, so that an itinerary must say when it is done.
    [[nodiscard]] bool costs(int lock) const;

    void use(int item);

    /// Notes that a lock now stands open for good.
    void open(int lock);

    /// Returns how the locks have changed since the last call, or since all but the secret doors were shut.
    std::vector<LockChange> take_changes() { return std::exchange(changes_, {}); }

private:
    struct Name {
        int held = 0;
        bool is_on = false;  // as a toggle
        bool consumed = false;
        std::vector<int> locks;  // those that depend on it, each once
    };

    void update(int lock);

    const Level& level_;
    std::map<std::string_view, Name> names_;
    std::vector<bool> taken_;
    std::vector<Access> access_;
    std::vector<LockChange> changes_;
};

}  // namespace skulk::stealth
