#include "rules.hpp"

#include "base/fail.hpp"
#include "rule_parts.hpp"
#include "rules/embedded.hpp"
#include "rules/source.hpp"

namespace skulk {
namespace {

std::shared_ptr<const RulesData> validated(rules::Source source) {
    std::vector<std::string> warnings = load_sketch_files(source.document);
    rules::RuleSet set = rules::read_rule_set(source.document, std::move(source.origin), read_first_arena);
    warnings.insert(warnings.end(), set.warnings.begin(), set.warnings.end());
    return std::make_shared<const RulesData>(
        RulesData{std::move(source.document), std::move(set), std::move(warnings)});
}

}  // namespace

Rules Rules::load(std::string_view name_or_path, const RulesOptions& options) {
    return Rules(validated(rules::load_source(std::string(name_or_path), options.overrides)));
}

Rules Rules::parse(std::string_view bytes, std::string_view path, const RulesOptions& options) {
    return Rules(validated(rules::parse_source(bytes, std::string(path), options.overrides)));
}

std::string Rules::to_json() const { return rules::print_source(data_->document); }

int Rules::edition() const noexcept { return data_->set.origin.edition; }

bool Rules::makes_arenas() const noexcept { return data_->set.method == rules::Method::arena; }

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
