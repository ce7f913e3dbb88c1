#include "base/fail.hpp"
#include "base/geometry.hpp"
#include "base/lists.hpp"
#include "base/sketch.hpp"
#include "base/text.hpp"
#include "formats/picture/png.hpp"
#include "json/decode.hpp"

namespace skulk {
namespace {

struct Ink {
    std::array<int, 3> rgb;
    sketch::Colour colour;
    std::string_view meaning;
};

// Any other colour is stretch space.
constexpr std::array<Ink, 3> inks = {{{{255, 255, 255}, sketch::free, "free space"},
                                      {{0, 0, 0}, sketch::path, "path"},
                                      {{165, 42, 42}, sketch::obstacle, "obstacle"}}};
constexpr int near_match = 32;  // the distance in RGB

std::string in_brackets(const std::array<int, 3>& rgb) { return cat('(', rgb[0], ", ", rgb[1], ", ", rgb[2], ')'); }

Sketch from_picture(const formats::Pixels& pixels, const std::string& name) {
    Sketch result{std::vector<std::string>(pixels.height)};
    std::array<int, inks.size()> strays{};
    std::array<std::string, inks.size()> first_stray;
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
        if (is_near && rgb != inks[ink].rgb && strays[ink]++ == 0)
            first_stray[ink] = cat(in_brackets(rgb), " at x=", at.x, " y=", at.y);
    });
    for (int ink = 0; ink < count(inks); ++ink) {
        if (strays[ink] == 0) continue;
        result.warnings.push_back(cat(name, ": took ", counted(strays[ink], "pixel"), " for ", inks[ink].meaning, ' ',
                                      in_brackets(inks[ink].rgb), ", such as ", first_stray[ink]));
    }
    sketch::tidy(result, {name});
    return result;
}

Sketch from_text(std::string_view text, const std::string& name) {
    Sketch result;
    int first_line = 1;
    while (!text.empty() && count(result.rows) <= 2 * sketch::longest_side) {
        const std::string_view line = text.substr(0, text.find('\n'));
        text.remove_prefix(std::min(line.size() + 1, text.size()));
        const std::string_view row = line.substr(0, line.find("//"));
        if (result.rows.empty() && trimmed(row).empty()) {
            ++first_line;
        } else if (!trimmed(line).starts_with("//")) {
            result.rows.emplace_back(row.substr(0, row.find_last_not_of(" \t") + 1));
        }
    }
    while (text.empty() && !result.rows.empty() && result.rows.back().empty()) result.rows.pop_back();
    if (result.rows.empty()) fail_input("there is no sketch here; the file is empty", {name});
    sketch::tidy(result, {name, first_line});
    return result;
}

void warn_of_thick_path(Sketch& result, const std::string& name) {
    const std::string two(2, sketch::marks[sketch::path]);
    for (int y = 1; y < count(result.rows); ++y) {
        for (std::size_t x = 0; (x = result.rows[y].find(two, x)) != std::string::npos; ++x) {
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
