// The only file that includes libpng. A build with SKULK_PNG off leaves it out.

#include <png.h>

#include <algorithm>
#include <cmath>

#include "base/fail.hpp"
#include "formats/plan.hpp"
#include "skulk/formats.hpp"

namespace skulk {
namespace {

// Larger pictures are drawn smaller; few viewers open more.
constexpr double most_pixels = 48e6;
constexpr double longest_side = 30'000;
constexpr double usual_scale = 1.5;

std::string encode(const formats::Pixels& pixels) {
    png_image image{};
    image.version = PNG_IMAGE_VERSION;
    image.width = static_cast<png_uint_32>(pixels.width);
    image.height = static_cast<png_uint_32>(pixels.height);
    image.format = PNG_FORMAT_RGB;
    png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(image);
    std::string bytes(size, '\0');
    ensure(png_image_write_to_memory(&image, bytes.data(), &size, 0, pixels.bytes.data(), 0, nullptr) != 0,
           "libpng cannot write the picture");
    return bytes.substr(0, size);
}

}  // namespace

std::string to_png(std::span<const Level> levels) {
    const formats::Scene scene = formats::picture_of(levels);
    const double scale = std::min({usual_scale, std::sqrt(most_pixels / scene.size.x / scene.size.y),
                                   longest_side / std::max(scene.size.x, scene.size.y)});
    return encode(formats::rasterise(scene, scale));
}

std::string tileset_png() {
    return encode(formats::rasterise(formats::tileset(), formats::tile_pixels / formats::cell_pixels));
}

}  // namespace skulk
