#pragma once

// The fields that levels, arenas and pin files share, and the reading of optional fields. A null counts as a missing
// field, since many programs write one so. Every reader here throws `Error`, with the line, on a value of the wrong
// sort.

#include <span>

#include "formats/json/extras.hpp"
#include "formats/json/versions.hpp"
#include "json/json.hpp"
#include "json/writer.hpp"
#include "level/validity.hpp"

namespace skulk::formats {

using limits::any_number;

/// An object's member, or a null pointer if it is missing or null.
const Json* given(const Json& json, std::string_view key);

/// A copy of an object without its members that are null.
Json without_nulls(const Json& json);

// Each reads an optional member, and gives an empty value or `otherwise` if it is missing.
std::string text_of(const Json& json, std::string_view key);
int whole_of(const Json& json, std::string_view key, int otherwise);
bool flag_of(const Json& json, std::string_view key);
std::span<const Json> list_of(const Json& json, std::string_view key);
std::vector<std::string> texts_of(const Json& json, std::string_view key);

/// The elements of a list that must have exactly `size`. `form` describes them in the message, as in "[x, y]".
const std::vector<Json>& tuple_of(const Json& json, int size, std::string_view form);

/// Returns the version of a level or an arena, as `read_version` does, but explains if the document is neither.
int require_format(const Json& json, const JsonFormat& format);

/// A seed as text. It may be written as a text or as a number.
std::string seed_in(const Json& seed);

/// The writers spell out fields that a file may leave out, so an object with very many extras can be within the limit
/// of keys when it is read and beyond it when it is written. This tells whether that could be so.
inline bool is_near_key_limit(const Extras& extras) { return count(extras) > limits::keys / 2; }

/// Calls `write`, and gives an `Error` that it throws the place of the document that was read.
template <class Write>
void require_writable(const Json& document, Write write) {
    try {
        write();
    } catch (const Error& error) {
        document.fail(error.cause());
    }
}

/// Reads the fingerprints and metrics of a level, an arena or a pin.
template <class Made>
void read_measures(const Json& json, Made& made) {
    if (const Json* hashes = given(json, "fingerprint")) {
        for (const Json& hash : hashes->members()) {
            if (!hash.is(Json::Type::null)) made.fingerprint.push_back({hash.key, hash.text()});
        }
    }
    if (const Json* metrics = given(json, "metrics")) {
        for (const Json& metric : metrics->members()) {
            if (!metric.is(Json::Type::null))
                made.metrics.push_back({metric.key, metric.number(-largest_metric, largest_metric)});
        }
    }
}

/// Writes them, and leaves out either object if it would be empty.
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

/// Reads the seed, generator and rules that a level or an arena came from, and its fingerprints and metrics.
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

/// Writes the fields that `read_record` reads.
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
