// Draws a floor from the bottom up: its terrain, what the observers see, the run, and last the things that stand on it.

#include "formats/picture/plan.hpp"

#include "base/blocks.hpp"
#include "base/lists.hpp"
#include "base/text.hpp"
#include "formats/picture/page.hpp"
#include "formats/picture/room_labels.hpp"
#include "level/sight.hpp"
#include "level/terrain.hpp"
#include "level/words.hpp"

namespace skulk::formats {
namespace {

class PlanPainter {
public:
    PlanPainter(const Level& level, const KeyMarks& keys, int floor) : level_(level), keys_(keys), floor_(floor) {}

    // Draws each cell as a square in its terrain's colour.
    Scene draw_cells(bool detailed) && {
        set_frame({used_box(level_, floor_), cell_pixels});
        draw_terrain();
        if (detailed) {
            draw_room_labels();
            draw_dangers_and_run();
        }
        draw_things();
        return std::move(scene_);
    }

    Scene draw_building(bool detailed, std::set<Fixture>& shown) && {
        const FloorSurvey& survey = survey_.emplace(level_, floor_);
        Architecture architecture = architecture_of(survey);
        shown.merge(architecture.shown);
        secret_types_ = secret_types(level_);
        set_frame(architecture.frame);
        scene_.add(std::move(architecture.surfaces), {});
        if (detailed) draw_dangers_and_run();
        scene_.add(std::move(architecture.walls), {});
        if (detailed) {
            draw_room_names(scene_, survey, architecture);
            draw_lights_and_spawns();
        }
        draw_things();
        return std::move(scene_);
    }

private:
    void set_frame(const PlanFrame& frame) {
        frame_ = frame;
        scene_.size = Position{1.0 * frame.box.width, 1.0 * frame.box.height} * frame.cell;
    }

    [[nodiscard]] Position pixel_of(double x, double y) const { return frame_.pixel_of(x, y); }
    [[nodiscard]] Position pixel_of(Cell cell) const { return pixel_of(cell.x, cell.y); }

    template <class Things, class Draw>
    void each_on_floor(const Things& things, Draw draw) const {
        for (const auto& thing : things) {
            if constexpr (requires { thing.at; }) {
                if (thing.at.floor == floor_) draw(thing);
            } else if (thing.floor == floor_) {
                draw(thing);
            }
        }
    }

    // Paints the cells of a box for which `test(cell)` holds. In an architect's plan the paint reaches up to the walls.
    template <class Test>
    void fill_cells(Paint paint, const Box& box, Test test) {
        if (survey_) {
            scene_.fill(paint, survey_->cover(frame_, box, [&](Point cell, Point owner) {
                const bool is_open = terrain::walkable(survey_->at(cell)) && !terrain::opaque(survey_->at(cell));
                return test(on_floor(is_open ? cell : owner, floor_));
            }));
            return;
        }
        std::vector<Outline> outlines;
        for (const Box& block : blocks_of(box, [&](Point at) { return test(on_floor(at, floor_)); })) {
            outlines.push_back(rectangle(pixel_of(block.x - 0.5, block.y - 0.5),
                                         Position{1.0 * block.width, 1.0 * block.height} * cell_pixels));
        }
        scene_.fill(paint, std::move(outlines));
    }

    // The floor goes under everything, so that no white shows between two kinds of terrain.
    void draw_terrain() {
        fill_cells({colour_of(terrain::floor)}, frame_.box,
                   [&](Cell cell) { return level_.at(cell) != terrain::outside; });
        const auto fill_kind = [&](char kind) {
            fill_cells({colour_of(kind)}, frame_.box, [&](Cell cell) { return level_.at(cell) == kind; });
        };
        // Stairs are a symbol on the floor. Walls come last, so that their edges are clean.
        for (const char kind : terrain::all) {
            if (kind != terrain::outside && kind != terrain::floor && kind != terrain::wall &&
                !terrain::is_stairs(kind))
                fill_kind(kind);
        }
        fill_kind(terrain::wall);
    }

