#pragma once

// Escapes text for SVG, HTML and the labels of Graphviz.

#include <string>
#include <string_view>

#include "base/text.hpp"
#include "base/utf8.hpp"

namespace skulk::formats {

/// The text with every occurrence of `part` replaced.
inline std::string replaced(std::string_view text, std::string_view part, std::string_view by) {
    std::string out;
    for (std::size_t at = text.find(part); at != std::string_view::npos; at = text.find(part)) {
        out.append(text.substr(0, at)).append(by);
        text.remove_prefix(at + part.size());
    }
    return out.append(text);
}

/// A user's text made safe for XML or HTML, within an element or an attribute. Control characters are spelled out.
inline std::string markup_text(std::string_view text) {
    std::string out;
    each_character(printable(text), [&](const Character& each) {
        switch (each.code) {
            case '&': out += "&amp;"; break;
            case '<': out += "&lt;"; break;
            case '>': out += "&gt;"; break;
            case '"': out += "&quot;"; break;
            // XML has no way at all to write these two.
            case 0xFFFE:
            case 0xFFFF: out += escape_of(each.code); break;
            default: out += each.bytes;
        }
    });
    return out;
}

}  // namespace skulk::formats
