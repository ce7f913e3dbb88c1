#pragma once

// What the pictures of levels, paths and arenas share: captions, rows of parts and contact sheets.

#include <string>
#include <vector>

#include "formats/picture/svg.hpp"

namespace skulk::formats {

/// Left to right, and on to a new row at a width.
Scene flowed(std::vector<Scene> parts, double width, Spot gap);

/// Cut after so many bytes, between two characters.
std::string shortened(std::string text, std::size_t most);

Scene captioned(const std::string& caption, double size, Scene scene);

/// An entry of a legend. Its icon is left to draw, around `legend_icon`.
Scene legend_entry(const std::string& words);
constexpr Spot legend_icon{10, 12};

/// A title above a picture, and margins.
Scene page_of(const std::string& title, Scene body);

/// Pictures side by side, each made small and with a caption.
class ContactSheet {
public:
    void add(const std::string& caption, Scene picture);

    /// `noun` says what they are.
    Scene page(std::string_view noun) &&;

private:
    std::vector<Scene> cards_;
};

std::string png_of(const Scene& scene);

}  // namespace skulk::formats
