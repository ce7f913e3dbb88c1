// Lifts the marks off the grid in reading order, and then makes items, hazards and locks of them.

#include "formats/maps/marked_map.hpp"

#include <set>

#include "base/fail.hpp"
#include "base/limits.hpp"
#include "base/lists.hpp"
#include "base/text.hpp"
#include "formats/maps/legend.hpp"
#include "formats/text/beneath.hpp"
#include "level/doorsteps.hpp"
#include "level/terrain.hpp"

namespace skulk::formats {
namespace {

constexpr int most_marks = 2'000'000;

bool is_small_letter(char mark) { return mark >= 'a' && mark <= 'z'; }
bool is_capital(char mark) { return mark >= 'A' && mark <= 'Z'; }
char other_case(char letter) { return static_cast<char>(is_capital(letter) ? letter - 'A' + 'a' : letter - 'a' + 'A'); }

class MarkReader {
public:
    explicit MarkReader(MarkedMap map)
        : level_(std::move(map.level)),
          spot_of_(std::move(map.spot_of)),
          is_own_(map.notes.has_value()),
          notes_(std::move(map.notes).value_or(AsciiNotes{})) {}

    Level read() && {
        level_.start = {-1, -1, 0};
        level_.goal = level_.start;
        lift_marks();
        for (const auto& [cell, mark] : marks_) add_thing(cell, mark);
        const std::vector<Cell> steps = doorsteps_of_locks(level_);
        for (Lock& lock : level_.locks) {
            if (!level_.contains(lock.from)) lock.from = steps[lock.id];
        }
        return std::move(level_);
    }

private:
    [[noreturn]] void fail_at(Cell cell, const std::string& problem, char perhaps) const {
        const Spot spot = spot_of_(cell);
        fail_input(cat(in_quotes(spot.written), " in row ", spot.row, ", column ", spot.column, ' ', problem,
                       "; if it is terrain, say which, as in ", legend_option(spot.written, perhaps)),
                   spot.place);
    }

    [[nodiscard]] char mark_at(Cell cell) const {
        const auto found = marks_.find(cell);
        return found == marks_.end() ? terrain::outside : found->second;
    }

    // G and C are a guard and a camera, unless they have a key.
    [[nodiscard]] bool is_lock(char mark) const {
        if (mark == 'G' || mark == 'C') return present_.contains(other_case(mark)) || !is_own_;
        return is_capital(mark) || mark == '?' || mark == '=' || mark == '/';
    }

    void lift_marks() {
        for (int floor = 0; floor < count(level_.floors); ++floor) {
            each_in(box_of(level_), [&](Point at) {
                const Cell cell = on_floor(at, floor);
                if (terrain::known(level_.at(cell))) return;
                if (count(marks_) == most_marks)
                    fail_at(cell, cat("is beyond the limit of ", most_marks, " marks"), '#');
                marks_.emplace_hint(marks_.end(), cell, level_.at(cell));
                present_.insert(level_.at(cell));
            });
        }
        std::vector<char> beneath;
        for (const auto& [cell, mark] : marks_) {
            const auto told = notes_.beneath.find(cell);
            const char usual = is_capital(mark) && is_lock(mark)
                                   ? terrain::doorway
                                   : terrain_beneath(level_.floors[cell.floor].cells, level_.width, point_of(cell));
            beneath.push_back(told != notes_.beneath.end() ? told->second : usual);
        }
        auto next = beneath.begin();
        for (const auto& each : marks_) terrain::at(level_, each.first) = *next++;
    }

    void add_thing(Cell cell, char mark) {
        if (mark == '@' || mark == '!') {
            Cell& end = mark == '@' ? level_.start : level_.goal;
            if (end.x >= 0) fail_at(cell, mark == '@' ? "is a second start, and a wall is #" : "is a second goal", '.');
            end = cell;
        } else if (mark == '$' || mark == '0') {
            Item objective{count(level_.items), ItemKind::objective, "", notes_.objective_types[cell], cell};
            objective.required = mark == '0';
            level_.items.push_back(std::move(objective));
        } else if (mark == '(') {
            level_.items.push_back({count(level_.items), ItemKind::tool, "", "", cell});
        } else if (mark == '^' || mark == '"' || mark == '&') {
            level_.hazards.push_back({mark == '^' ? "death_trap" : mark == '"' ? "sound_trap" : "hazard", cell});
        } else if (is_small_letter(mark)) {
            add_key(cell, mark);
        } else if (is_lock(mark) && !locked_.contains(cell)) {
            add_lock(cell, mark);
        }
    }

