#include <png.h>

#include "skulk/paths.hpp"
#include "support/test.hpp"

using namespace skulk;

namespace {

using Rgba = std::array<int, 4>;

// One row of pixels, written by libpng in a colour type of its own choosing from `format`.
std::string picture(const std::vector<Rgba>& pixels, png_uint_32 format) {
    png_image image{};
    image.version = PNG_IMAGE_VERSION;
    image.width = static_cast<png_uint_32>(pixels.size());
    image.height = 1;
    image.format = format;
    image.colormap_entries = image.width;
    std::vector<png_byte> bytes;
    std::vector<png_uint_16> wide;
    std::vector<png_byte> indexes;
    for (const Rgba& pixel : pixels) {
        indexes.push_back(static_cast<png_byte>(indexes.size()));
        for (int i = 0; i < 4; ++i) {
            if (i > 0 && (format & (i == 3 ? PNG_FORMAT_FLAG_ALPHA : PNG_FORMAT_FLAG_COLOR)) == 0) continue;
            bytes.push_back(static_cast<png_byte>(pixel[i]));
            wide.push_back(static_cast<png_uint_16>(257 * pixel[i]));
        }
    }
    const void* data = (format & PNG_FORMAT_FLAG_LINEAR) != 0     ? static_cast<const void*>(wide.data())
                       : (format & PNG_FORMAT_FLAG_COLORMAP) != 0 ? indexes.data()
                                                                  : bytes.data();
    std::string file(4000, '\0');
    png_alloc_size_t size = file.size();
    REQUIRE(png_image_write_to_memory(&image, file.data(), &size, 0, data, 0, bytes.data()) != 0);
    return file.substr(0, size);
}

}  // namespace

TEST_CASE("a sketch is the same in every colour type of PNG") {
    const std::vector<Rgba> pixels = {{255, 255, 255, 255}, {0, 0, 0, 255}, {165, 42, 42, 255}, {90, 200, 250, 255}};
    for (const png_uint_32 format : {PNG_FORMAT_RGB, PNG_FORMAT_RGBA, PNG_FORMAT_LINEAR_RGB,
                                     PNG_FORMAT_LINEAR_RGB_ALPHA, PNG_FORMAT_RGB_COLORMAP, PNG_FORMAT_RGBA_COLORMAP}) {
        const Sketch sketch = read_sketch(picture(pixels, format));
        CHECK(sketch.rows == std::vector<std::string>{".o#~"});
        CHECK(sketch.warnings.empty());
    }
    for (const png_uint_32 format : std::array<png_uint_32, 3>{PNG_FORMAT_GRAY, PNG_FORMAT_GA, PNG_FORMAT_LINEAR_Y})
        CHECK(read_sketch(picture(pixels, format)).rows[0] == ".o~~");
    CHECK(read_sketch(picture({{0, 0, 0, 0}, {0, 0, 0, 255}}, PNG_FORMAT_RGBA)).rows[0] == ".o");
}

TEST_CASE("a colour that nearly matches is taken for its neighbour, with a warning") {
    const Sketch sketch = read_sketch(picture({{0, 0, 0}, {156, 51, 52}, {160, 40, 40}}, PNG_FORMAT_RGB), "s.png");
    CHECK(sketch.rows[0] == "o##");
    CHECK(sketch.warnings == std::vector<std::string>{
                                 "s.png: took 2 pixels for obstacle (165, 42, 42), such as (156, 51, 52) at x=1 y=0"});
}

TEST_CASE("a sketch as text may have comments, spaces and any line ending") {
    CHECK(read_sketch("\xEF\xBB\xBF// mine\r\n\r\n o~ // here\r\n\r\n#\r\n\r\n").rows ==
          std::vector<std::string>{".o~", "...", "#.."});
    CHECK_HAS(read_sketch("oo\noo").warnings.at(0), "more than one cell thick");
}

TEST_CASE("what is no sketch is refused, with the cause") {
    const auto error = [](const std::string& bytes) { return test::error_of([&] { read_sketch(bytes, "s"); }); };
    CHECK_HAS(error("// a\n.o.\n.X."), R"(s:3: unknown mark "X" at x=1 y=1)");
    CHECK_HAS(error(".o..\n// a\n.o//"), R"(s:3: unknown mark "/" at x=2 y=1)");
    CHECK_HAS(error("o\t."), "a tab");
    CHECK_HAS(error("..#"), "has no path");
    CHECK_HAS(error("\n"), "empty");
    CHECK_HAS(error(std::string(257, 'o')), "limit of 256");
    CHECK_HAS(error(picture(std::vector<Rgba>(300), PNG_FORMAT_RGB)), "300 x 1, larger than the limit");
    CHECK_HAS(error(picture(std::vector<Rgba>(9), PNG_FORMAT_RGB).substr(0, 60)), "cannot read the picture");
    CHECK_HAS(error("\xFF\xD8\xFF\xE0"), "save this picture as PNG");
}
