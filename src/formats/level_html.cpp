#include "base/terrain.hpp"
#include "formats/embedded.hpp"
#include "formats/marks.hpp"
#include "formats/markup.hpp"
#include "skulk/formats.hpp"

namespace skulk {
namespace {

using formats::replaced;

std::string base64(std::string_view bytes) {
    constexpr std::string_view digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    std::string out;
    for (std::size_t at = 0; at < bytes.size(); at += 3) {
        unsigned group = 0;
        for (std::size_t i = at; i < at + 3; ++i)
            group = group << 8U | (i < bytes.size() ? static_cast<unsigned char>(bytes[i]) : 0U);
        for (std::size_t i = 0; i < 4; ++i) out += at + i <= bytes.size() ? digits[group >> (18 - 6 * i) & 63U] : '=';
    }
    return out;
}

}  // namespace

std::string to_html(const Level& level) {
    terrain::require_valid(level);
    std::string_view page;
    std::string style;
    std::string modules;
    for (const auto& [path, text] : formats::embedded_files()) {
        if (path == "index.html") page = text;
        if (path.ends_with(".css")) style += text;
        // A module that is a data URL has no folder, so its imports go through the import map by name.
        if (path.ends_with(".js")) {
            modules += cat(modules.empty() ? "" : ",\n", "\"skulk/", path, R"(": "data:text/javascript;base64,)",
                           base64(replaced(text, "from './", "from 'skulk/")), '"');
        }
    }
    // Only the texts of JSON can hold a "<", and without one nothing can end the script element.
    const std::string head =
        cat("<style>\n", style, "</style>\n<script type=\"importmap\">{\"imports\": {\n", modules,
            "}}</script>\n<script type=\"application/json\" id=\"level\">", replaced(to_json(level), "<", "\\u003c"),
            "</script>\n<script type=\"module\">import 'skulk/main.js';</script>");
    return replaced(replaced(page, "<!-- title -->", formats::markup_text(formats::headline(level))), "<!-- skulk -->",
                    head);
}

}  // namespace skulk
