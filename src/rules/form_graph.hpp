#pragma once

#include <string>
#include <vector>

#include "rules/pattern.hpp"

namespace skulk::rules {

/// Follows a pattern's `extend`, `fork` and `cycle` on paper, to learn its finished graph and what its names mean.
class FormGraph {
public:
    FormGraph(Form& form, bool on_stairs);

    void extend(const Json& action);
    void fork(const Json& action);
    void cycle(const Json& action);

    [[nodiscard]] int room(const Json& name) const;

    /// The ways from X to Y of "X>Y".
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
    std::vector<int> floors_;  // a label for each room's floor
    std::vector<Line> lines_;  // the rooms along the first passage, and along each fork and cycle
};

}  // namespace skulk::rules
