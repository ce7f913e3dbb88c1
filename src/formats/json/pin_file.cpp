// Reads and writes pin files.

#include <algorithm>
#include <set>
#include <utility>

#include "base/fail.hpp"
#include "formats/json/fields.hpp"
#include "json/decode.hpp"
#include "json/json.hpp"
#include "skulk/generate.hpp"
#include "skulk/pins.hpp"

namespace skulk {
namespace {

constexpr int most_pin_megabytes = 100;

void check_header(const Json& json) {
    check_letter_case(json, {"format"});
    const Json* format = json.find("format");
    if (format == nullptr) json.fail(R"(this is not a pin file: it has no "format"; 'skulk pin' makes one)");
    if (lower_case(format->text()) != "skulk-pins") format->fail_as_not("\"skulk-pins\"");
    formats::require_version(json, "pin file");
}

PinnedRules read_rules(const Json& json) {
    check_letter_case(json, {"file", "name", "edition", "set"});
    PinnedRules rules;
    const Json* file = json.find("file");
    const Json* name = json.find("name");
    if ((file == nullptr) == (name == nullptr))
        json.fail(R"("rules" needs either a "file" or the "name" of a built-in set)");
    if (file != nullptr) {
        rules.file = file->text();
        if (rules.file.empty() || holds(rules.file, '\0')) file->fail_as_not("a rule file's path");
        std::replace(rules.file.begin(), rules.file.end(), '\\', '/');
    } else {
        std::vector<std::string> names;
        for (const BuiltInRules& set : built_in_rules()) {
            if (!holds(set.name, '@')) names.push_back(set.name);
        }
        rules.name = names[name->word(names, "built-in set")];
        if (const Json* edition = json.find("edition")) rules.edition = edition->whole(1, formats::any_number);
    }
    if (const Json* overrides = json.find("set")) {
        for (const Json& setting : overrides->list()) rules.overrides.push_back(setting.text());
    }
    return rules;
}

Pin read_pin(const Json& json) {
    const Json& seed = json.at("seed");
    const std::string text = formats::seed_in(seed);
    if (text.empty()) seed.fail("a seed cannot be empty");
    Pin pin{canonical_seed(text), {}, {}, extras_of(json, {"seed", "fingerprint", "metrics"})};
    const Json& stages = json.at("fingerprint");
    formats::read_measures(json, pin);
    if (pin.fingerprint.empty()) stages.fail("\"fingerprint\" is empty, so nothing is pinned");
    return pin;
}

void write_rules(formats::JsonWriter& json, const PinnedRules& rules) {
    if (find_invalid_utf8(rules.file) != std::string::npos)
        fail_input("the rule file's path is not UTF-8, so a pin file cannot hold it; rename it");
    json.key("rules").open('{', formats::JsonWriter::Lines::never);
    if (rules.file.empty()) {
        json.field("name", rules.name);
        json.field("edition", rules.edition);
    } else {
        json.field("file", rules.file);
    }
    json.field_unless_empty("set", rules.overrides);
    json.close('}');
}

}  // namespace

PinFile read_pins(std::string_view bytes, std::string_view name) {
    const std::string path(name);
    require_size(bytes.size(), most_pin_megabytes, path);
    const Json json = parse_json(decode(bytes, path), path);
    check_header(json);
    PinFile file{read_rules(json.at("rules")), {}, extras_of(json, {"format", "version", "rules", "seeds"})};
    std::set<std::string> seen;
    for (const Json& each : json.at("seeds").list()) {
        const Pin& pin = file.pins.emplace_back(read_pin(each));
        if (!seen.insert(pin.seed).second) each.fail(cat("the seed ", in_quotes(pin.seed), " is pinned twice"));
    }
    // It would verify for ever, and guard nothing.
    if (file.pins.empty()) json.at("seeds").fail("\"seeds\" is empty, so nothing is pinned");
    return file;
}

std::string to_json(const PinFile& file) {
    std::string out;
    formats::JsonWriter json(out, 2);
    json.open('{');
    json.field("format", "skulk-pins");
    json.field("version", formats::newest_version);
    write_rules(json, file.rules);
    json.extras(file.extras);
    json.objects("seeds", file.pins, [&](const Pin& pin) {
        json.field("seed", pin.seed);
        formats::write_measures(json, pin);
    });
    json.close('}');
    out += '\n';
    return out;
}

}  // namespace skulk
