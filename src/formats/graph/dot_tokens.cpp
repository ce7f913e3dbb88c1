// Follows the scanner of Graphviz, but refuses what that takes in a way which nobody means: a curly quote as a letter,
// or room-1 as two names.

#include "formats/graph/dot_tokens.hpp"

#include <algorithm>
#include <array>

#include "base/fail.hpp"
#include "base/lists.hpp"
#include "base/text.hpp"
#include "base/utf8.hpp"

namespace skulk::formats {
namespace {

constexpr std::array<std::string_view, 6> dot_keywords = {"strict", "graph", "digraph", "subgraph", "node", "edge"};
constexpr std::array<unsigned, 7> curly_quotes = {0x201C, 0x201D, 0x201E, 0x2018, 0x2019, 0xAB, 0xBB};

// What a word processor makes of a blank, of "--" and of "->", and a byte-order mark where two files were joined.
constexpr std::array<unsigned, 5> false_letters = {0xA0, 0x2013, 0x2014, 0x2192, 0xFEFF};

bool starts_with_arrow(std::string_view text) { return text.starts_with("->") || text.starts_with("--"); }

// The bytes at the start of a text that were meant as one word, whether or not DOT takes them as one.
std::size_t length_of_word(std::string_view text) {
    std::size_t length = 0;
    while (length < text.size() && !starts_with_arrow(text.substr(length))) {
        const Character next = first_character(text.substr(length));
        const unsigned code = next.code;
        const bool is_letter = (code >= 'a' && code <= 'z') || (code >= 'A' && code <= 'Z') || code == '_' ||
                               (code >= 0xA0 && !holds(curly_quotes, code) && !holds(false_letters, code));
        if (!is_letter && (code < '0' || code > '9') && code != '.' && code != '-') break;
        length += next.bytes.size();
    }
    return length;
}

// Without quotes DOT takes a number such as -1.5, or letters and digits that begin with a letter.
bool may_stand_bare(std::string_view word) {
    if (word.find_first_of("0123456789") != 0 && word.find_first_of(".-") == std::string_view::npos) return true;
    if (word.starts_with('-')) word.remove_prefix(1);
    return word.find_first_not_of("0123456789.") == std::string_view::npos && word.find('.') == word.rfind('.') &&
           !word.empty() && word != ".";
}

}  // namespace

void DotScanner::fail(const std::string& cause, int line) const { fail_input(cause, {file_, line}); }

void DotScanner::fail_at_character() const {
    const unsigned code = first_character(rest_).code;
    if (holds(curly_quotes, code)) fail("a curly quote; Graphviz needs straight ones (\")", line_);
    if (code == '\'') fail("a single quote; Graphviz needs double ones (\")", line_);
    if (code == 0xA0) fail("a no-break space; use a plain one", line_);
    if (code == '+') fail("a + only joins two texts in quotes", line_);
    const bool is_arrow = code == '>' || code == 0x2013 || code == 0x2014 || code == 0x2192;
    fail(cat(unknown_character(rest_, "character"),
             is_arrow ? "; an edge is written as a -> b or a -- b" : "; a name or a value with it needs quotes"),
         line_);
}

std::string_view DotScanner::take(std::size_t bytes) {
    const std::string_view taken = rest_.substr(0, bytes);
    line_ += static_cast<int>(std::count(taken.begin(), taken.end(), '\n'));
    rest_.remove_prefix(taken.size());
    return taken;
}

void DotScanner::skip_blanks_and_comments() {
    for (;;) {
        take(rest_.find_first_not_of(" \t\n"));
        // In color=#ff0000 the rest of the line would be a comment, and the message would blame the next line.
        if (rest_.starts_with('#') && after_equals_) fail("a value that begins with # needs quotes", line_);
        if (rest_.starts_with("//") || rest_.starts_with('#')) {
            take(rest_.find('\n'));
        } else if (rest_.starts_with("/*")) {
            const std::size_t end = rest_.find("*/", 2);
            if (end == std::string_view::npos) fail("this comment is never closed with */", line_);
            take(end + 2);
        } else {
            return;
        }
    }
}

DotToken DotScanner::bare_word() {
    const std::string_view word = take(length_of_word(rest_));
    if (word.empty()) fail_at_character();
    if (!may_stand_bare(word)) fail(cat(in_quotes(word), " needs quotes, or Graphviz does not read it as one"), line_);
    if (holds(dot_keywords, lower_case(word))) return {DotToken::Kind::keyword, lower_case(word), line_};
    return {DotToken::Kind::name, std::string(word), line_};
}

// As in Graphviz, a backslash only escapes a quote or the end of a line. Any other stays, with the character after it.
std::string DotScanner::quoted_text() {
    std::string text;
    for (std::size_t at = 1; at < rest_.size(); ++at) {
        if (rest_[at] == '"') {
            take(at + 1);
            return text;
        }
        if (rest_[at] != '\\' || at + 1 == rest_.size()) {
            text += rest_[at];
            continue;
        }
        const char escaped = rest_[++at];
        if (escaped != '"' && escaped != '\n') text += '\\';
        if (escaped != '\n') text += escaped;
    }
    fail("this text is never closed by a straight quote (\")", line_);
}

std::string DotScanner::html_text() {
    int depth = 0;
    for (std::size_t at = 0; at < rest_.size(); ++at) {
        if (rest_[at] == '<') ++depth;
        if (rest_[at] == '>') --depth;
        if (depth == 0) return std::string(take(at + 1).substr(1, at - 1));
    }
    fail(rest_.starts_with("<-") ? "an edge is written as a -> b or a -- b" : "this < is never closed by a >", line_);
}

std::string DotScanner::joined_texts() {
    std::string text;
    for (;;) {
        if (!rest_.starts_with('"') && !rest_.starts_with('<')) fail("a + only joins two texts in quotes", line_);
        text += rest_.starts_with('"') ? quoted_text() : html_text();
        after_equals_ = false;
        skip_blanks_and_comments();
        if (!rest_.starts_with('+')) return text;
        take(1);
        skip_blanks_and_comments();
    }
}

DotToken DotScanner::next() {
    skip_blanks_and_comments();
    const int line = line_;
    after_equals_ = rest_.starts_with('=');
    if (rest_.empty()) return {DotToken::Kind::end, "", line};
    if (starts_with_arrow(rest_)) return {DotToken::Kind::sign, std::string(take(2)), line};
    if (holds(std::string_view("{}[];,:="), rest_[0])) return {DotToken::Kind::sign, std::string(take(1)), line};
    if (rest_[0] == '"' || rest_[0] == '<') return {DotToken::Kind::name, joined_texts(), line};
    return bare_word();
}

}  // namespace skulk::formats