    // The key that a letter stands for, as the notes tell it, or else one with the letter for its name.
    [[nodiscard]] Item key_for(char letter, Cell cell) const {
        int line = index_where(notes_.keys,
                               [&](const KeyLine& each) { return each.letter == letter && holds(each.places, cell); });
        if (line == none) line = index_where(notes_.keys, [&](const KeyLine& each) { return each.letter == letter; });
        return line != none ? notes_.keys[line].item : Item{0, ItemKind::key, {letter}};
    }

    void add_key(Cell cell, char letter) {
        if (!is_own_ && !present_.contains(other_case(letter)))
            fail_at(cell, cat("would be a key, but there is no door \"", other_case(letter), '"'), '#');
        if (!is_own_ && (mark_at(beside(cell, east)) == letter || mark_at(beside(cell, south)) == letter))
            fail_at(cell, "would be a key, but the same lies next to it", '#');
        Item key = key_for(letter, cell);
        key.id = count(level_.items);
        key.at = cell;
        level_.items.push_back(std::move(key));
    }

    [[nodiscard]] Lock lock_without_a_line(char mark) const {
        if (mark == '=') return {0, LockKind::asymmetric};
        if (!is_capital(mark)) return {0, LockKind::secret, mark == '/' ? "window" : ""};
        Lock door;
        door.needs = {key_for(other_case(mark), {}).name};
        return door;
    }

    void add_lock(Cell first, char mark) {
        const Side along = mark_at(beside(first, east)) == mark ? east : south;
        std::vector<Cell> cells;
        for (Cell cell = first; mark_at(cell) == mark && count(cells) < limits::lock_cells; cell = beside(cell, along))
            cells.push_back(cell);
        locked_.insert(cells.begin(), cells.end());
        if (!is_own_ && !fills_doorway(level_, cells))
            fail_at(first, "would be a door, but it stands in no doorway with floor before and behind it", '#');
        Lock lock = lock_without_a_line(mark);
        Cell from{-1, -1, 0};
        for (const Cell cell : cells) {
            const auto line = notes_.locks.find(cell);
            if (line == notes_.locks.end()) continue;
            lock = line->second.lock;
            if (const std::optional<Side> side = line->second.from) from = beside(cell, *side);
        }
        lock.id = count(level_.locks);
        lock.cells = std::move(cells);
        lock.from = from;
        level_.locks.push_back(std::move(lock));
    }

    Level level_;
    std::function<Spot(Cell)> spot_of_;
    bool is_own_;
    AsciiNotes notes_;
    std::map<Cell, char> marks_;
    std::set<char> present_;  // the marks that the map has
    std::set<Cell> locked_;   // the cells of the locks so far
};

}  // namespace

void require_map_size(long long width, long long height, long long floors, const Place& place) {
    if (floors > limits::floors)
        fail_input(cat("the map has more than the limit of ", limits::floors, " floors"), place);
    if (std::max(width, height) > limits::longest_side || width * height * floors > terrain::most_cells) {
        fail_input(cat("the map is larger than the limit of ", terrain::most_cells, " cells, or ", limits::longest_side,
                       " along a side"),
                   place);
    }
}

void fail_unknown_spot(const Spot& spot, const std::string& what, std::string_view others) {
    const bool is_unseen = spot.written == "\t" || spot.written == "\xC2\xA0";
    if (is_unseen)
        fail_input(cat(what, " in row ", spot.row, ", column ", spot.column, "; draw with plain blanks"), spot.place);
    fail_input(cat(what, " in row ", spot.row, ", column ", spot.column, "; say what it is, as in ",
                   legend_option(spot.written), " for a wall or ", legend_option(spot.written, '.'), " for floor",
                   others.empty() ? "" : "; also unknown: " + printable(others)),
               spot.place);
}

void guess_storeys(Level& level) {
    // Ground that has walls all round it may be a car park in the cellar.
    const auto has_open_ground = [&](int floor) {
        bool is_open = false;
        each_in(box_of(level), [&](Point at) {
            const Cell cell = on_floor(at, floor);
            is_open = is_open || (level.at(cell) == terrain::ground && any_of(compass, [&](Side side) {
                                      return level.at(beside(cell, side)) == terrain::outside;
                                  }));
        });
        return is_open;
    };
    const bool starts_on_ground = level.contains(level.start) && level.at(level.start) == terrain::ground;
    const int ground = starts_on_ground ? level.start.floor
                                        : std::max(0, index_where(numbers_below(count(level.floors)), has_open_ground));
    for (int floor = 0; floor < count(level.floors); ++floor) level.floors[floor].storey = floor - ground;
}

Level level_from_marks(MarkedMap map) {
    const bool has_storeys = map.has_storeys;
    Level level = MarkReader(std::move(map)).read();
    if (!has_storeys) guess_storeys(level);
    return level;
}

}  // namespace skulk::formats
