// Places each label by trying its forms (sizes, line breaks, turned or not) at the places near its room's middle, and
// keeping the one with the least cost. Words are abbreviated only if no form of the whole name fits anywhere.

#include "formats/picture/room_labels.hpp"

#include <limits>

#include "base/lists.hpp"
#include "base/text.hpp"
#include "base/utf8.hpp"
#include "formats/marks.hpp"
#include "formats/picture/page.hpp"
#include "level/terrain.hpp"
#include "level/words.hpp"

namespace skulk::formats {
namespace {

constexpr std::array<double, 5> label_sizes = {11, 10, 9, 8, 7};  // In pixels, the best first.
constexpr double line_spacing = 1.1;
constexpr std::size_t longest_label = 48;  // Bytes.
constexpr int farthest_from_middle = 8;    // Cells.

// A label keeps this far from a symbol's cell, since symbols are a little larger than a cell.
constexpr Position clearance{0.2, 0.2};

// What a label's faults cost. One size smaller costs 1.
constexpr double forbidden = std::numeric_limits<double>::infinity();
constexpr double cost_over_furniture = 2;  // For each cell's area that it covers.
constexpr double cost_over_line = 0.5;     // The same, where the run passes or a door swings.
constexpr double cost_of_turning = 2.6;
constexpr double cost_of_a_break = 0.4;
constexpr double cost_off_middle = 0.35;  // For each cell.

struct Label {
    std::vector<std::string> lines;
    double size = 0;
    bool is_turned = false;
    Position centre;
    double cost = forbidden;
};

// Breaks a text at its spaces into lines of at most `width` bytes. A longer word gets a line to itself.
std::vector<std::string> wrapped(const std::vector<std::string>& words, int width) {
    std::vector<std::string> lines;
    for (const std::string& word : words) {
        if (!lines.empty() && count(lines.back()) + 1 + count(word) <= width) {
            lines.back() += ' ' + word;
        } else {
            lines.push_back(word);
        }
    }
    return lines;
}

// The designer's own name for a room comes first, since that is what they will look for.
std::string label_of(const Room& room) {
    if (room.type.empty())
        return !room.name.empty() ? printable(room.name) : !room.layout.empty() ? in_words(room.layout) : cat(room.id);
    if (room.name.empty() || room.name.starts_with(room.type)) return in_words(room.type);
    return cat(printable(room.name), " (", in_words(room.type), ')');
}

std::vector<std::string> words_of_label(const Room& room) {
    std::vector<std::string> words(1);
    for (const char letter : shortened(label_of(room), longest_label)) {
        if (letter == ' ') {
            words.emplace_back();
        } else {
            words.back() += letter;
        }
    }
    std::erase(words, "");
    return words;
}

class Labeller {
public:
    Labeller(const FloorSurvey& survey, const Architecture& architecture)
        : survey_(survey), frame_(architecture.frame), costs_(survey.box()) {
        weigh_terrain();
        for (const Box& flight : architecture.flights)
            each_in(flight, [&](Point at) { costs_[at] += static_cast<float>(cost_over_furniture); });
        weigh_things();
    }

    void draw(Scene& scene, const Room& room) const {
        if (!needs_label(room)) return;
        const Label label = label_for(words_of_label(room), overlap(largest_part(room), survey_.box()));
        for (int i = 0; i < count(label.lines); ++i) {
            const double down = (i - (count(label.lines) - 1) / 2.0) * line_spacing * label.size;
            scene.label({0x39414D}, label.centre + (label.is_turned ? Position{down, 0} : Position{0, down}),
                        label.size, label.lines[i], label.is_turned);
        }
    }

private:
    void weigh(Cell cell, double cost) {
        if (cell.floor != survey_.floor() || !inside(point_of(cell), survey_.box())) return;
        costs_[point_of(cell)] = std::max(costs_[point_of(cell)], static_cast<float>(cost));
    }

    void weigh_terrain() {
        each_in(survey_.box(), [&](Point at) {
            const char kind = survey_.at(at);
            const Cell cell = on_floor(at, survey_.floor());
            if (!terrain::is_bare(kind)) weigh(cell, cost_over_furniture);
            if (survey_.is_in_wall(at) || kind == terrain::outside || terrain::is_stairs(kind)) weigh(cell, forbidden);
            if (kind != terrain::doorway) return;
            for (const Side side : compass) weigh(beside(cell, side), cost_over_line);
        });
    }

    void weigh_things() {
        const Level& level = survey_.level();
        const auto keep_clear = [&](const auto& things) {
            for (const auto& thing : things) weigh(thing.at, forbidden);
        };
        keep_clear(level.items);
        keep_clear(level.spawns);
        keep_clear(level.hazards);
        for (const Light& light : level.lights) weigh(light.at, cost_over_furniture);
        weigh(level.start, forbidden);
        weigh(level.goal, forbidden);
        for (const Observer& observer : level.observers) {
            if (observer.route.empty()) continue;
            const Keyframe& first = observer.route[0];
            weigh({static_cast<int>(std::lround(first.x)), static_cast<int>(std::lround(first.y)), observer.floor},
                  forbidden);
        }
        // The badge of a lock is larger than its cell, and its arrow reaches into the next.
        for (const Lock& lock : level.locks) {
            for (const Cell cell : lock.cells) {
                for (const Side side : compass) weigh(beside(cell, side), 2 * cost_over_furniture);
            }
        }
        if (!level.run) return;
        Cell here = level.start;
        for (const char step : level.run->steps) {
            here = after_step(here, step);
            weigh(here, cost_over_line);
        }
    }

