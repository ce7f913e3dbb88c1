#pragma once

#include <string>
#include <string_view>

#include "base/text.hpp"

namespace skulk::formats {

inline std::string replaced(std::string_view text, std::string_view part, std::string_view by) {
    std::string out;
    for (std::size_t at = 0; (at = text.find(part)) != std::string_view::npos; text.remove_prefix(at + part.size())) {
        out.append(text.substr(0, at)).append(by);
    }
    return out.append(text);
}

/// Users' text for XML or HTML, within an element or an attribute.
inline std::string markup_text(std::string_view text) {
    std::string out = replaced(printable(text), "&", "&amp;");
    // XML has no way at all to write the last two.
    for (const auto& [part, by] : {std::pair{"<", "&lt;"},
                                   {">", "&gt;"},
                                   {"\"", "&quot;"},
                                   {"\xEF\xBF\xBE", "\\ufffe"},
                                   {"\xEF\xBF\xBF", "\\uffff"}}) {
        out = replaced(out, part, by);
    }
    return out;
}

}  // namespace skulk::formats
