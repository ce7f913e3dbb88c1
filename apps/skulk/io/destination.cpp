#include "io/destination.hpp"

#include <map>
#include <utility>

#include "io/console.hpp"
#include "io/output_path.hpp"
#include "options/values.hpp"
#include "skulk/formats.hpp"

namespace skulk::cli {
namespace {

constexpr std::size_t largest_sheet = 400;

Format format_for(const DestinationOptions& options, const std::string& extension, bool to_terminal) {
    if (const auto format =
            options.format ? format_named(lower_case(*options.format)) : format_with_extension(extension))
        return *format;
    if (options.format) fail("unknown format \"" + *options.format + "\"; choose from " + formats_of(options.makes));
    if (!extension.empty())
        report_note("no format has the extension " + extension + ", so this is JSON; -f chooses another");
    return to_terminal ? Format::ascii : Format::json;
}

}  // namespace

void DestinationOptions::add_to(std::vector<Option>& options) {
    options.push_back({"-f,--format", "FORMAT",
                       formats_of(makes) + "; by default from -o, or ascii on a terminal and json elsewhere", &format,
                       formats_of(makes)});
    options.push_back({"-o,--output", "PATH", "Write to a file; with {seed} in it, a file for each seed", &path});
    if (makes == Makes::paths) {
        options.push_back({"--floor", "N", "Which floor of a level to draw on; the start's by default", &floor});
    } else if (makes != Makes::arenas) {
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
    require_format(options.makes, format_);
    file_each_ = path_.find(seed_placeholder) != std::string::npos;
    together_ = several && !file_each_;
    styling_.pretty = extension == ".json" && !together_;
    styling_.colour = to_terminal && wants_colour(1);

    const std::string name = name_of(format_);
    if (together_ && several_in(format_) == Several::never)
        fail("the format " + name + " holds one level; for several, write -o 'out/{seed}." + name + "'");
    if (to_terminal && !is_text(format_)) fail(name + " is not text; write it to a file with -o");
    if (options.floor && format_ != Format::map && options.makes != Makes::paths)
        fail("--floor is for -f map, which holds one floor");
    if (options.floor) styling_.floor = static_cast<int>(whole_option("--floor", *options.floor, 0, 1000));
    if (format_ == Format::json && options.makes != Makes::paths) kind_ = FileKind::documents;
    if (!path_.empty() && !file_each_) inputs_.require_replaceable("-o", path_, kind_);
}

// Returns the seeds, of this batch or not, whose files are inputs.
std::vector<std::string> Destination::seeds_that_reach_inputs() const {
    if (!file_each_ || inputs_.empty()) return {};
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
        seeds_by_file[document->place.file].insert(seed_of(read_stored(*document).product));

    for (const auto& [file, seeds] : seeds_by_file) {
        for (const std::string& seed : seeds) {
            const std::string path = path_for_seed(path_, seed);
            std::error_code missing;
            const bool is_own_file = seeds.size() == 1 && std::filesystem::equivalent(path, file, missing);
            inputs_.require_replaceable("-o", path, is_own_file ? kind_ : FileKind::other);
        }
    }
}

void Destination::open() {
    if (path_.empty()) watch_standard_output();
    if (!path_.empty() && !file_each_) file_ = std::make_unique<OutputFile>(path_);
}

Rendered Destination::render(Product product) const {
    std::string seed = seed_of(product);
    if (together_ && several_in(format_) == Several::on_a_sheet) return {std::move(seed), "", std::move(product)};
    std::string bytes = bytes_of(product, format_, styling_);
    if (together_ && format_ == Format::ascii) bytes += '\n';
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
    if (!file_each_) {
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
    if (!has_written_ && several_in(format_) != Several::in_turn) return;
    // A filter that keeps nothing must not empty the level that was read.
    if (!has_written_ && file_ && inputs_.contains(path_)) return;
    if (!sheet_.empty()) put(sheet_of(std::exchange(sheet_, {}), format_));
    if (file_) std::exchange(file_, nullptr)->commit();
    if (!file_each_) write_tileset(path_);
}

bool Destination::would_replace_a_file() const {
    std::error_code ignored;
    return file_ && std::filesystem::is_regular_file(path_, ignored);
}

}  // namespace skulk::cli
