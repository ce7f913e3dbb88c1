#pragma once

// What the pictures of levels, paths and arenas share: captions, rows of parts and contact sheets.

#include <string>
#include <vector>

#include "formats/picture/svg.hpp"

namespace skulk::formats {

/// Lays parts out from left to right, `gap` apart, and begins a new row where one would pass `width`.
Scene flowed(std::vector<Scene> parts, double width, Position gap);

/// Where `flowed` puts the top left corner of each part.
std::vector<Position> flowed_corners(const std::vector<Scene>& parts, double width, Position gap);

/// A text of more than `most` bytes is cut between two characters and ends in "...".
std::string shortened(std::string text, std::size_t most);

/// A scene under a line of text that is `size` high.
Scene captioned(const std::string& caption, double size, Scene scene);

/// The words of a legend's entry. The caller draws its icon, centred on `legend_icon`.
Scene legend_entry(const std::string& words);
constexpr Position legend_icon{10, 12};

/// A finished page: a title above the picture, and margins around both.
Scene page_of(const std::string& title, Scene body);

/// Pictures side by side, each made small and with a caption.
class ContactSheet {
public:
    /// With `large`, the pictures have the space that the plans of buildings need, and a row is only as high as they
    /// are.
    explicit ContactSheet(bool large = false) : large_(large) {}

    void add(const std::string& caption, Scene picture);

    /// The finished sheet, about as many pictures wide as high. `noun` says in its title what they show.
    Scene page(std::string_view noun) &&;

private:
    [[nodiscard]] Position space() const;

    bool large_;
    std::vector<Scene> cards_;
};

/// The bytes of a PNG file that shows a scene. A very large scene is drawn smaller.
std::string png_of(const Scene& scene);

}  // namespace skulk::formats
