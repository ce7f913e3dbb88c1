#include "destination.hpp"

#include <algorithm>
#include <array>
#include <sstream>
#include <utility>

#include "console.hpp"
#include "skulk/formats.hpp"
#include "skulk/read.hpp"
#include "values.hpp"

namespace skulk::cli {
namespace {

constexpr std::string_view placeholder = "{seed}";

constexpr std::size_t largest_sheet = 400;

struct FormatName {
    std::string_view name;
    std::array<std::string_view, 3> extensions;
};

// In the order of `Destination::Format`.
constexpr std::array<FormatName, 9> format_names = {{
    {"json", {".json", ".jsonl", ".ndjson"}},
    {"ascii", {".txt", ".ascii"}},
    {"svg", {".svg"}},
    {"png", {".png"}},
    {"dot", {".dot", ".gv"}},
    {"tmj", {".tmj"}},
    {"glb", {".glb"}},
    {"map", {".map"}},
    {"html", {".html", ".htm"}},
}};

std::string all_formats() {
    std::string names;
    for (const FormatName& format : format_names) names += (names.empty() ? "" : ", ") + std::string(format.name);
    return names;
}

// Rules with every setting near its top can make a level that is past the readers' limits. It is of no use as JSON.
std::string readable(std::string json, const Level& level) {
    // Reading takes three copies, so it is tried only near a limit. Terrain counts toward the size, but holds few
    // values.
    const std::size_t terrain = level.floors.size() * level.floors.at(0).cells.size();
    if (json.size() <= 256 << 20 && json.size() - terrain <= 64 << 20) return json;
    try {
        std::istringstream in(json);
        DocumentReader(in, "").next();
    } catch (const Error& error) {
        throw Error(Error::Kind::unmet, "the level could not be read back: " + error.cause() + "; ask for less");
    }
    return json;
}

}  // namespace

void DestinationOptions::add_to(std::vector<Option>& options) {
    options.push_back({"-f,--format", "FORMAT",
                       all_formats() + "; by default from -o, or ascii on a terminal and json elsewhere", &format});
    options.push_back({"-o,--output", "PATH", "Write to a file; with {seed} in it, a file for each level", &path});
    options.push_back({"--floor", "N", "Which floor -f map writes; the start's by default", &floor});
}

Destination::Destination(const DestinationOptions& options, bool several) {
    if (options.path && options.path->empty()) fail("-o needs a path");
    if (options.path && *options.path != "-") path_ = *options.path;
    const std::string extension = lower_case(std::filesystem::path(path_).extension().string());
    const bool to_terminal = path_.empty() && is_terminal(1);
    choose_format(options.format, extension, to_terminal);
    file_each_ = path_.find(placeholder) != std::string::npos;
    together_ = several && !file_each_;
    pretty_ = extension == ".json" && !together_;
    colour_ = to_terminal && wants_colour(1);

    const std::string name(format_names[static_cast<std::size_t>(format_)].name);
    if (together_ && format_ > Format::dot)
        fail("a " + name + " file holds one level; for several, write -o 'out/{seed}." + name + "'");
    if (to_terminal && (format_ == Format::png || format_ == Format::glb))
        fail(name + " is not text; write it to a file with -o");
    if (options.floor && format_ != Format::map) fail("--floor is for -f map, which holds one floor");
    if (options.floor) floor_ = static_cast<int>(whole_option("--floor", *options.floor, 0, 1000));
    if (path_.empty()) watch_standard_output();
    // Opened now, so that a bad path is named before a long batch and not after it.
    if (!path_.empty() && !file_each_) file_ = std::make_unique<OutputFile>(path_);
}

void Destination::choose_format(const std::optional<std::string>& name, const std::string& extension,
                                bool to_terminal) {
    const auto* found = std::find_if(format_names.begin(), format_names.end(), [&](const FormatName& format) {
        if (name) return format.name == lower_case(*name);
        return !extension.empty() &&
               std::find(format.extensions.begin(), format.extensions.end(), extension) != format.extensions.end();
    });
    if (found != format_names.end()) {
        format_ = static_cast<Format>(found - format_names.begin());
    } else if (name) {
        fail("unknown format \"" + *name + "\"; choose from " + all_formats());
    } else {
        if (!extension.empty())
            report_note("no format has the extension " + extension + ", so this is JSON; -f chooses another");
        format_ = to_terminal ? Format::ascii : Format::json;
    }
}

Rendered Destination::render(const Level& level) const {
    if (together_ && (format_ == Format::svg || format_ == Format::png)) return {level.seed, "", level};
    return {level.seed, bytes_of(level), std::nullopt};
}

std::string Destination::bytes_of(const Level& level) const {
    switch (format_) {
        case Format::json: return readable(to_json(level, {pretty_}), level);
        case Format::ascii: return to_ascii(level, {colour_}) + (together_ ? "\n" : "");
        case Format::svg: return to_svg({&level, 1});
        case Format::png: return to_png({&level, 1});
        case Format::dot: return to_dot(level);
        case Format::tmj: return to_tmj(level);
        case Format::glb: return to_glb(level);
        case Format::map: return to_moving_ai(level, floor_.value_or(level.start.floor));
        case Format::html: break;
    }
    return to_html(level);
}

void Destination::write(const Rendered& rendered) {
    has_written_ = true;
    if (rendered.for_sheet) {
        if (sheet_.size() == largest_sheet)
            fail("a contact sheet holds at most " + std::to_string(largest_sheet) +
                 " levels; put {seed} in -o for a picture of each");
        sheet_.push_back(*rendered.for_sheet);
        return;
    }
    if (!file_each_) {
        put(rendered.bytes);
        return;
    }
    if (rendered.seed.empty()) fail("a level has no seed to put in place of {seed}");
    if (seeds_written_ && !seeds_written_->insert(rendered.seed).second)
        fail("two levels have the seed " + rendered.seed + ", and would share a file");
    std::string path = path_;
    const std::string name = seed_in_path(rendered.seed);
    for (auto at = path.find(placeholder); at != std::string::npos; at = path.find(placeholder, at + name.size())) {
        path.replace(at, placeholder.size(), name);
    }
    write_file(path, rendered.bytes);
    write_tileset(path);
}

void Destination::put(std::string_view bytes) { file_ ? file_->write(bytes) : write_standard_output(bytes); }

// A picture that is there already may be the designer's own art.
void Destination::write_tileset(const std::string& beside) {
    const std::string path = (std::filesystem::path(beside).parent_path() / tileset_name).string();
    if (format_ != Format::tmj || std::exchange(tileset_at_, path) == path) return;
    std::error_code ignored;
    if (beside.empty()) report_note("Tiled needs " + path + " beside the map; with -o, skulk writes it there");
    if (std::filesystem::is_regular_file(beside, ignored) && !std::filesystem::exists(path, ignored))
        write_file(path, tileset_png());
}

void Destination::finish() {
    // No level makes an empty list, but no picture and no map.
    if (!has_written_ && format_ > Format::ascii && format_ != Format::dot) return;
    if (!sheet_.empty()) put(format_ == Format::svg ? to_svg(sheet_) : to_png(sheet_));
    if (file_) std::exchange(file_, nullptr)->commit();
    if (!file_each_) write_tileset(path_);
}

bool Destination::would_replace_a_file() const {
    std::error_code ignored;
    return file_ && std::filesystem::is_regular_file(path_, ignored);
}

std::string seed_in_path(std::string_view seed) {
    // Capitals are escaped too, since some file systems take "Vault" and "vault" for one name.
    std::string name;
    for (const char c : seed) {
        const auto byte = static_cast<unsigned char>(c);
        if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '_' || ((c == '-' || c == '.') && !name.empty())) {
            name += c;
        } else {
            name += {'%', "0123456789ABCDEF"[byte / 16], "0123456789ABCDEF"[byte % 16]};
        }
    }
    return name;
}

}  // namespace skulk::cli
