// Formats numbers with `std::to_chars`, which ignores the locale, and finds misspellings by edit distance.

#include "base/text.hpp"

#include <algorithm>

#include "base/lists.hpp"
#include "base/utf8.hpp"

namespace skulk {
namespace {

// The most bytes of a user's text that are quoted in a message, or compared with a known word.
constexpr std::size_t longest_quote = 60;

// The fewest insertions, deletions, replacements and swaps of two neighbours that turn one word into the other.
int edit_distance(const std::string& a, const std::string& b) {
    std::vector<std::vector<int>> cost(a.size() + 1, numbers_below(count(b) + 1));
    for (int i = 1; i <= count(a); ++i) {
        cost[i][0] = i;
        for (int j = 1; j <= count(b); ++j) {
            const int replace = cost[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
            cost[i][j] = std::min({replace, cost[i - 1][j] + 1, cost[i][j - 1] + 1});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                cost[i][j] = std::min(cost[i][j], cost[i - 2][j - 2] + 1);
            }
        }
    }
    return cost[a.size()][b.size()];
}

// The edit distance without regard to case. Long words are cut short, since the cost is quadratic.
int edit_distance_of_words(std::string_view a, std::string_view b) {
    return edit_distance(lower_case(a.substr(0, longest_quote)), lower_case(b.substr(0, longest_quote)));
}

}  // namespace

void append(std::string& out, double number) {
    // A whole number is written in full, where the shortest form might be "1e+06".
    if (number > -1e15 && number < 1e15 && number == static_cast<double>(static_cast<long long>(number))) {
        append(out, static_cast<long long>(number));
        return;
    }
    std::array<char, 32> digits{};
    out.append(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr);
}

void append(std::string& out, Cell cell) { out += cat('[', cell.x, ',', cell.y, ',', cell.floor, ']'); }

std::string lower_case(std::string_view text) {
    std::string out(text);
    for (char& c : out) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    return out;
}

std::string_view trimmed(std::string_view text) {
    text.remove_prefix(std::min(text.find_first_not_of(" \t"), text.size()));
    return text.substr(0, text.find_last_not_of(" \t") + 1);
}

std::string unknown_character(std::string_view text, std::string_view noun) {
    const Character first = first_character(text);
    if (first.code == '\t') return "a tab";
    if (first.code == 0xA0) return "a no-break space";
    const bool needs_code = first.code >= 0xA0;  // It may be invisible, or look like a character that is known.
    return cat("unknown ", noun, ' ', in_quotes(first.is_valid ? first.bytes : "?"),
               needs_code ? cat(" (", escape_of(first.code), ')') : "");
}

std::string counted(long long number, std::string_view noun) { return cat(number, ' ', noun, number == 1 ? "" : "s"); }

std::string printable(std::string_view text) {
    std::string out;
    each_character(text, [&](const Character& each) {
        if (each.code < 0x20 || (each.code >= 0x7F && each.code < 0xA0)) {
            out += escape_of(each.code);
        } else {
            out += each.bytes;
        }
    });
    return out;
}

std::string in_quotes(std::string_view text) {
    if (text.size() <= longest_quote) return cat('"', printable(text), '"');
    return cat('"', printable(cut_between_characters(text, longest_quote)), "...\"");
}

std::string listed(const std::vector<std::string>& words, std::string_view last) {
    std::string out;
    for (int i = 0; i < count(words); ++i) {
        if (i > 0) out += i + 1 == count(words) ? cat(' ', last, ' ') : ", ";
        out += printable(words[i]);
    }
    return out;
}

bool is_slip(std::string_view word, const std::vector<std::string>& known) {
    const int typed = count(word.substr(0, longest_quote));
    return any_of(known, [&](const std::string& other) {
        return edit_distance_of_words(word, other) <= (typed > 1 ? std::max(1, (typed + 1) / 3) : 0);
    });
}

std::string suggestion(std::string_view word, const std::vector<std::string>& known) {
    if (!is_slip(word, known))
        return known.empty() || count(known) > 50 ? "" : cat("; choose from ", listed(known, "or"));
    const std::string& nearest =
        known[index_of_least(known, [&](const std::string& other) { return edit_distance_of_words(word, other); })];
    return cat(edit_distance_of_words(word, nearest) == 0 ? "; letter case matters: " : "; ", "did you mean ",
               in_quotes(nearest), '?');
}

}  // namespace skulk
