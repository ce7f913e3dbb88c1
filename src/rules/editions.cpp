// Finds the editions' files by their paths, so that adding an edition or a set takes no code.

#include "rules/editions.hpp"

#include <charconv>

#include "base/fail.hpp"

namespace skulk::rules {
namespace {

constexpr std::string_view built_in_mark = "<built-in ";
constexpr std::string_view edition_folder = "edition-";
constexpr std::string_view json_extension = ".json";

Json parsed(const EmbeddedFile& file) { return parse_json(std::string(file.text), cat(built_in_mark, file.path, '>')); }

// The number that a text starts with, or 0.
int leading_number(std::string_view text) {
    int number = 0;
    std::from_chars(text.data(), text.data() + text.size(), number);
    return number;
}

}  // namespace

Editions::Editions(std::span<const EmbeddedFile> files) {
    for (const EmbeddedFile& file : files) {
        if (!file.path.starts_with(edition_folder)) continue;
        std::string_view name = file.path.substr(file.path.find('/') + 1);
        name.remove_suffix(json_extension.size());
        files_.push_back({std::string(name), leading_number(file.path.substr(edition_folder.size())), &file});
    }
    std::sort(files_.begin(), files_.end(),
              [](const File& a, const File& b) { return std::tie(a.edition, a.name) < std::tie(b.edition, b.name); });
}

int Editions::newest() const { return files_.back().edition; }

std::vector<SetName> Editions::sets() const {
    std::vector<SetName> sets;
    for (const File& file : files_) {
        if (!holds(file.name, '/')) sets.push_back({file.name, file.edition});
    }
    return sets;
}

const Editions::File* Editions::nearest(const std::string& name, int edition) const {
    const File* found = nullptr;
    for (const File& file : files_) {
        if (file.name == name && (found == nullptr || file.edition <= edition)) found = &file;
    }
    return found;
}

std::optional<SetName> Editions::find_set(const std::string& text, int within, const Place& place) const {
    const std::string name = text.substr(0, text.find('@'));
    if (holds(name, '/') || nearest(name, within) == nullptr) return std::nullopt;
    if (text == name) return SetName{name, nearest(name, within)->edition};
    // "stealth@night.json" is a file's name.
    if (text.find_first_not_of("0123456789", name.size() + 1) != std::string::npos) return std::nullopt;

    std::vector<std::string> known;
    for (const SetName& set : sets()) {
        if (set.name != name) continue;
        known.push_back(cat(name, '@', set.edition));
        if (known.back() == text) return set;
    }
    fail_input(cat("there is no edition ", in_quotes(text), "; choose ", listed(known, "or")), place);
}

Json Editions::document_of(const SetName& set) const { return parsed(*nearest(set.name, set.edition)->content); }

// A file with all that it extends merged in. Among the editions' files, "extends" names another of the same folder.
Json Editions::merged(const std::string& folder, const std::string& name, int edition) const {
    const File* file = nearest(folder + name, edition);
    ensure(file != nullptr, "a built-in file is missing");
    Json document = parsed(*file->content);
    const Json* extends = document.find("extends");
    if (extends == nullptr) return document;

    const std::size_t at = extends->text().find('@');
    Json result = merged(folder, extends->text().substr(0, at), leading_number(extends->text().substr(at + 1)));
    std::erase_if(document.children, [](const Json& member) { return member.key == "extends"; });
    merge_patch(result, document);
    return result;
}

Json Editions::catalogues(int edition, const std::string& method) const {
    Json all;
    if (method == "arena") return all;
    std::vector<std::string> parts{"catalogue", "layouts", method == "grammar" ? "prefabs" : "patterns"};
    if (method == "building") parts = {"catalogue", "patterns", "building_patterns", "outlines"};
    // A building needs furniture in any edition. The other methods start with what their own edition has.
    for (const char* part : {"furniture", "groups", "room_types"}) {
        const File* file = nearest(cat("defaults/", part), edition);
        if (file != nullptr && (method == "building" || file->edition <= edition)) parts.emplace_back(part);
    }
    for (const std::string& part : parts) merge_patch(all, merged("defaults/", part, edition));
    return all;
}

Json Editions::settings(int edition, const std::string& method) const {
    if (method != "arena") {
        Json settings = merged("defaults/", "settings", edition);
        if (method == "building") merge_patch(settings, merged("defaults/", "building_settings", edition));
        return settings;
    }
    // The arena method's settings are those of its built-in set, but for what that set demands of its own arenas.
    Json settings = merged("", "arena", edition);
    merge_patch(settings, parse_json(R"({"description": null, "require": {"enemies": null, "slowdown": null}})", ""));
    return settings;
}

bool is_built_in(const Place& place) { return place.file.starts_with(built_in_mark); }

bool is_default(const Place& place) { return is_built_in(place) && place.file.find("/defaults/") != std::string::npos; }

}  // namespace skulk::rules
