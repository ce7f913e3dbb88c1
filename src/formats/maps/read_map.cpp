// A picture is told by its first bytes, and JSON and XML by their first character. All other text is a grid.

#include "formats/maps/read_map.hpp"

#include "base/fail.hpp"
#include "base/files.hpp"
#include "formats/json/read_level.hpp"
#include "formats/maps/forms.hpp"
#include "formats/maps/other_files.hpp"
#include "formats/tiled/read_tiled.hpp"
#include "formats/tiled/tmx.hpp"
#include "json/decode.hpp"

namespace skulk::formats {
namespace {

constexpr int most_map_megabytes = 300;

// The text from where it begins, past blank lines and lines of comment.
std::string_view content_of(std::string_view text) {
    std::size_t at = text.find_first_not_of(" \t\n");
    while (at != std::string_view::npos && text.substr(at).starts_with("//"))
        at = text.find_first_not_of(" \t\n", text.find('\n', at));
    return at == std::string_view::npos ? "" : text.substr(at);
}

// A row of terrain may begin with stairs, but then no word follows them.
bool is_markup(std::string_view content) {
    if (content.starts_with("<?") && content.substr(2).starts_with("xml")) return true;
    if (content.starts_with("<!--") || content.starts_with("<!DOCTYPE") || content.starts_with("<!doctype"))
        return true;
    return content.size() > 4 && content[0] == '<' &&
           all_of(content.substr(1, 3), [](char c) { return c >= 'a' && c <= 'z'; });
}

}  // namespace

ReadMap read_any_map(std::string_view bytes, const std::string& name, const MapOptions& options) {
    const Legend legend(options.legend);
    require_size(bytes.size(), most_map_megabytes, name);
    if (bytes.starts_with("\x89PNG")) return {read_picture_map(bytes, name, legend)};
    refuse_other_bytes(bytes, name);
    std::string text = decode(bytes, name);
    const std::string_view content = content_of(text);
    if (content.empty()) fail_input("there is no map here; the file is empty", {name});
    if (content.starts_with('{') || content.starts_with("/*")) {
        if (const std::optional<Json> map = parse_if_tiled(text, {name})) return read_tiled(*map, legend, options);
        return {level_from_json(parse_json(std::move(text), name))};
    }
    if (is_markup(content)) return read_tiled(json_from_tmx(text, name), legend, options);
    refuse_other_text(content, name);
    return {is_moving_ai(text) ? read_moving_ai(text, name, legend) : read_text_map(text, name, legend)};
}

}  // namespace skulk::formats
