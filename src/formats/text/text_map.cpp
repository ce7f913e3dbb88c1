// Colours are ANSI escapes, written only where the colour changes.

#include "formats/text/text_map.hpp"

#include "base/lists.hpp"
#include "base/text.hpp"
#include "level/words.hpp"

namespace skulk::formats {

TextMap::TextMap(std::string heading, bool in_colour, std::span<const Symbol> symbols)
    : out(std::move(heading)), in_colour_(in_colour), symbols_(symbols.begin(), symbols.end()) {
    for (const Symbol& symbol : symbols) set_colour(symbol.mark, symbol.colour);
}

void TextMap::write_marks(std::string_view marks) {
    int current = 0;
    for (const char mark : marks) {
        const auto index = static_cast<unsigned char>(mark);
        used_[index] = true;
        if (in_colour_ && mark != ' ' && colours_[index] != current) {
            current = colours_[index];
            out += current == 0 ? "\x1B[0m" : cat("\x1B[38;5;", current, 'm');
        }
        out += mark;
    }
    if (current != 0) out += "\x1B[0m";
}

void TextMap::write_row(std::string_view row) {
    write_marks(row.substr(0, row.find_last_not_of(' ') + 1));
    out += '\n';
}

void TextMap::write_legend() {
    out += "\nLegend";
    int width = 80;
    for (const Symbol& symbol : symbols_) {
        if (!used_[static_cast<unsigned char>(symbol.mark)]) continue;
        width += count(symbol.meaning) + 4;
        if (width > 80) width = count(symbol.meaning) + 4;
        out += width == count(symbol.meaning) + 4 ? "\n  " : "  ";
        write_marks({&symbol.mark, 1});
        out += cat(' ', in_words(symbol.meaning));
    }
    out += '\n';
}

}  // namespace skulk::formats
