// JSON begins with ASCII characters, so zero bytes and byte-order marks are passed over and nothing need be decoded.

#include "io/peek.hpp"

#include <algorithm>
#include <fstream>

#include "skulk/read.hpp"

namespace skulk::cli {
namespace {

// Beyond this, the reader of JSON says what is wrong.
constexpr std::size_t longest_head = std::size_t{4} << 20U;

}  // namespace

PeekedStream::PeekedStream(std::istream& source) : std::istream(this), source_(*source.rdbuf()) {
    holds_json_ = begins_as_json();
    setg(head_.data(), head_.data(), head_.data() + head_.size());
}

int PeekedStream::next_byte() {
    const int byte = head_.size() < longest_head ? source_.sbumpc() : EOF;
    if (byte != EOF) head_ += static_cast<char>(byte);
    return byte;
}

int PeekedStream::next_character() {
    for (;;) {
        const int byte = next_byte();
        if (head_.ends_with(std::string_view("\0\0\0\0", 4))) return EOF;
        const bool is_of_mark = byte == 0xEF || byte == 0xBB || byte == 0xBF || byte == 0xFE || byte == 0xFF;
        if (byte != 0 && !is_of_mark) return byte;
    }
}

int PeekedStream::next_after_blanks() {
    int c = next_character();
    while (c == ' ' || c == '\t' || c == '\n' || c == '\r') c = next_character();
    return c;
}

bool PeekedStream::begins_as_json() {
    for (int c = next_after_blanks();; c = next_after_blanks()) {
        if (c == '[' || c == ']' || c == ',') continue;
        if (c == '{') return next_character() != '\\';  // Rich Text begins with "{\rtf".
        if (c != '/' && c != '#') return c == EOF;
        // "# Words" is a title above a map, or a comment of the wrong sort above JSON.
        const int second = next_character();
        if (c == '/' && second == '*') return true;
        if (second != (c == '/' ? '/' : ' ')) return false;
        if (c == '#' && next_character() < 'A') return false;
        while (c != '\n' && c != '\r' && c != EOF) c = next_character();
    }
}

std::streambuf::int_type PeekedStream::underflow() { return source_.sgetc(); }

std::streambuf::int_type PeekedStream::uflow() { return source_.sbumpc(); }

std::streamsize PeekedStream::showmanyc() { return source_.in_avail(); }

std::streamsize PeekedStream::xsgetn(char* into, std::streamsize size) {
    const std::streamsize held = std::min<std::streamsize>(size, egptr() - gptr());
    std::copy_n(gptr(), held, into);
    gbump(static_cast<int>(held));
    return held + (size > held ? source_.sgetn(into + held, size - held) : 0);
}

// Only once the head has been handed out is this stream's place that of its source.
std::streambuf::pos_type PeekedStream::seekoff(Buffer::off_type by, std::ios::seekdir from, std::ios::openmode mode) {
    return gptr() == egptr() ? source_.pubseekoff(by, from, mode) : Buffer::pos_type(-1);
}

std::streambuf::pos_type PeekedStream::seekpos(Buffer::pos_type to, std::ios::openmode mode) {
    return source_.pubseekpos(to, mode);
}

bool is_designers_map(const std::string& path) {
    std::ifstream file(path, std::ios::binary);
    PeekedStream stream(file);
    try {
        const std::optional<Document> first = stream.holds_json() ? DocumentReader(stream, path).next() : std::nullopt;
        return first ? format_of(*first) == "tiled-map" : !stream.holds_json();
    } catch (const Error&) {
        return false;  // The command itself will say what is wrong with it.
    }
}

}  // namespace skulk::cli
