#pragma once

#include <map>
#include <string>
#include <vector>

#include "mission/grid_graph.hpp"

namespace skulk::mission {

/// Records a picture of the graph after each rewrite and each pattern, for the viewer.
class Trace {
public:
    /// Each picture holds the whole graph, so their size grows with the square of the rooms.
    static constexpr int most_rooms = 400;

    /// Trials are reported too. Rewrite 0 begins a new one, and the last before `finish` is the one that was kept.
    void add_rewrite(const GridGraph& graph, const rules::Form& form, int rewrite);
    void finish(const GridGraph& graph, std::string_view text);

    /// A step of the grammar method, with its rooms at the places that their names have. The rest stand aside.
    void add_step(const std::string& text, const Mission& mission, const std::map<std::string, Point>& places);

    /// A JSON list of steps.
    [[nodiscard]] std::string json() const { return '[' + steps_ + ']'; }

private:
    void add(const std::string& text, const std::string& picture);

    std::vector<std::pair<std::string, std::string>> pending_;  // a rewrite's name, and its picture
    int pending_rooms_ = 0;
    std::string steps_;
};

}  // namespace skulk::mission
