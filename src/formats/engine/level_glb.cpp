#include <bit>
#include <map>

#include "base/fail.hpp"
#include "formats/engine/blockout.hpp"
#include "formats/engine/spawns.hpp"
#include "formats/json/level_json.hpp"
#include "formats/marks.hpp"
#include "level/metrics.hpp"
#include "level/validity.hpp"
#include "skulk/formats.hpp"

namespace skulk {
namespace {

using formats::Mesh;
using formats::Spawn;

void append_word(std::string& bytes, std::uint32_t word) {
    for (unsigned shift = 0; shift < 32; shift += 8) bytes += static_cast<char>(word >> shift & 255U);
}

// The elements of one of glTF's lists.
class List {
public:
    int add(const std::string& element) {
        text_ += cat(size_ == 0 ? "" : ",", element);
        return size_++;
    }

    /// glTF forbids an empty list.
    [[nodiscard]] std::string as(std::string_view key) const {
        return size_ == 0 ? "" : cat(",\"", key, "\":[", text_, ']');
    }

private:
    std::string text_;
    int size_ = 0;
};

std::string object_of(const std::vector<Json>& fields) {
    return json_on_one_line({Json::Type::object, 0, 0, "", "", fields});
}

class GltfWriter {
public:
    explicit GltfWriter(const Level& level) : level_(level), keys_(level) {}

