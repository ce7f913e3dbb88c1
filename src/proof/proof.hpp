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
    explicit Proof(const Level& level, Budget budget = CheckOptions().budget);

    /// Searches every order of play. The verdict is `sound`, `unreachable`, `softlock` or `undecided`.
    [[nodiscard]] Verdict verdict() const;

    /// Finds the actions of a way from the start to the goal, which takes every objective if `objectives` is set.
    /// Returns nothing if it finds none. `detours` are indices into `Level::items`: the way uses each as soon as it can
    /// be reached at no loss, and leaves out any that never can.
    [[nodiscard]] std::optional<std::vector<Action>> solution(bool objectives, std::vector<int> detours = {}) const;

    /// Counts the locks of kind `door` that, kept shut, would leave some place unreachable.
    [[nodiscard]] int gates() const;

    /// Whether the goal can be reached with every lock of kind `door` kept shut.
    [[nodiscard]] bool is_keyless() const;

private:
    [[nodiscard]] Fault find_unreachable(const std::vector<bool>& reached) const;
    [[nodiscard]] std::string obstacle_to(int region, const std::vector<bool>& reached) const;
    [[nodiscard]] std::string describe_softlock(const std::vector<Action>& softlock) const;

    const Level& level_;
    Budget budget_;
    Regions regions_;
    Puzzle puzzle_;
    Simplified simplified_;
};

}  // namespace skulk::proof
