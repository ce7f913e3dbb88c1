// Reads a sketch from a PNG picture, with one pixel to a cell, or from rows of characters.

#include "base/fail.hpp"
#include "base/geometry.hpp"
#include "base/lists.hpp"
#include "base/sketch.hpp"
#include "base/text.hpp"
#include "formats/picture/png.hpp"
#include "formats/text/comments.hpp"
#include "json/decode.hpp"

namespace skulk {
namespace {

// A colour that has a meaning in a picture.
struct Ink {
    std::array<int, 3> rgb;
    sketch::Colour colour;
    std::string_view meaning;
};

// Any other colour is stretch space.
constexpr std::array<Ink, 3> inks = {{{{255, 255, 255}, sketch::free, "free space"},
                                      {{0, 0, 0}, sketch::path, "path"},
                                      {{165, 42, 42}, sketch::obstacle, "obstacle"}}};
// A pixel within this distance in RGB is taken for an ink, with a warning, since paint programs shift colours a little.
constexpr int near_match = 32;

std::string in_brackets(const std::array<int, 3>& rgb) { return cat('(', rgb[0], ", ", rgb[1], ", ", rgb[2], ')'); }

Sketch from_picture(const formats::Pixels& pixels, const std::string& name) {
    Sketch result{std::vector<std::string>(pixels.height)};
    std::array<int, inks.size()> near_misses{};
    std::array<std::string, inks.size()> first_near_miss;
    each_in({0, 0, pixels.width, pixels.height}, [&](Point at) {
        const std::uint8_t* pixel = &pixels.bytes[3 * (at.y * pixels.width + at.x)];
        const std::array<int, 3> rgb = {pixel[0], pixel[1], pixel[2]};
        const auto distance = [&](const Ink& ink) {
            int square = 0;
            for (int i = 0; i < 3; ++i) square += (rgb[i] - ink.rgb[i]) * (rgb[i] - ink.rgb[i]);
            return square;
        };
        const int ink = index_of_least(inks, distance);
        const bool is_near = distance(inks[ink]) <= near_match * near_match;
        result.rows[at.y] += sketch::marks[is_near ? inks[ink].colour : sketch::stretch];
        if (!is_near || rgb == inks[ink].rgb) return;
        if (near_misses[ink] == 0) first_near_miss[ink] = cat(in_brackets(rgb), " at x=", at.x, " y=", at.y);
        ++near_misses[ink];
    });
    for (int ink = 0; ink < count(inks); ++ink) {
        if (near_misses[ink] == 0) continue;
        result.warnings.push_back(cat(name, ": took ", counted(near_misses[ink], "pixel"), " for ", inks[ink].meaning,
                                      ' ', in_brackets(inks[ink].rgb), ", such as ", first_near_miss[ink]));
    }
    sketch::tidy(result, {name});
    return result;
}

Sketch from_text(std::string_view text, const std::string& name) {
    Sketch result;
    std::vector<int> line_of_row;
    // Reading stops well beyond the limit of rows, which `tidy` then names.
    for (int number = 1; !text.empty() && count(result.rows) <= 2 * sketch::longest_side; ++number) {
        const std::string_view line = text.substr(0, text.find('\n'));
        text.remove_prefix(std::min(line.size() + 1, text.size()));
        const std::string_view row = formats::without_comment(line);
        if (formats::is_comment_line(line) || (result.rows.empty() && row.empty())) continue;
        result.rows.emplace_back(row);
        line_of_row.push_back(number);
    }
    while (text.empty() && !result.rows.empty() && result.rows.back().empty()) result.rows.pop_back();
    if (result.rows.empty()) fail_input("there is no sketch here; the file is empty", {name});
    try {
        sketch::tidy(result, {name, 1});
    } catch (const Error& error) {
        // `tidy` counts one line for each row, but lines of comment may lie between them.
        fail_input(error.cause(), {name, line_of_row.at(error.place().line - 1)});
    }
    return result;
}

// Warns of the first square of 2 x 2 cells that is all path.
void warn_of_thick_path(Sketch& result, const std::string& name) {
    const std::string two(2, sketch::marks[sketch::path]);
    for (int y = 1; y < count(result.rows); ++y) {
        const std::string& row = result.rows[y];
        for (std::size_t x = row.find(two); x != std::string::npos; x = row.find(two, x + 1)) {
            if (result.rows[y - 1].compare(x, 2, two) != 0) continue;
            result.warnings.push_back(cat(name, ": the path is more than one cell thick at x=", x, " y=", y - 1,
                                          ", so the paths drawn will be in pieces"));
            return;
        }
    }
}

}  // namespace

Sketch read_sketch(std::string_view bytes, std::string_view name) {
    const std::string file(name);
    require_size(bytes.size(), sketch::most_megabytes, file);
    // These are the first bytes of JPEG, GIF, BMP and WebP files.
    for (const std::string_view start : {"\xFF\xD8\xFF", "GIF8", "BM", "RIFF"}) {
        if (bytes.starts_with(start))
            fail_input("a sketch is a PNG picture or a text; save this picture as PNG", {file});
    }
    Sketch result = bytes.starts_with("\x89PNG")
                        ? from_picture(formats::decode_png(bytes, file, sketch::longest_side), file)
                        : from_text(decode(bytes, file), file);
    warn_of_thick_path(result, file);
    return result;
}

}  // namespace skulk
