#include "rules/security.hpp"

namespace skulk::rules {
namespace {

Senses read_senses(const Json& json) {
    json.allow({"range", "fov"});
    return {json.at("range").whole(2, 24), json.at("fov").whole(1, 360)};
}

}  // namespace

std::optional<Security> read_security(const Json& document) {
    const Json& json = document.at("security");
    if (json.is(Json::Type::boolean) && !json.flag()) return std::nullopt;
    json.allow({"difficulty", "guards", "cameras"});
    return Security{read_senses(json.at("guards")), read_senses(json.at("cameras"))};
}

}  // namespace skulk::rules
