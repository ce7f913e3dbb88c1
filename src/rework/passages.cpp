// Each old passage looks for its way, first by its doors and its lock and then by its rooms, so that it keeps its id,
// its direction and its tags. A way that none takes gets a new passage.

#include <map>

#include "level/rooms.hpp"
#include "level/terrain.hpp"
#include "level/version.hpp"
#include "rework/rework.hpp"

namespace skulk::rework {
namespace {

class PassageFinder {
public:
    PassageFinder(Level& level, const RoomMap& rooms)
        : level_(level), rooms_(rooms), ways_(rooms.ways()), has_doors_(version_of(level) >= 2) {
        std::erase_if(ways_, [](const Way& way) { return count(way.rooms) != 2; });
        passage_of_.assign(ways_.size(), none);
        for (int way = 0; way < count(ways_); ++way) {
            for (const Cell cell : ways_[way].between) way_at_[cell] = way;
            for (const Cell cell : ways_[way].ends) way_at_.try_emplace(cell, way);
            ways_between_[ids_of(way)].push_back(way);
        }
    }

    void find() && {
        std::vector<Passage> before = std::exchange(level_.passages, {});
        std::map<int, Cell> lock_on;
        for (const Lock& lock : level_.locks) {
            if (lock.passage) lock_on[*lock.passage] = lock.cells[0];
        }
        std::vector<int> way_of(before.size(), none);
        for (int i = 0; i < count(before); ++i) {
            for (const Cell door : before[i].doors) claim(way_of[i], way_at(door), i);
            const int locked = lock_on.contains(before[i].id) ? way_at(lock_on[before[i].id]) : none;
            if (locked != none && ids_of(locked) == ends_of(before[i])) claim(way_of[i], locked, i);
        }
        int next_id = 0;
        for (int i = 0; i < count(before); ++i) {
            for (const int way : ways_between_[ends_of(before[i])]) claim(way_of[i], way, i);
            next_id = std::max(next_id, before[i].id + 1);
        }
        for (int i = 0; i < count(before); ++i) {
            if (way_of[i] != none) keep(std::move(before[i]), way_of[i]);
        }
        for (int way = 0; way < count(ways_); ++way) {
            if (passage_of_[way] == none && needs_passage(way)) add(way, next_id++);
        }
        for (Lock& lock : level_.locks) lock.passage = passage_under(lock);
    }

private:
    using Ends = std::pair<int, int>;  // the ids of two rooms, the lower first

    static Ends ends_of(const Passage& passage) { return std::minmax(passage.from, passage.to); }

    [[nodiscard]] Ends ids_of(int way) const {
        return std::minmax(level_.rooms[ways_[way].rooms[0]].id, level_.rooms[ways_[way].rooms[1]].id);
    }

    [[nodiscard]] int way_at(Cell cell) const {
        const auto found = way_at_.find(cell);
        return found == way_at_.end() ? none : found->second;
    }

    void claim(int& way_of_passage, int way, int passage) {
        if (way_of_passage != none || way == none || passage_of_[way] != none) return;
        way_of_passage = way;
        passage_of_[way] = passage;
    }

    // A room without parts has its walls in its box, so its doors may lie at any depth.
    [[nodiscard]] bool is_in_wall_of(int way, Cell cell) const {
        return holds(ways_[way].rooms, rooms_.at(cell)) && level_.rooms[rooms_.at(cell)].parts.empty();
    }

    [[nodiscard]] std::vector<Cell> doorways_in(int way) const {
        std::vector<Cell> doors;
        for (const std::vector<Cell>* cells : {&ways_[way].between, &ways_[way].ends}) {
            for (const Cell cell : *cells) {
                if (level_.at(cell) == terrain::doorway && !holds(doors, cell)) doors.push_back(cell);
            }
        }
        return doors;
    }

    void keep(Passage passage, int way) {
        const auto [low, high] = ids_of(way);
        const bool is_reversed = passage.from == high || passage.to == low;
        passage.from = is_reversed ? high : low;
        passage.to = is_reversed ? low : high;
        const auto still_joins = [&](Cell door) {
            return terrain::walkable(level_.at(door)) && (way_at(door) == way || is_in_wall_of(way, door));
        };
        if (!all_of(passage.doors, still_joins)) passage.doors = doorways_in(way);
        passage_of_[way] = count(level_.passages);
        level_.passages.push_back(std::move(passage));
    }

    // From version 2, rooms that touch in several places need only one passage, but each door has its own.
    [[nodiscard]] bool needs_passage(int way) const {
        if (!has_doors_) return true;
        const auto is_taken = [&](int other) { return passage_of_[other] != none; };
        return ways_[way].rooms[0] != ways_[way].rooms[1] &&
               (!doorways_in(way).empty() || !any_of(ways_between_.at(ids_of(way)), is_taken));
    }

    void add(int way, int id) {
        Passage passage{id, ids_of(way).first, ids_of(way).second};
        if (level_.rooms[ways_[way].rooms[0]].floor != level_.rooms[ways_[way].rooms[1]].floor)
            passage.tags = {"stairs"};
        if (has_doors_) passage.doors = doorways_in(way);
        passage_of_[way] = count(level_.passages);
        level_.passages.push_back(std::move(passage));
    }

    [[nodiscard]] std::optional<int> passage_under(const Lock& lock) const {
        int way = way_at(lock.cells[0]);
        if (way == none) {
            way = index_where(numbers_below(count(ways_)), [&](int each) {
                return passage_of_[each] != none && level_.passages[passage_of_[each]].id == lock.passage &&
                       is_in_wall_of(each, lock.cells[0]);
            });
        }
        return way == none || passage_of_[way] == none ? std::nullopt
                                                       : std::optional(level_.passages[passage_of_[way]].id);
    }

    Level& level_;
    const RoomMap& rooms_;
    std::vector<Way> ways_;
    bool has_doors_;               // whether the level's version lists a passage's doors
    std::vector<int> passage_of_;  // for each way: an index of the old passages, and in the end of the new ones
    std::map<Cell, int> way_at_;
    std::map<Ends, std::vector<int>> ways_between_;
};

}  // namespace

void find_passages_again(Level& level, const RoomMap& rooms) { PassageFinder(level, rooms).find(); }

}  // namespace skulk::rework
