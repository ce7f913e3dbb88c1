// Gives each element of a TMX file the place and the types that it would have in the JSON form, as Tiled's reference of
// both formats describes them.

#include "base/fail.hpp"
#include "formats/maps/other_files.hpp"
#include "formats/tiled/properties.hpp"
#include "formats/tiled/tmx.hpp"
#include "formats/tiled/unpack.hpp"

namespace skulk::formats {
namespace {

constexpr std::array<std::string_view, 13> numeric_attributes = {
    "id",       "gid",       "firstgid",   "x",       "y",       "width",    "height",
    "rotation", "tilewidth", "tileheight", "offsetx", "offsety", "tilecount"};

std::optional<std::string> attribute_of(const XmlElement& element, std::string_view name) {
    const int index = index_where(element.attributes, [&](const auto& each) { return each.first == name; });
    return index == none ? std::nullopt : std::optional(element.attributes[index].second);
}

class TmxReader {
public:
    explicit TmxReader(const std::string& name) : file_(std::make_shared<const std::string>(name)) {}

    [[nodiscard]] Json convert(const XmlElement& element) const {
        Json json = placed({Json::Type::object}, element);
        for (const auto& [name, value] : element.attributes) {
            if (name == "infinite") {
                set_member(json, name, placed({Json::Type::boolean, 0, value == "1" ? 1.0 : 0.0}, element));
            } else {
                set_member(
                    json, name,
                    holds(numeric_attributes, name) ? number(value, element) : placed(text_json(value), element));
            }
        }
        for (const XmlElement& child : element.children) add_child(json, element.name, child);
        return json;
    }

private:
    [[nodiscard]] Json placed(Json json, const XmlElement& element) const {
        json.file = file_;
        json.line = element.line;
        return json;
    }

    [[nodiscard]] Json number(std::string_view text, const XmlElement& element) const {
        if (!text.empty() && text.size() < 100 && text.find_first_not_of("0123456789+-.eE") == std::string_view::npos)
            return parse_json(std::string(text), *file_, element.line);
        fail_input(cat("<", element.name, "> has ", in_quotes(text), " where a number belongs"),
                   {*file_, element.line});
    }

    static void add_to(Json& json, std::string_view list, Json element) {
        const Json* old = json.find(list);
        if (old == nullptr || !old->is(Json::Type::list)) set_member(json, list, list_json({}));
        json.find(list)->children.push_back(std::move(element));
    }

    void add_child(Json& json, std::string_view parent, const XmlElement& child) const {
        const std::string& name = child.name;
        if (name == "properties") {
            for (const XmlElement& property : child.children) {
                Json pair = placed({Json::Type::object}, property);
                set_member(pair, "name", text_json(attribute_of(property, "name").value_or("")));
                set_member(pair, "value", value_of(property));
                add_to(json, name, std::move(pair));
            }
        } else if (name == "layer" || name == "objectgroup" || name == "group") {
            Json layer = convert(child);
            set_member(layer, "type", text_json(name == "layer" ? "tilelayer" : name));
            add_to(json, "layers", std::move(layer));
        } else if (name == "tileset" || name == "object" || (name == "tile" && parent == "tileset")) {
            add_to(json, name + 's', convert(child));
        } else if (name == "data") {
            add_tiles(json, child);
        } else if (name == "polyline" || name == "polygon") {
            set_member(json, name, points_of(child));
        }
    }

    [[nodiscard]] Json value_of(const XmlElement& property) const {
        const std::string type = attribute_of(property, "type").value_or("string");
        const std::string value = attribute_of(property, "value").value_or(property.text);
        if (type == "int" || type == "float" || type == "object") return number(value, property);
        if (type == "bool")
            return placed({Json::Type::boolean, 0, value == "true" || value == "1" ? 1.0 : 0.0}, property);
        if (type != "class") return placed(text_json(value), property);
        Json members = placed({Json::Type::object}, property);
        for (const XmlElement& list : property.children) {
            for (const XmlElement& member : list.children)
                set_member(members, attribute_of(member, "name").value_or(""), value_of(member));
        }
        return members;
    }

    // The oldest form has an element for each tile.
    [[nodiscard]] Json tiles_in(const XmlElement& element) const {
        std::string text;
        for (const XmlElement& tile : element.children) text += attribute_of(tile, "gid").value_or("0") + ',';
        return placed(text_json(element.children.empty() ? element.text : text), element);
    }

    void add_tiles(Json& layer, const XmlElement& data) const {
        for (const char* name : {"encoding", "compression"})
            set_member(layer, name, placed(text_json(attribute_of(data, name).value_or("")), data));
        if (!any_of(data.children, [](const XmlElement& child) { return child.name == "chunk"; }))
            set_member(layer, "data", tiles_in(data));
        for (const XmlElement& child : data.children) {
            if (child.name != "chunk") continue;
            Json chunk = convert(child);
            set_member(chunk, "data", tiles_in(child));
            add_to(layer, "chunks", std::move(chunk));
        }
    }

    [[nodiscard]] Json points_of(const XmlElement& shape) const {
        Json points = placed(list_json({}), shape);
        const std::string text = attribute_of(shape, "points").value_or("");
        for (std::string_view rest = trimmed(text); !rest.empty();) {
            const std::string_view pair = rest.substr(0, rest.find(' '));
            Json& point = points.children.emplace_back(placed({Json::Type::object}, shape));
            set_member(point, "x", number(pair.substr(0, pair.find(',')), shape));
            set_member(point, "y", number(pair.substr(pair.find(',') + 1), shape));
            rest = trimmed(rest.substr(pair.size()));
        }
        return points;
    }

    std::shared_ptr<const std::string> file_;
};

}  // namespace

Json json_from_tmx(std::string_view text, const std::string& name, std::string_view root) {
    if (lower_case(text.substr(0, 2000)).find("<html") != std::string::npos) fail_other_file("a web page", name);
    // XML allows nothing before its declaration, but a designer's blank line there does no harm.
    const std::size_t first = std::min(text.find('<'), text.size());
    const bool is_declared =
        text.substr(first).starts_with("<?xml") && text.find("?>", first) != std::string_view::npos;
    const std::size_t body = is_declared ? text.find("?>", first) + 2 : first;
    const std::string_view skipped = text.substr(0, body);
    const XmlElement element =
        parse_xml(std::string(std::count(skipped.begin(), skipped.end(), '\n'), '\n').append(text.substr(body)), name);
    if (element.name == root) return TmxReader(name).convert(element);
    if (root != "map") fail_input(cat("this is no Tiled ", root), {name, element.line});
    fail_other_file(element.name == "svg"       ? "an SVG picture"
                    : element.name == "tileset" ? "a Tiled tileset, not a map"
                    : element.name == "Workbook"
                        ? "an Excel spreadsheet (save it as CSV)"
                        : cat("XML whose root is ", in_quotes(element.name), ", and no Tiled map"),
                    name);
}

}  // namespace skulk::formats
