// Tells the encoding from a byte-order mark or, without one, from a zero byte in the first character.

#include "json/decode.hpp"

#include <algorithm>

#include "base/fail.hpp"
#include "base/text.hpp"
#include "base/utf8.hpp"

namespace skulk {
namespace {

using namespace std::string_view_literals;

}  // namespace

void Decoder::detect(std::string_view& bytes) {
    if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv)) {
        fail_input("the file is in UTF-32; save it as UTF-8", {file_});
    }
    encoding_ = Encoding::utf8;
    if (bytes.starts_with("\xEF\xBB\xBF")) {
        bytes.remove_prefix(3);
    } else if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF")) {
        encoding_ = bytes[0] == '\xFF' ? Encoding::utf16_little : Encoding::utf16_big;
        bytes.remove_prefix(2);
    } else if (bytes.size() >= 2 && (bytes[0] == '\0') != (bytes[1] == '\0')) {
        // Every file that we read starts with an ASCII character.
        encoding_ = bytes[1] == '\0' ? Encoding::utf16_little : Encoding::utf16_big;
    }
}

std::string Decoder::from_utf16(std::string_view bytes) {
    held_ += bytes;
    const std::size_t high = encoding_ == Encoding::utf16_little ? 1 : 0;
    const auto unit = [&](std::size_t at) {
        return static_cast<unsigned char>(held_[at + high]) * 256U + static_cast<unsigned char>(held_[at + 1 - high]);
    };
    std::string text;
    std::size_t at = 0;
    for (; at + 2 <= held_.size(); at += 2) {
        unsigned code = unit(at);
        // A code beyond 16 bits is a surrogate pair: a unit from D800 and one from DC00, with ten bits in each.
        if (code >= 0xD800 && code < 0xE000) {
            if (at + 4 > held_.size()) break;
            at += 2;
            if (code >= 0xDC00 || unit(at) < 0xDC00 || unit(at) >= 0xE000) {
                fail_input("the file is damaged UTF-16; save it as UTF-8", {file_});
            }
            code = 0x10000 + (code - 0xD800) * 0x400 + (unit(at) - 0xDC00);
        }
        append_utf8(text, code);
    }
    held_.erase(0, at);
    return text;
}

void Decoder::feed(std::string_view bytes, std::string& text) {
    if (encoding_ == Encoding::unknown) detect(bytes);
    std::string converted;
    if (encoding_ != Encoding::utf8) bytes = converted = from_utf16(bytes);
    while (!bytes.empty()) {
        if (after_return_ && bytes[0] == '\n') bytes.remove_prefix(1);
        const std::size_t end = bytes.find('\r');
        text += bytes.substr(0, end);
        after_return_ = end != std::string_view::npos;
        if (!after_return_) break;
        text += '\n';
        bytes.remove_prefix(end + 1);
    }
}

void Decoder::finish() const {
    if (!held_.empty()) fail_input("the file is UTF-16 and ends in the middle of a character", {file_});
}

std::string decode(std::string_view bytes, const std::string& file) {
    Decoder decoder(file);
    std::string text;
    decoder.feed(bytes, text);
    decoder.finish();
    require_text(text, file);
    return text;
}

void require_text(std::string_view text, const std::string& file, int first_line) {
    const std::size_t at = std::min(text.find('\0'), find_invalid_utf8(text));
    if (at == std::string_view::npos) return;
    const std::string_view before = text.substr(0, at);
    fail_input(text[at] == '\0'
                   ? "a NUL byte: this is not a text file"
                   : "this is not UTF-8, perhaps a legacy code page such as Windows-1252; save it as UTF-8",
               {file, first_line + static_cast<int>(std::count(before.begin(), before.end(), '\n'))});
}

}  // namespace skulk
