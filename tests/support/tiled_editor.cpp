#include "support/tiled_editor.hpp"

#include "base/fail.hpp"
#include "level/terrain.hpp"
#include "skulk/formats.hpp"
#include "skulk/read.hpp"

namespace skulk::test {

TiledEditor::TiledEditor(const Level& level) : map_(parse_json(to_tmj(level), "map")) {}

std::vector<Json>& TiledEditor::layers_of(int floor) {
    return map_.find("layers")->children.at(floor).find("layers")->children;
}

void TiledEditor::paint(Cell cell, char terrain) {
    const int index = cell.y * map_.at("width").whole(1, 10'000) + cell.x;
    layers_of(cell.floor)[0].find("data")->children.at(index).value = index_of(terrain::all, terrain);
}

Json& TiledEditor::object(const std::string& name) {
    for (int floor = 0; floor < count(map_.at("layers").list()); ++floor) {
        for (Json& layer : layers_of(floor)) {
            if (layer.find("objects") == nullptr) continue;
            for (Json& each : layer.find("objects")->children) {
                if (each.at("name").text() == name) return each;
            }
        }
    }
    fail_input("the map has no object " + name);
}

void TiledEditor::move(const std::string& name, Point by) {
    object(name).find("x")->value += 16 * by.x;
    object(name).find("y")->value += 16 * by.y;
}

void TiledEditor::remove(const std::string& name) {
    const Json* doomed = &object(name);
    for (int floor = 0; floor < count(map_.at("layers").list()); ++floor) {
        for (Json& layer : layers_of(floor)) {
            Json* objects = layer.find("objects");
            const int index = objects == nullptr
                                  ? none
                                  : index_where(objects->children, [&](const Json& each) { return &each == doomed; });
            if (index != none) objects->children.erase(objects->children.begin() + index);
        }
    }
}

void TiledEditor::add(int floor, const std::string& json) {
    layers_of(floor).back().find("objects")->children.push_back(parse_json(json, "object"));
}

void TiledEditor::set(const std::string& name, const std::string& property, const std::string& value) {
    std::vector<Json>& properties = (name.empty() ? map_ : object(name)).find("properties")->children;
    std::erase_if(properties, [&](const Json& each) { return each.at("name").text() == property; });
    properties.push_back(parse_json(cat(R"({"name": ")", property, R"(", "value": )", value, '}'), "property"));
}

Level TiledEditor::read() {
    notes.clear();
    return read_map(text(), "map.tmj", {{}, [&](std::string_view note) { notes += cat(note, '\n'); }});
}

}  // namespace skulk::test
