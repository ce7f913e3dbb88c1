// Packs the viewer and a level or an arena into one web page. Each JavaScript module becomes a data URL in an import
// map, so the page needs no other file and the build needs no bundler.

#include <filesystem>

#include "base/lists.hpp"
#include "formats/arena_marks.hpp"
#include "formats/embedded.hpp"
#include "formats/marks.hpp"
#include "formats/markup.hpp"
#include "skulk/formats.hpp"

namespace skulk {
namespace {

using formats::replaced;

// Each three bytes become four digits of six bits, and "=" fills up the last group.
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

// The path within the viewer of the module that `importer` names by a path such as "./map.js" or "../view.js".
std::string imported_path(std::string_view importer, std::string_view relative) {
    return (std::filesystem::path(importer).parent_path() / relative).lexically_normal().generic_string();
}

// The entries of an import map for a module and all that it imports. A data URL has no folder, so each relative import
// is rewritten to "skulk/" and the module's path, which the map resolves.
std::string import_map_for(std::string_view main) {
    constexpr std::string_view relative_import = "from '.";
    std::vector<std::string> paths{std::string(main)};
    std::string modules;
    for (int next = 0; next < count(paths); ++next) {
        std::string_view rest = viewer_file(paths[next]);
        std::string source;
        while (rest.find(relative_import) != std::string_view::npos) {
            const std::size_t begin = rest.find(relative_import) + relative_import.size() - 1;
            const std::size_t end = rest.find('\'', begin);
            const std::string path = imported_path(paths[next], rest.substr(begin, end - begin));
            if (!holds(paths, path)) paths.push_back(path);
            source += cat(rest.substr(0, begin), "skulk/", path);
            rest.remove_prefix(end);
        }
        source += rest;
        modules += cat(next == 0 ? "" : ",\n", "\"skulk/", paths[next], R"(": "data:text/javascript;base64,)",
                       base64(source), '"');
    }
    return modules;
}

// Fills in one of the viewer's pages with its title, its style, its modules from `main` on, and the document to show.
std::string page_with(std::string_view page, std::string_view main, const std::string& title, const std::string& json) {
    // In JSON a "<" can stand only in a text, where it may be escaped. Then nothing can end the script element early.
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
    return page_with("arena/index.html", "arena/main.js", formats::headline(arena), to_json(arena));
}

}  // namespace skulk