    void draw_room_labels() {
        each_on_floor(level_.rooms, [&](const Room& room) {
            const std::string label =
                room.name.empty() ? cat(room.id) : shortened(printable(room.name), 2 * room.box.width - 3);
            const Position left = pixel_of(room.box.x + 0.6, room.box.y);
            // The label stands on the room's top wall. It gets a backing, since not every room has a wall there.
            scene_.fill({colour_of(terrain::wall)},
                        {rectangle(left - Position{1, cell_pixels / 2}, {width_of(label, 8) + 2, cell_pixels})});
            scene_.text({0xC9D1D9}, left, 8, label);
        });
    }

    void draw_dangers_and_run() {
        each_on_floor(level_.observers, [&](const Observer& observer) { draw_route_and_view(observer); });
        draw_run();
        each_on_floor(level_.hazards,
                      [&](const Hazard& hazard) { draw_hazard(scene_, pixel_of(hazard.at), hazard.type); });
    }

    void draw_lights_and_spawns() {
        each_on_floor(level_.lights, [&](const Light& light) { draw_light(scene_, pixel_of(light.at)); });
        const std::vector<std::string> types = spawn_types(level_);
        each_on_floor(level_.spawns,
                      [&](const Spawn& spawn) { draw_spawn(scene_, pixel_of(spawn.at), index_of(types, spawn.type)); });
    }

    // Tints the cells that an observer would see from its first place with this facing and field of view. The test of
    // sight is the one that judges a run.
    void draw_view(Paint paint, const Observer& observer, double facing, double fov) {
        const Keyframe& first = observer.route[0];
        Observer standing{0, observer.type, "", floor_, observer.range, fov, {{0, first.x, first.y, facing}}};
        standing.dark_range = observer.dark_range;
        const Pose pose = Track(standing).at(0);
        fill_cells(paint, reach_of(level_, standing),
                   [&](Cell cell) { return !terrain::opaque(level_.at(cell)) && sees(level_, standing, pose, cell); });
    }

    // Draws an observer's route, or faintly its whole sweep if it only turns, and then what it sees at tick 0.
    void draw_route_and_view(const Observer& observer) {
        if (observer.route.empty()) return;
        const std::uint32_t colour = (observer.type == ObserverType::guard ? ink::guard : ink::camera).colour;
        Outline path;
        double least = observer.route[0].facing;
        double most = least;
        for (const Keyframe& frame : observer.route) {
            const Position at = pixel_of(frame.x, frame.y);
            if (path.empty() || at.x != path.back().x || at.y != path.back().y) path.push_back(at);
            least = std::min(least, frame.facing);
            most = std::max(most, frame.facing);
        }
        if (count(path) > 1) scene_.stroke({colour, survey_ ? 0.45 : 0.6}, 1.3, {path});
        if (count(path) == 1 && least < most)
            draw_view({colour, 0.08}, observer, (least + most) / 2, std::min(most - least + observer.fov, 360.0));
        draw_view({colour, survey_ ? 0.15 : 0.22}, observer, observer.route[0].facing, observer.fov);
    }

    // Draws the run as a line through its turns, with a dot where it waits. It lies a little off the cells' centres, so
    // that it does not hide a patrol that it follows.
    void draw_run() {
        if (!level_.run) return;
        constexpr Position aside{1.8, 1.8};
        const std::string& steps = level_.run->steps;
        std::vector<Outline> lines;
        Cell here = level_.start;
        if (here.floor == floor_) lines.push_back({pixel_of(here) + aside});
        for (int tick = 0; tick < count(steps); ++tick) {
            const Cell before = here;
            here = after_step(here, steps[tick]);
            if (here.floor != floor_ ||
                (tick + 1 < count(steps) && steps[tick + 1] == steps[tick] && before.floor == floor_))
                continue;
            if (before.floor != floor_) lines.emplace_back();
            lines.back().push_back(pixel_of(here) + aside);
            if (steps[tick] == '.') scene_.disc(ink::run, pixel_of(here) + aside, 3);
        }
        scene_.stroke(ink::run, 1.6, std::move(lines));
    }

