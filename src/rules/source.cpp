// Merges as RFC 7386 does: objects merge key by key, null removes a key, and any other value replaces.

#include "rules/source.hpp"

#include "rules/overrides.hpp"

namespace skulk::rules {
namespace {

// The method that will hold once all is merged. It is needed first, since it decides which defaults lie underneath.
// Whether it is a valid one is checked later.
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

// Writes a null for each entry of the catalogues that a document has removed. Without it, the entry would come back
// when the printed document is read.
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

// Adds each setting that the document lacks, also where a file removed it. `true` stands for all of a setting's
// defaults, as in "security": true.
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

// The edition decides what is merged, so it is too late to change it afterwards.
void require_same_edition(const Json& document, int edition) {
    const Json* version = document.find("version");
    if (version == nullptr || version->whole(1, 1'000'000) == edition) return;
    version->fail(R"("version" can only be changed in a rule file; a built-in set's is chosen as in stealth@2)");
}

}  // namespace

Source merge(Chain chain, const std::vector<std::string>& overrides, const Editions& editions) {
    const std::string method = method_of(chain.documents, overrides);
    Json merged = editions.catalogues(chain.edition, method);
    for (auto link = chain.documents.rbegin(); link != chain.documents.rend(); ++link) {
        std::erase_if(merged.children, [](const Json& member) { return member.key == "description"; });
        merge_patch(merged, *link);
    }
    std::erase_if(merged.children, [](const Json& member) { return member.key == "extends"; });
    for (const std::string& setting : overrides) apply_override(merged, setting);
    require_same_edition(merged, chain.edition);
    fill_in(merged, editions.settings(chain.edition, method));

    // The long catalogues go last, for whoever prints the set to edit it.
    constexpr std::array<std::string_view, 10> last = {"difficulties", "locks",    "dangers",    "tools",  "patterns",
                                                       "layouts",      "outlines", "room_types", "groups", "furniture"};
    std::stable_sort(merged.children.begin(), merged.children.end(),
                     [&](const Json& a, const Json& b) { return index_of(last, a.key) < index_of(last, b.key); });
    return {std::move(merged), {std::move(chain.name), chain.edition, overrides}, std::move(chain.files)};
}

std::string print_source(Json document, int edition) {
    spell_out_removals(document, Editions().catalogues(edition, document.at("method").text()));
    return pretty_json(document);
}

}  // namespace skulk::rules
