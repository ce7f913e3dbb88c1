// Each plain member of a JSON object becomes an attribute, and each list becomes child elements.

#include <cmath>

#include "formats/markup.hpp"
#include "formats/tiled/tmx.hpp"

namespace skulk::formats {
namespace {

std::string attribute_value(const Json& value) {
    if (value.is(Json::Type::text)) return markup_text(value.characters);
    const bool is_whole =
        value.is(Json::Type::number) && std::abs(value.value) < 1e15 && value.value == std::floor(value.value);
    return is_whole ? cat(static_cast<long long>(value.value)) : json_on_one_line(value);
}

class TmxWriter {
public:
    std::string write(const Json& map) && {
        write_element("map", map, 0);
        return std::move(out_);
    }

private:
    void begin_line(int depth) { out_.append(depth, ' '); }

    // Whether a member is told by the element's name, or by a child element.
    static bool is_attribute(std::string_view element, const Json& member) {
        if (member.key == "type") return element == "object" || element == "tile" || element == "property";
        return !member.is(Json::Type::list) && !member.key.starts_with("image") && member.key != "data" &&
               member.key != "ellipse";
    }

    void write_element(std::string_view name, const Json& json, int depth) {
        begin_line(depth);
        out_ += cat('<', name);
        for (const Json& member : json.members()) {
            if (!is_attribute(name, member)) continue;
            // Only a property spells out true and false.
            const bool is_bit = member.is(Json::Type::boolean) && name != "property";
            out_ += cat(' ', member.key, "=\"", is_bit ? cat(member.flag() ? 1 : 0) : attribute_value(member), '"');
        }
        out_ += ">\n";
        const std::size_t before = out_.size();
        write_children(json, depth + 1);
        if (out_.size() == before) {
            out_.replace(before - 2, 2, "/>\n");
            return;
        }
        begin_line(depth);
        out_ += cat("</", name, ">\n");
    }

    void write_line(int depth, const std::string& text) {
        begin_line(depth);
        out_ += text + '\n';
    }

    void write_children(const Json& json, int depth) {
        if (const Json* properties = json.find("properties"); properties != nullptr && !properties->list().empty()) {
            write_line(depth, "<properties>");
            for (const Json& property : properties->list()) write_element("property", property, depth + 1);
            write_line(depth, "</properties>");
        }
        if (const Json* image = json.find("image")) {
            write_line(depth, cat("<image source=\"", attribute_value(*image), "\" width=\"",
                                  attribute_value(json.at("imagewidth")), "\" height=\"",
                                  attribute_value(json.at("imageheight")), "\"/>"));
        }
        if (const Json* data = json.find("data"))
            write_line(depth, cat("<data encoding=\"csv\">", data->text(), "</data>"));
        if (json.find("ellipse") != nullptr) write_line(depth, "<ellipse/>");
        if (const Json* line = json.find("polyline")) {
            std::string points;
            for (const Json& point : line->list())
                points +=
                    cat(points.empty() ? "" : " ", attribute_value(point.at("x")), ',', attribute_value(point.at("y")));
            write_line(depth, cat("<polyline points=\"", points, "\"/>"));
        }
        for (const Json& list : json.members()) {
            if (list.key != "tilesets" && list.key != "tiles" && list.key != "layers" && list.key != "objects")
                continue;
            for (const Json& child : list.list()) {
                const std::string name =
                    list.key == "layers" ? child.at("type").text() : list.key.substr(0, list.key.size() - 1);
                write_element(name == "tilelayer" ? "layer" : name, child, depth);
            }
        }
    }

    std::string out_ = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
};

}  // namespace

std::string tmx_from_json(const Json& map) { return TmxWriter().write(map); }

}  // namespace skulk::formats
