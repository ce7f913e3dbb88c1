// Writes a level's blockout as binary glTF 2.0: a JSON chunk that describes the scene, then a binary chunk with every
// mesh's vertices and indices. docs/export.md describes the nodes.

#include <bit>
#include <map>

#include "base/fail.hpp"
#include "formats/engine/blockout.hpp"
#include "formats/engine/entities.hpp"
#include "formats/json/level_json.hpp"
#include "formats/marks.hpp"
#include "json/writer.hpp"
#include "level/metrics.hpp"
#include "level/validity.hpp"
#include "skulk/formats.hpp"

namespace skulk {
namespace {

using formats::Entity;
using formats::Mesh;

// glTF's numbers for what a buffer view is bound as, and for the type of an accessor's components.
constexpr int vertex_buffer = 34962;
constexpr int index_buffer = 34963;
constexpr int unsigned_int_components = 5125;
constexpr int float_components = 5126;

// Appends four bytes, the lowest first.
void append_word(std::string& bytes, std::uint32_t word) {
    for (unsigned shift = 0; shift < 32; shift += 8) bytes += static_cast<char>(word >> shift & 255U);
}

// One of glTF's lists of objects, which refer to one another by index. Several grow at once, so each has its own text.
class ObjectList {
public:
    ObjectList() { json_.open('['); }
    ObjectList(const ObjectList&) = delete;
    ObjectList& operator=(const ObjectList&) = delete;

    // Adds an object with the fields that `write(json)` gives it, and returns its index.
    template <class Write>
    int add(Write write) {
        json_.open('{');
        write(json_);
        json_.close('}');
        ++size_;
        return size_ - 1;
    }

    // Ends the list and writes it as a field, unless it is empty, which glTF forbids.
    void finish_as(JsonWriter& json, std::string_view key) {
        json_.close(']');
        if (size_ > 0) json.key(key).raw(text_);
    }

private:
    std::string text_;
    JsonWriter json_{text_, 0};
    int size_ = 0;
};

void write_extras(JsonWriter& json, std::vector<Json> fields) {
    json.key("extras").raw(json_on_one_line({Json::Type::object, 0, 0, "", "", std::move(fields)}));
}

// The colour of a thing's placeholder, unless it is that of a key.
std::uint32_t plain_colour_of(const Entity& entity) {
    if (entity.observer != nullptr || entity.group == "hazards") return 0xD1242F;
    if (entity.group == "ends") return 0x0B8A4B;
    if (entity.group == "spawns") return 0x1F8FA3;
    if (entity.group == "lights") return 0xFFF1A8;
    return entity.type == "objective" ? 0xFFC928 : 0x6A737D;
}

// The bottom and the top of a thing's placeholder, in metres above its floor.
std::pair<double, double> heights_of(const Entity& entity) {
    if (entity.group == "hazards") return {0, 0.05};
    if (entity.group == "items" || entity.group == "spawns") return {0, 0.6};
    if (entity.type == "guard" || entity.group == "ends") return {0, 1.8};
    if (entity.type == "camera" || entity.group == "lights") return {2.3, 2.6};
    return {0, 2.6};
}

class GltfWriter {
public:
    explicit GltfWriter(const Level& level) : level_(level), keys_(level) {}

