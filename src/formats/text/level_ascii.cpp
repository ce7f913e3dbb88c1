// Shows a level in characters: its things are drawn over a copy of its terrain, which is then printed with a legend.

#include <cmath>

#include "base/geometry.hpp"
#include "base/lists.hpp"
#include "base/text.hpp"
#include "formats/marks.hpp"
#include "formats/text/beneath.hpp"
#include "formats/text/text_map.hpp"
#include "level/doorsteps.hpp"
#include "level/terrain.hpp"
#include "level/validity.hpp"
#include "level/version.hpp"
#include "level/words.hpp"
#include "skulk/formats.hpp"

namespace skulk {
namespace {

using formats::KeyMarks;

// The marks of all that stands on the terrain, but for keys, switches and their locks, which have letters.
constexpr std::array<formats::Symbol, 16> thing_symbols = {{
    {'@', 46, "start"},
    {'!', 46, "goal"},
    {'0', 202, "required objective"},
    {'$', 220, "objective"},
    {'(', 117, "tool"},
    {'G', 196, "guard"},
    {',', 131, "patrol"},
    {'C', 203, "camera"},
    {'^', 160, "death trap"},
    {'"', 208, "sound trap"},
    {'&', 166, "other hazard"},
    {'?', 141, "secret door"},
    {'/', 123, "window to climb"},
    {'=', 250, "lock without a key"},
    {';', 80, "spawn"},
    {'\'', 229, "light"},
}};

static_assert(std::none_of(thing_symbols.begin(), thing_symbols.end(),
                           [](const formats::Symbol& symbol) { return terrain::known(symbol.mark); }),
              "a kind of terrain has the mark of a thing");

// The legend's entries: the things, then some terrain in a chosen order, then any other terrain in its table's.
std::vector<formats::Symbol> level_symbols() {
    constexpr terrain::CharacterSet order = terrain::CharacterSet("<>+:%*~#.").with(terrain::all);
    std::vector<formats::Symbol> symbols(thing_symbols.begin(), thing_symbols.end());
    for (const char c : order.characters()) {
        const terrain::Kind& kind = terrain::kind_of(c);
        if (c != terrain::outside) symbols.push_back({c, kind.terminal_colour, kind.name});
    }
    return symbols;
}

// The terminal's colours for keys and their locks, by mark.
constexpr std::array<std::uint8_t, 8> key_colours = {213, 45, 226, 171, 121, 215, 111, 190};

class AsciiWriter {
public:
    AsciiWriter(const Level& level, bool colour)
        : level_(level),
          is_first_version_(version_of(level) == 1),
          keys_(level),
          usual_steps_(doorsteps_of_locks(level)),
          text_(formats::headline(level) + '\n', colour, level_symbols()) {
        for (const Floor& floor : level.floors) marks_.push_back(floor.cells);
        for (int mark = 0; mark < 24; ++mark) {
            for (const char letter : {KeyMarks::letter(mark), KeyMarks::capital(mark)})
                text_.set_colour(letter, key_colours[mark % key_colours.size()]);
        }
    }

    std::string write() {
        draw_things();
        // All floors are cut at the same column, so that stairs line up.
        const int left = formats::used_box(level_, none).x;
        for (int floor = count(level_.floors) - 1; floor >= 0; --floor) write_floor(floor, left);
        text_.write_legend();
        write_keys();
        write_what_is_hidden();
        return std::move(text_.out);
    }

private:
    // Draws a mark over whatever the cell shows, or with `on_floor_only` over bare floor or ground alone.
    void put(Cell cell, char mark, bool on_floor_only = false) {
        if (!level_.contains(cell)) return;
        char& old = marks_[cell.floor][static_cast<std::size_t>(cell.y) * level_.width + cell.x];
        if (!on_floor_only || terrain::is_bare(old)) old = mark;
    }

    static Cell cell_at(double x, double y, int floor) {
        return {static_cast<int>(std::lround(x)), static_cast<int>(std::lround(y)), floor};
    }

    void draw_patrol(const Observer& observer) {
        for (int i = 1; i < count(observer.route); ++i) {
            const Keyframe& a = observer.route[i - 1];
            const Keyframe& b = observer.route[i];
            formats::each_cell_between({a.x, a.y}, {b.x, b.y},
                                       [&](Point at) { put(on_floor(at, observer.floor), ',', true); });
        }
    }

    [[nodiscard]] char mark_of(const Lock& lock) const {
        if (keys_.of(lock) != none) return KeyMarks::capital(keys_.of(lock));
        if (!is_first_version_ && formats::is_window(lock)) return '/';
        return lock.kind == LockKind::secret ? '?' : '=';
    }

    [[nodiscard]] char mark_of(const Item& item) const {
        if (keys_.of(item) != none) return KeyMarks::letter(keys_.of(item));
        if (formats::is_required(item)) return '0';
        return item.kind == ItemKind::objective ? '$' : '(';
    }

    // Later marks cover earlier ones, so the most important come last.
    void draw_things() {
        for (const Observer& observer : level_.observers) draw_patrol(observer);
        for (const Light& light : level_.lights) put(light.at, '\'', true);
        for (const Spawn& spawn : level_.spawns) put(spawn.at, ';');
        for (const Hazard& hazard : level_.hazards) {
            put(hazard.at, hazard.type == "death_trap" ? '^' : hazard.type == "sound_trap" ? '"' : '&');
        }
        for (const Observer& observer : level_.observers) {
            if (observer.route.empty()) continue;
            put(cell_at(observer.route[0].x, observer.route[0].y, observer.floor),
                observer.type == ObserverType::guard ? 'G' : 'C');
        }
        for (const Lock& lock : level_.locks) {
            for (const Cell cell : lock.cells) put(cell, mark_of(lock));
        }
        for (const Item& item : level_.items) put(item.at, mark_of(item));
        put(level_.start, '@');
        put(level_.goal, '!');
    }