    // The grounds are the outdoor rooms at ground level that reach the edge of the site, or the fence along it.
    [[nodiscard]] bool needs_label(const Room& room) const {
        if (room.type == "corridor" || room.type == "stairwell") return false;
        const Box within = overlap(room.box, grown(survey_.box(), -2));
        const bool reaches_edge = within.width < room.box.width || within.height < room.box.height;
        return !(room.outdoor && reaches_edge && survey_.level().floors[room.floor].storey == 0);
    }

    // The best label for some words, abbreviated as little as may be. It has no lines if none fits.
    [[nodiscard]] Label label_for(std::vector<std::string> words, const Box& part) const {
        constexpr std::size_t fewest_letters = 3;
        Label best = best_form(words, part);
        for (std::size_t letters = 12; best.lines.empty() && letters >= fewest_letters; --letters) {
            for (std::string& word : words) {
                if (word.size() > letters + 1) word = cat(cut_between_characters(word, letters), '.');
            }
            best = best_form(words, part);
        }
        return best;
    }

    [[nodiscard]] Label best_form(const std::vector<std::string>& words, const Box& part) const {
        Label best;
        std::vector<std::string> tried;
        for (int width = 2 * longest_label; width > 0; --width) {
            const std::vector<std::string> lines = wrapped(words, width);
            if (lines == tried) continue;
            tried = lines;
            for (int smaller = 0; smaller < count(label_sizes); ++smaller) {
                const double cost = smaller + cost_of_a_break * (count(lines) - 1);
                try_places({lines, label_sizes[smaller], false, {}, cost}, part, best);
                try_places({lines, label_sizes[smaller], true, {}, cost + cost_of_turning}, part, best);
            }
        }
        return best;
    }

    // Tries one form at every half cell around the part's middle, and replaces `best` wherever it costs less.
    void try_places(const Label& form, const Box& part, Label& best) const {
        Position size{0, count(form.lines) * line_spacing * form.size};
        for (const std::string& line : form.lines) size.x = std::max(size.x, width_of(line, form.size));
        if (form.is_turned) std::swap(size.x, size.y);
        const Position half = size * (0.5 / frame_.cell);
        const Position slack = Position{part.width / 2.0, part.height / 2.0} - half;
        if (slack.x < 0 || slack.y < 0) return;
        const Position middle{part.x + part.width / 2.0, part.y + part.height / 2.0};
        const auto steps_in = [](double room) {
            return std::min(static_cast<int>(std::ceil(2 * room)), 2 * farthest_from_middle);
        };
        const Point steps{steps_in(slack.x), steps_in(slack.y)};
        each_in({-steps.x, -steps.y, 2 * steps.x + 1, 2 * steps.y + 1}, [&](Point step) {
            const Position shift{std::clamp(step.x / 2.0, -slack.x, slack.x),
                                 std::clamp(step.y / 2.0, -slack.y, slack.y)};
            double cost = form.cost + cost_off_middle * length_of(shift);
            if (cost >= best.cost) return;
            cost += cost_under({middle + shift - half - clearance, middle + shift + half + clearance}, part);
            if (cost >= best.cost) return;
            best = form;
            best.centre = frame_.pixel_of(middle.x + shift.x - 0.5, middle.y + shift.y - 0.5);
            best.cost = cost;
        });
    }

    // What it costs to cover an area of a part. Here whole coordinates are the corners of cells.
    [[nodiscard]] double cost_under(const Segment& area, const Box& part) const {
        const Point low{static_cast<int>(area.from.x), static_cast<int>(area.from.y)};
        const Point high{static_cast<int>(area.to.x), static_cast<int>(area.to.y)};
        double cost = 0;
        each_in(overlap(box_around(box_of(low), box_of(high)), part), [&](Point at) {
            const double width = std::min(area.to.x, at.x + 1.0) - std::max<double>(area.from.x, at.x);
            const double height = std::min(area.to.y, at.y + 1.0) - std::max<double>(area.from.y, at.y);
            if (width > 0 && height > 0) cost += width * height * costs_[at];
        });
        return cost;
    }

    const FloorSurvey& survey_;
    PlanFrame frame_;
    Grid<float> costs_;  // What it costs to cover each cell.
};

}  // namespace

void draw_room_names(Scene& scene, const FloorSurvey& survey, const Architecture& architecture) {
    const Labeller labeller(survey, architecture);
    for (const Room& room : survey.level().rooms) {
        if (room.floor == survey.floor()) labeller.draw(scene, room);
    }
}

}  // namespace skulk::formats
