// Merges the normal difficulty, the chosen one and "security", in that order, and validates the result.

#include "rules/security.hpp"

#include "base/limits.hpp"

namespace skulk::rules {
namespace {

constexpr int longest_range = 30;

Senses read_senses(const Json& json) {
    Senses senses{json.at("range").whole(1, longest_range), json.at("fov").whole(1, 360)};
    if (const Json* dark = json.find("dark_range")) senses.dark_range = dark->whole(least_dark_range, longest_range);
    return senses;
}

template <std::size_t Size>
std::array<int, Size> read_weights(const Json& json, const std::array<std::string_view, Size>& names) {
    std::array<int, Size> weights{};
    for (std::size_t i = 0; i < Size; ++i)
        weights[i] = json.find(names[i]) != nullptr ? json.at(names[i]).thousandths(limits::weight) : 0;
    return weights;
}

std::optional<Sketch> sketch_in(const Json* rows) {
    if (rows == nullptr) return std::nullopt;
    Sketch drawn;
    for (const Json& row : rows->list()) drawn.rows.push_back(row.text());
    try {
        sketch::tidy(drawn, {});
    } catch (const Error& error) {
        rows->fail(error.cause());
    }
    return drawn;
}

Security read_settings(const Json& json) {
    json.allow({"difficulty", "guards", "cameras", "patrol"});
    const Json& guards = json.at("guards");
    const Json& cameras = json.at("cameras");
    const Json& patrol = json.at("patrol");
    guards.allow({"range", "dark_range", "fov", "per_room", "duties"});
    guards.at("duties").allow({duties.begin(), duties.end()});
    cameras.allow({"range", "dark_range", "fov", "rooms", "per_room"});
    patrol.allow({"depth", "length", "split", "zigzag", "pause", "scan_90", "scan_180", "scan_360", "sketch"});
    Security security{
        read_senses(guards),
        guards.at("per_room").thousandths(4),
        read_weights(guards.at("duties"), duties),
        read_senses(cameras),
        cameras.at("rooms").thousandths(1),
        cameras.at("per_room").whole(1, 8),
        {patrol.at("depth").whole(0, 5), patrol.at("length").whole(4, 400),
         read_weights<2>(patrol, {"split", "zigzag"}),
         read_weights<4>(patrol, {"pause", "scan_90", "scan_180", "scan_360"}), sketch_in(patrol.find("sketch"))}};
    if (!any_of(security.duty_weights, [](int weight) { return weight > 0; }))
        guards.at("duties").fail("at least one duty needs a weight above 0");
    return security;
}

}  // namespace

std::optional<Security> read_security(const Json& document) {
    // Each difficulty starts from the normal one, and the finer keys go over it. All are validated, chosen or not.
    std::vector<std::string> names;
    std::vector<Json> difficulties;
    for (const Json& difficulty : document.at("difficulties").members()) {
        names.push_back(difficulty.key);
        difficulty.allow({"guards", "cameras", "patrol"});
        merge_patch(difficulties.emplace_back(document.at("difficulties").at("normal")), difficulty);
        read_settings(difficulties.back());
    }
    const Json& json = document.at("security");
    if (json.is(Json::Type::boolean) && !json.flag()) return std::nullopt;
    if (!json.is(Json::Type::object)) json.fail_as_not(R"(false, or an object such as {"difficulty": "hard"})");
    Json& settings = difficulties[json.at("difficulty").word(names, "difficulty")];
    merge_patch(settings, json);
    return read_settings(settings);
}

}  // namespace skulk::rules
