// The only file of the library that includes libpng. Reading uses its low-level interface, which leaves gamma alone.

#include "formats/picture/png.hpp"

#include "base/fail.hpp"
#include "base/text.hpp"

#ifdef SKULK_PNG
#include <png.h>

#include <cstring>

namespace skulk::formats {
namespace {

// libpng leaves by a long jump, so all that needs a destructor lives here, outside the frames that it skips.
struct Reading {
    std::string_view rest;
    std::string error;
    png_structp png = nullptr;
    png_infop info = nullptr;
    png_uint_32 width = 0;
    png_uint_32 height = 0;
    std::vector<png_byte> rgba;

    ~Reading() { png_destroy_read_struct(&png, &info, nullptr); }
};

void on_error(png_structp png, png_const_charp message) {
    static_cast<Reading*>(png_get_error_ptr(png))->error = message;
    png_longjmp(png, 1);
}

void on_read(png_structp png, png_bytep into, std::size_t size) {
    std::string_view& rest = static_cast<Reading*>(png_get_io_ptr(png))->rest;
    if (size > rest.size()) png_error(png, "the file ends too soon");
    std::memcpy(into, rest.data(), size);
    rest.remove_prefix(size);
}

// Fills in the size and the pixels, or else the error. If the picture is too large, it stops with the size alone.
void read_pixels(Reading& reading, png_uint_32 longest_side) {
    png_structp png = reading.png;
    if (setjmp(png_jmpbuf(png)) != 0) return;
    png_set_read_fn(png, &reading, on_read);
    png_read_info(png, reading.info);
    reading.width = png_get_image_width(png, reading.info);
    reading.height = png_get_image_height(png, reading.info);
    if (reading.width > longest_side || reading.height > longest_side) return;
    png_set_expand(png);
    png_set_scale_16(png);
    png_set_gray_to_rgb(png);
    png_set_add_alpha(png, 0xFFFF, PNG_FILLER_AFTER);
    const int passes = png_set_interlace_handling(png);
    png_read_update_info(png, reading.info);
    const std::size_t row = png_get_rowbytes(png, reading.info);
    reading.rgba.resize(row * reading.height);
    for (std::size_t i = 0; i < std::size_t{reading.height} * passes; ++i)
        png_read_row(png, &reading.rgba[i % reading.height * row], nullptr);
}

}  // namespace

std::string encode_png(const Pixels& pixels) {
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

Pixels decode_png(std::string_view bytes, const std::string& name, int longest_side) {
    Reading reading{bytes};
    reading.png =
        png_create_read_struct(PNG_LIBPNG_VER_STRING, &reading, on_error, [](png_structp, png_const_charp) {});
    reading.info = png_create_info_struct(reading.png);
    if (reading.info == nullptr) throw std::bad_alloc();
    read_pixels(reading, static_cast<png_uint_32>(longest_side));
    if (!reading.error.empty()) fail_input(cat("cannot read the picture: ", printable(reading.error)), {name});
    if (reading.rgba.empty()) {
        fail_input(cat("the picture is ", reading.width, " x ", reading.height, ", larger than the limit of ",
                       longest_side, " pixels along a side; draw one pixel for each cell"),
                   {name});
    }
    // Each pixel is blended with white by its alpha.
    Pixels pixels{static_cast<int>(reading.width), static_cast<int>(reading.height)};
    for (std::size_t at = 0; at < reading.rgba.size(); at += 4) {
        const int alpha = reading.rgba[at + 3];
        for (std::size_t i = at; i < at + 3; ++i)
            pixels.bytes.push_back(
                static_cast<std::uint8_t>((reading.rgba[i] * alpha + 255 * (255 - alpha) + 127) / 255));
    }
    return pixels;
}

}  // namespace skulk::formats

#else

namespace skulk::formats {

std::string encode_png(const Pixels&) {
    fail_input("this build of skulk cannot write PNG; build it with SKULK_PNG on");
}

Pixels decode_png(std::string_view, const std::string& name, int) {
    fail_input("this build of skulk cannot read PNG; build it with SKULK_PNG on", {name});
}

}  // namespace skulk::formats

#endif
