// A key's line lists the locks that it opens, and a lock with several keys stands in the line of each.

#include "formats/maps/ascii_notes.hpp"

#include <set>

#include "base/limits.hpp"
#include "base/lists.hpp"
#include "formats/maps/scanner.hpp"
#include "formats/markup.hpp"
#include "formats/text/beneath.hpp"
#include "level/terrain.hpp"
#include "level/words.hpp"

namespace skulk::formats {
namespace {

constexpr int most_key_lines = 20'000;

// Undoes the escapes with which `printable` spells control characters.
std::string unescaped(std::string_view text) {
    std::string out;
    while (!text.empty()) {
        unsigned code = 0;
        const bool is_escape = text.size() >= 6 && text.starts_with("\\u00") &&
                               std::from_chars(text.data() + 4, text.data() + 6, code, 16).ptr == text.data() + 6;
        if (is_escape) {
            append_utf8(out, code);
        } else {
            out += text[0];
        }
        text.remove_prefix(is_escape ? 6 : 1);
    }
    return out;
}

std::string type_from_words(std::string_view words) { return replaced(unescaped(words), " ", "_"); }

// Sets a lock's type, and its kind as far as its noun or its mark tells, from such words as "grille (one-way door)".
void name_lock(Lock& lock, std::string_view noun, char mark) {
    if (mark == '?' || mark == '/') lock.kind = LockKind::secret;
    lock.type = type_from_words(noun);
    for (int kind = 0; kind < count(lock_nouns); ++kind) {
        const std::string in_brackets = cat(" (", lock_nouns[kind], ')');
        if (noun != lock_nouns[kind] && !noun.ends_with(in_brackets)) continue;
        lock.kind = static_cast<LockKind>(kind);
        lock.type = noun == lock_nouns[kind] ? "" : type_from_words(noun.substr(0, noun.size() - in_brackets.size()));
    }
}

class NotesReader {
public:
    AsciiNotes read(std::span<const std::string_view> lines) && {
        bool is_beneath = false;
        for (const std::string_view written : lines) {
            // A web page or a mail may have turned blanks into no-break spaces.
            const std::string line = replaced(written, "\xC2\xA0", " ");
            Scanner scanner{line};
            if (scanner.take(size_heading)) {
                notes_.size.x = scanner.number().value_or(0);
                if (scanner.take(" x ")) notes_.size.y = scanner.number().value_or(0);
            } else if (is_beneath) {
                read_beneath(scanner);
            } else if (scanner.take("  ") && scanner.rest.size() > 2) {
                read_line(scanner.rest[0], {scanner.rest.substr(2)});
            }
            is_beneath = is_beneath || line == beneath_heading;
        }
        for (auto& [cell, line] : notes_.locks) give_keys(line.lock, opened_[cell]);
        return std::move(notes_);
    }

private:
    struct Opened {
        std::vector<int> by;  // the lines of the keys that list the lock
        std::string letters;  // all that it needs, in order, if that is more than one
    };

    void read_beneath(Scanner scanner) {
        while (scanner.take("  ") && scanner.rest.size() > 2) {
            const char kind = scanner.rest[0];
            scanner.rest.remove_prefix(2);
            if (const std::optional<Cell> cell = scanner.cell(); cell && terrain::known(kind))
                notes_.beneath[*cell] = kind;
        }
    }

    void read_line(char mark, Scanner scanner) {
        if (mark >= 'a' && mark <= 'z') {
            if (count(notes_.keys) < most_key_lines) read_key(mark, scanner);
        } else if (mark != '0') {
            read_lock(scanner, mark);
        } else if (const std::size_t at = scanner.rest.rfind(" at [");
                   at != std::string_view::npos && scanner.take("the ") && at > 4) {
            const std::string_view words = scanner.rest.substr(0, std::min(at - 4, scanner.rest.find(" \"")));
            scanner.rest.remove_prefix(at);
            if (const std::optional<Cell> cell = scanner.cell(); cell && words != "objective")
                notes_.objective_types[*cell] = type_from_words(words);
        }
    }

