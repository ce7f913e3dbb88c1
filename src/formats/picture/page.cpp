// Builds pages by placing scenes within larger scenes.

#include "formats/picture/page.hpp"

#include <cmath>

#include "base/lists.hpp"
#include "base/text.hpp"
#include "base/utf8.hpp"
#include "formats/picture/png.hpp"
#include "formats/picture/symbols.hpp"

namespace skulk::formats {
namespace {

constexpr double margin = 24;
constexpr double text_size = 12;
constexpr std::size_t longest_entry = 110;  // Bytes of a legend's entry.
constexpr Position thumbnail{440, 300};     // The space for one picture of a contact sheet.
constexpr Position large_thumbnail{620, 440};

// Larger pictures are drawn smaller, since few programs would open them.
constexpr double most_pixels = 48e6;
constexpr double most_pixels_across = 30'000;
constexpr double usual_scale = 1.5;

Scene with_margins(std::string title, Scene body) {
    Scene page{{}, std::move(title)};
    page.add(std::move(body), {margin, margin});
    page.size = page.size + Position{margin, margin};
    return page;
}

}  // namespace

std::vector<Position> flowed_corners(const std::vector<Scene>& parts, double width, Position gap) {
    std::vector<Position> corners;
    Position at;
    double bottom = 0;
    for (const Scene& part : parts) {
        if (at.x > 0 && at.x + part.size.x > width) at = {0, bottom + gap.y};
        corners.push_back(at);
        bottom = std::max(bottom, at.y + part.size.y);
        at.x = at.x + part.size.x + gap.x;
    }
    return corners;
}

Scene flowed(std::vector<Scene> parts, double width, Position gap) {
    const std::vector<Position> corners = flowed_corners(parts, width, gap);
    Scene all;
    for (int i = 0; i < count(parts); ++i) all.add(std::move(parts[i]), corners[i]);
    return all;
}

std::string shortened(std::string text, std::size_t most) {
    if (text.size() <= most) return text;
    return cat(cut_between_characters(text, most), "...");
}

Scene captioned(const std::string& caption, double size, Scene scene) {
    Scene all{{width_of(caption, size), size}};
    all.text(ink::text, {0, size / 2}, size, caption);
    all.add(std::move(scene), {0, std::ceil(size * 0.17) * cell_pixels});
    return all;
}

Scene legend_entry(const std::string& words) {
    const std::string line = shortened(words, longest_entry);
    Scene entry{{26 + width_of(line, text_size), 2 * legend_icon.y}};
    entry.text(ink::text, {26, legend_icon.y}, text_size, line);
    return entry;
}

Scene page_of(const std::string& title, Scene body) {
    return with_margins(title, captioned(shortened(title, 160), 16, std::move(body)));
}

Position ContactSheet::space() const { return large_ ? large_thumbnail : thumbnail; }

void ContactSheet::add(const std::string& caption, Scene picture) {
    const double scale =
        std::min({space().x / std::max(1.0, picture.size.x), space().y / std::max(1.0, picture.size.y), 0.5});
    Scene card{{space().x, large_ ? 0 : space().y}};
    card.add(std::move(picture), {}, scale);
    cards_.push_back(captioned(shortened(printable(caption), 40), 13, std::move(card)));
}

Scene ContactSheet::page(std::string_view noun) && {
    const int cards = count(cards_);
    return with_margins(counted(cards, noun),
                        flowed(std::move(cards_), std::ceil(std::sqrt(cards)) * (space().x + 30), {30, 24}));
}

std::string png_of(const Scene& scene) {
    const double scale = std::min({usual_scale, std::sqrt(most_pixels / scene.size.x / scene.size.y),
                                   most_pixels_across / std::max(scene.size.x, scene.size.y)});
    return encode_png(rasterise(scene, scale));
}

}  // namespace skulk::formats
