// Reads each part's throw. Whether a room exists is known only once the level is made.

#include "rules/reroll.hpp"

namespace skulk::rules {
namespace {

constexpr int last_throw = 1'000'000;

int id_in_key(const Json& json) {
    const bool is_plain = !json.key.empty() && json.key.size() < 7 &&
                          json.key.find_first_not_of("0123456789") == std::string::npos &&
                          (json.key == "0" || json.key[0] != '0');
    if (!is_plain)
        json.fail(cat("rooms are thrown again by their ids, as in reroll.rooms.7=1, and not by ", in_quotes(json.key)));
    return std::stoi(json.key);
}

}  // namespace

Reroll read_reroll(const Json& document, bool is_building) {
    const Json* json = document.find("reroll");
    if (json == nullptr) return {};
    json->allow({"guards", "spawns", "rooms", "mission"});
    const auto throw_of = [&](std::string_view part) {
        return json->find(part) != nullptr ? json->at(part).whole(0, last_throw) : 0;
    };
    Reroll reroll{throw_of("mission"), throw_of("spawns"), throw_of("guards")};
    if (reroll.mission > 0 && !is_building)
        json->at("mission").fail("only a building keeps its rooms under another mission; here, take another seed");
    if (const Json* rooms = json->find("rooms")) {
        for (const Json& room : rooms->members())
            reroll.rooms.push_back({id_in_key(room), room.whole(0, last_throw), room.place()});
    }
    std::erase_if(reroll.rooms, [](const Reroll::OfRoom& each) { return each.number == 0; });
    std::sort(reroll.rooms.begin(), reroll.rooms.end(), [](const auto& a, const auto& b) { return a.id < b.id; });
    return reroll;
}

}  // namespace skulk::rules
