// Holds snapshots back until their trial is known to be kept. Rooms are shown at their ranks, which are whole numbers.

#include "cyclic/graph/trace.hpp"

namespace skulk::cyclic {
namespace {

std::string snapshot_of(const GridGraph& graph) {
    const std::vector<int> x = graph.ranks(&GridPoint::x).of_room;
    const std::vector<int> y = graph.ranks(&GridPoint::y).of_room;
    std::vector<Cell> places;
    places.reserve(x.size());
    for (int room = 0; room < graph.rooms(); ++room) places.push_back({x[room], y[room], graph.nodes()[room].floor});
    return mission::snapshot_of(graph.mission, places, [&](int id, Cell from, Cell to) {
        return is_east_west(graph.ends()[id].from) ? Point{to.x, from.y} : Point{from.x, to.y};
    });
}

}  // namespace

void GridTrace::add_rewrite(const GridGraph& graph, const rules::Form& form, int rewrite) {
    constexpr std::array<std::string_view, 3> verbs = {"extend", "fork", "cycle"};
    if (rewrite == 0) pending_.clear();
    if (graph.rooms() > mission::Trace::most_rooms) return;
    const rules::Rewrite& done = form.rewrites[rewrite];
    pending_.emplace_back(cat(verbs[static_cast<int>(done.kind)], ' ', printable(form.rooms[done.rooms[0]])),
                          snapshot_of(graph));
    pending_rooms_ = graph.rooms();
}

void GridTrace::finish(const GridGraph& graph, std::string_view text) {
    // Only a pattern's text has a colon. A plain room may follow trials that were all taken back.
    const std::size_t colon = text.find(':');
    if (colon != std::string_view::npos && pending_rooms_ == graph.rooms()) {
        for (const auto& [name, snapshot] : pending_) trace_.add(cat(text.substr(0, colon), ": ", name), snapshot);
    }
    pending_.clear();
    if (graph.rooms() <= mission::Trace::most_rooms) trace_.add(text, snapshot_of(graph));
}

}  // namespace skulk::cyclic
