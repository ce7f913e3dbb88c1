#include "destination.hpp"

#include <algorithm>
#include <array>
#include <sstream>

#include "console.hpp"
#include "skulk/formats.hpp"
#include "skulk/read.hpp"
#include "values.hpp"

namespace skulk::cli {
namespace {

constexpr std::string_view placeholder = "{seed}";

struct FormatName {
    std::string_view name;
    std::array<std::string_view, 3> extensions;
};

// In the order of `Destination::Format`.
constexpr std::array<FormatName, 2> format_names = {{
    {"json", {".json", ".jsonl", ".ndjson"}},
    {"ascii", {".txt", ".ascii"}},
}};

std::string all_formats() {
    std::string names;
    for (const FormatName& format : format_names) names += (names.empty() ? "" : ", ") + std::string(format.name);
    return names;
}

// Rules with every setting near its top can make a level that is past the readers' limits. It is of no use as JSON.
std::string readable(std::string json) {
    constexpr std::size_t surely_within_limits = 32 << 20;
    if (json.size() <= surely_within_limits) return json;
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
}

Destination::Destination(const DestinationOptions& options, bool several) {
    if (options.path && options.path->empty()) fail("-o needs a path");
    if (options.path && *options.path != "-") path_ = *options.path;
    file_each_ = path_.find(placeholder) != std::string::npos;
    const std::string extension = lower_case(std::filesystem::path(path_).extension().string());
    const bool to_terminal = path_.empty() && is_terminal(1);
    const auto* found = std::find_if(format_names.begin(), format_names.end(), [&](const FormatName& format) {
        if (options.format) return format.name == lower_case(*options.format);
        return !extension.empty() &&
               std::find(format.extensions.begin(), format.extensions.end(), extension) != format.extensions.end();
    });
    if (found != format_names.end()) {
        format_ = static_cast<Format>(found - format_names.begin());
    } else if (options.format) {
        fail("unknown format \"" + *options.format + "\"; choose from " + all_formats());
    } else {
        format_ = to_terminal ? Format::ascii : Format::json;
    }
    pretty_ = extension == ".json" && (file_each_ || !several);
    spaced_ = several && !file_each_;
    colour_ = to_terminal && wants_colour(1);
    if (path_.empty()) watch_standard_output();
    // Opened now, so that a bad path is named before a long batch and not after it.
    if (!path_.empty() && !file_each_) file_ = std::make_unique<OutputFile>(path_);
}

std::string Destination::render(const Level& level) const {
    return format_ == Format::json ? readable(to_json(level, {pretty_}))
                                   : to_ascii(level, {colour_}) + (spaced_ ? "\n" : "");
}

void Destination::write(const std::string& seed, std::string_view rendered) {
    if (file_each_) {
        if (seed.empty()) fail("a level has no seed to put in place of {seed}");
        std::string path = path_;
        const std::string name = seed_in_path(seed);
        for (auto at = path.find(placeholder); at != std::string::npos; at = path.find(placeholder, at + name.size())) {
            path.replace(at, placeholder.size(), name);
        }
        write_file(path, rendered);
        return;
    }
    file_ ? file_->write(rendered) : write_standard_output(rendered);
}

bool Destination::would_replace_a_file() const {
    std::error_code ignored;
    return file_ && std::filesystem::is_regular_file(path_, ignored);
}

void Destination::finish() {
    if (file_) file_->commit();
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
