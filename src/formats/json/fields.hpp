#pragma once

// What the readers and writers of levels, arenas and pins share.

#include <span>

#include "formats/json/extras.hpp"
#include "json/json.hpp"
#include "json/writer.hpp"

namespace skulk::formats {

constexpr int newest_version = 1;
constexpr int any_number = 1'000'000'000;

/// A null counts as absent, since many programs write it so.
const Json* given(const Json& json, std::string_view key);

std::string text_of(const Json& json, std::string_view key);
int whole_of(const Json& json, std::string_view key, int otherwise);
std::span<const Json> list_of(const Json& json, std::string_view key);
std::vector<std::string> texts_of(const Json& json, std::string_view key);

/// A list of exactly so many; `form` says in a message what they are.
const std::vector<Json>& tuple_of(const Json& json, int size, std::string_view form);

/// Fails unless the document is of the format "skulk-" and the noun, in a version that this release reads.
void require_format(const Json& json, std::string_view noun);
void require_version(const Json& json, std::string_view noun);

/// A text, or the digits of a number.
std::string seed_in(const Json& seed);

/// The fingerprints and metrics of a level, an arena or a pin.
template <class Made>
void read_measures(const Json& json, Made& made) {
    if (const Json* hashes = given(json, "fingerprint")) {
        for (const Json& hash : hashes->members()) made.fingerprint.push_back({hash.key, hash.text()});
    }
    if (const Json* metrics = given(json, "metrics")) {
        for (const Json& metric : metrics->members()) made.metrics.push_back({metric.key, metric.number(-1e15, 1e15)});
    }
}

template <class Made>
void write_measures(JsonWriter& json, const Made& made) {
    if (!made.fingerprint.empty()) {
        json.key("fingerprint").open('{');
        for (const auto& [stage, hash] : made.fingerprint) json.users_key(stage).value(hash);
        json.close('}');
    }
    if (!made.metrics.empty()) {
        json.key("metrics").open('{');
        for (const auto& [name, value] : made.metrics) json.users_key(name).value(value);
        json.close('}');
    }
}

/// Where a level or an arena came from, and its fingerprints and metrics.
template <class Made>
void read_record(const Json& json, Made& made) {
    if (const Json* seed = given(json, "seed")) made.seed = seed_in(*seed);
    made.generator = text_of(json, "generator");
    if (const Json* rules = given(json, "rules")) {
        if (rules->is(Json::Type::object)) check_letter_case(*rules, {"name", "edition", "set"});
        made.rules = rules->is(Json::Type::text)
                         ? Origin{rules->text()}
                         : Origin{text_of(*rules, "name"), whole_of(*rules, "edition", 1), texts_of(*rules, "set")};
    }
    read_measures(json, made);
}

template <class Made>
void write_record(JsonWriter& json, const Made& made) {
    json.field_unless_empty("seed", made.seed);
    json.field_unless_empty("generator", made.generator);
    if (made.rules) {
        json.key("rules").open('{', JsonWriter::Lines::never);
        json.field("name", made.rules->name);
        json.field("edition", made.rules->edition);
        json.field_unless_empty("set", made.rules->overrides);
        json.close('}');
    }
    write_measures(json, made);
}

}  // namespace skulk::formats
