#pragma once

// Writes JSON straight into a string, which is several times faster than building a tree first.

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include "base/fail.hpp"
#include "base/limits.hpp"
#include "base/lists.hpp"
#include "json/json.hpp"

namespace skulk {

/// Appends one JSON value to a string, and puts in the commas and line breaks. It throws `Error` on what `parse_json`
/// would refuse: a text that is not UTF-8, too many keys in an object, or an extra that is nested too deep.
class JsonWriter {
public:
    /// Whether a list or an object puts each of its elements on a line of its own. A writer whose `lines_to_depth` is
    /// 0 breaks no line, even for `always`.
    enum class Lines { by_depth, always, never };

    /// Lists and objects in the outermost `lines_to_depth` levels put each element on a line of its own.
    JsonWriter(std::string& out, int lines_to_depth) : out_(out), lines_to_depth_(lines_to_depth) {}

    /// Writes a key that is one of the format's own words, and so needs no escapes. Its value must follow.
    JsonWriter& key(std::string_view name) {
        plain_text(name);
        return end_key();
    }

    /// Writes a key that may be any text. Its value must follow.
    JsonWriter& users_key(std::string_view name) {
        value(name);
        return end_key();
    }

    void value(std::string_view text) {
        separate();
        append_json(out_, text);
    }
    void value(const char* text) { value(std::string_view(text)); }
    void value(bool flag) { raw(flag ? "true" : "false"); }
    void value(int number) { put(number); }
    void value(std::size_t number) { put(number); }
    void value(double number) { put(number); }
    void value(Position at) { row(at.x, at.y); }
    void value(Cell cell) { row(cell.x, cell.y, cell.floor); }

    /// Writes a list on one line.
    template <class Element>
    void value(const std::vector<Element>& elements) {
        open('[', Lines::never);
        for (const Element& element : elements) value(element);
        close(']');
    }

    /// Writes a text that is known to need no escapes.
    void plain_text(std::string_view text) {
        separate();
        out_ += '"';
        out_ += text;
        out_ += '"';
    }

    /// Writes a value that is JSON already.
    void raw(std::string_view json) {
        separate();
        out_ += json;
    }

    /// Writes some numbers as a list on one line.
    template <class First, class... Rest>
    void row(First first, Rest... rest) {
        separate();
        out_ += '[';
        append(out_, first);
        ((out_ += ',', append(out_, rest)), ...);
        out_ += ']';
    }

    template <class Value>
    void field(std::string_view name, const Value& content) {
        key(name).value(content);
    }

    /// Writes a field, unless it is empty, 0 or false.
    template <class Value>
    void field_unless_empty(std::string_view name, const Value& content) {
        if (content != Value{}) field(name, content);
    }

    /// Begins a list with '[' or an object with '{'.
    void open(char bracket, Lines lines = Lines::by_depth) {
        separate();
        out_ += bracket;
        const bool is_lined =
            lines == Lines::always ? lines_to_depth_ > 0 : lines == Lines::by_depth && depth_ < lines_to_depth_;
        ++depth_;
        containers_.at(depth_) = {is_lined};
        is_empty_ = true;
    }

    void close(char bracket) {
        const bool is_lined = containers_[depth_].is_lined;
        --depth_;
        if (is_lined && !is_empty_) new_line();
        out_ += bracket;
        is_empty_ = false;
    }

    /// Writes the user's own fields into the open object, each on one line. Throws `Error` if one is not JSON.
    void extras(const Extras& fields) {
        for (const auto& [name, text] : fields) {
            const std::string place = cat("the extra ", in_quotes(name));
            const Json json = parse_json(text, place);
            if (depth_ + depth_of(json) > limits::nesting)
                fail_input(cat("nested deeper than the limit of ", limits::nesting, " levels"), {place});
            users_key(name).raw(json_on_one_line(json));
        }
    }

    /// Writes a field that is a list of objects. Each has the fields that `write(thing)` gives it, then its extras.
    template <class Things, class Write>
    void objects(std::string_view name, const Things& things, Write write) {
        key(name).open('[');
        for (const auto& thing : things) {
            open('{');
            write(thing);
            extras(thing.extras);
            close('}');
        }
        close(']');
    }

private:
    /// A list or an object that is open.
    struct Container {
        bool is_lined = false;
        int keys = 0;  ///< How many have been written.
    };

    /// How many lists and objects enclose a value's innermost part, itself among them.
    static int depth_of(const Json& json) {
        if (!json.is(Json::Type::list) && !json.is(Json::Type::object)) return 0;
        int deepest = 0;
        for (const Json& child : json.children) deepest = std::max(deepest, depth_of(child));
        return deepest + 1;
    }

    JsonWriter& end_key() {
        Container& object = containers_[depth_];
        ++object.keys;
        if (object.keys > limits::keys)
            fail_input(cat("an object would be written with more than the limit of ", limits::keys, " keys"));
        out_ += ':';
        if (object.is_lined) out_ += ' ';
        after_key_ = true;
        return *this;
    }

    template <class Number>
    void put(Number number) {
        separate();
        append(out_, number);
    }

    void new_line() {
        out_ += '\n';
        out_.append(static_cast<std::size_t>(depth_), ' ');
    }

    /// Writes the comma and the line break that are due before a key or an element.
    void separate() {
        if (after_key_) {
            after_key_ = false;
            return;
        }
        if (!is_empty_) out_ += ',';
        is_empty_ = false;
        if (containers_[depth_].is_lined) new_line();
    }

    std::string& out_;
    int lines_to_depth_;
    int depth_ = 0;                                          ///< How many containers are open.
    std::array<Container, limits::nesting + 1> containers_;  ///< By depth; the first stands for the document.
    bool is_empty_ = true;                                   ///< Whether the innermost has no element yet.
    bool after_key_ = false;
};

}  // namespace skulk
