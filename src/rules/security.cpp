// Merges the normal difficulty, the chosen one and "security", in that order, and validates the result.

#include "rules/security.hpp"

#include "base/limits.hpp"
#include "rules/catalogue.hpp"

namespace skulk::rules {
namespace {

constexpr int longest_range = 30;
constexpr int usual_speed = 500;  // thousandths of a cell a tick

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

int read_speed(const Json& json, int usual) {
    const Json* speed = json.find("speed");
    return speed != nullptr ? static_cast<int>(to_fixed(speed->number(0.1, 2))) : usual;
}

// Each type takes what it leaves out from the ordinary guard.
std::vector<GuardType> read_guard_types(const Json& guards) {
    const GuardType ordinary{"", certain, read_senses(guards), read_speed(guards, usual_speed), properties_of(guards)};
    const Json* listed = guards.find("types");
    if (listed == nullptr || listed->members().empty()) return {ordinary};
    std::vector<GuardType> types;
    for (const Json* json : listed->sorted_members()) {
        json->allow({"description", "weight", "range", "dark_range", "fov", "speed", "properties"});
        if (json->key.empty()) json->fail("a type of guard needs a name");
        Json senses = guards;
        merge_patch(senses, *json);
        GuardType& type =
            types.emplace_back(GuardType{json->key, certain, read_senses(senses), read_speed(*json, ordinary.speed),
                                         properties_of(*json, ordinary.properties)});
        if (const Json* weight = json->find("weight")) type.weight = weight->thousandths(limits::weight);
        if (const Json* description = json->find("description")) (void)description->text();
    }
    // Types that only the mission asks for leave the others ordinary.
    if (!any_of(types, [](const GuardType& type) { return type.weight > 0; })) types.push_back(ordinary);
    return types;
}

std::vector<int> read_curve(const Json& json) {
    std::vector<int> curve;
    for (const Json& weight : json.list()) curve.push_back(weight.thousandths(1000));
    if (!any_of(curve, [](int weight) { return weight > 0; })) json.fail("\"curve\" needs a weight above 0");
    return curve;
}

std::optional<Defence> read_defence(const Json& json) {
    const Json* margin = json.find("margin");
    const Json* distance = json.find("distance");
    const Json* curve = json.find("curve");
    const Json* keep_out = json.find("keep_out");
    const Json* stops = json.at("patrol").find("stops");
    const Json& guards = json.at("guards");
    if (all_of(std::array{margin, distance, curve, keep_out, stops, guards.find("types"), guards.find("speed")},
               [](const Json* key) { return key == nullptr; }))
        return std::nullopt;
    return Defence{{margin != nullptr ? margin->thousandths(most_margin) : 0,
                    distance != nullptr ? distance->thousandths(most_distance) : 0},
                   read_guard_types(guards),
                   curve != nullptr ? read_curve(*curve) : std::vector<int>{},
                   names_in(keep_out),
                   keep_out != nullptr ? keep_out->place() : Place{},
                   names_in(stops)};
}

Security read_settings(const Json& json) {
    json.allow({"difficulty", "margin", "distance", "curve", "keep_out", "guards", "cameras", "patrol"});
    const Json& guards = json.at("guards");
    const Json& cameras = json.at("cameras");
    const Json& patrol = json.at("patrol");
    guards.allow({"range", "dark_range", "fov", "speed", "per_room", "duties", "types", "properties"});
    guards.at("duties").allow({duties.begin(), duties.end()});
    cameras.allow({"range", "dark_range", "fov", "rooms", "per_room", "properties"});
    patrol.allow({"depth", "length", "split", "zigzag", "pause", "scan_90", "scan_180", "scan_360", "stops", "sketch"});
    Security security{
        read_senses(guards),
        guards.at("per_room").thousandths(4),
        read_weights(guards.at("duties"), duties),
        read_senses(cameras),
        cameras.at("rooms").thousandths(1),
        cameras.at("per_room").whole(1, 8),
        {patrol.at("depth").whole(0, 5), patrol.at("length").whole(4, 400),
         read_weights<2>(patrol, {"split", "zigzag"}),
         read_weights<4>(patrol, {"pause", "scan_90", "scan_180", "scan_360"}), sketch_in(patrol.find("sketch"))},
        read_defence(json),
        properties_of(guards),
        properties_of(cameras)};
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
        difficulty.allow({"margin", "distance", "curve", "keep_out", "guards", "cameras", "patrol"});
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