    std::string write() && {
        const int root = add_root(add_floors());
        std::string text;
        JsonWriter json(text, 0);
        json.open('{');
        json.key("asset").open('{');
        json.field("version", "2.0");
        json.field("generator", "skulk");
        json.close('}');
        json.field("scene", 0);
        ObjectList scenes;
        scenes.add([&](JsonWriter& scene) { scene.key("nodes").row(root); });
        scenes.finish_as(json, "scenes");
        nodes_.finish_as(json, "nodes");
        meshes_.finish_as(json, "meshes");
        materials_.finish_as(json, "materials");
        accessors_.finish_as(json, "accessors");
        views_.finish_as(json, "bufferViews");
        ObjectList buffers;
        buffers.add([&](JsonWriter& buffer) { buffer.field("byteLength", buffer_.size()); });
        buffers.finish_as(json, "buffers");
        json.close('}');
        return packed(std::move(text));
    }

private:
    // Adds a node for each floor, whose children are its meshes and its things, and returns those nodes.
    std::vector<int> add_floors() {
        const std::vector<std::vector<Mesh>> blockout = formats::blockout_of(level_);
        std::vector<std::vector<int>> children(level_.floors.size());
        for (int floor = 0; floor < count(blockout); ++floor) {
            for (const Mesh& mesh : blockout[floor]) {
                const int index = add_mesh(mesh);
                children[floor].push_back(nodes_.add([&](JsonWriter& node) {
                    node.field("name", cat(mesh.name, '_', floor, "_mesh"));
                    node.field("mesh", index);
                }));
            }
        }
        for (const Entity& entity : formats::entities_of(level_))
            children.at(entity.floor).push_back(add_entity(entity));
        std::vector<int> floors;
        for (int floor = 0; floor < count(children); ++floor) {
            const double height = (floor + static_cast<double>(level_.floors[0].storey)) * formats::storey_metres;
            floors.push_back(nodes_.add([&](JsonWriter& node) {
                node.field("name", cat("floor_", floor));
                node.key("translation").row(0, height, 0);
                if (!level_.floors[floor].lit.empty()) write_extras(node, formats::lighting_of(level_, floor));
                node.field_unless_empty("children", children[floor]);
            }));
        }
        return floors;
    }

    // Adds the node of the whole level. Its extras are the level's fields, less the lists that have become nodes.
    int add_root(const std::vector<int>& floors) {
        std::vector<Json> fields = formats::json_without_rows(level_).members();
        std::erase_if(fields, [](const Json& field) { return field.is(Json::Type::list) && field.key != "passages"; });
        return nodes_.add([&](JsonWriter& node) {
            node.field("name", "level");
            write_extras(node, std::move(fields));
            node.field("children", floors);
        });
    }

    // The file's bytes: a header of 12, then each chunk after 8 that give its length and type. Chunks are whole words.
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

    // Adds a view of the buffer from an offset to its present end.
    int add_view(std::size_t offset, int target) {
        return views_.add([&](JsonWriter& view) {
            view.field("buffer", 0);
            view.field("byteOffset", offset);
            view.field("byteLength", buffer_.size() - offset);
            view.field("target", target);
        });
    }

    // Appends vectors to the buffer, and returns their accessor.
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
        const int view = add_view(offset, vertex_buffer);
        return accessors_.add([&](JsonWriter& accessor) {
            accessor.field("bufferView", view);
            accessor.field("componentType", float_components);
            accessor.field("type", "VEC3");
            accessor.field("count", vertices.size());
            accessor.key("min").row(double{least[0]}, double{least[1]}, double{least[2]});
            accessor.key("max").row(double{most[0]}, double{most[1]}, double{most[2]});
        });
    }

    // Appends indices to the buffer, and returns their accessor.
    int add_indices(const std::vector<std::uint32_t>& indices) {
        const std::size_t offset = buffer_.size();
        for (const std::uint32_t index : indices) append_word(buffer_, index);
        const int view = add_view(offset, index_buffer);
        return accessors_.add([&](JsonWriter& accessor) {
            accessor.field("bufferView", view);
            accessor.field("componentType", unsigned_int_components);
            accessor.field("type", "SCALAR");
            accessor.field("count", indices.size());
        });
    }

    int add_mesh(const Mesh& mesh) {
        const int positions = add_vertices(mesh.positions);
        const int normals = add_vertices(mesh.normals);
        const int indices = add_indices(mesh.indices);
        const int material = material_of(mesh);
        return meshes_.add([&](JsonWriter& json) {
            json.field("name", mesh.name);
            json.key("primitives").open('[');
            json.open('{');
            json.key("attributes").open('{');
            json.field("POSITION", positions);
            json.field("NORMAL", normals);
            json.close('}');
            json.field("indices", indices);
            json.field("material", material);
            json.close('}');
            json.close(']');
        });
    }

