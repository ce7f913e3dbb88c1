// Formats numbers with `std::to_chars`, which ignores the locale, and finds misspellings by edit distance.

#include "base/text.hpp"

#include <algorithm>

#include "base/lists.hpp"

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
    return text.starts_with('\t') ? "a tab" : text.starts_with("\xC2\xA0") ? "a no-break space" : cat("unknown ", noun);
}

std::string counted(long long number, std::string_view noun) { return cat(number, ' ', noun, number == 1 ? "" : "s"); }

std::string printable(std::string_view text) {
    constexpr std::string_view hex = "0123456789abcdef";
    std::string out;
    for (std::size_t i = 0; i < text.size(); ++i) {
        auto byte = static_cast<unsigned char>(text[i]);
        // The control characters U+0080 to U+009F take two bytes in UTF-8, of which the second is their code.
        const bool c1_control = byte == 0xC2 && i + 1 < text.size() && static_cast<unsigned char>(text[i + 1]) < 0xA0;
        if (c1_control) byte = static_cast<unsigned char>(text[++i]);
        if (c1_control || byte < 0x20 || byte == 0x7F) {
            out += cat("\\u00", hex[byte / 16], hex[byte % 16]);
        } else {
            out += text[i];
        }
    }
    return out;
}

std::string in_quotes(std::string_view text) {
    if (text.size() <= longest_quote) return cat('"', printable(text), '"');
    std::size_t end = longest_quote;
    // Step back over continuation bytes, 10xxxxxx, so as not to cut a character in two.
    while (end > 0 && (static_cast<unsigned char>(text[end]) & 0xC0U) == 0x80) --end;
    return cat('"', printable(text.substr(0, end)), "...\"");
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
        return known.empty() || count(known) > 40 ? "" : cat("; choose from ", listed(known, "or"));
    const std::string& nearest =
        known[index_of_least(known, [&](const std::string& other) { return edit_distance_of_words(word, other); })];
    return cat(edit_distance_of_words(word, nearest) == 0 ? "; letter case matters: " : "; ", "did you mean ",
               in_quotes(nearest), '?');
}

}  // namespace skulk
