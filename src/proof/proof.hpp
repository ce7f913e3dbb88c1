#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/fail.hpp"
#include "proof/search.hpp"
#include "proof/simplify.hpp"
#include "skulk/check.hpp"

namespace skulk::proof {

/// What the level's cells say about its locks and keys. Its things must stand on cells of their own and its locks must
/// fill clear doorways, as `find_broken_rule` checks. The level must outlive the proof.
class Proof {
public:
    explicit Proof(const Level& level, Budget budget = CheckOptions().budget);

    /// Sound, unreachable, softlock or undecided.
    [[nodiscard]] Verdict verdict() const;

    /// A way from the start to the goal, with every objective if that is asked for. It first uses each item of
    /// `errands` that can be reached at no loss.
    [[nodiscard]] std::optional<std::vector<Action>> solution(bool objectives, std::vector<int> errands = {}) const;

    /// The doors without which some place cannot be reached.
    [[nodiscard]] int gates() const;

    /// Whether the goal can be reached with all doors shut.
    [[nodiscard]] bool is_keyless() const;

private:
    [[nodiscard]] Fault find_unreachable(const std::vector<bool>& reached) const;
    [[nodiscard]] std::string obstacle_to(int region, const std::vector<bool>& reached) const;
    [[nodiscard]] std::string way_into(const std::vector<Action>& softlock) const;

    const Level& level_;
    Budget budget_;
    Regions regions_;
    Puzzle puzzle_;
    Simplified simplified_;
};

}  // namespace skulk::proof
