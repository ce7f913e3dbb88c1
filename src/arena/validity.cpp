// Holds the limits of an arena's numbers. include/skulk/arena.hpp states them for each field.

#include "arena/validity.hpp"

#include "base/fail.hpp"
#include "base/lists.hpp"
#include "base/text.hpp"
#include "level/validity.hpp"

namespace skulk {
namespace {

constexpr double farthest = 1e6;    // the greatest coordinate, length or speed
constexpr int most_corners = 2000;  // of the bounds and all obstacles together
constexpr int most_stops = 100;     // of one patrol

// Goes through an arena and keeps the first fault. Each test blames the part that `at` last named.
class FormChecker {
public:
    explicit FormChecker(const Arena& arena) : arena_(arena) {}

    std::optional<FormFault> check() && {
        at("bounds").polygon(arena_.bounds);
        at("start").place(arena_.start);
        at("goal").place(arena_.goal.at).number("its radius", arena_.goal.radius, 0, farthest);
        at("player")
            .number("its speed", arena_.player.speed, 0.001, farthest)
            .number("its clearance", arena_.player.clearance, 0, farthest);
        at("alert")
            .number("fill", arena_.alert.fill, 0.001, farthest)
            .number("drain", arena_.alert.drain, 0.001, farthest);
        at("first_wait").number("it", arena_.first_wait, 0, longest_time);
        at("time_limit").number("it", arena_.time_limit.value_or(0), 0, longest_time);
        at("enemies", none).number("their number", count(arena_.enemies), 0, most_enemies);
        at("skills", none)
            .number("their number, with that of pickups,", count(arena_.skills) + count(arena_.pickups), 0,
                    most_skills);
        for (int i = 0; i < count(arena_.obstacles); ++i) at("obstacles", i).polygon(arena_.obstacles[i].polygon);
        for (int i = 0; i < count(arena_.enemies); ++i) at("enemies", i).enemy(arena_.enemies[i]);
        for (int i = 0; i < count(arena_.skills); ++i) at("skills", i).skill(arena_.skills[i]);
        for (int i = 0; i < count(arena_.pickups); ++i) {
            const Pickup& pickup = arena_.pickups[i];
            at("pickups", i).place(pickup.at).number("its radius", pickup.radius, 0, farthest).skill(pickup.skill);
        }
        if (arena_.run) at("run").run(*arena_.run);
        return fault_;
    }

private:
    FormChecker& at(std::string_view key, int index = none) {
        key_ = key;
        index_ = index;
        return *this;
    }

    FormChecker& require(bool holds, std::string_view otherwise) {
        if (!holds && !fault_)
            fault_ = {std::string(key_), index_,
                      cat(key_, index_ == none ? "" : cat('[', index_, ']'), ": ", otherwise)};
        return *this;
    }

    // The test is written so that NaN fails it.
    FormChecker& number(std::string_view name, double value, double least, double most) {
        if (value >= least && value <= most) return *this;
        return require(false, cat(name, " must be from ", least, " to ", most, ", not ", value));
    }

    FormChecker& place(Position point) {
        return number("x", point.x, -farthest, farthest).number("y", point.y, -farthest, farthest);
    }

    void polygon(const Polygon& corners) {
        corners_ += count(corners);
        number("the number of corners in the arena", corners_, 0, most_corners)
            .require(count(corners) >= 3, "a polygon needs three corners");
        for (const Position corner : corners) place(corner);
        if (!fault_)
            require(is_simple(corners),
                    "the polygon has no area, or its sides cross; list its corners in order round it");
    }

    void enemy(const Enemy& each) {
        number("its range", each.range, 0, farthest).number("its fov", each.fov, 0, 360);
        number("its speed", each.speed, 0.001, farthest).number("its turn", each.turn, 0.001, farthest);
        require(!each.route.empty() || !each.patrol.empty(), R"(it needs a "route" or a "patrol")");
        for (int i = 0; i < count(each.route); ++i) {
            place(each.route[i].at)
                .number("a facing", each.route[i].facing, -1e7, 1e7)
                .number("a second", each.route[i].second, 0, farthest);
            require(i == 0 ? each.route[0].second == 0 : each.route[i].second > each.route[i - 1].second,
                    "the seconds of its route must rise from 0");
        }
        number("the number of its stops", count(each.patrol), 0, most_stops);
        for (const Stop& stop : each.patrol)
            place(stop.at)
                .number("a facing", stop.facing.value_or(0), -3600, 3600)
                .number("a wait", stop.wait, 0, longest_time);
    }

    void skill(const Skill& each) {
        number("a skill's range", each.range, 0, farthest).number("a skill's time", each.time, 0, longest_time);
        number("a skill's uses", each.uses.value_or(0), 0, farthest);
    }

    void run(const ArenaRun& each) {
        require(!each.path.empty(), "its path has no point");
        for (const RunPoint& point : each.path) place(point.at).number("a second", point.second, 0, longest_time);
        for (const Takedown& action : each.actions) number("an action's time", action.second, 0, longest_time);
    }

    const Arena& arena_;
    std::string_view key_;
    int index_ = none;
    int corners_ = 0;
    std::optional<FormFault> fault_;
};

}  // namespace

std::optional<FormFault> find_form_fault(const Arena& arena) { return FormChecker(arena).check(); }

void require_form(const Arena& arena, bool needs_routes) {
    if (const auto fault = find_form_fault(arena)) fail_input(fault->cause);
    each_object(arena, [](std::string_view, const Extras& extras, auto known) { require_own_keys(extras, known); });
    for (const Metric& metric : arena.metrics) {
        if (!std::isfinite(metric.value)) fail_input("a metric is not a finite number");
    }
    if (needs_routes && any_of(arena.enemies, [](const Enemy& enemy) { return enemy.route.empty(); }))
        fail_input("an enemy has a patrol but no route; call plan_patrols first");
}

}  // namespace skulk
