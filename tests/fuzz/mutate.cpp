// Most changes to bytes only break the JSON. So most of the time, this changes one value and keeps the document whole.

#include <algorithm>

#include "fuzz/fuzz.hpp"
#include "json/json.hpp"

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t most);

namespace skulk::fuzz {
namespace {

constexpr std::array<double, 16> edges = {0, 1, 2, 3, -1, 0.5, -0.5, 1e-9, 16, 64, 257, 360, 1000, 1e6, 1e9, 1e300};

void collect(Json& json, std::vector<Json*>& values) {
    values.push_back(&json);
    for (Json& child : json.children) collect(child, values);
}

void mutate_text(std::string& text) {
    const std::size_t size = text.size();
    text.resize(size + 8);
    text.resize(LLVMFuzzerMutate(reinterpret_cast<std::uint8_t*>(text.data()), size, text.size()));
}

void mutate(Json& document, Random& random) {
    std::vector<Json*> values;
    collect(document, values);
    Json& value = *random.pick(values);
    Json other = *random.pick(values);
    if (random.chance(100)) {
        other.key = value.key;
        value = other;
    } else if (value.is(Json::Type::number) || value.is(Json::Type::boolean)) {
        value.characters.clear();
        value.value = random.coin() ? edges[random.below(count(edges))] : value.value + random.between(-3, 3);
    } else if (value.is(Json::Type::text) && random.coin()) {
        mutate_text(value.characters);
    } else if (value.is(Json::Type::text)) {
        // One character for another keeps a map's row at its width.
        if (!value.characters.empty() && !other.characters.empty() && random.coin()) {
            const char character = other.characters[random.below(count(other.characters))];
            value.characters[random.below(count(value.characters))] = character;
        } else {
            value.characters = other.characters.empty() ? other.key : other.characters;
        }
    } else if (!value.children.empty() && random.coin()) {
        value.children.erase(value.children.begin() + random.below(count(value.children)));
    } else {
        value.children.push_back(value.is(Json::Type::list) && !value.children.empty() ? random.pick(value.children)
                                                                                       : other);
    }
}

}  // namespace
}  // namespace skulk::fuzz

extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size, std::size_t most, unsigned seed) {
    using namespace skulk;
    Random random(seed, 0, "fuzz");
    std::string text;
    if (random.chance(700)) {
        fuzz::may_refuse([&] {
            Json document = parse_json(std::string(fuzz::bytes_of(data, size)), "");
            fuzz::mutate(document, random);
            text = json_on_one_line(document);
        });
    }
    if (text.empty() || text.size() > most) return LLVMFuzzerMutate(data, size, most);
    std::copy(text.begin(), text.end(), data);
    return text.size();
}
