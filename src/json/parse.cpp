// The only file that includes nlohmann_json. It drives that parser's event interface, because its own tree has no
// line numbers, keeps the last of duplicate keys silently, and has no limit on depth.

#include <nlohmann/json.hpp>

#include "base/fail.hpp"
#include "base/limits.hpp"
#include "json/decode.hpp"
#include "json/json.hpp"

namespace skulk {
namespace {

// Fails with a plain message if `rest`, which is outside any text, starts with a character that word processors or
// other languages bring: a curly or single quote, a no-break space or a #.
void refuse_stray_character(std::string_view rest, const std::string& file, int line) {
    for (const std::string_view curly :
         {"\xE2\x80\x9C", "\xE2\x80\x9D", "\xE2\x80\x9E", "\xE2\x80\x98", "\xE2\x80\x99", "\xC2\xAB", "\xC2\xBB"}) {
        if (rest.starts_with(curly)) fail_input("a curly quote; JSON needs straight ones (\")", {file, line});
    }
    if (rest.starts_with('\'')) fail_input("a single quote; JSON needs double ones (\")", {file, line});
    if (rest.starts_with("\xC2\xA0")) fail_input("a no-break space; use a plain one", {file, line});
    if (rest.starts_with('#')) fail_input("a comment starts with //, not with #", {file, line});
}

// Replaces comments and trailing commas by spaces, so that lines keep their numbers. It also counts the values, by
// their commas and brackets, so that too many are refused before any is built.
void make_standard_json(std::string& text, const std::string& file, int line) {
    std::size_t comma = std::string::npos;  // where the last token was, if it was a comma after a value
    char last = '[';                        // the last character that is neither space nor comment
    int values = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char c = text[at];
        const std::string_view rest = std::string_view(text).substr(at);
        if (c == '\n') ++line;
        if (c == ' ' || c == '\n' || c == '\t' || c == '\r') continue;
        if (rest.starts_with("//") || rest.starts_with("/*")) {
            const bool block = rest[1] == '*';
            const std::size_t end = block ? rest.find("*/", 2) : std::min(rest.find('\n'), rest.size());
            if (end == std::string::npos) fail_input("this comment is never closed with */", {file, line});
            for (const std::size_t stop = at + end + (block ? 2 : 0); at < stop; ++at) {
                if (text[at] == '\n') ++line;
                if (text[at] != '\n') text[at] = ' ';
            }
            --at;
            continue;
        }
        if (c == '\'' || c == '#' || static_cast<unsigned char>(c) >= 0x80) refuse_stray_character(rest, file, line);
        if ((c == ',' || c == '[' || c == '{') && ++values > limits::values) {
            fail_input(cat("the document has more than the limit of ", limits::values, " values"), {file, line});
        }
        if (c == '"') {
            // Skip to the closing quote, and over each character that a backslash escapes.
            for (++at; at < text.size() && text[at] != '"' && text[at] != '\n'; ++at) at += text[at] == '\\' ? 1 : 0;
            if (at >= text.size() || text[at] == '\n') {
                fail_input("this text is not closed by a straight quote (\") on its line", {file, line});
            }
        }
        if ((c == ']' || c == '}') && comma != std::string::npos) text[comma] = ' ';
        comma = c == ',' && last != '[' && last != '{' && last != ',' ? at : std::string::npos;
        last = c;
    }
}

// The line that the parser has reached, and that of the last token which it read.
struct LineCounter {
    int current = 1;
    int of_token = 1;  // may be less, since the parser reads a character past a number
};

// An iterator that walks the text for the parser and counts lines on the way.
struct Cursor {
    using iterator_category = std::input_iterator_tag;
    using value_type = char;
    using difference_type = std::ptrdiff_t;
    using pointer = const char*;
    using reference = const char&;

    const char* at;
    LineCounter* lines;

    reference operator*() const { return *at; }
    Cursor& operator++() {
        if (*at == '\n') ++lines->current;
        if (*at != '\n' && *at != ' ' && *at != '\t') lines->of_token = lines->current;
        ++at;
        return *this;
    }
    bool operator==(const Cursor& other) const { return at == other.at; }
};

// Builds a `Json` from the parser's events. nlohmann_json fixes the names of the methods that receive them.
class TreeBuilder {
public:
    TreeBuilder(const std::string& file, const LineCounter& lines)
        : file_(std::make_shared<std::string>(file)), lines_(lines) {}

