#include "mission/trace.hpp"

#include "base/words.hpp"

namespace skulk::mission {
namespace {

// `bend` gives the point at which a passage turns, or its far end if it does not.
template <class Bend>
std::string picture_of(const Mission& mission, const std::vector<Cell>& places, Bend bend) {
    std::array<std::string, 4> lists;
    const auto add = [&](int list, const auto&... parts) {
        lists[list] += cat(lists[list].empty() ? "[" : ",[", parts..., ']');
    };
    std::vector<int> room_before(mission.locks.size());
    for (const Cell place : places) add(0, place.x, ',', place.y, ',', place.floor);
    for (int id = 0; id < count(mission.passages); ++id) {
        const auto& [from, to, tags, lock, sealed] = mission.passages[id];
        const Point corner = bend(id, places[from], places[to]);
        add(1, from, ',', to, ',', corner.x, ',', corner.y);
        if (lock == none) continue;
        add(2, id, ",\"", word_for(mission.locks[lock].type.kind), '"');
        room_before[lock] = from;
    }
    for (const PlannedItem& thing : mission.items)
        add(3, thing.room != none ? thing.room : room_before[thing.beside_lock], ",\"", word_for(thing.item.kind), '"');
    return cat("\"rooms\":[", lists[0], "],\"passages\":[", lists[1], "],\"locks\":[", lists[2], "],\"items\":[",
               lists[3], ']');
}

std::string picture_of(const GridGraph& graph) {
    const std::vector<int> x = graph.ranks(&GridPoint::x).of_room;
    const std::vector<int> y = graph.ranks(&GridPoint::y).of_room;
    std::vector<Cell> places;
    places.reserve(x.size());
    for (int room = 0; room < graph.rooms(); ++room) places.push_back({x[room], y[room], graph.sites()[room].floor});
    return picture_of(graph.mission, places, [&](int id, Cell from, Cell to) {
        return is_east_west(graph.ends()[id].from) ? Point{to.x, from.y} : Point{from.x, to.y};
    });
}

}  // namespace

void Trace::add(const std::string& text, const std::string& picture) {
    steps_ += steps_.empty() ? "{\"text\":" : ",{\"text\":";
    append_json(steps_, text);
    steps_ += cat(',', picture, '}');
}

void Trace::add_step(const std::string& text, const Mission& mission, const std::map<std::string, Point>& places) {
    std::vector<Cell> cells;
    int aside = 0;
    for (const Room& room : mission.rooms)
        cells.push_back(on_floor(places.contains(room.name) ? places.at(room.name) : Point{-1, aside++}, 0));
    add(text, picture_of(mission, cells, [](int, Cell, Cell to) { return point_of(to); }));
}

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
    // A plain room may follow trials that were all taken back.
    const std::size_t colon = text.find(':');
    if (colon != std::string_view::npos && pending_rooms_ == graph.rooms()) {
        for (const auto& [name, picture] : pending_) add(cat(text.substr(0, colon), ": ", name), picture);
    }
    pending_.clear();
    if (graph.rooms() <= most_rooms) add(std::string(text), picture_of(graph));
}

}  // namespace skulk::mission
