// Reads the room graph of a level, whose rooms may have any ids.

#include "level/rooms.hpp"

#include <map>

namespace skulk {

std::vector<std::pair<int, int>> joined_rooms(const Level& level) {
    std::map<int, int> index_by_id;
    for (int index = 0; index < count(level.rooms); ++index) index_by_id[level.rooms[index].id] = index;
    std::vector<std::pair<int, int>> joined;
    joined.reserve(level.passages.size());
    for (const Passage& passage : level.passages)
        joined.emplace_back(index_by_id.at(passage.from), index_by_id.at(passage.to));
    return joined;
}

std::vector<int> depths_from(int first, const Level& level) {
    std::vector<std::pair<int, int>> ends = joined_rooms(level);
    for (int i = 0, size = count(ends); i < size; ++i) ends.emplace_back(ends[i].second, ends[i].first);
    const Buckets neighbours(count(level.rooms), ends);
    std::vector<int> depths(level.rooms.size());
    std::vector<int> queue{first};
    for (int next = 0; next < count(queue); ++next) {
        for (const int room : neighbours[queue[next]]) {
            if (room == first || depths[room] > 0) continue;
            depths[room] = depths[queue[next]] + 1;
            queue.push_back(room);
        }
    }
    return depths;
}

}  // namespace skulk
