// Writes a `Json` as text. A list or an object goes on one line if it fits, and otherwise has a line for each child.

#include "base/fail.hpp"
#include "json/decode.hpp"
#include "json/json.hpp"

namespace skulk {
namespace {

// The columns within which a value, its key and its indent must fit to stay on one line.
constexpr std::size_t line_width = 110;

// Appends a value whose line is indented by `indent` spaces. With a negative indent, it all goes on one line.
void print(std::string& out, const Json& json, int indent) {
    switch (json.type) {
        case Json::Type::null: out += "null"; return;
        case Json::Type::boolean: out += json.value != 0 ? "true" : "false"; return;
        case Json::Type::number: out += json.characters.empty() ? cat(json.value) : json.characters; return;
        case Json::Type::text: append_json(out, json.characters); return;
        default: break;
    }
    // "rows" are a drawing, so each stays on a line of its own.
    if (indent >= 0 && json.key != "rows") {
        std::string line;
        print(line, json, -1);
        if (json.children.empty() || line.size() + json.key.size() + indent < line_width) {
            out += line;
            return;
        }
    }
    const bool object = json.is(Json::Type::object);
    out += object ? '{' : '[';
    for (const Json& child : json.children) {
        if (&child != json.children.data()) out += indent < 0 ? ", " : ",";
        if (indent >= 0) out += '\n' + std::string(indent + 2, ' ');
        if (object) {
            append_json(out, child.key);
            out += ": ";
        }
        print(out, child, indent < 0 ? -1 : indent + 2);
    }
    if (indent >= 0) out += '\n' + std::string(indent, ' ');
    out += object ? '}' : ']';
}

}  // namespace

void append_json(std::string& out, std::string_view text) {
    if (find_invalid_utf8(text) != std::string_view::npos) fail_input("a text is not UTF-8, so JSON cannot hold it");
    out += '"';
    for (const char c : text) {
        if (c == '"' || c == '\\') out += '\\';
        if (static_cast<unsigned char>(c) < 0x20 || c == 0x7F) {
            out += printable({&c, 1});
        } else {
            out += c;
        }
    }
    out += '"';
}

std::string json_on_one_line(const Json& value) {
    std::string out;
    print(out, value, -1);
    return out;
}

std::string pretty_json(const Json& value) {
    std::string out;
    print(out, value, 0);
    return out + '\n';
}

}  // namespace skulk
