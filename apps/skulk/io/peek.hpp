#pragma once

// Looks at the start of a stream to tell JSON from a map, and then hands out the whole stream, even if it is a pipe.

#include <istream>
#include <streambuf>
#include <string>

namespace skulk::cli {

class PeekedStream : private std::streambuf, public std::istream {
public:
    /// Reads no more of `source` than it takes to tell, so the levels of a slow pipe still come one by one. `source`
    /// must outlive this stream.
    explicit PeekedStream(std::istream& source);

    /// Whether the stream is for the reader of JSON, which it also is if it holds nothing but blanks and comments.
    [[nodiscard]] bool holds_json() const { return holds_json_; }

private:
    using Buffer = std::streambuf;

    int next_byte();
    int next_character();
    int next_after_blanks();
    bool begins_as_json();

    Buffer::int_type underflow() override;
    Buffer::int_type uflow() override;
    std::streamsize showmanyc() override;
    std::streamsize xsgetn(char* into, std::streamsize size) override;
    Buffer::pos_type seekoff(Buffer::off_type by, std::ios::seekdir from, std::ios::openmode mode) override;
    Buffer::pos_type seekpos(Buffer::pos_type to, std::ios::openmode mode) override;

    std::streambuf& source_;
    std::string head_;  // what was read to tell
    bool holds_json_ = true;
};

/// Whether a file holds a map of the designer's, and not levels or arenas as JSON.
bool is_designers_map(const std::string& path);

}  // namespace skulk::cli
