#pragma once

// Cuts the text of a Graphviz file into the names, keywords and signs of the DOT language, and drops its comments.

#include <string>
#include <string_view>
#include <utility>

namespace skulk::formats {

struct DotToken {
    enum class Kind { end, name, keyword, sign };

    Kind kind = Kind::end;
    std::string text;  // A name is without its quotes or angle brackets, and a keyword is in lower case.
    int line = 0;      // Where it begins, from 1.
};

class DotScanner {
public:
    /// `text` is decoded, and must outlive the scanner. `file` is the name that messages give.
    DotScanner(std::string_view text, std::string file) : rest_(text), file_(std::move(file)) {}

    /// The next token. Throws `Error` at a character that DOT has no use for, and at a text or comment left open.
    DotToken next();

private:
    [[noreturn]] void fail(const std::string& cause, int line) const;
    [[noreturn]] void fail_at_character() const;

    /// Moves on by so many bytes, and returns them.
    std::string_view take(std::size_t bytes);

    void skip_blanks_and_comments();
    DotToken bare_word();
    std::string joined_texts();
    std::string quoted_text();
    std::string html_text();

    std::string_view rest_;
    std::string file_;
    int line_ = 1;
    bool after_equals_ = false;  // The last token was "=", so a value must come.
};

}  // namespace skulk::formats