    void write_floor(int floor, int left) {
        const Box box = formats::used_box(level_, floor);
        text_.out += cat('\n', formats::floor_name(level_, floor), ", from x=", left, " y=", box.y, '\n');
        for (int y = box.y; y < box.y + box.height; ++y)
            text_.write_row(std::string_view(marks_[floor])
                                .substr(static_cast<std::size_t>(y) * level_.width + left, level_.width - left));
        write_rooms(floor);
    }

    // Lists a floor's types of room in the order in which the map shows them, each with the middles of its rooms.
    void write_rooms(int floor) {
        std::vector<std::pair<Cell, const Room*>> rooms;
        for (const Room& room : level_.rooms) {
            if (room.floor != floor || room.type.empty()) continue;
            const Box part = formats::largest_part(room);
            rooms.emplace_back(Cell{part.x + part.width / 2, part.y + part.height / 2, floor}, &room);
        }
        std::stable_sort(rooms.begin(), rooms.end(), [](const auto& a, const auto& b) { return a.first < b.first; });
        std::map<std::string_view, int> entry_of_type;
        std::vector<std::string> entries;
        for (const auto& [middle, room] : rooms) {
            const auto [found, is_new] = entry_of_type.try_emplace(room->type, count(entries));
            if (is_new) entries.push_back(in_words(room->type));
            entries[found->second] += cat(" [", middle.x, ',', middle.y, ']');
        }
        write_entries(entries);
    }

    // Writes as many entries on a line as fit.
    void write_entries(const std::vector<std::string>& entries) {
        std::string line;
        for (const std::string& entry : entries) {
            if (!line.empty() && count(line) + 2 + count(entry) > 80) text_.out += std::exchange(line, {}) + '\n';
            line += "  " + entry;
        }
        if (!line.empty()) text_.out += line + '\n';
    }

    [[nodiscard]] bool has_usual_step(const Lock& lock) const {
        return lock.from == usual_steps_[&lock - level_.locks.data()];
    }

    // Names a lock and its place, and adds whatever of its kind and its side could not be told otherwise.
    [[nodiscard]] std::string name_of(const Lock& lock) const {
        const bool hides_kind =
            is_one_way(lock.kind) || lock.kind == LockKind::collapsing || holds(lock_nouns, noun_for(lock));
        const std::string noun = lock.type.empty() || !hides_kind
                                     ? noun_for(lock)
                                     : cat(noun_for(lock), " (", lock_nouns[static_cast<int>(lock.kind)], ')');
        for (const Side side : compass) {
            const Cell entered = beside(lock.from, opposite(side));
            if (holds(lock.cells, entered) && (is_one_way(lock.kind) || !has_usual_step(lock)))
                return cat("the ", noun, " at ", entered, ", from the ", formats::side_names[side]);
        }
        return cat("the ", noun, " at ", lock.cells[0]);
    }

    // Ends the legend with a line for each key and switch, for each lock that has no letter unless it is just a secret
    // door, and for each required objective.
    void write_keys() {
        const auto write_line = [&](char mark, const std::string& words) {
            text_.out += "  ";
            text_.write_marks({&mark, 1});
            text_.out += cat(' ', words, '\n');
        };
        std::vector<formats::KeyNote> notes =
            formats::notes_on_keys(level_, keys_, [&](const Lock& lock) { return name_of(lock); });
        // Once the letters repeat, only its place tells which name a key has.
        for (const Item& item : level_.items) {
            if (count(notes) > count(formats::key_letters) && keys_.of(item) != none)
                notes[keys_.of(item)].words += cat("; lies at ", item.at);
        }
        for (int key = 0; key < count(notes); ++key) write_line(KeyMarks::letter(key), notes[key].words);
        for (const Lock& lock : level_.locks) {
            const bool is_plain_secret = lock.kind == LockKind::secret && lock.type.empty() && has_usual_step(lock);
            if (keys_.of(lock) == none && !is_plain_secret)
                write_line(mark_of(lock), name_of(lock) + terms_of(lock, keys_));
        }
        for (const Item& item : level_.items) {
            if (formats::is_required(item)) write_line(mark_of(item), describe(item));
        }
    }

    // Tells of terrain under a mark that is not what lies round it, and of a rim that was cut off.
    void write_what_is_hidden() {
        std::vector<std::string> entries;
        for (int floor = 0; floor < count(level_.floors); ++floor) {
            each_in(box_of(level_), [&](Point at) {
                const char real = level_.at(on_floor(at, floor));
                const char shown = marks_[floor][static_cast<std::size_t>(at.y) * level_.width + at.x];
                if (shown != real && formats::terrain_beneath(marks_[floor], level_.width, at) != real)
                    entries.push_back(cat(real, ' ', on_floor(at, floor)));
            });
        }
        if (!entries.empty()) text_.out += cat(formats::beneath_heading, '\n');
        write_entries(entries);
        const Box used = formats::used_box(level_, none);
        if (used.x + used.width < level_.width || used.y + used.height < level_.height)
            text_.out += cat(formats::size_heading, level_.width, " x ", level_.height, '\n');
    }

    const Level& level_;
    bool is_first_version_;
    KeyMarks keys_;
    std::vector<Cell> usual_steps_;  // For each lock, the `from` that a reader takes unless it is told another.
    formats::TextMap text_;
    std::vector<std::string> marks_;  // What each floor shows, row after row.
};

}  // namespace

std::string to_ascii(const Level& level, const AsciiOptions& options) {
    require_form(level);
    return AsciiWriter(level, options.colour).write();
}

}  // namespace skulk
