#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "json/json.hpp"

namespace skulk::formats {

/// Writes JSON straight into a string, which is several times faster than building a tree first.
class JsonWriter {
public:
    /// Containers down to `lines_to_depth` put each element on a line of its own.
    JsonWriter(std::string& out, int lines_to_depth) : out_(out), lines_to_depth_(lines_to_depth) {}

    /// Keys are our own words, and need no escapes.
    JsonWriter& key(std::string_view name) {
        separate();
        out_ += '"';
        out_ += name;
        out_ += "\":";
        if (is_lined()) out_ += ' ';
        after_key_ = true;
        return *this;
    }

    JsonWriter& users_key(std::string_view name) {
        value(name);
        out_ += is_lined() ? ": " : ":";
        after_key_ = true;
        return *this;
    }

    void value(std::string_view text) {
        separate();
        append_json(out_, text);
    }
    void value(const char* text) { value(std::string_view(text)); }
    void value(bool flag) { raw(flag ? "true" : "false"); }
    void value(int number) { put(number); }
    void value(double number) { put(number); }
    void value(Position at) { row(at.x, at.y); }
    void value(Cell cell) { row(cell.x, cell.y, cell.floor); }

    template <class Element>
    void value(const std::vector<Element>& elements) {
        open('[', Lines::never);
        for (const Element& element : elements) value(element);
        close(']');
    }

    /// A text that is known to need no escapes.
    void plain_text(std::string_view text) {
        separate();
        out_ += '"';
        out_ += text;
        out_ += '"';
    }

    void raw(std::string_view json) {
        separate();
        out_ += json;
    }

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

    template <class Value>
    void field_unless_empty(std::string_view name, const Value& content) {
        if (content != Value{}) field(name, content);
    }

    enum class Lines { by_depth, always, never };

    void open(char bracket, Lines lines = Lines::by_depth) {
        separate();
        out_ += bracket;
        const bool lined =
            lines == Lines::always ? lines_to_depth_ > 0 : lines == Lines::by_depth && depth_ < lines_to_depth_;
        lined_ = lined_ << 1U | (lined ? 1U : 0U);
        ++depth_;
        first_ = true;
    }

    void close(char bracket) {
        --depth_;
        if (is_lined() && !first_) new_line();
        lined_ >>= 1U;
        out_ += bracket;
        first_ = false;
    }

    void extras(const Extras& fields) {
        for (const auto& [name, json] : fields)
            users_key(name).raw(json_on_one_line(parse_json(json, cat("the extra ", in_quotes(name)))));
    }

    /// A list of objects, each written by `write`.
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
    [[nodiscard]] bool is_lined() const { return (lined_ & 1U) != 0; }

    template <class Number>
    void put(Number number) {
        separate();
        append(out_, number);
    }

    void new_line() {
        out_ += '\n';
        out_.append(static_cast<std::size_t>(depth_), ' ');
    }

    void separate() {
        if (std::exchange(after_key_, false)) return;
        if (!std::exchange(first_, false)) out_ += ',';
        if (is_lined()) new_line();
    }

    std::string& out_;
    int lines_to_depth_;
    int depth_ = 0;
    unsigned lined_ = 0;  // a bit for each open container
    bool first_ = true;
    bool after_key_ = false;
};

}  // namespace skulk::formats
