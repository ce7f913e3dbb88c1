#pragma once

#include <optional>
#include <string>
#include <vector>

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

    /// A way from the start to the goal, with every objective if that is asked for.
    [[nodiscard]] std::optional<std::vector<Action>> solution(bool objectives) const;

    /// The same with every objective, but first using each of these items that can be reached at no loss.
    [[nodiscard]] std::optional<std::vector<Action>> solution_after(const std::vector<int>& errands) const;

    /// The doors without which some place cannot be reached.
    [[nodiscard]] int gates() const;

    /// Whether the goal can be reached with all doors shut.
    [[nodiscard]] bool is_keyless() const;

private:
    [[nodiscard]] std::optional<std::vector<Action>> solve(bool objectives, std::vector<int> errands) const;
    [[nodiscard]] std::string why_unreachable(int region, const std::vector<bool>& reached) const;
    [[nodiscard]] std::string way_into(const std::vector<Action>& softlock) const;

    const Level& level_;
    Budget budget_;
    Regions regions_;
    Puzzle puzzle_;
    Simplified simplified_;
};

/// The first rule of the format that the level's terrain, things, names, locks or passages break.
std::optional<std::string> find_broken_rule(const Level& level);

/// The same for the names of its keys and switches alone.
std::optional<std::string> find_bad_name(const Level& level);

/// The same for the rule that the cells make one way for each passage, and no other.
std::optional<std::string> find_wrong_passage(const Level& level);

/// Actions in words. Going again through a lock that is already open is left out.
std::vector<std::string> tell(const Level& level, const std::vector<Action>& actions);

}  // namespace skulk::proof
