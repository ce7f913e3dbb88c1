// Loading rules: follow "extends", merge, and have the method read its keys.

#include "api/rules.hpp"

#include "api/graph_files.hpp"
#include "api/known_names.hpp"
#include "api/plan_file.hpp"
#include "api/rule_parts.hpp"
#include "base/fail.hpp"
#include "rules/embedded.hpp"

namespace skulk {
namespace {

MethodRules read_by_method(const Json& document, Origin origin, std::optional<Level> plan) {
    switch (rules::read_method(document)) {
        case rules::Method::grammar: return grammar::read_rules(document, std::move(origin));
        case rules::Method::building: return building::read_rules(document, std::move(origin), std::move(plan));
        case rules::Method::arena: return arena::read_rules(document, std::move(origin), read_first_arena);
        default: return cyclic::read_rules(document, std::move(origin));
    }
}

}  // namespace

Rules RulesData::validated(rules::Source source) {
    std::vector<std::string> warnings = load_sketch_files(source);
    for (std::string& warning : load_graph_files(source)) warnings.push_back(std::move(warning));
    std::optional<Level> plan = load_plan(source, warnings);
    MethodRules method = read_by_method(source.document, std::move(source.origin), std::move(plan));
    require_known_names(method, source.document);
    warnings.insert(warnings.end(), set_of(method).warnings.begin(), set_of(method).warnings.end());
    return Rules(std::make_shared<const RulesData>(
        RulesData{std::move(source.document), std::move(method), std::move(warnings), std::move(source.files)}));
}

Rules Rules::load(std::string_view name_or_path, const RulesOptions& options) {
    const rules::Editions editions;
    return RulesData::validated(merge(load_chain(std::string(name_or_path), editions), options.overrides, editions));
}

Rules Rules::parse(std::string_view bytes, std::string_view path, const RulesOptions& options) {
    const rules::Editions editions;
    return RulesData::validated(merge(parse_chain(bytes, std::string(path), editions), options.overrides, editions));
}

std::string Rules::to_json() const { return rules::print_source(data_->document, edition()); }

int Rules::edition() const noexcept { return set_of(*this).origin.edition; }

bool Rules::makes_arenas() const noexcept { return set_of(*this).method == rules::Method::arena; }

const std::vector<std::string>& Rules::warnings() const noexcept { return data_->warnings; }

const std::vector<std::string>& Rules::files() const noexcept { return data_->files; }

std::string_view json_schema(std::string_view name) {
    for (const EmbeddedFile& file : rules::embedded_files()) {
        if (file.path == cat("schemas/", name, ".json")) return file.text;
    }
    fail_input(cat("there is no schema ", in_quotes(name), suggestion(name, {"rules", "level", "arena"})));
}

std::vector<BuiltInRules> built_in_rules() {
    const rules::Editions editions;
    std::vector<BuiltInRules> sets;
    for (const rules::SetName& set : editions.sets()) {
        const bool is_taken = holds(rules::names_of(sets), set.name);
        sets.push_back({is_taken ? cat(set.name, '@', set.edition) : set.name,
                        editions.document_of(set).at("description").text(), set.edition});
    }
    return sets;
}

}  // namespace skulk