    void read_key(char letter, Scanner scanner) {
        KeyLine key{letter};
        key.item.consumed = scanner.take("one-use ");
        scanner.take("missing ");
        key.item.kind = scanner.rest.starts_with("switch") ? ItemKind::switch_ : ItemKind::key;
        if (!scanner.take("key \"") && !scanner.take("switch \"")) return;
        // A name may hold quotes itself.
        std::size_t end = scanner.rest.rfind('"');
        for (const char* next : {"\" opens ", "\" stops ", "\" disarms ", "\"; lies at "})
            end = std::min(end, scanner.rest.find(next));
        if (end == std::string_view::npos) return;
        // A very long name is cut short, and must still differ from the others.
        key.item.name = unescaped(scanner.rest.substr(0, end));
        if (!names_.insert(key.item.name).second) key.item.name += cat(notes_.keys.size());
        for (std::string_view uses = scanner.rest.substr(end + 1); !uses.empty();) {
            Scanner use{trimmed(uses.substr(0, uses.find(';')))};
            uses.remove_prefix(std::min(uses.size() - 1, uses.find(';')) + 1);
            if (const std::optional<Cell> place = use.take("lies at ") ? use.cell() : std::nullopt)
                key.places.push_back(*place);
            if (!use.take("opens ") || use.rest.size() < 3) continue;
            if (const std::optional<Cell> cell = read_lock({use.rest.substr(3)}, use.rest[0]))
                opened_[*cell].by.push_back(count(notes_.keys));
        }
        notes_.keys.push_back(std::move(key));
    }

    // Reads such words as "the shutter at [4,2,0], for 27 ticks", and returns the cell.
    std::optional<Cell> read_lock(Scanner scanner, char mark) {
        const std::size_t at = scanner.take("the ") ? scanner.rest.rfind(" at [") : std::string_view::npos;
        if (at == std::string_view::npos) return std::nullopt;
        LockLine line;
        name_lock(line.lock, scanner.rest.substr(0, at), mark);
        scanner.rest.remove_prefix(at + 4);
        const std::optional<Cell> cell = scanner.cell();
        if (!cell) return std::nullopt;
        for (const Side side : compass) {
            if (scanner.take(cat(", from the ", side_names[side]))) line.from = side;
        }
        if (scanner.take(", while o")) {
            line.lock.kind = LockKind::toggle;
            line.lock.open_when = !scanner.take("ff");
        } else if (scanner.take(", for ")) {
            line.lock.kind = LockKind::timed;
            line.lock.ticks = std::max(0, scanner.number().value_or(0));
        } else if (scanner.take(", with ")) {
            opened_[*cell].letters = replaced(replaced(scanner.rest, " and ", ""), ", ", "").substr(0, limits::needs);
        }
        notes_.locks[*cell] = std::move(line);
        return cell;
    }

    void give_keys(Lock& lock, const Opened& opened) const {
        if (is_switched(lock.kind)) {
            lock.switch_name = opened.by.empty() ? "switch" : notes_.keys[opened.by[0]].item.name;
            return;
        }
        if (opened.letters.empty() && !opened.by.empty()) lock.needs = {notes_.keys[opened.by[0]].item.name};
        std::vector<int> lines = opened.by;
        for (const char letter : opened.letters) {
            const int index = index_where(lines, [&](int line) { return notes_.keys[line].letter == letter; });
            if (index == none) continue;
            lock.needs.push_back(notes_.keys[lines[index]].item.name);
            // Two of the lock's names may share a letter, so the one just used goes to the back.
            std::rotate(lines.begin() + index, lines.begin() + index + 1, lines.end());
        }
    }

    AsciiNotes notes_;
    std::map<Cell, Opened> opened_;
    std::set<std::string> names_;
};

}  // namespace

AsciiNotes read_ascii_notes(std::span<const std::string_view> lines) { return NotesReader().read(lines); }

}  // namespace skulk::formats
