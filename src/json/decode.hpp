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
    explicit Decoder(std::string file) : file_(std::move(file)) {}

    /// Appends the text of the next bytes. The first piece must hold at least four, if the file has them.
    void feed(std::string_view bytes, std::string& text);

    /// Throws if the file ended in the middle of a character.
    void finish() const;

private:
    enum class Encoding { unknown, utf8, utf16_little, utf16_big };

    void detect(std::string_view& bytes);
    std::string from_utf16(std::string_view bytes);

    std::string file_;
    Encoding encoding_ = Encoding::unknown;
    std::string held_;  // the start of a character that the last piece cut
    bool after_return_ = false;
};

/// A whole file's text. Throws if it is not valid in its encoding.
std::string decode(std::string_view bytes, const std::string& file);

/// Throws, naming the line, unless `text` is UTF-8 without NUL bytes.
void require_text(std::string_view text, const std::string& file, int first_line = 1);

}  // namespace skulk
