// Marks each cell of a floor with its room, and with whether it lies in the line of a wall.

#include "formats/picture/survey.hpp"

#include "formats/marks.hpp"
#include "level/rooms.hpp"
#include "level/terrain.hpp"

namespace skulk::formats {

FloorSurvey::FloorSurvey(const Level& level, int floor)
    : level_(level), floor_(floor), rooms_(used_box(level, floor), none), in_wall_(rooms_.box(), [&](Point point) {
          return at(point) == terrain::wall || at(point) == terrain::window || at(point) == terrain::doorway;
      }) {
    for (int room = 0; room < count(level.rooms); ++room) {
        if (level.rooms[room].floor != floor) continue;
        for (const Box& part : parts_of(level.rooms[room]))
            each_in(overlap(part, box()), [&](Point point) { rooms_[point] = room; });
    }
    const auto add_to_wall = [&](const std::vector<Cell>& cells) {
        for (const Cell cell : cells) {
            if (cell.floor == floor && inside(point_of(cell), box())) in_wall_[point_of(cell)] = 1;
        }
    };
    for (const Passage& passage : level.passages) add_to_wall(passage.doors);
    for (const Lock& lock : level.locks) add_to_wall(lock.cells);
}

const Room* FloorSurvey::room_at(Point point) const {
    return inside(point, box()) && rooms_[point] != none ? &level_.rooms[rooms_[point]] : nullptr;
}

bool FloorSurvey::is_outdoor(Point point) const {
    if (at(point) == terrain::outside || is_in_wall(point)) return false;
    if (terrain::is_bare(at(point))) return at(point) == terrain::ground;
    if (const Room* room = room_at(point)) return room->outdoor;
    // On a map without rooms, a thing is outdoors if there is open ground beside it.
    return any_of(around, [&](Point by) { return at(point + by) == terrain::ground; });
}

bool FloorSurvey::is_indoor(Point point) const {
    return at(point) != terrain::outside && !is_in_wall(point) && !is_outdoor(point);
}

bool FloorSurvey::runs_east_west(const Box& cells) const {
    if (cells.width != cells.height) return cells.width > cells.height;
    const auto walls_at = [&](Side side) { return is_in_wall(Point{cells.x, cells.y} + offset(side)) ? 1 : 0; };
    return walls_at(east) + walls_at(west) >= walls_at(north) + walls_at(south);
}

Point FloorSurvey::owner_of(Point cell, Point diagonal) const {
    if (!is_in_wall(cell)) return cell;
    for (const Point by : {Point{diagonal.x, 0}, Point{0, diagonal.y}, diagonal}) {
        if (!is_in_wall(cell + by)) return cell + by;
    }
    return cell;
}

Box box_of_lock(const Lock& lock) {
    Box box = box_of(point_of(lock.cells[0]));
    for (const Cell cell : lock.cells) box = box_around(box, box_of(point_of(cell)));
    return box;
}

}  // namespace skulk::formats
