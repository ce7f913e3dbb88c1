// Each kind of file is known by the signature that its specification gives, or by a key that only it has.

#include "formats/maps/other_files.hpp"

#include "base/fail.hpp"
#include "base/lists.hpp"

namespace skulk::formats {
namespace {

using namespace std::string_view_literals;

struct Signature {
    std::string_view begins;
    std::string_view holds;  // anywhere in the file
    std::string_view kind;
};

// The first that fits is taken.
constexpr std::array<Signature, 19> byte_signatures = {{
    {"\xFF\xD8\xFF", "", "a JPEG picture (save it as PNG, with a pixel for each cell)"},
    {"GIF87a", "", "a GIF picture (save it as PNG)"},
    {"GIF89a", "", "a GIF picture (save it as PNG)"},
    {"BM", "\0\0\0\0"sv, "a BMP picture (save it as PNG)"},
    {"RIFF", "WEBP", "a WebP picture (save it as PNG)"},
    {"II*\0"sv, "", "a TIFF picture (save it as PNG)"},
    {"MM\0*"sv, "", "a TIFF picture (save it as PNG)"},
    {"8BPS", "", "a Photoshop picture (save it as PNG)"},
    {"gimp xcf", "", "a GIMP picture (export it as PNG)"},
    {"%PDF-", "", "a PDF document"},
    {"PK\x03\x04", "xl/", "an Excel spreadsheet (save it as CSV)"},
    {"PK\x03\x04", "opendocument.spreadsheet", "an OpenDocument spreadsheet (save it as CSV)"},
    {"PK\x03\x04", "", "a ZIP archive, or a spreadsheet or document that is packed as one"},
    {"\xD0\xCF\x11\xE0", "", "an Excel spreadsheet or another Office document (save it as CSV)"},
    {"\x1F\x8B", "", "a gzip archive (unpack it)"},
    {"\x28\xB5\x2F\xFD", "", "a zstd archive (unpack it)"},
    {"glTF", "", "a glTF model"},
    {"BLENDER", "\0"sv, "a Blender file"},
    {"{\\rtf", "", "a Rich Text document (save it as plain text)"},
}};

constexpr std::array<Signature, 9> text_signatures = {{
    {"digraph", "{", "a Graphviz graph (it can be the \"start\" of a grammar)"},
    {"strict ", "graph", "a Graphviz graph (it can be the \"start\" of a grammar)"},
    {"graph", "{", "a Graphviz graph (it can be the \"start\" of a grammar)"},
    {"[gd_scene", "", "a Godot scene"},
    {"[gd_resource", "", "a Godot resource"},
    {"%YAML", "unity3d", "a Unity scene"},
    {"return {", "tiledversion", "a Tiled map in Lua (save it as .tmx or .tmj)"},
    {"(function(", "TileMaps", "a Tiled map in JavaScript (save it as .tmx or .tmj)"},
    {"0\nSECTION", "", "a DXF drawing"},
}};

template <class Signatures>
void refuse_by(const Signatures& signatures, std::string_view content, const std::string& name) {
    for (const Signature& each : signatures) {
        if (content.starts_with(each.begins) && content.find(each.holds) != std::string_view::npos)
            fail_other_file(each.kind, name);
    }
}

}  // namespace

void fail_other_file(std::string_view kind, const std::string& name) {
    fail_input(cat("this is ", kind,
                   "; skulk reads its own levels, Tiled maps (.tmx, .tmj), text, CSV, Moving AI maps and PNG"),
               {name});
}

void refuse_other_bytes(std::string_view bytes, const std::string& name) { refuse_by(byte_signatures, bytes, name); }

void refuse_other_text(std::string_view text, const std::string& name) { refuse_by(text_signatures, text, name); }

void refuse_other_json(const Json& json) {
    if (!json.is(Json::Type::object) || json.find("format") != nullptr) return;
    const auto has = [&](std::string_view key) { return json.find(key) != nullptr; };
    const std::string name = json.place().file;
    if (has("__header__") || has("jsonVersion") || has("layerInstances"))
        fail_other_file("an LDtk file (LDtk can export Tiled maps)", name);
    if (has("ogmoVersion")) fail_other_file("an Ogmo Editor file", name);
    if (has("asset") && has("nodes")) fail_other_file("a glTF model", name);
    if (has("tilecount") && !has("layers")) fail_other_file("a Tiled tileset, not a map", name);
    if (has("maps") && has("type")) fail_other_file("a Tiled world (name one of its maps)", name);
}

}  // namespace skulk::formats
