#include <cmath>

#include "base/geometry.hpp"
#include "base/lists.hpp"
#include "base/terrain.hpp"
#include "base/text.hpp"
#include "base/words.hpp"
#include "formats/marks.hpp"
#include "formats/scene.hpp"
#include "skulk/formats.hpp"

namespace skulk {
namespace {

using formats::KeyMarks;

struct Symbol {
    char mark;
    std::uint8_t colour;  // of the terminal's 256
    std::string_view meaning;
};

constexpr std::array<Symbol, 21> symbols = {{
    {'@', 46, "start"},       {'!', 46, "goal"},          {'$', 220, "objective"},   {'(', 117, "tool"},
    {'G', 196, "guard"},      {',', 131, "patrol"},       {'C', 203, "camera"},      {'^', 160, "death trap"},
    {'"', 208, "sound trap"}, {'&', 166, "other hazard"}, {'?', 141, "secret door"}, {'=', 250, "lock without a key"},
    {'<', 51, "stairs up"},   {'>', 51, "stairs down"},   {'+', 179, "doorway"},     {':', 71, "refuge"},
    {'%', 137, "cover"},      {'*', 34, "foliage"},       {'~', 33, "water"},        {'#', 245, "wall"},
    {'.', 239, "floor"},
}};
constexpr std::array<std::uint8_t, 8> key_colours = {213, 45, 226, 171, 121, 215, 111, 190};

class Page {
public:
    Page(const Level& level, bool colour) : level_(level), keys_(level), colour_(colour) {
        for (const Floor& floor : level.floors) marks_.push_back(floor.cells);
        for (const Symbol& symbol : symbols) colours_[symbol.mark] = symbol.colour;
        for (int mark = 0; mark < 24; ++mark) {
            colours_[KeyMarks::letter(mark)] = colours_[KeyMarks::capital(mark)] =
                key_colours[mark % key_colours.size()];
        }
    }

    std::string write() {
        draw_things();
        out_ = formats::headline(level_) + '\n';
        // All floors are cut at the same column, so that stairs line up.
        const int left = formats::used_box(level_, none).x;
        for (int floor = count(level_.floors) - 1; floor >= 0; --floor) write_floor(floor, left);
        write_symbols();
        write_keys();
        return std::move(out_);
    }

private:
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
            const bool opens =
                (item.kind == ItemKind::key || item.kind == ItemKind::switch_) && keys_.of(item.name) != none;
            put(item.at, opens ? KeyMarks::letter(keys_.of(item.name)) : item.kind == ItemKind::objective ? '$' : '(');
        }
        put(level_.start, '@');
        put(level_.goal, '!');
    }

    void write_marks(std::string_view marks) {
        int current = 0;
        for (const char mark : marks) {
            const auto index = static_cast<unsigned char>(mark);
            used_[index] = true;
            if (colour_ && mark != ' ' && std::exchange(current, colours_[index]) != colours_[index])
                out_ += cat("\x1B[38;5;", current, 'm');
            out_ += mark;
        }
        if (current != 0) out_ += "\x1B[0m";
    }

    void write_floor(int floor, int left) {
        const Box box = formats::used_box(level_, floor);
        out_ += cat("\nFloor ", floor, " (", formats::storey_name(level_.floors[floor].storey), "), from x=", left,
                    " y=", box.y, '\n');
        for (int y = box.y; y < box.y + box.height; ++y) {
            const std::string_view row =
                std::string_view(marks_[floor])
                    .substr(static_cast<std::size_t>(y) * level_.width + left, level_.width - left);
            write_marks(row.substr(0, row.find_last_not_of(' ') + 1));
            out_ += '\n';
        }
    }

    void write_symbols() {
        out_ += "\nLegend";
        int width = 80;
        for (const Symbol& symbol : symbols) {
            if (!used_[symbol.mark]) continue;
            width += count(symbol.meaning) + 4;
            if (width > 80) width = count(symbol.meaning) + 4;
            out_ += width == count(symbol.meaning) + 4 ? "\n  " : "  ";
            write_marks({&symbol.mark, 1});
            out_ += cat(' ', symbol.meaning);
        }
        out_ += '\n';
    }

    void write_keys() {
        const auto write_line = [&](char mark, const std::string& words) {
            out_ += "  ";
            write_marks({&mark, 1});
            out_ += cat(' ', words, '\n');
        };
        int key = 0;
        for (const formats::KeyNote& note : formats::notes_on_keys(level_, keys_, true))
            write_line(KeyMarks::letter(key++), note.words);
        for (const Lock& lock : level_.locks) {
            if (keys_.of(lock) == none && lock.kind != LockKind::secret)
                write_line('=', formats::note_on(lock, keys_, true));
        }
    }

    const Level& level_;
    KeyMarks keys_;
    bool colour_;
    std::vector<std::string> marks_;
    std::array<std::uint8_t, 256> colours_{};
    std::array<bool, 256> used_{};
    std::string out_;
};

}  // namespace

std::string to_ascii(const Level& level, const AsciiOptions& options) { return Page(level, options.colour).write(); }

}  // namespace skulk
