// Base64 data holds each tile in four bytes, the lowest first.

#include "formats/tiled/tile_data.hpp"

#include <charconv>

#include "formats/json/fields.hpp"
#include "formats/tiled/unpack.hpp"

namespace skulk::formats {
namespace {

std::optional<std::string> from_base64(std::string_view text) {
    constexpr std::string_view digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    std::string bytes;
    unsigned bits = 0;
    unsigned held = 0;
    for (const char c : text) {
        if (c == ' ' || c == '\n' || c == '\t' || c == '=') continue;
        const std::size_t digit = digits.find(c);
        if (digit == std::string_view::npos) return std::nullopt;
        bits = bits << 6U | static_cast<unsigned>(digit);
        held += 6;
        if (held < 8) continue;
        held -= 8;
        bytes += static_cast<char>(bits >> held & 255U);
    }
    return bytes;
}

class TileDecoder {
public:
    TileDecoder(const Json& layer, const Json& data, std::size_t size) : layer_(layer), data_(data), size_(size) {}

    std::vector<std::uint32_t> decode() && {
        const std::string encoding = text_of(layer_, "encoding");
        if (data_.is(Json::Type::list)) {
            for (const Json& tile : data_.list())
                tiles_.push_back(static_cast<std::uint32_t>(tile.number(0, UINT32_MAX)));
        } else if (encoding == "base64") {
            read_base64();
        } else if (encoding.empty() || encoding == "csv") {
            read_csv();
        } else {
            fail(cat("has the encoding ", in_quotes(encoding), "; skulk reads CSV and Base64"));
        }
        if (tiles_.size() != size_)
            fail(cat("has ", counted(count(tiles_), "tile"), ", but its size calls for ", size_));
        for (std::uint32_t& tile : tiles_) tile = without_flips(tile);
        return std::move(tiles_);
    }

private:
    [[noreturn]] void fail(const std::string& problem) const {
        data_.fail(cat("the layer ", in_quotes(text_of(layer_, "name")), ' ', problem));
    }

    void read_csv() {
        std::string_view rest = data_.text();
        for (;;) {
            rest.remove_prefix(std::min(rest.find_first_not_of(" \n\t,"), rest.size()));
            if (rest.empty()) return;
            if (tiles_.size() == size_) fail(cat("has more tiles than the ", size_, " that its size calls for"));
            const auto [end, error] = std::from_chars(rest.data(), rest.data() + rest.size(), tiles_.emplace_back());
            if (error != std::errc())
                fail(cat("has ", in_quotes(rest.substr(0, rest.find_first_of(",\n"))),
                         " where a tile's number belongs"));
            rest.remove_prefix(end - rest.data());
        }
    }

    void read_base64() {
        const std::string packing = text_of(layer_, "compression");
        if (!packing.empty() && packing != "zlib" && packing != "gzip") {
            fail(cat("is packed with ", in_quotes(packing),
                     ", which skulk does not read; in Tiled's map properties, set the tile layer format to CSV, zlib "
                     "or gzip"));
        }
        std::optional<std::string> bytes = from_base64(data_.text());
        if (!bytes) fail("is not Base64");
        if (!packing.empty()) bytes = unpacked(*bytes, 4 * size_, data_.place());
        if (!bytes) fail(cat("is damaged, or does not unpack to the ", size_, " tiles that its size calls for"));
        tiles_.resize(bytes->size() / 4);
        for (std::size_t at = 0; at < 4 * tiles_.size(); ++at)
            tiles_[at / 4] |= std::uint32_t{static_cast<unsigned char>((*bytes)[at])} << (8 * (at % 4));
    }

    const Json& layer_;
    const Json& data_;
    std::size_t size_;
    std::vector<std::uint32_t> tiles_;
};

}  // namespace

std::string with_tiles_as_text(std::string_view json) {
    constexpr std::string_view key = "\"data\"";
    std::string out;
    for (std::size_t at = json.find(key); at != std::string_view::npos; at = json.find(key)) {
        const std::size_t open = std::min(json.find_first_not_of(": \t\n", at + key.size()), json.size());
        out += json.substr(0, open);
        json.remove_prefix(open);
        const std::size_t close =
            json.starts_with('[') ? json.find_first_not_of("0123456789, \t\n", 1) : std::string_view::npos;
        if (close == std::string_view::npos || json[close] != ']') continue;
        out += '"';
        for (const char c : json.substr(1, close - 1)) out += c == '\n' || c == '\t' ? ' ' : c;
        out += '"';
        out.append(static_cast<std::size_t>(std::count(json.begin(), json.begin() + close, '\n')), '\n');
        json.remove_prefix(close + 1);
    }
    return out.append(json);
}

std::vector<std::uint32_t> tiles_from(const Json& layer, const Json& data, std::size_t size) {
    return TileDecoder(layer, data, size).decode();
}

}  // namespace skulk::formats
