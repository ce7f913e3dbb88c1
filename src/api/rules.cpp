#include "api/rules.hpp"

#include "api/rule_parts.hpp"
#include "base/fail.hpp"
#include "rules/embedded.hpp"
#include "rules/source.hpp"

namespace skulk {
namespace {

MethodRules read_by_method(const Json& document, Origin origin) {
    switch (rules::read_method(document)) {
        case rules::Method::grammar: return grammar::read_rules(document, std::move(origin));
        case rules::Method::arena: return arena::read_rules(document, std::move(origin), read_first_arena);
        default: return cyclic::read_rules(document, std::move(origin));
    }
}

std::shared_ptr<const RulesData> validated(rules::Source source) {
    std::vector<std::string> warnings = load_sketch_files(source.document);
    MethodRules method = read_by_method(source.document, std::move(source.origin));
    warnings.insert(warnings.end(), set_of(method).warnings.begin(), set_of(method).warnings.end());
    return std::make_shared<const RulesData>(
        RulesData{std::move(source.document), std::move(method), std::move(warnings)});
}

}  // namespace

Rules Rules::load(std::string_view name_or_path, const RulesOptions& options) {
    return Rules(validated(rules::load_source(std::string(name_or_path), options.overrides)));
}

Rules Rules::parse(std::string_view bytes, std::string_view path, const RulesOptions& options) {
    return Rules(validated(rules::parse_source(bytes, std::string(path), options.overrides)));
}

std::string Rules::to_json() const { return rules::print_source(data_->document); }

int Rules::edition() const noexcept { return set_of(*this).origin.edition; }

bool Rules::makes_arenas() const noexcept { return set_of(*this).method == rules::Method::arena; }

const std::vector<std::string>& Rules::warnings() const noexcept { return data_->warnings; }

std::string_view json_schema(std::string_view name) {
    for (const EmbeddedFile& file : rules::embedded_files()) {
        if (file.path == cat("schemas/", name, ".json")) return file.text;
    }
    fail_input(cat("there is no schema ", in_quotes(name), suggestion(name, {"rules", "level", "arena"})));
}

std::vector<BuiltInRules> built_in_rules() {
    std::vector<BuiltInRules> sets;
    for (const std::string& name : rules::built_in_names()) {
        sets.push_back({name, rules::built_in_document(name).at("description").text()});
    }
    return sets;
}

}  // namespace skulk
