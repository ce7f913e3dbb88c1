#include "mission/trace.hpp"

#include "base/words.hpp"

namespace skulk::mission {
namespace {

std::string picture_of(const GridGraph& graph) {
    const Mission& mission = graph.mission;
    const std::vector<int> x = graph.ranks(&Position::x).of_room;
    const std::vector<int> y = graph.ranks(&Position::y).of_room;
    std::array<std::string, 4> lists;
    const auto add = [&](int list, const auto&... parts) {
        lists[list] += cat(lists[list].empty() ? "[" : ",[", parts..., ']');
    };
    std::vector<int> room_before(mission.locks.size());
    for (int room = 0; room < graph.rooms(); ++room) add(0, x[room], ',', y[room], ',', graph.sites()[room].floor);
    for (int id = 0; id < count(mission.passages); ++id) {
        const auto& [from, to, tags, lock, sealed] = mission.passages[id];
        const bool across_first = is_east_west(graph.ends()[id].from);
        add(1, from, ',', to, ',', x[across_first ? to : from], ',', y[across_first ? from : to]);
        if (lock == none) continue;
        add(2, id, ",\"", word_for(mission.locks[lock].type.kind), '"');
        room_before[lock] = from;
    }
    for (const Thing& thing : mission.things)
        add(3, thing.room != none ? thing.room : room_before[thing.beside_lock], ",\"", word_for(thing.item.kind), '"');
    return cat("\"rooms\":[", lists[0], "],\"passages\":[", lists[1], "],\"locks\":[", lists[2], "],\"items\":[",
               lists[3], ']');
}

}  // namespace

void Trace::add_rewrite(const GridGraph& graph, const rules::Form& form, int rewrite) {
    constexpr std::array<std::string_view, 3> verbs = {"extend", "fork", "cycle"};
    if (rewrite == 0) pending_.clear();
    if (graph.rooms() > most_rooms) return;
    const rules::Rewrite& done = form.rewrites[rewrite];
    pending_.emplace_back(cat(verbs[static_cast<int>(done.kind)], ' ', printable(form.rooms[done.rooms[0]])),
                          picture_of(graph));
    pending_rooms_ = graph.rooms();
}

void Trace::finish(const GridGraph& graph, std::string_view text) {
    const auto add = [&](const std::string& words, const std::string& picture) {
        steps_ += steps_.empty() ? "{\"text\":" : ",{\"text\":";
        append_json(steps_, words);
        steps_ += cat(',', picture, '}');
    };
    // A plain room may follow trials that were all taken back.
    const std::size_t colon = text.find(':');
    if (colon != std::string_view::npos && pending_rooms_ == graph.rooms()) {
        for (const auto& [name, picture] : pending_) add(cat(text.substr(0, colon), ": ", name), picture);
    }
    pending_.clear();
    if (graph.rooms() <= most_rooms) add(std::string(text), picture_of(graph));
}

}  // namespace skulk::mission
