#include "rules/source.hpp"

#include "base/fail.hpp"
#include "base/files.hpp"
#include "json/decode.hpp"
#include "rules/embedded.hpp"
#include "rules/overrides.hpp"
#include "rules/rule_set.hpp"

namespace skulk::rules {
namespace {

namespace fs = std::filesystem;

constexpr int most_megabytes = 4;
constexpr int longest_chain = 32;
constexpr std::string_view built_in_mark = "<built-in ";

Json embedded(const std::string& path) {
    for (const EmbeddedFile& file : embedded_files()) {
        if (file.path == path) return parse_json(std::string(file.text), cat(built_in_mark, path, '>'));
    }
    throw std::logic_error("a built-in file is missing");
}

// The last word on the method, which decides what a file starts with. Whether it is a valid one is checked later.
std::string method_of(std::span<const Json> chain, const std::vector<std::string>& overrides) {
    constexpr std::string_view prefix = "method=";
    for (auto setting = overrides.rbegin(); setting != overrides.rend(); ++setting) {
        std::string word = *setting;
        std::erase(word, '"');
        if (word.starts_with(prefix)) return word.substr(prefix.size());
    }
    for (const Json& document : chain) {
        if (const Json* method = document.find("method")) return method->characters;
    }
    return "cyclic";
}

Json catalogues(const std::string& method) {
    Json merged;
    if (method == "arena") return merged;
    for (const char* part : {"catalogue", "layouts", method == "grammar" ? "prefabs" : "patterns"})
        merge_patch(merged, embedded(cat("defaults/", part, ".json")));
    return merged;
}

// The value of each setting that a file leaves out. The arena method's are those of its built-in set.
Json settings_for(const std::string& method) {
    if (method != "arena") return embedded("defaults/settings.json");
    Json settings = built_in_document("arena");
    merge_patch(settings, parse_json(R"({"description": null, "require": {"enemies": null, "slowdown": null}})", ""));
    return settings;
}

// Says in so many nulls what a document lacks of the catalogues, which it would get back when it is read again.
void spell_out_removals(Json& document, const Json& defaults) {
    if (!document.is(Json::Type::object) || !defaults.is(Json::Type::object)) return;
    for (const Json& member : defaults.children) {
        if (Json* own = document.find(member.key)) {
            spell_out_removals(*own, member);
        } else {
            document.children.push_back({Json::Type::null, 0, 0, "", member.key});
        }
    }
}

void check_edition(const Json& document) {
    const Json* version = document.find("version");
    if (version == nullptr) return;
    if (const int edition = version->whole(1, 1'000'000); edition > newest_edition) {
        version->fail(cat("this file is of version ", edition, ", and this skulk reads up to ", newest_edition,
                          "; upgrade skulk"));
    }
}

// The name in "stealth" or "stealth@1", or nothing if it is not a built-in set's.
std::optional<std::string> built_in_name(const std::string& text, const Place& place) {
    const std::string name = text.substr(0, text.find('@'));
    if (!holds(built_in_names(), name)) return std::nullopt;
    if (text == name || text == cat(name, '@', newest_edition)) return name;
    if (text.find_first_not_of("0123456789", name.size() + 1) != std::string::npos) return std::nullopt;
    fail_input(cat("there is no edition ", in_quotes(text), "; the newest is ", name, '@', newest_edition), place);
}

Json read_document(const std::string& path, const std::string& as_written, const Place& place) {
    std::error_code error;
    if (!fs::exists(path_from_utf8(path), error) && !error) {
        const bool bare = as_written.find_first_of("./\\") == std::string::npos;
        fail_input(bare ? cat("no rule file or built-in set is called ", in_quotes(as_written),
                              suggestion(as_written, built_in_names()))
                        : cat("there is no rule file \"", printable(path), '"'),
                   place);
    }
    return parse_json(decode(read_file(path, most_megabytes), path), path);
}

// Unlike the file that the user names, one that a file names may not be a pipe or a device, which can block for good.
void check_extended(const Json& extends, const fs::path& path, std::uintmax_t& bytes_so_far) {
    std::error_code error;
    const fs::file_status status = fs::status(path, error);
    if (status.type() == fs::file_type::not_found) return;
    if (error) extends.fail(cat("cannot open ", in_quotes(extends.text()), ": ", error.message()));
    if (!fs::is_regular_file(status)) {
        extends.fail(cat("\"extends\" must name a file, and ", in_quotes(extends.text()), " is ",
                         fs::is_directory(status) ? "a folder" : "a pipe or a device"));
    }
    bytes_so_far += fs::file_size(path, error);
    if (bytes_so_far > std::uintmax_t{most_megabytes} << 20U) {
        extends.fail(cat("the files that are extended pass the limit of ", most_megabytes, " MB in all"));
    }
}

// The document, then what it extends, and so on.
std::vector<Json> chain_from(Json document, fs::path path) {
    std::vector<Json> chain;
    chain.push_back(std::move(document));
    std::vector<fs::path> seen;
    for (std::uintmax_t bytes = 0;;) {
        check_edition(chain.back());
        if (const Json* format = chain.back().find("format"))
            format->fail("this is not a rule file: it has a \"format\"");
        const Json* extends = chain.back().find("extends");
        if (extends == nullptr || extends->is(Json::Type::null)) return chain;
        if (count(chain) > longest_chain)
            extends->fail(cat("\"extends\" passes the limit of ", longest_chain, " files"));
        if (const auto name = built_in_name(extends->text(), extends->place())) {
            chain.push_back(built_in_document(*name));
            continue;
        }
        // The system would cut the name short at a NUL, and open another file.
        if (printable(extends->text()) != extends->text())
            extends->fail_as_not("a name without control characters; write / between folders");
        std::error_code ignored;
        seen.push_back(fs::weakly_canonical(path, ignored));
        path = path_beside(path, extends->text());
        if (holds(seen, fs::weakly_canonical(path, ignored))) {
            extends->fail(
                cat("\"extends\" goes in a circle: ", in_quotes(extends->text()), " is already in the chain"));
        }
        check_extended(*extends, path, bytes);
        chain.push_back(read_document(utf8_of(path), extends->text(), extends->place()));
    }
}

// Settings come back where a file removed them; built-in patterns and layouts stay removed.
void fill_in(Json& document, const Json& settings) {
    if (settings.is(Json::Type::object) && document.is(Json::Type::boolean) && document.flag()) document = settings;
    if (!settings.is(Json::Type::object) || !document.is(Json::Type::object)) return;
    for (const Json& setting : settings.children) {
        if (Json* own = document.find(setting.key)) {
            fill_in(*own, setting);
        } else {
            document.children.push_back(setting);
        }
    }
}

Source merge(Json document, const std::string& path, std::string name, const std::vector<std::string>& overrides) {
    const std::vector<Json> chain = chain_from(std::move(document), path_from_utf8(path));
    const std::string method = method_of(chain, overrides);
    Json merged = catalogues(method);
    for (auto link = chain.rbegin(); link != chain.rend(); ++link) {
        std::erase_if(merged.children, [](const Json& member) { return member.key == "description"; });
        merge_patch(merged, *link);
    }
    std::erase_if(merged.children, [](const Json& member) { return member.key == "extends"; });
    for (const std::string& setting : overrides) apply_override(merged, setting);
    check_edition(merged);
    fill_in(merged, settings_for(method));
    // The long catalogues go last, for whoever prints the set to edit it.
    constexpr std::array<std::string_view, 6> last = {"difficulties", "locks",    "dangers",
                                                      "tools",        "patterns", "layouts"};
    std::stable_sort(merged.children.begin(), merged.children.end(),
                     [&](const Json& a, const Json& b) { return index_of(last, a.key) < index_of(last, b.key); });
    return {std::move(merged), {std::move(name), newest_edition, overrides}};
}

std::string name_of_file(const std::string& path) {
    const std::string stem = utf8_of(path_from_utf8(path).stem());
    return find_invalid_utf8(stem) == std::string::npos ? stem : "rules";
}

}  // namespace

Source load_source(const std::string& name_or_path, const std::vector<std::string>& overrides) {
    if (const auto name = built_in_name(name_or_path, {})) return merge(built_in_document(*name), "", *name, overrides);
    return merge(read_document(name_or_path, name_or_path, {}), name_or_path, name_of_file(name_or_path), overrides);
}

Source parse_source(std::string_view bytes, const std::string& path, const std::vector<std::string>& overrides) {
    require_size(bytes.size(), most_megabytes, path);
    return merge(parse_json(decode(bytes, path), path), path, name_of_file(path), overrides);
}

std::string print_source(Json document) {
    spell_out_removals(document, catalogues(document.at("method").text()));
    return pretty_json(document);
}

std::vector<std::string> built_in_names() {
    std::vector<std::string> names;
    for (const EmbeddedFile& file : embedded_files()) {
        if (file.path.find('/') == std::string_view::npos) names.emplace_back(file.path.substr(0, file.path.find('.')));
    }
    return names;
}

Json built_in_document(const std::string& name) { return embedded(name + ".json"); }

bool is_built_in(const Place& place, std::string_view folder) {
    return place.file.starts_with(cat(built_in_mark, folder));
}

}  // namespace skulk::rules
