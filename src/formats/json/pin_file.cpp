// Reads and writes pin files, whose format docs/determinism.md describes.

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

format_keys::Keys pin_file_keys() { return {"format", "version", "rules", "seeds"}; }
format_keys::Keys pin_keys() { return {"seed", "fingerprint", "metrics"}; }

void check_header(const Json& json) {
    check_letter_case(json, {"format"});
    if (json.find("format") == nullptr)
        json.fail(R"(this is not a pin file: it has no "format"; 'skulk pin' makes one)");
    formats::read_version(json, formats::pins_format);
}

// The object must have had its nulls removed.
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
    Pin pin{canonical_seed(text), {}, {}, extras_of(json, pin_keys())};
    const Json& stages = json.at("fingerprint");
    formats::read_measures(json, pin);
    if (pin.fingerprint.empty()) stages.fail("\"fingerprint\" is empty, so nothing is pinned");
    return pin;
}

void write_rules(JsonWriter& json, const PinnedRules& rules) {
    if (find_invalid_utf8(rules.file) != std::string::npos)
        fail_input("the rule file's path is not UTF-8, so a pin file cannot hold it; rename it");
    if (holds(rules.file, '\\'))
        fail_input("the rule file's path has a backslash, which a pin file takes for a slash; rename it");
    json.open('{', JsonWriter::Lines::never);
    if (rules.file.empty()) {
        json.field("name", rules.name);
        json.field("edition", rules.edition);
    } else {
        json.field("file", rules.file);
    }
    json.field_unless_empty("set", rules.overrides);
    json.close('}');
}

// Throws unless `read_pins` would give the same file back.
void require_readable(const PinFile& file) {
    std::string rules;
    JsonWriter json(rules, 0);
    write_rules(json, file.rules);
    read_rules(parse_json(rules, "", 0));
    require_own_keys(file.extras, pin_file_keys);
    if (file.pins.empty()) fail_input("a pin file needs at least one pin");
    std::set<std::string_view> seen;
    for (const Pin& pin : file.pins) {
        const std::string seed = "the seed " + in_quotes(pin.seed);
        if (canonical_seed(pin.seed) != pin.seed) fail_input(cat(seed, " must be given as ", canonical_seed(pin.seed)));
        if (!seen.insert(pin.seed).second) fail_input(seed + " is pinned twice");
        if (pin.fingerprint.empty()) fail_input(seed + " has no fingerprint, so nothing is pinned");
        require_valid_measures(pin.fingerprint, pin.metrics);
        require_own_keys(pin.extras, pin_keys);
    }
}

}  // namespace

PinFile read_pins(std::string_view bytes, std::string_view name) {
    const std::string path(name);
    require_size(bytes.size(), most_pin_megabytes, path);
    const Json json = parse_json(decode(bytes, path), path);
    check_header(json);
    PinFile file{read_rules(formats::without_nulls(json.at("rules"))), {}, extras_of(json, pin_file_keys())};
    std::set<std::string> seen;
    for (const Json& each : json.at("seeds").list()) {
        const Pin& pin = file.pins.emplace_back(read_pin(each));
        if (!seen.insert(pin.seed).second) each.fail(cat("the seed ", in_quotes(pin.seed), " is pinned twice"));
    }
    // A file without pins would pass `skulk verify` for ever.
    if (file.pins.empty()) json.at("seeds").fail("\"seeds\" is empty, so nothing is pinned");
    return file;
}

std::string to_json(const PinFile& file) {
    require_readable(file);
    std::string out;
    JsonWriter json(out, 2);
    json.open('{');
    formats::write_format(json, formats::pins_format, formats::version_for(file));
    write_rules(json.key("rules"), file.rules);
    json.extras(file.extras);
    json.objects("seeds", file.pins, [&](const Pin& pin) {
        json.field("seed", pin.seed);
        formats::write_measures(json, pin);
    });
    json.close('}');
    out += '\n';
    require_size(out.size(), most_pin_megabytes, "");
    return out;
}

}  // namespace skulk
