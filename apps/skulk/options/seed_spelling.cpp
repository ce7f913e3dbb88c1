// Rewrites each entry as the list that it seems to mean, and refuses the batch if that changes anything. The rewritten
// list is only suggested, because it is a guess: "[1,10]" is a range in a rule file, and "1 000" may be one number.

#include "options/seed_spelling.hpp"

#include <spdlog/fmt/fmt.h>

#include <algorithm>
#include <array>
#include <optional>
#include <string>

#include "command.hpp"
#include "io/console.hpp"
#include "options/values.hpp"

namespace skulk::cli {
namespace {

constexpr std::string_view digits = "0123456789";
constexpr std::string_view brackets_and_quotes = "[]{}()\"' ";

// A longer suggestion would not be read, so an example stands in for it.
constexpr std::size_t longest_suggestion = 80;

// These separate the entries of a list wherever they stand: the semicolon, and the full-width and ideographic marks.
constexpr auto other_commas = std::to_array<std::string_view>({";", "，", "、", "；"});

// These may separate numbers, but may also stand within a word seed. The last three are Unicode's common other spaces.
constexpr auto other_blanks = std::to_array<std::string_view>({"\t", "|", "\u00A0", "\u202F", "\u3000"});

// One or more of these between two numbers make a range, as in "1-10", "1...10", "1..=10" and "1 to 10".
constexpr auto range_marks = std::to_array<std::string_view>(
    {".", "-", ":", "~", "=", ">", "‐", "‑", "–", "—", "−", "－", "…", "‥", "：", "〜", "～", "→", "to", "through"});

bool is_digits(std::string_view text) { return !text.empty() && text.find_first_not_of(digits) == std::string::npos; }

// Whether the text is a date with a year of four digits at either end, such as 2026-12-23 or 23/12/2026, or a month
// such as 2026-12.
bool is_date(std::string_view text) {
    const std::size_t mark = text.find_first_of("-/.");
    if (mark == std::string_view::npos) return false;
    const std::vector<std::string_view> parts = split_list(text, text.substr(mark, 1));
    const auto is_year = [](std::string_view part) { return part.size() == 4 && is_digits(part); };
    const auto is_up_to = [](std::string_view part, unsigned most) {
        const auto number = parse_whole(part);
        return part.size() <= 2 && number && *number >= 1 && *number <= most;
    };
    if (parts.size() == 2) return is_year(parts[0]) && is_up_to(parts[1], 12);
    if (parts.size() != 3 || !is_up_to(parts[1], 31)) return false;
    return (is_year(parts[0]) && is_up_to(parts[2], 31)) || (is_up_to(parts[0], 31) && is_year(parts[2]));
}

// Whether the entry is a range in our own spelling, which allows blanks round the dots.
bool is_range(std::string_view entry) {
    const std::size_t dots = entry.find("..");
    return dots != std::string_view::npos && is_digits(trimmed(entry.substr(0, dots))) &&
           is_digits(trimmed(entry.substr(dots + 2)));
}

// Replaces each of the marks by a blank, and returns whether there was any.
template <class Marks>
bool blank_out(std::string& text, const Marks& marks) {
    bool found = false;
    for (const std::string_view mark : marks) {
        for (std::size_t at = text.find(mark); at != std::string::npos; at = text.find(mark, at)) {
            text.replace(at, mark.size(), " ");
            found = true;
        }
    }
    return found;
}

std::string_view take_digits(std::string_view& text) {
    const std::string_view number = text.substr(0, text.find_first_not_of(digits));
    text.remove_prefix(number.size());
    return number;
}

std::string take_range_marks(std::string_view& text) {
    std::string taken;
    while (true) {
        const auto mark = std::find_if(range_marks.begin(), range_marks.end(),
                                       [&](std::string_view each) { return text.starts_with(each); });
        if (mark == range_marks.end()) return taken;
        taken += *mark;
        text.remove_prefix(mark->size());
    }
}

// If the text begins with a range in any spelling, removes it and returns it in ours.
std::optional<std::string> take_range(std::string_view& text) {
    std::string_view rest = text;
    std::string_view first = take_digits(rest);
    rest = trimmed(rest);
    const std::string marks = take_range_marks(rest);
    rest = trimmed(rest);
    std::string_view last = take_digits(rest);
    const bool ends_here = rest.empty() || rest.starts_with(' ');
    if (first.empty() || last.empty() || marks.empty() || marks == "." || !ends_here) return std::nullopt;
    text = rest;
    if (parse_whole(first).value_or(0) > parse_whole(last).value_or(0)) std::swap(first, last);
    return fmt::format("{}..{}", first, last);
}

// Returns the list that an entry seems to mean, or the entry itself if it is one seed or one range. `is_bracketed` says
// that the whole batch stands in brackets, so that its words are a list too.
std::string respelt(std::string_view entry, bool is_bracketed) {
    if (is_date(entry) || is_range(entry)) return std::string(entry);
    std::string text(trimmed(entry, brackets_and_quotes));
    bool is_list = blank_out(text, other_commas) || is_bracketed;
    blank_out(text, other_blanks);

    std::string list;
    bool has_only_dates = true;
    for (std::string_view rest = trimmed(text); !rest.empty(); rest = trimmed(rest)) {
        const std::optional<std::string> range = take_range(rest);
        const std::string word = range.value_or(std::string(rest.substr(0, rest.find(' '))));
        if (!range) rest.remove_prefix(word.size());
        if (range || is_digits(word)) is_list = true;
        if (!is_date(word)) has_only_dates = false;
        if (!list.empty()) list += ',';
        list += word;
    }
    return !list.empty() && (is_list || has_only_dates) ? list : std::string(entry);
}

[[noreturn]] void fail_spelling(std::string_view entry, std::string_view suggestion) {
    const bool suggests = !suggestion.empty() && suggestion.size() <= longest_suggestion;
    fail(
        fmt::format("\"{}\" in --seeds looks like a batch, but would be one word seed; write {}, or give such a word "
                    "to --seed",
                    entry, suggests ? fmt::format("--seeds '{}'", suggestion) : "a batch as in 1..100,250,vault"));
}

// Judges an entry for which no other spelling is known. It refuses numbers that are joined by mere signs, as in
// "1:10:2", and notes a word that may be meant, such as "1.5", "-2" or "a..z".
void check_word(std::string_view entry) {
    if (entry.empty() || is_digits(entry) || is_date(entry)) return;
    const std::size_t dots = entry.find("..");
    const bool has_dots = dots != std::string_view::npos;
    // The reader of ranges names the fault in these itself.
    if (has_dots && (is_digits(trimmed(entry.substr(0, dots))) || trimmed(entry, "0123456789.- ").empty())) return;
    const bool has_letter =
        lower_case(std::string(entry)).find_first_of("abcdefghijklmnopqrstuvwxyz") != std::string::npos;
    const bool joins_numbers =
        !has_letter && is_digits(entry.substr(0, 1)) && is_digits(entry.substr(entry.size() - 1));
    if (joins_numbers && !trimmed(entry, "0123456789._").empty()) fail_spelling(entry, "");
    const bool is_nearly_a_number =
        entry.find_first_of(digits) != std::string_view::npos && trimmed(entry, "0123456789._-+:").empty();
    if (is_nearly_a_number || (has_dots && dots > 0))
        report_note(fmt::format("\"{}\" is one word seed; a batch is written as in 1..100,250", entry));
}

}  // namespace

std::vector<std::string_view> seed_entries(std::string_view batch) {
    std::vector<std::string_view> entries;
    for (const std::string_view part : split_list(batch)) {
        // A blank line is passed over, but nothing between two commas is an entry, for the caller to refuse.
        for (const std::string_view line : split_list(part, "\r\n")) {
            if (!line.empty() || part.empty()) entries.push_back(line);
        }
    }

    const bool is_bracketed = entries.size() > 1 && entries.front().find_first_of("[{(") == 0 &&
                              entries.front().find_first_of("]})") == std::string_view::npos;
    std::string suggestion;
    std::optional<std::string_view> misspelt;
    for (const std::string_view entry : entries) {
        const std::string list = respelt(entry, is_bracketed);
        if (list != entry && !misspelt) misspelt = is_bracketed ? trimmed(batch) : entry;
        if (!suggestion.empty()) suggestion += ',';
        suggestion += list;
    }
    if (misspelt) fail_spelling(*misspelt, suggestion);
    for (const std::string_view entry : entries) check_word(entry);
    return entries;
}

}  // namespace skulk::cli