    // Meshes of one name and colour share a material.
    int material_of(const Mesh& mesh) {
        const auto [found, is_new] = material_ids_.try_emplace({mesh.name, mesh.colour});
        if (!is_new) return found->second;
        // glTF's colours are linear, and the square of an sRGB value is near enough to that.
        const auto linear = [&](unsigned shift) {
            const long long channel = mesh.colour >> shift & 255U;
            return ratio(channel * channel, 255 * 255);
        };
        found->second = materials_.add([&](JsonWriter& material) {
            material.field("name", mesh.name);
            material.key("pbrMetallicRoughness").open('{');
            material.field("metallicFactor", 0);
            material.key("baseColorFactor").row(linear(16), linear(8), linear(0), mesh.opacity);
            material.close('}');
            if (mesh.opacity < 1) material.field("alphaMode", "BLEND");
        });
        return found->second;
    }

    // The placeholder mesh of a thing, shared by all that look alike. A key and its lock have the key's colour, and an
    // observer's mesh is a wedge that points along +Z.
    int placeholder_of(const Entity& entity) {
        std::uint32_t colour = plain_colour_of(entity);
        for (const Json& field : entity.fields) {
            if ((field.key != "name" && field.key != "needs" && field.key != "switch") || field.one_or_many().empty())
                continue;
            if (const int key = keys_.of(field.one_or_many()[0].characters); key != none)
                colour = formats::KeyMarks::colour(key);
        }
        const auto [found, is_new] = placeholder_ids_.try_emplace({entity.type, colour, entity.width, entity.height});
        if (!is_new) return found->second;
        Mesh mesh{entity.type, colour};
        const Position size = entity.group == "locks"
                                  ? Position{entity.width - 0.02, entity.height - 0.02} * level_.cell_metres
                                  : Position{0.6, 0.6};
        const auto [bottom, top] = heights_of(entity);
        mesh.add_prism(entity.observer != nullptr ? formats::Outline{{-0.3, -0.25}, {0.3, -0.25}, {0, 0.4}}
                                                  : formats::rectangle(size * -0.5, size),
                       bottom, top);
        found->second = add_mesh(mesh);
        return found->second;
    }

    // Adds a thing's node. Its extras are its fields, after "spawn", which is its type.
    int add_entity(const Entity& entity) {
        std::vector<Json> fields = entity.fields;
        std::erase_if(fields, [](const Json& field) { return field.key == "spawn"; });
        fields.insert(fields.begin(), {Json::Type::text, 0, 0, entity.type, "spawn"});
        // The terrain's meshes stand in for rooms and props.
        const int mesh = entity.group == "rooms" || entity.group == "props" ? none : placeholder_of(entity);
        return nodes_.add([&](JsonWriter& node) {
            node.field("name", entity.name);
            node.key("translation")
                .row((entity.x + 0.5) * level_.cell_metres, 0, (entity.y + 0.5) * level_.cell_metres);
            if (entity.facing) {
                // A quaternion that turns about Y holds the sine and cosine of half the angle. +Z is a facing of 90.
                const Position half = heading((90 - *entity.facing) / 2);
                node.key("rotation").row(0, std::clamp(half.y, -1.0, 1.0), 0, std::clamp(half.x, -1.0, 1.0));
            }
            if (mesh != none) node.field("mesh", mesh);
            write_extras(node, std::move(fields));
        });
    }

    const Level& level_;
    formats::KeyMarks keys_;
    std::string buffer_;  // The binary chunk.
    ObjectList nodes_;
    ObjectList meshes_;
    ObjectList materials_;
    ObjectList accessors_;
    ObjectList views_;
    std::map<std::pair<std::string, std::uint32_t>, int> material_ids_;
    std::map<std::tuple<std::string, std::uint32_t, int, int>, int> placeholder_ids_;
};

}  // namespace

std::string to_glb(const Level& level) {
    require_form(level);
    return GltfWriter(level).write();
}

}  // namespace skulk
