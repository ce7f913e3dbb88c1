#pragma once

// Finds a place for a pattern on a plan, by dividing the two areas of a passage among the pattern's rooms.

#include <optional>
#include <vector>

#include "building/mission/areas.hpp"

namespace skulk::building {

/// One way to divide them. Its parts are numbered as the form's rooms are. If the passage has a lock, the area before
/// that lock is one more part, and the pattern's room A is a new one beyond it, so that no cycle leads round the lock.
struct Division {
    int passage = 0;
    const rules::Form* form = nullptr;
    std::vector<int> areas;  // for each part, the area that it goes on being, or `none` for a new one
    std::vector<int> nodes;  // of both areas
    std::vector<int> parts;  // for each of those nodes
    std::vector<int> links;  // for each of the form's ways, or `none` for one that later rewrites replaced
    int locked_link = none;  // where the passage's old lock stands
};

class Divider {
public:
    /// Both must outlive the divider, which sees later changes to the areas.
    Divider(const PlanGraph& graph, const Areas& areas);

    /// Prepares for trials of a form on a passage. Returns false if its areas have too few rooms for it.
    bool begin(const rules::Form& form, int passage, Random& random);

    /// Carries the form's rewrites out with random choices. Returns false if one finds no place.
    bool try_once(Random& random);

    /// The result of the last trial that succeeded.
    [[nodiscard]] const Division& division() const { return division_; }

    /// The part that a node is in, or `none` if it is in neither area.
    [[nodiscard]] int part_of(int node) const { return part_of_[node]; }

    /// Whether a node holds a door of the mission or the prize.
    [[nodiscard]] bool is_pinned(int node) const { return pins_[node] > 0; }

private:
    // Rooms that can be taken out of a part, and the two links that they would have.
    struct Branch {
        int root = 0;
        int inward = none;  // to the rest of the part
        int onward = none;  // to another part
    };

    bool run(const rules::Rewrite& rewrite, Random& random);
    std::optional<std::array<int, 2>> extend(int link, int first, int added, Random& random);
    std::optional<std::array<int, 2>> add_side_way(int link, int first, int added, Random& random);
    std::optional<int> fork(int from, int added, Random& random);
    std::optional<Branch> branch_toward(int part, Random& random);
    void span(int root, Random& random);
    void move_subtree(int root, int part, bool is_inverted);
    void pin(int link, int by);
    [[nodiscard]] int end_in(int link, int part) const;
    [[nodiscard]] int pinned_node_of(int part) const;

    const PlanGraph& graph_;
    const Areas& areas_;
    Division division_;
    std::vector<int> first_parts_;  // for each of the division's nodes, before any rewrite
    bool has_secret_ = false;       // whether the form has a lock that may stand in any wall

    // All these have an entry for each node of the graph.
    std::vector<int> part_of_;
    std::vector<int> pins_;
    std::vector<int> parent_link_;  // in the tree of `span`
    std::vector<int> size_;         // of its subtree there
    std::vector<int> pins_below_;   // in that subtree
    std::vector<int> visited_;      // the last `span` that reached it

    std::vector<int> order_;  // the tree's nodes, each after its parent
    int spans_ = 0;
    std::vector<int> frontier_;
    std::vector<int> weights_;
    std::vector<Branch> branches_;
};

}  // namespace skulk::building