    void draw_badge(const Lock& lock, Position at, Position way) {
        const int key = keys_.of(lock);
        if (survey_ && is_window(lock) && key == none) {
            draw_climb(scene_, at, lock.kind, way);
        } else if (survey_ && lock.kind == LockKind::secret) {
            draw_secret(scene_, at, index_of(secret_types_, lock.type));
        } else {
            draw_lock(scene_, at, lock.kind, key, way);
        }
    }

    void draw_things() {
        for (const Cell foot : terrain::stairs_up_in(level_)) {
            if (foot.floor == floor_ || foot.floor + 1 == floor_)
                draw_stairs(scene_, pixel_of(foot), foot.floor == floor_ ? terrain::stairs_up : terrain::stairs_down,
                            7);
        }
        for (const Lock& lock : level_.locks) {
            if (lock.from.floor != floor_ || lock.cells.empty()) continue;
            const Position way =
                pixel_of(lock.cells[index_of_least(
                    lock.cells, [&](Cell at) { return manhattan(point_of(at), point_of(lock.from)); })]) -
                pixel_of(lock.from);
            // A lock before stairs is drawn a little back, so that the stairs still show.
            const bool before_stairs =
                terrain::is_stairs(level_.at(lock.cells[0] + (point_of(lock.cells[0]) - point_of(lock.from))));
            draw_badge(
                lock,
                (pixel_of(lock.cells.front()) + pixel_of(lock.cells.back())) * 0.5 - way * (before_stairs ? 0.6 : 0),
                way * (1 / frame_.cell));
        }
        each_on_floor(level_.observers, [&](const Observer& observer) {
            if (!observer.route.empty())
                draw_observer(scene_, pixel_of(observer.route[0].x, observer.route[0].y), observer.type,
                              observer.route[0].facing);
        });
        each_on_floor(level_.items, [&](const Item& item) {
            if (is_required(item)) {
                draw_required_objective(scene_, pixel_of(item.at));
            } else {
                draw_item(scene_, pixel_of(item.at), item.kind, keys_.of(item));
            }
        });
        // A building's goal is often beside its start, and there the two symbols make way for each other.
        const bool are_neighbours = survey_ && level_.start.floor == level_.goal.floor &&
                                    manhattan(point_of(level_.start), point_of(level_.goal)) == 1;
        const Position apart = (pixel_of(level_.goal) - pixel_of(level_.start)) * (are_neighbours ? 0.2 : 0);
        if (level_.start.floor == floor_) draw_end(scene_, pixel_of(level_.start) - apart, false);
        if (level_.goal.floor == floor_) draw_end(scene_, pixel_of(level_.goal) + apart, true);
    }

    const Level& level_;
    const KeyMarks& keys_;
    int floor_;
    PlanFrame frame_;
    Scene scene_;
    std::optional<FloorSurvey> survey_;  // Only an architect's plan has one.
    std::vector<std::string> secret_types_;
};

void add_type(std::vector<std::string>& types, const std::string& type) {
    if (!type.empty() && count(types) < most_types_marked && !holds(types, type)) types.push_back(type);
}

}  // namespace

Scene plan_of(const Level& level, const KeyMarks& keys, int floor, PlanStyle style, std::set<Fixture>& shown) {
    if (style.architectural) return PlanPainter(level, keys, floor).draw_building(style.detailed, shown);
    return PlanPainter(level, keys, floor).draw_cells(style.detailed);
}

std::vector<std::string> spawn_types(const Level& level) {
    std::vector<std::string> types;
    for (const Spawn& spawn : level.spawns) add_type(types, spawn.type);
    return types;
}

std::vector<std::string> secret_types(const Level& level) {
    std::vector<std::string> types;
    for (const Lock& lock : level.locks) {
        if (lock.kind == LockKind::secret && !is_window(lock)) add_type(types, lock.type);
    }
    return types;
}

}  // namespace skulk::formats
