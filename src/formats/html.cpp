#include "base/lists.hpp"
#include "formats/arena_marks.hpp"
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

std::string_view viewer_file(std::string_view name) {
    for (const auto& [path, text] : formats::embedded_files()) {
        if (path == name) return text;
    }
    throw std::logic_error("a file of the viewer is missing");
}

// A module that is a data URL has no folder, so its imports go through the import map by name.
std::string import_map_for(std::string_view main) {
    constexpr std::string_view import = "from './";
    std::vector<std::string_view> names{main};
    std::string modules;
    for (int next = 0; next < count(names); ++next) {
        const std::string_view text = viewer_file(names[next]);
        modules += cat(next == 0 ? "" : ",\n", "\"skulk/", names[next], R"(": "data:text/javascript;base64,)",
                       base64(replaced(text, import, "from 'skulk/")), '"');
        for (std::size_t at = 0; (at = text.find(import, at)) != std::string_view::npos;) {
            at += import.size();
            const std::string_view name = text.substr(at, text.find('\'', at) - at);
            if (!holds(names, name)) names.push_back(name);
        }
    }
    return modules;
}

std::string page_with(std::string_view page, std::string_view main, const std::string& title, const std::string& json) {
    // Only the texts of JSON can hold a "<", and without one nothing can end the script element.
    const std::string head =
        cat("<style>\n", viewer_file("style.css"), "</style>\n<script type=\"importmap\">{\"imports\": {\n",
            import_map_for(main), "}}</script>\n<script type=\"application/json\" id=\"level\">",
            replaced(json, "<", "\\u003c"), "</script>\n<script type=\"module\">import 'skulk/", main, "';</script>");
    return replaced(replaced(viewer_file(page), "<!-- title -->", formats::markup_text(title)), "<!-- skulk -->", head);
}

}  // namespace

std::string to_html(const Level& level) {
    return page_with("index.html", "main.js", formats::headline(level), to_json(level));
}

std::string to_html(const Arena& arena) {
    require_form(arena);
    return page_with("arena.html", "arena_main.js", formats::headline(arena), to_json(arena));
}

}  // namespace skulk
