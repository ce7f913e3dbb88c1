// Writes the trace's JSON as text. Each entry of a snapshot is a short list: a room is [x, y, floor], a passage is
// [from, to, bend x, bend y], a lock is [passage, kind] and an item is [room, kind].

#include "mission/trace.hpp"

#include "level/words.hpp"

namespace skulk::mission {

std::string snapshot_of(const Mission& mission, const std::vector<Cell>& places, const BendOf& bend_of) {
    std::array<std::string, 4> lists;  // The rooms, passages, locks and items.
    const auto add = [&](int list, const auto&... parts) {
        lists[list] += cat(lists[list].empty() ? "[" : ",[", parts..., ']');
    };
    std::vector<int> room_before(mission.locks.size());
    for (const Cell place : places) add(0, place.x, ',', place.y, ',', place.floor);
    for (int id = 0; id < count(mission.passages); ++id) {
        const auto& [from, to, tags, lock, sealed] = mission.passages[id];
        const Point corner = bend_of ? bend_of(id, places[from], places[to]) : point_of(places[to]);
        add(1, from, ',', to, ',', corner.x, ',', corner.y);
        if (lock == none) continue;
        add(2, id, ",\"", word_for(mission.locks[lock].type.kind), '"');
        room_before[lock] = from;
    }
    for (const PlannedItem& planned : mission.items)
        add(3, planned.room != none ? planned.room : room_before[planned.beside_lock], ",\"",
            word_for(planned.item.kind), '"');
    return cat("\"rooms\":[", lists[0], "],\"passages\":[", lists[1], "],\"locks\":[", lists[2], "],\"items\":[",
               lists[3], ']');
}

void Trace::add(std::string_view text, const std::string& snapshot) {
    steps_ += steps_.empty() ? "{\"text\":" : ",{\"text\":";
    append_json(steps_, text);
    steps_ += cat(',', snapshot, '}');
}

}  // namespace skulk::mission
