// Products go to standard output, to one file, or to a file for each seed. Pictures that share a file are collected,
// and drawn as a contact sheet at the end.

#include "io/destination.hpp"

#include <map>
#include <utility>

#include "io/console.hpp"
#include "io/output_path.hpp"
#include "options/values.hpp"
#include "skulk/formats.hpp"

namespace skulk::cli {
namespace {

// The most products on a contact sheet. They are all held in memory until it is drawn.
constexpr std::size_t largest_sheet = 400;

// Chooses the format by -f, or else by the extension of -o, or else by whether the output is a terminal.
Format format_for(const DestinationOptions& options, const std::string& extension, bool to_terminal) {
    if (const auto format =
            options.format ? format_named(lower_case(*options.format)) : format_with_extension(extension))
        return *format;
    if (options.format) fail("unknown format \"" + *options.format + "\"; choose from " + formats_of(options.kind));
    if (!extension.empty())
        report_note("no format has the extension " + extension + ", so this is JSON; -f chooses another");
    return to_terminal ? Format::ascii : Format::json;
}

}  // namespace

void DestinationOptions::add_to(std::vector<Option>& options) {
    options.push_back({"-f,--format", "FORMAT",
                       formats_of(kind) + "; by default from -o, or ascii on a terminal and json elsewhere", &format,
                       formats_of(kind)});
    options.push_back({"-o,--output", "PATH", "Write to a file; with {seed} in it, a file for each seed", &path});
    if (kind == ProductKind::paths) {
        options.push_back({"--floor", "N", "Which floor of a level to draw on; the start's by default", &floor});
    } else if (kind != ProductKind::arenas) {
        options.push_back({"--floor", "N", "Which floor -f map writes; the start's by default", &floor});
    }
}

Destination::Destination(const DestinationOptions& options, bool several, ProtectedFiles inputs)
    : inputs_(std::move(inputs)) {
    if (options.path && *options.path != "-") path_ = *options.path;
    require_known_placeholders("-o", path_, true);
    const std::string extension = extension_of(path_);
    const bool to_terminal = path_.empty() && is_terminal(1);
    format_ = format_for(options, extension, to_terminal);
    require_format(options.kind, format_);
    file_per_seed_ = path_.find(seed_placeholder) != std::string::npos;
    shares_output_ = several && !file_per_seed_;
    format_options_.pretty = extension == ".json" && !shares_output_;
    format_options_.colour = to_terminal && wants_colour(1);

    const std::string name = name_of(format_);
    if (shares_output_ && grouping_of(format_) == Grouping::none)
        fail("the format " + name + " holds one level; for several, write -o 'out/{seed}." + name + "'");
    if (to_terminal && !is_text(format_)) fail(name + " is not text; write it to a file with -o");
    if (options.floor && format_ != Format::map && options.kind != ProductKind::paths)
        fail("--floor is for -f map, which holds one floor");
    if (options.floor) format_options_.floor = static_cast<int>(whole_option("--floor", *options.floor, 0, 1000));
    if (format_ == Format::json && options.kind != ProductKind::paths) kind_ = FileKind::documents;
    if (!path_.empty() && !file_per_seed_) inputs_.require_replaceable("-o", path_, kind_);
}

// Returns the seeds, of this batch or not, whose files are inputs.
std::vector<std::string> Destination::seeds_that_reach_inputs() const {
    if (!file_per_seed_ || inputs_.empty()) return {};
    std::vector<std::string> seeds = seeds_on_disk(path_);
    std::erase_if(seeds, [&](const std::string& seed) { return !inputs_.contains(path_for_seed(path_, seed)); });
    return seeds;
}

void Destination::check_seeds(const std::function<bool(const std::string&)>& will_come) const {
    for (const std::string& seed : seeds_that_reach_inputs()) {
        if (will_come(seed)) inputs_.require_replaceable("-o", path_for_seed(path_, seed), kind_);
    }
}

void Destination::check_documents(const Input& input) const {
    // The documents' seeds are known only by reading them all, so that is done only if an input is within reach.
    if (seeds_that_reach_inputs().empty()) return;
    std::optional<Input> again = input.reread();
    if (!again) return;
    std::map<std::string, std::set<std::string>> seeds_by_file;
    while (const std::optional<Document> document = again->next())
        seeds_by_file[document->place.file].insert(seed_of(input.read_stored(*document).product));

    for (const auto& [file, seeds] : seeds_by_file) {
        for (const std::string& seed : seeds) {
            const std::string path = path_for_seed(path_, seed);
            std::error_code missing;
            const bool is_own_file = seeds.size() == 1 && std::filesystem::equivalent(path, file, missing);
            inputs_.require_replaceable("-o", path, is_own_file ? kind_ : FileKind::other);
        }
    }
}

void Destination::take_note_of(const std::vector<std::string>& warnings, const std::vector<std::string>& tilesets) {
    for (const std::string& warning : warnings) report_warning(warning);
    for (const std::string& tileset : tilesets) inputs_.add(tileset, "the tileset");
    if (!tilesets.empty() && file_) inputs_.require_replaceable("-o", path_, kind_);
}

void Destination::open() {
    if (path_.empty()) watch_standard_output();
    if (!path_.empty() && !file_per_seed_) file_ = std::make_unique<OutputFile>(path_);
}

Rendered Destination::render(Product product) const {
    std::string seed = seed_of(product);
    if (shares_output_ && grouping_of(format_) == Grouping::contact_sheet)
        return {std::move(seed), "", std::move(product)};
    std::string bytes = bytes_of(product, format_, format_options_);
    if (shares_output_ && format_ == Format::ascii) bytes += '\n';
    return {std::move(seed), std::move(bytes), std::nullopt};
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
    if (!file_per_seed_) {
        put(rendered.bytes);
        return;
    }
    if (rendered.seed.empty()) fail("a level has no seed to put in place of {seed}");
    if (seeds_written_ && !seeds_written_->insert(rendered.seed).second)
        fail("two levels have the seed " + rendered.seed + ", and would share a file");
    const std::string path = path_for_seed(path_, rendered.seed);
    // The checks beforehand miss a seed that comes through standard input, and a folder that cannot be listed.
    inputs_.require_replaceable("-o", path, kind_);
    write_file(path, rendered.bytes, Flush::if_replacing);
    write_tileset(path);
}

void Destination::put(std::string_view bytes) {
    if (file_) {
        file_->write(bytes);
    } else {
        write_standard_output(bytes);
    }
}

// Writes the tileset that a Tiled map needs into the map's folder. A picture that is there already is left alone, since
// it may be the designer's own art. `beside` is the map's path, or empty for standard output.
void Destination::write_tileset(const std::string& beside) {
    const std::string path = (std::filesystem::path(beside).parent_path() / tileset_name).string();
    if ((format_ != Format::tmj && format_ != Format::tmx) || tileset_at_ == path) return;
    tileset_at_ = path;
    std::error_code ignored;
    if (beside.empty()) report_note("Tiled needs " + path + " beside the map; with -o, skulk writes it there");
    if (std::filesystem::is_regular_file(beside, ignored) && !std::filesystem::exists(path, ignored))
        write_file(path, tileset_png());
}

void Destination::finish() {
    // With no product, a list is written empty, but a picture or a map is not written at all.
    if (!has_written_ && grouping_of(format_) != Grouping::one_after_another) return;
    // A filter that keeps nothing must not empty the level that was read.
    if (!has_written_ && file_ && inputs_.contains(path_)) return;
    if (!sheet_.empty()) put(contact_sheet_of(std::move(sheet_), format_));
    sheet_.clear();
    if (file_) file_->commit();
    file_.reset();
    if (!file_per_seed_) write_tileset(path_);
}

bool Destination::would_replace_a_file() const {
    std::error_code ignored;
    return file_ && std::filesystem::is_regular_file(path_, ignored);
}

}  // namespace skulk::cli
