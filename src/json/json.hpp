#pragma once

// A JSON value that knows where it was written, so that every complaint about it can name the line.

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "base/random.hpp"
#include "base/text.hpp"
#include "skulk/error.hpp"

namespace skulk {

/// A value with all that it contains. Each method that fails throws `Error`, with the value's file and line.
struct Json {
    enum class Type { null, boolean, number, text, list, object };

    Type type = Type::null;
    int line = 0;                             // from 1, and that of its key in an object; 0 if it has none
    double value = 0;                         // of a number or a boolean
    std::string characters;                   // of a text, or of a whole number too long for a double
    std::string key;                          // its key in an object; a list hands its own to its elements
    std::vector<Json> children;               // of a list or an object, as written
    std::shared_ptr<const std::string> file;  // the name of its file, shared by all values from there

    [[nodiscard]] bool is(Type other) const { return type == other; }
    [[nodiscard]] Place place() const { return {file ? *file : "", line}; }

    /// Fails with a message about this value.
    [[noreturn]] void fail(const std::string& cause) const;

    /// Fails with `"key" must be <expected>, not <this>`.
    [[noreturn]] void fail_as_not(std::string_view expected) const;

    // Each reader fails unless the value is of its type and within its limits, which are included.
    [[nodiscard]] bool flag() const;
    [[nodiscard]] int whole(int least, int most) const;
    [[nodiscard]] double number(double least, double most) const;
    [[nodiscard]] int thousandths(int most) const;         // a number from 0 to `most`, times 1000
    [[nodiscard]] Range range(int least, int most) const;  // one whole number, or a list of two
    [[nodiscard]] const std::string& text() const;
    [[nodiscard]] const std::vector<Json>& list() const;
    [[nodiscard]] const std::vector<Json>& members() const;

    /// An object's members in the order of their keys, for wherever the order written could otherwise affect a level.
    [[nodiscard]] std::vector<const Json*> sorted_members() const;

    /// The elements of a list, or else the value alone.
    [[nodiscard]] std::span<const Json> one_or_many() const;

    /// The index of this text in `words`. It fails on any other text, and `noun` says in the message what they are.
    template <class Words>
    [[nodiscard]] int word(const Words& words, std::string_view noun) const {
        const int index = index_of(words, text());
        if (index == none) fail_unknown(noun, text(), strings(words));
        return index;
    }

    /// Fails with `unknown <noun> "<word>"`, and suggests what may have been meant.
    [[noreturn]] void fail_unknown(std::string_view noun, std::string_view word,
                                   const std::vector<std::string>& known) const;

    /// An object's member with a key, or null if it has none. It fails if this is no object.
    [[nodiscard]] const Json* find(std::string_view name) const;
    [[nodiscard]] Json* find(std::string_view name);

    /// An object's member with a key. It fails if there is none, and blames a key that looks like a misspelling of it.
    [[nodiscard]] const Json& at(std::string_view name) const;

    /// Fails if this object has a key that is not one of these.
    void allow(const std::vector<std::string_view>& keys) const;
};

/// Parses UTF-8 text that may have comments and trailing commas. Throws `Error` on bad syntax, a duplicate key or a
/// document beyond the limits. `first_line` is the line of `file` on which the text starts.
Json parse_json(std::string text, const std::string& file, int first_line = 1);

/// Applies a merge patch as in RFC 7386: objects merge, null removes, and all else replaces.
void merge_patch(Json& target, const Json& patch);

/// Appends a text in quotes, with JSON's escapes. Throws `Error` if it is not UTF-8.
void append_json(std::string& out, std::string_view text);

/// A value as JSON without line breaks.
std::string json_on_one_line(const Json& value);

/// A value as indented JSON for a person to edit, with a line break at its end.
std::string pretty_json(const Json& value);

}  // namespace skulk