    bool null() { return add(Json::Type::null, 0); }
    bool boolean(bool value) { return add(Json::Type::boolean, value ? 1 : 0); }
    bool number_integer(std::int64_t value) { return add_whole(value); }
    bool number_unsigned(std::uint64_t value) { return add_whole(value); }
    bool number_float(double value, const std::string& /*text*/) { return add(Json::Type::number, value); }
    static bool binary(nlohmann::json::binary_t& /*bytes*/) { return false; }
    bool start_object(std::size_t /*size*/) { return open(Json::Type::object); }
    bool start_array(std::size_t /*size*/) { return open(Json::Type::list); }

    bool string(std::string& text) {
        add(Json::Type::text, 0);
        last_->characters = text;
        return true;
    }

    bool key(std::string& name) {
        const Json& object = *open_.back();
        if (count(object.children) == limits::keys)
            fail(cat("an object has more than the limit of ", limits::keys, " keys"));
        key_ = name;
        key_line_ = lines_.of_token;
        return true;
    }

    bool end_object() {
        const std::vector<const Json*> sorted = open_.back()->sorted_members();
        for (int i = 1; i < count(sorted); ++i) {
            if (sorted[i]->key != sorted[i - 1]->key) continue;
            sorted[i]->fail(
                cat("duplicate key ", in_quotes(sorted[i]->key), "; it is also on line ", sorted[i - 1]->line));
        }
        return end_array();
    }

    bool end_array() {
        open_.pop_back();
        return true;
    }

    // Rewords the parser's message for someone who wrote the file by hand.
    bool parse_error(std::size_t /*offset*/, const std::string& token, const nlohmann::json::exception& error) {
        std::string cause = error.what();
        if (cause.find("overflow") != std::string::npos) fail(cat("the number ", in_quotes(token), " is too large"));
        if (cause.find("end of input;") != std::string::npos) {
            if (open_.empty()) fail("there is no JSON here; the file is empty");
            const char bracket = open_.back()->is(Json::Type::list) ? '[' : '{';
            fail(cat("the file ends before the ", bracket, " of line ", open_.back()->line, " is closed"));
        }
        if (cause.find("invalid literal") != std::string::npos) {
            fail("not JSON: a text or a key needs double quotes, and true, false and null are in lower case");
        }
        cause = cause.substr(cause.find(" - ") + 3);
        cause = cause.substr(0, cause.find("; last read"));
        const bool no_comma = cause.ends_with("expected '}'") || cause.ends_with("expected ']'");
        fail(cat("not JSON: ", printable(cause), no_comma ? " or a comma before it" : ""));
    }

    Json take() { return std::move(root_); }

private:
    [[noreturn]] void fail(const std::string& cause) const { fail_input(cause, {*file_, lines_.of_token}); }

    // Adds a value to the innermost open list or object, or makes it the root.
    bool add(Json::Type type, double value) {
        last_ = open_.empty() ? &root_ : &open_.back()->children.emplace_back();
        last_->type = type;
        last_->value = value;
        last_->file = file_;
        last_->line = lines_.of_token;
        if (open_.empty()) return true;
        const bool member = open_.back()->is(Json::Type::object);
        last_->key = member ? key_ : open_.back()->key.substr(0, 64);
        if (member) last_->line = key_line_;
        return true;
    }

    // A long whole number, such as a seed, also keeps its digits, which a double might lose.
    template <class Whole>
    bool add_whole(Whole value) {
        add(Json::Type::number, static_cast<double>(value));
        if (std::abs(last_->value) >= 1e15) last_->characters = cat(value);
        return true;
    }

    bool open(Json::Type type) {
        if (count(open_) == limits::nesting) fail(cat("nested deeper than the limit of ", limits::nesting, " levels"));
        add(type, 0);
        open_.push_back(last_);
        return true;
    }

    std::shared_ptr<const std::string> file_;
    const LineCounter& lines_;
    Json root_;
    Json* last_ = nullptr;     // the value added last
    std::vector<Json*> open_;  // the lists and objects not yet closed, the outermost first
    std::string key_;          // of the member whose value comes next
    int key_line_ = 0;
};

}  // namespace

Json parse_json(std::string text, const std::string& file, int first_line) {
    require_text(text, file, first_line);
    make_standard_json(text, file, first_line);
    LineCounter lines{first_line, first_line};
    TreeBuilder builder(file, lines);
    nlohmann::json::sax_parse(Cursor{text.data(), &lines}, Cursor{text.data() + text.size(), &lines}, &builder);
    return builder.take();
}

}  // namespace skulk
