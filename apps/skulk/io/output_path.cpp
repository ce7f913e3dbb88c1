// Turns seeds into file names by percent-encoding and back, and follows links one name at a time, since
// std::filesystem::weakly_canonical stops at a link whose target is missing.

#include "io/output_path.hpp"

#include <spdlog/fmt/fmt.h>

#include <algorithm>
#include <charconv>

#include "command.hpp"
#include "io/console.hpp"
#include "options/values.hpp"

namespace skulk::cli {
namespace {

namespace fs = std::filesystem;

// Linux follows this many links in one path before it takes them for a circle.
constexpr int most_links = 40;

// Capitals are escaped too, since some file systems take "Vault" and "vault" for one name. A leading dot would hide the
// file, and a leading dash would make its name look like an option.
std::string escape_seed(std::string_view seed) {
    std::string name;
    for (const char c : seed) {
        if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '_' || ((c == '-' || c == '.') && !name.empty())) {
            name += c;
        } else {
            name += fmt::format("%{:02X}", static_cast<unsigned char>(c));
        }
    }
    return name;
}

std::string unescape_seed(std::string_view name) {
    std::string seed;
    while (!name.empty()) {
        unsigned char byte = 0;
        const bool is_escape = name.size() >= 3 && name[0] == '%' &&
                               std::from_chars(name.data() + 1, name.data() + 3, byte, 16).ptr == name.data() + 3;
        seed += is_escape ? static_cast<char>(byte) : name[0];
        name.remove_prefix(is_escape ? 3 : 1);
    }
    return seed;
}

// Goes along `rest` from `place`, which has no link in it, and returns the place that it reaches.
fs::path walk_links(fs::path place, const fs::path& rest, int& links) {
    for (const fs::path& name : rest) {
        if (name.empty() || name == ".") continue;
        if (name == ".." && place.has_filename() && place.filename() != "..") {
            place = place.parent_path();
            continue;
        }
        place /= name;
        std::error_code no_link;
        const fs::path target = fs::read_symlink(place, no_link);
        if (no_link) continue;
        ++links;
        if (links > most_links) break;
        place = walk_links(place.parent_path(), target, links);
    }
    return place;
}

}  // namespace

void require_known_placeholders(const std::string& option, const std::string& path, bool takes_seed) {
    for (std::size_t begin = path.find_first_of("{}"); begin != std::string::npos;) {
        // A placeholder runs to its closing brace, or else to the end of the file's or folder's name.
        const std::size_t name_end = std::min(path.find('/', begin), path.size());
        const std::size_t closing = path.find('}', begin);
        const std::size_t end = closing < name_end ? closing + 1 : name_end;
        const std::string found = path.substr(begin, end - begin);
        begin = path.find_first_of("{}", end);

        if (found == seed_placeholder && takes_seed) continue;
        if (found == seed_placeholder) fail(option + " names one file here, so it cannot take the placeholder {seed}");
        const bool resembles_seed = found == "{}" || lower_case(found).find("seed") != std::string::npos;
        if (std::error_code ignored; !resembles_seed && fs::exists(path.substr(0, name_end), ignored)) continue;
        fail(fmt::format("unknown placeholder \"{}\" in {}; {}", found, option,
                         takes_seed ? "the only one is {seed}" : "it names one file, and takes none"));
    }
}

std::string path_for_seed(std::string pattern, std::string_view seed) {
    const std::string name = escape_seed(seed);
    for (std::size_t at = pattern.find(seed_placeholder); at != std::string::npos;
         at = pattern.find(seed_placeholder, at + name.size())) {
        pattern.replace(at, seed_placeholder.size(), name);
    }
    return pattern;
}

std::vector<std::string> seeds_on_disk(const std::string& pattern) {
    // The first name that has {seed} in it tells the seed, so only the folder that holds that name is listed.
    const fs::path head = pattern.substr(0, pattern.find('/', pattern.find(seed_placeholder)));
    const std::string name = head.filename().string();
    const std::size_t fixed_size = path_for_seed(name, "").size();
    const std::size_t placeholders = path_for_seed(name, "1").size() - fixed_size;

    std::vector<std::string> seeds;
    std::error_code error;
    fs::directory_iterator entry("." / follow_links(head.parent_path().string()), error);
    for (; !error && entry != fs::directory_iterator(); entry.increment(error)) {
        const std::string found = entry->path().filename().string();
        if (found.size() <= fixed_size) continue;
        const std::size_t seed_size = (found.size() - fixed_size) / placeholders;
        std::string seed = unescape_seed(std::string_view(found).substr(name.find(seed_placeholder), seed_size));
        if (path_for_seed(name, seed) == found) seeds.push_back(std::move(seed));
    }
    std::sort(seeds.begin(), seeds.end());
    return seeds;
}

void note_other_extension(const std::string& path, std::string_view format,
                          std::initializer_list<std::string_view> expected) {
    const std::string extension = extension_of(path);
    if (extension.empty() || std::find(expected.begin(), expected.end(), extension) != expected.end()) return;
    report_note(fmt::format("this command writes no format with the extension {}, so this is {}", extension, format));
}

fs::path follow_links(const std::string& path) {
    int links = 0;
    fs::path place = walk_links({}, path, links);
    if (links > most_links)
        throw Error(Error::Kind::bad_input, "cannot write: " + std::generic_category().message(ELOOP), {path});
    return place;
}

}  // namespace skulk::cli
