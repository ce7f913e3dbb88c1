#pragma once

// Proves that a level can be finished and has no softlock, and finds a way through it. docs/proof.md says what is
// proved.

#include <optional>
#include <string>
#include <vector>

#include "base/fail.hpp"
#include "proof/search.hpp"
#include "proof/simplify.hpp"
#include "skulk/check.hpp"

namespace skulk::proof {

/// Answers questions about a level's locks and keys from its cells, and does not trust its room graph.
class Proof {
public:
    /// Builds and simplifies the level's puzzle. The level's things must stand on cells of their own and its locks must
    /// fill clear doorways, as `find_broken_rule` checks. The level must outlive the proof. Each search gets `budget`.
    /// The last argument is that of `Puzzle`.
    explicit Proof(const Level& level, Budget budget = CheckOptions().budget, bool opens_repaid_doors = true);

    /// Searches every order of play. The verdict is `sound`, `unreachable`, `softlock` or `undecided`. A softlock is a
    /// state from which the player cannot take the required objectives and then reach the goal.
    [[nodiscard]] Verdict verdict() const;

    /// Finds the actions of a way from the start to the goal, which takes every objective if `objectives` is set, and
    /// otherwise the required ones. Returns nothing if it finds none. `detours` are indices into `Level::items`: the
    /// way uses each as soon as it can be reached at no loss, and leaves out any that never can.
    [[nodiscard]] std::optional<std::vector<Action>> solution(bool objectives, std::vector<int> detours = {}) const;

    /// Says why `solution` finds no way that takes every objective in a sound level, naming those that rule each other
    /// out.
    [[nodiscard]] std::string describe_rival_objectives() const;

    /// Counts the locks of kind `door` that, kept shut, would leave some place unreachable.
    [[nodiscard]] int gates() const;

    /// Whether the player can take the required objectives and then reach the goal, with every lock of kind `door` kept
    /// shut.
    [[nodiscard]] bool is_keyless() const;

    /// Counts the rounds of "take all that can be reached, then open what that opens" before the level can be won. It
    /// is 0 if that takes no key or switch, and also if such rounds never win the level.
    [[nodiscard]] int stages() const;

private:
    [[nodiscard]] Fault find_unreachable(const std::vector<bool>& reached) const;
    [[nodiscard]] std::string obstacle_to(int region, const std::vector<bool>& reached) const;
    [[nodiscard]] std::string describe_softlock(const Softlock& softlock) const;
    [[nodiscard]] std::string describe_loss(const std::vector<bool>& still_reached) const;
    [[nodiscard]] std::vector<bool> for_each_region(const std::vector<bool>& for_each_group) const;

    const Level& level_;
    Budget budget_;
    Regions regions_;
    Puzzle puzzle_;
    Simplified simplified_;
};

}  // namespace skulk::proof
