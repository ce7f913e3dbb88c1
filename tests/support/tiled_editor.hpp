#pragma once

// Edits a level's Tiled map as a designer would in the editor: by its tiles and its objects, and never by the level.

#include <string>
#include <vector>

#include "base/geometry.hpp"
#include "json/json.hpp"

namespace skulk::test {

class TiledEditor {
public:
    explicit TiledEditor(const Level& level);

    void paint(Cell cell, char terrain);

    /// Drags an object by whole tiles.
    void move(const std::string& name, Point by);
    void remove(const std::string& name);
    Json& object(const std::string& name);

    /// Adds an object, given as Tiled's JSON, to a floor.
    void add(int floor, const std::string& json);

    /// Gives an object a property, or with an empty name the map. `value` is JSON.
    void set(const std::string& name, const std::string& property, const std::string& value);

    /// Reads the map as it now is, and collects the reader's notes.
    Level read();
    [[nodiscard]] std::string text() const { return json_on_one_line(map_); }

    std::string notes;

private:
    std::vector<Json>& layers_of(int floor);

    Json map_;
};

}  // namespace skulk::test
