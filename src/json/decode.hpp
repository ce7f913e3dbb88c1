#pragma once

// The one place where bytes become text: UTF-8 or UTF-16, with or without a byte-order mark, with any line ending.

#include <cstddef>
#include <string>
#include <string_view>

#include "base/files.hpp"
#include "base/utf8.hpp"

namespace skulk {

/// Turns a file's bytes, a piece at a time, into UTF-8 whose lines end in "\n".
class Decoder {
public:
    /// `file` is the name that messages give.
    explicit Decoder(std::string file) : file_(std::move(file)) {}

    /// Appends the text of the next bytes. The first piece must hold at least four, if the file has them. Throws
    /// `Error` on UTF-32 or damaged UTF-16. UTF-8 is passed on unchecked; see `require_text`.
    void feed(std::string_view bytes, std::string& text);

    /// Throws if the file ended in the middle of a character.
    void finish() const;

private:
    enum class Encoding { unknown, utf8, utf16_little, utf16_big };

    /// Sets the encoding from a file's first bytes, and removes a byte-order mark from them.
    void detect(std::string_view& bytes);

    /// Converts the next bytes to UTF-8, and holds back a character that is not yet complete.
    std::string from_utf16(std::string_view bytes);

    std::string file_;
    Encoding encoding_ = Encoding::unknown;
    std::string held_;           // the start of a character that the last piece cut
    bool after_return_ = false;  // the last character was "\r", so a "\n" next is part of the same line ending
};

/// A whole file's text. Throws if it is not valid in its encoding.
std::string decode(std::string_view bytes, const std::string& file);

/// Throws, naming the line, unless `text` is UTF-8 without NUL bytes.
void require_text(std::string_view text, const std::string& file, int first_line = 1);

}  // namespace skulk
