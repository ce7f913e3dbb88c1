#pragma once

// The graph of one form of a pattern, while its actions are read.

#include <string>
#include <vector>

#include "rules/pattern.hpp"

namespace skulk::rules {

/// Carries out a pattern's `extend`, `fork` and `cycle` on the form alone, to learn its finished graph and which rooms
/// and ways its names mean. Each function fails, with the action's line, on a name that the form lacks.
class FormGraph {
public:
    FormGraph(Form& form, bool on_stairs);

    void extend(const Json& action);
    void fork(const Json& action);
    void cycle(const Json& action);

    /// The index of a named room among the form's.
    [[nodiscard]] int room(const Json& name) const;

    /// The ways that a name such as "X>Y" stands for, in order from X to Y.
    [[nodiscard]] Route route(const Json& name) const;

    /// Points a route's ways away from its first room, since that is where the player is meant to come from.
    void direct(const Json& name);

    static bool names_a_way(const Json& name) { return name.text().find('>') != std::string::npos; }

private:
    using Line = std::vector<int>;

    [[nodiscard]] std::pair<int, int> ends(const Json& name) const;
    [[nodiscard]] int room_named(const std::string& name, const Json& where) const;
    [[nodiscard]] Line rooms_along(const Json& name) const;
    [[nodiscard]] int way_between(int a, int b) const;
    int add_room(const Json* name, int floor);
    void add_line(const Line& rooms);
    int new_floor(const Json& action);

    Form& form_;
    bool on_stairs_;
    std::vector<int> floors_;  // for each room, a number that rooms on the same floor share
    std::vector<Line> lines_;  // the rooms along the first passage, and along each fork and cycle
};

}  // namespace skulk::rules
