// Shows a level in characters: its things are drawn over a copy of its terrain, which is then printed with a legend.

#include <cmath>

#include "base/geometry.hpp"
#include "base/lists.hpp"
#include "base/text.hpp"
#include "formats/marks.hpp"
#include "formats/text/text_map.hpp"
#include "level/terrain.hpp"
#include "level/validity.hpp"
#include "level/words.hpp"
#include "skulk/formats.hpp"

namespace skulk {
namespace {

using formats::KeyMarks;

// The marks of all that stands on the terrain, but for keys, switches and their locks, which have letters.
constexpr std::array<formats::Symbol, 12> thing_symbols = {{
    {'@', 46, "start"},
    {'!', 46, "goal"},
    {'$', 220, "objective"},
    {'(', 117, "tool"},
    {'G', 196, "guard"},
    {',', 131, "patrol"},
    {'C', 203, "camera"},
    {'^', 160, "death trap"},
    {'"', 208, "sound trap"},
    {'&', 166, "other hazard"},
    {'?', 141, "secret door"},
    {'=', 250, "lock without a key"},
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
        : level_(level), keys_(level), text_(formats::headline(level) + '\n', colour, level_symbols()) {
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
        return std::move(text_.out);
    }

private:
    // Draws a mark over whatever the cell shows, or with `on_floor_only` over bare floor alone.
    void put(Cell cell, char mark, bool on_floor_only = false) {
        if (!level_.contains(cell)) return;
        char& old = marks_[cell.floor][static_cast<std::size_t>(cell.y) * level_.width + cell.x];
        if (!on_floor_only || old == terrain::floor) old = mark;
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

    // Later marks cover earlier ones, so the most important come last.
    void draw_things() {
        for (const Observer& observer : level_.observers) draw_patrol(observer);
        for (const Hazard& hazard : level_.hazards) {
            put(hazard.at, hazard.type == "death_trap" ? '^' : hazard.type == "sound_trap" ? '"' : '&');
        }
        for (const Observer& observer : level_.observers) {
            if (observer.route.empty()) continue;
            put(cell_at(observer.route[0].x, observer.route[0].y, observer.floor),
                observer.type == ObserverType::guard ? 'G' : 'C');
        }
        for (const Lock& lock : level_.locks) {
            const int key = keys_.of(lock);
            const char mark = key != none ? KeyMarks::capital(key) : lock.kind == LockKind::secret ? '?' : '=';
            for (const Cell cell : lock.cells) put(cell, mark);
        }
        for (const Item& item : level_.items) {
            const int key = keys_.of(item);
            put(item.at, key != none ? KeyMarks::letter(key) : item.kind == ItemKind::objective ? '$' : '(');
        }
        put(level_.start, '@');
        put(level_.goal, '!');
    }

    void write_floor(int floor, int left) {
        const Box box = formats::used_box(level_, floor);
        text_.out += cat('\n', formats::floor_name(level_, floor), ", from x=", left, " y=", box.y, '\n');
        for (int y = box.y; y < box.y + box.height; ++y)
            text_.write_row(std::string_view(marks_[floor])
                                .substr(static_cast<std::size_t>(y) * level_.width + left, level_.width - left));
    }

    // Ends the legend with a line for each key and switch, and for each lock that has no letter and is not secret.
    void write_keys() {
        const auto write_line = [&](char mark, const std::string& words) {
            text_.out += "  ";
            text_.write_marks({&mark, 1});
            text_.out += cat(' ', words, '\n');
        };
        const std::vector<formats::KeyNote> notes = formats::notes_on_keys(level_, keys_, true);
        for (int key = 0; key < count(notes); ++key) write_line(KeyMarks::letter(key), notes[key].words);
        for (const Lock& lock : level_.locks) {
            if (keys_.of(lock) == none && lock.kind != LockKind::secret)
                write_line('=', formats::note_on(lock, keys_, true));
        }
    }

    const Level& level_;
    KeyMarks keys_;
    formats::TextMap text_;
    std::vector<std::string> marks_;  // What each floor shows, row after row.
};

}  // namespace

std::string to_ascii(const Level& level, const AsciiOptions& options) {
    require_form(level);
    return AsciiWriter(level, options.colour).write();
}

}  // namespace skulk
