#pragma once

// What the fuzz targets share. A finding is a crash, a sanitizer's report, or any exception but `skulk::Error`.

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "base/fail.hpp"
#include "json/decode.hpp"
#include "skulk/formats.hpp"
#include "skulk/read.hpp"

namespace skulk::fuzz {

inline std::string_view bytes_of(const std::uint8_t* data, std::size_t size) {
    return {reinterpret_cast<const char*>(data), size};
}

/// Runs a call that may refuse its input, as long as it says why in text that is safe to print.
template <class Call>
void may_refuse(Call call) {
    try {
        call();
    } catch (const Error& error) {
        ensure(!error.cause().empty(), "a refusal has no cause");
        ensure(find_invalid_utf8(error.what()) == std::string::npos, "a message is not UTF-8");
        ensure(std::string_view(error.what()).find('\x1B') == std::string::npos, "a message holds a terminal escape");
    }
}

/// Runs a call on what skulk itself wrote, where a refusal is a finding too.
template <class Call>
auto must_accept(Call call) {
    try {
        return call();
    } catch (const Error& error) {
        throw std::logic_error(std::string("skulk refuses its own output: ") + error.what());
    }
}

/// Whether a map may name a tileset's file, which a target must not open. JSON can spell the key with escapes.
inline bool may_name_a_tileset(std::string_view bytes) {
    std::string text(bytes);
    std::erase(text, '\0');
    for (std::size_t at = text.find("source"); at != std::string::npos; at = text.find("source", at + 1)) {
        if (!std::string_view(text).substr(0, at).ends_with("<image ")) return true;
    }
    return text.find("\\u006") != std::string::npos || text.find("\\u007") != std::string::npos;
}

inline bool is_small(const Level& level) { return level.floors.size() * level.width * level.height <= 4000; }

inline void require_same_when_read_back(const Level& level) {
    const std::string written = to_json(level, {true});
    ensure(to_json(must_accept([&] { return read_level(written); })) == to_json(level), "a level reads back changed");
}

}  // namespace skulk::fuzz
