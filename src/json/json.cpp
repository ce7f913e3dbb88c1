// The readers of a value, and the wording of their messages, which add a hint for the commonest mistakes.

#include "json/json.hpp"

#include <cmath>

#include "base/fail.hpp"

namespace skulk {
namespace {

// A value as a message names it, after "not".
std::string describe(const Json& json) {
    switch (json.type) {
        case Json::Type::null: return "null";
        case Json::Type::boolean: return json.value != 0 ? "true" : "false";
        case Json::Type::number: return cat(json.value);
        case Json::Type::text: return cat("the text ", in_quotes(json.characters));
        case Json::Type::list: return json.children.empty() ? "an empty list" : cat("a list of ", count(json.children));
        case Json::Type::object: break;
    }
    return "an object";
}

// Whether a text looks like a number or a boolean that was put in quotes by mistake.
bool is_quoted_value(const std::string& text) {
    const bool digits = text.find_first_of("0123456789") != std::string::npos;
    return text == "true" || text == "false" || (digits && text.find_first_not_of("0123456789.-") == std::string::npos);
}

}  // namespace

void Json::fail(const std::string& cause) const { fail_input(cause, place()); }

void Json::fail_as_not(std::string_view expected) const {
    const bool dotted = is(Type::text) && characters.find("..") != std::string::npos;
    const bool quoted = is(Type::text) && is_quoted_value(characters);
    if (const std::size_t dash = characters.find('-', 1); quoted && !dotted && dash != std::string::npos) {
        fail(cat(in_quotes(key), " must be ", expected, ", not ", describe(*this), "; a range is written as in [",
                 characters.substr(0, dash), ',', characters.substr(dash + 1), ']'));
    }
    fail(cat(key.empty() ? "the document" : in_quotes(key), " must be ", expected, ", not ", describe(*this),
             dotted   ? "; a range is written as in [10, 20]"
             : quoted ? "; write it without quotes"
                      : ""));
}

void Json::fail_unknown(std::string_view noun, std::string_view word, const std::vector<std::string>& known) const {
    fail(cat("unknown ", noun, ' ', in_quotes(word), suggestion(word, known)));
}

bool Json::flag() const {
    if (!is(Type::boolean)) fail_as_not("true or false");
    return value != 0;
}

int Json::whole(int least, int most) const {
    if (!is(Type::number) || value < least || value > most || value != std::floor(value)) {
        fail_as_not(cat("a whole number from ", least, " to ", most));
    }
    return static_cast<int>(value);
}

double Json::number(double least, double most) const {
    if (!is(Type::number) || value < least || value > most) fail_as_not(cat("a number from ", least, " to ", most));
    return value;
}

int Json::thousandths(int most) const {
    const auto rounded = static_cast<int>(std::llround(number(0, most) * certain));
    if (rounded == 0 && value > 0) fail_as_not("0, or at least 0.001");
    return rounded;
}

Range Json::range(int least, int most) const {
    if (!is(Type::list)) return {whole(least, most), whole(least, most)};
    if (children.size() != 2) fail_as_not("a whole number, or a range such as [2, 4]");
    const Range both{children[0].whole(least, most), children[1].whole(least, most)};
    if (both.least > both.most) fail(cat("the range of ", in_quotes(key), " runs backwards; put the least first"));
    return both;
}

const std::string& Json::text() const {
    if (!is(Type::text)) fail_as_not("a text in quotes");
    return characters;
}

const std::vector<Json>& Json::list() const {
    if (!is(Type::list)) fail_as_not("a list in [ ]");
    return children;
}

const std::vector<Json>& Json::members() const {
    if (!is(Type::object)) fail_as_not("an object in { }");
    return children;
}

std::vector<const Json*> Json::sorted_members() const {
    std::vector<const Json*> sorted;
    for (const Json& member : members()) sorted.push_back(&member);
    std::stable_sort(sorted.begin(), sorted.end(), [](const Json* a, const Json* b) { return a->key < b->key; });
    return sorted;
}

std::span<const Json> Json::one_or_many() const {
    if (is(Type::list)) return {children.data(), children.size()};
    return {this, 1};
}

const Json* Json::find(std::string_view name) const {
    for (const Json& member : members()) {
        if (member.key == name) return &member;
    }
    return nullptr;
}

Json* Json::find(std::string_view name) { return const_cast<Json*>(std::as_const(*this).find(name)); }

const Json& Json::at(std::string_view name) const {
    if (const Json* member = find(name)) return *member;
    for (const Json& member : children) {
        if (is_slip(member.key, {std::string(name)})) member.fail_unknown("key", member.key, {std::string(name)});
    }
    fail(cat(in_quotes(name), " is missing", key.empty() ? "" : cat(" from ", in_quotes(key))));
}

void Json::allow(const std::vector<std::string_view>& keys) const {
    for (const Json& member : members()) {
        if (!holds(keys, member.key)) member.fail_unknown("key", member.key, strings(keys));
    }
}

void merge_patch(Json& target, const Json& patch) {
    if (!patch.is(Json::Type::object)) {
        target = patch;
        return;
    }
    if (!target.is(Json::Type::object)) target = Json{Json::Type::object};
    target.key = patch.key;
    target.line = patch.line;
    target.file = patch.file;
    for (const Json& member : patch.children) {
        auto& members = target.children;
        const auto old =
            std::find_if(members.begin(), members.end(), [&](const Json& m) { return m.key == member.key; });
        if (!member.is(Json::Type::null)) {
            merge_patch(old == members.end() ? members.emplace_back() : *old, member);
        } else if (old != members.end()) {
            members.erase(old);
        }
    }
}

}  // namespace skulk