    std::string write() && {
        const std::vector<std::vector<Mesh>> blockout = formats::blockout_of(level_);
        std::vector<List> children(level_.floors.size());
        for (int floor = 0; floor < count(blockout); ++floor) {
            for (const Mesh& mesh : blockout[floor])
                children[floor].add(cat(
                    nodes_.add(cat(R"({"name":")", mesh.name, '_', floor, R"(_mesh","mesh":)", add_mesh(mesh), '}'))));
        }
        for (const Spawn& spawn : formats::spawns_of(level_)) children.at(spawn.floor).add(cat(add_spawn(spawn)));
        List floors;
        for (int floor = 0; floor < count(children); ++floor) {
            const double height = (floor + static_cast<double>(level_.floors[0].storey)) * formats::storey_metres;
            floors.add(cat(nodes_.add(cat(R"({"name":"floor_)", floor, R"(","translation":[0,)", height, ",0]",
                                          children[floor].as("children"), '}'))));
        }
        std::vector<Json> fields = formats::json_without_rows(level_).members();
        std::erase_if(fields, [](const Json& field) { return field.is(Json::Type::list) && field.key != "passages"; });
        const int root = nodes_.add(cat(R"({"name":"level","extras":)", object_of(fields), floors.as("children"), '}'));
        return packed(cat(R"({"asset":{"version":"2.0","generator":"skulk"},"scene":0,"scenes":[{"nodes":[)", root,
                          "]}]", nodes_.as("nodes"), meshes_.as("meshes"), materials_.as("materials"),
                          accessors_.as("accessors"), views_.as("bufferViews"), R"(,"buffers":[{"byteLength":)",
                          buffer_.size(), "}]}"));
    }

private:
    [[nodiscard]] std::string packed(std::string json) const {
        json.resize((json.size() + 3) / 4 * 4, ' ');
        if (json.size() + buffer_.size() > 4'000'000'000ULL)
            fail_input("the level is too large for a GLB file, whose limit is 4 GB");
        std::string glb = "glTF";
        for (const std::size_t word : {std::size_t{2}, 28 + json.size() + buffer_.size(), json.size()})
            append_word(glb, static_cast<std::uint32_t>(word));
        glb += "JSON" + json;
        append_word(glb, static_cast<std::uint32_t>(buffer_.size()));
        return glb.append("BIN\0", 4).append(buffer_);
    }

    int add_accessor(std::size_t offset, int target, const std::string& rest) {
        const int view = views_.add(cat(R"({"buffer":0,"byteOffset":)", offset, R"(,"byteLength":)",
                                        buffer_.size() - offset, R"(,"target":)", target, '}'));
        return accessors_.add(cat(R"({"bufferView":)", view, rest, '}'));
    }

    int add_vertices(const std::vector<Mesh::Vertex>& vertices) {
        const std::size_t offset = buffer_.size();
        Mesh::Vertex least = vertices[0];
        Mesh::Vertex most = least;
        for (const Mesh::Vertex& vertex : vertices) {
            for (int axis = 0; axis < 3; ++axis) {
                append_word(buffer_, std::bit_cast<std::uint32_t>(vertex[axis]));
                least[axis] = std::min(least[axis], vertex[axis]);
                most[axis] = std::max(most[axis], vertex[axis]);
            }
        }
        const auto triple = [](Mesh::Vertex each) {
            return cat('[', double{each[0]}, ',', double{each[1]}, ',', double{each[2]}, ']');
        };
        return add_accessor(offset, 34962,
                            cat(R"(,"componentType":5126,"type":"VEC3","count":)", vertices.size(), R"(,"min":)",
                                triple(least), R"(,"max":)", triple(most)));
    }

    int add_mesh(const Mesh& mesh) {
        const int positions = add_vertices(mesh.positions);
        const int normals = add_vertices(mesh.normals);
        const std::size_t offset = buffer_.size();
        for (const std::uint32_t index : mesh.indices) append_word(buffer_, index);
        const int indices =
            add_accessor(offset, 34963, cat(R"(,"componentType":5125,"type":"SCALAR","count":)", mesh.indices.size()));
        return meshes_.add(cat(R"({"name":")", mesh.name, R"(","primitives":[{"attributes":{"POSITION":)", positions,
                               R"(,"NORMAL":)", normals, R"(},"indices":)", indices, R"(,"material":)",
                               material_of(mesh), "}]}"));
    }

    int material_of(const Mesh& mesh) {
        const auto [found, is_new] = material_ids_.try_emplace({mesh.name, mesh.colour});
        if (!is_new) return found->second;
        std::string factors;
        // glTF's colours are linear, and the square is near enough to that.
        for (const unsigned shift : {16U, 8U, 0U})
            factors += cat(ratio((mesh.colour >> shift & 255U) * (mesh.colour >> shift & 255U), 255 * 255), ',');
        return found->second = materials_.add(cat(R"({"name":")", mesh.name,
                                                  R"(","pbrMetallicRoughness":{"metallicFactor":0,"baseColorFactor":[)",
                                                  factors, "1]}}"));
    }

    // A plain stand-in, shared by all things that look alike. An observer's points along +Z, where it faces.
    int marker_of(const Spawn& spawn) {
        std::uint32_t colour = spawn.observer != nullptr || spawn.group == "hazards" ? 0xD1242F
                               : spawn.group == "ends"                               ? 0x0B8A4B
                               : spawn.type == "objective"                           ? 0xFFC928
                                                                                     : 0x6A737D;
        for (const Json& field : spawn.fields) {
            if ((field.key != "name" && field.key != "needs" && field.key != "switch") || field.one_or_many().empty())
                continue;
            if (const int key = keys_.of(field.one_or_many()[0].characters); key != none)
                colour = formats::KeyMarks::colour(key);
        }
        const auto [found, is_new] = marker_ids_.try_emplace({spawn.type, colour, spawn.width, spawn.height});
        if (!is_new) return found->second;
        Mesh mesh{spawn.type, colour};
        const formats::Spot size = spawn.group == "locks"
                                       ? formats::Spot{spawn.width - 0.02, spawn.height - 0.02} * level_.cell_metres
                                       : formats::Spot{0.6, 0.6};
        const double top = spawn.group == "hazards"                         ? 0.05
                           : spawn.group == "items"                         ? 0.6
                           : spawn.type == "guard" || spawn.group == "ends" ? 1.8
                                                                            : 2.6;
        mesh.add_prism(spawn.observer != nullptr ? formats::Outline{{-0.3, -0.25}, {0.3, -0.25}, {0, 0.4}}
                                                 : formats::rectangle(size * -0.5, size),
                       spawn.type == "camera" ? 2.3 : 0, top);
        return found->second = add_mesh(mesh);
    }

    int add_spawn(const Spawn& spawn) {
        std::vector<Json> fields = spawn.fields;
        std::erase_if(fields, [](const Json& field) { return field.key == "spawn"; });
        fields.insert(fields.begin(), {Json::Type::text, 0, 0, spawn.type, "spawn"});
        std::string node = cat(R"({"name":")", spawn.name, R"(","translation":[)", (spawn.x + 0.5) * level_.cell_metres,
                               ",0,", (spawn.y + 0.5) * level_.cell_metres, ']');
        if (spawn.observer != nullptr) {
            const formats::Spot half = heading((90 - spawn.observer->route[0].facing) / 2);
            node += cat(R"(,"rotation":[0,)", std::clamp(half.y, -1.0, 1.0), ",0,", std::clamp(half.x, -1.0, 1.0), ']');
        }
        if (spawn.group != "rooms") node += cat(R"(,"mesh":)", marker_of(spawn));
        return nodes_.add(cat(node, R"(,"extras":)", object_of(fields), '}'));
    }

    const Level& level_;
    formats::KeyMarks keys_;
    std::string buffer_;
    List nodes_;
    List meshes_;
    List materials_;
    List accessors_;
    List views_;
    std::map<std::pair<std::string, std::uint32_t>, int> material_ids_;
    std::map<std::tuple<std::string, std::uint32_t, int, int>, int> marker_ids_;
};

}  // namespace

std::string to_glb(const Level& level) {
    require_form(level);
    return GltfWriter(level).write();
}

}  // namespace skulk
