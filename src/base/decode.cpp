#include "base/decode.hpp"

#include <algorithm>

#include "base/fail.hpp"
#include "base/hash.hpp"
#include "base/text.hpp"

namespace skulk {
namespace {

using namespace std::string_view_literals;

void append_utf8(std::string& out, unsigned code) {
    const int more = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    constexpr std::array<unsigned, 4> lead = {0, 0xC0, 0xE0, 0xF0};
    out += static_cast<char>(lead[more] | code >> (6U * more));
    for (int i = more - 1; i >= 0; --i) out += static_cast<char>(0x80U | (code >> (6U * i) & 0x3FU));
}

// The length of the well-formed character that starts the text, or 0.
std::size_t character_length(std::string_view text) {
    const auto byte = [&](std::size_t i) { return i < text.size() ? static_cast<unsigned char>(text[i]) : 0U; };
    const unsigned lead = byte(0);
    if (lead < 0x80) return 1;
    if (lead < 0xC2 || lead > 0xF4) return 0;
    const std::size_t length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    const unsigned least = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    const unsigned most = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    if (byte(1) < least || byte(1) > most) return 0;
    for (std::size_t i = 2; i < length; ++i) {
        if ((byte(i) & 0xC0U) != 0x80) return 0;
    }
    return length;
}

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

std::size_t find_invalid_utf8(std::string_view text) {
    for (std::size_t at = 0; at < text.size();) {
        const bool plain = at + 8 <= text.size() && (word_at(&text[at]) & 0x8080808080808080ULL) == 0;
        const std::size_t length = plain ? 8 : character_length(text.substr(at));
        if (length == 0) return at;
        at += length;
    }
    return std::string_view::npos;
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

void require_size(std::size_t bytes, int most_megabytes, const std::string& file) {
    if (bytes > static_cast<std::size_t>(most_megabytes) << 20U)
        fail_input(cat("the file is larger than the limit of ", most_megabytes, " MB"), {file});
}

}  // namespace skulk
