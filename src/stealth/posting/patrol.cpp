// A `Rewriter` expands the patrol grammar over a walk, and a `RouteBuilder` records the resulting moves as keyframes.

#include "stealth/posting/patrol.hpp"

#include <bit>

namespace skulk::stealth {
namespace {

using rules::Activity;

constexpr int ticks_per_cell = 2;
constexpr int turn_speed = 45;       // degrees a tick
constexpr int scan_speed = 30;       // degrees a tick
constexpr int shortest_segment = 4;  // steps; a shorter segment is not rewritten
constexpr int longest_zigzag = 6;    // steps

// Returns the least period of at least `ticks`, and at least 3, that is a power of two or three times one.
int next_period(int ticks) {
    const auto power = static_cast<int>(std::bit_ceil(static_cast<unsigned>(std::max(ticks, 4))));
    return power / 4 * 3 >= ticks ? power / 4 * 3 : power;
}

// Returns the whole ticks that a straight or diagonal line takes.
int ticks_for(Point line, std::optional<int> speed) {
    constexpr int diagonal = 1414;  // thousandths of a cell
    const int cells = std::max(std::abs(line.x), std::abs(line.y));
    if (!speed) return cells * ticks_per_cell;
    // Each diagonal cell takes equally many ticks, so that the same few poses come again and their views are cached.
    if (line.x != 0 && line.y != 0) return cells * ((diagonal + *speed - 1) / *speed);
    return (cells * certain + *speed - 1) / *speed;
}

// Records an observer's turns, steps and pauses, and makes a route of them.
class RouteBuilder {
public:
    RouteBuilder(Point at, int facing) : poses_{{at, facing, 0}} {}

    void turn(int degrees, int speed) {
        if (degrees != 0)
            poses_.push_back(
                {poses_.back().at, poses_.back().facing + degrees, (std::abs(degrees) + speed - 1) / speed});
    }

    // Turns to a facing the shorter way round. A half turn goes clockwise if `about` is 1, and anticlockwise if -1.
    void face(int facing, int about = 1) {
        const int degrees = ((facing - poses_.back().facing) % 360 + 540) % 360 - 180;
        turn(degrees == -180 ? 180 * about : degrees, turn_speed);
    }

    // Turns toward a neighbouring cell and walks to it. Steps in a straight line share one keyframe.
    void step(Point to, std::optional<int> speed, int about = 1) {
        face(facing_toward(to - poses_.back().at), about);
        const bool walking = count(poses_) > 1 && poses_[count(poses_) - 2].at != poses_.back().at;
        if (!walking) poses_.push_back({to, poses_.back().facing, 0});
        poses_.back().at = to;
        poses_.back().ticks = ticks_for(to - poses_[count(poses_) - 2].at, speed);
    }

    void pause(int ticks) {
        pauses_.push_back(count(poses_));
        poses_.push_back({poses_.back().at, poses_.back().facing, ticks});
    }

    [[nodiscard]] int facing() const { return poses_.back().facing; }

    // Turns back to the first facing, lengthens the pauses in turn to fill a whole period, and returns the route.
    Route finish() && {
        face(poses_[0].facing);
        if (pauses_.empty()) pause(1);
        int ticks = 0;
        for (const Moment& pose : poses_) ticks += pose.ticks;
        for (int spare = next_period(ticks) - ticks; spare > 0; --spare)
            ++poses_[pauses_[spare % count(pauses_)]].ticks;
        Route route;
        route.reserve(poses_.size());
        ticks = 0;
        for (const auto& [at, facing, duration] : poses_) {
            ticks += duration;
            route.push_back({1.0 * ticks, 1.0 * at.x, 1.0 * at.y, 1.0 * facing});
        }
        return route;
    }

private:
    struct Moment {
        Point at;
        int facing;
        int ticks;  // since the pose before
    };

    std::vector<Moment> poses_;
    std::vector<int> pauses_;  // indices of `poses_`
};

// Applies the patrol grammar to a list of at least two cells.
class Rewriter {
public:
    Rewriter(const std::vector<Point>& cells, const rules::PatrolGrammar& grammar, Random& random, Gait gait)
        : cells_(cells),
          grammar_(grammar),
          random_(random),
          gait_(std::move(gait)),
          builder_(cells[0], facing_toward(cells[1] - cells[0])) {}

    // Walks from one index of the cells to another. While `depth` lasts, the segment may be split in two with an
    // activity between, or get a zigzag, in which a part is walked forth, back and forth again.
    void segment(int from, int to, int depth) {
        const int rule = depth > 0 && to - from >= shortest_segment ? random_.weighted(grammar_.rewrites) : none;
        if (rule == none) {
            walk(from, to);
        } else if (rule == 0) {
            const int split = random_.between(from + 2, to - 2);
            segment(from, split, depth - 1);
            activity();
            segment(split, to, depth - 1);
        } else {
            // Only a part is paced, since pacing all of a long walk would triple its time.
            const int length = std::min(to - from, random_.between(3, longest_zigzag));
            const int first = random_.between(from, to - length);
            const int about = random_.coin() ? 1 : -1;
            segment(from, first, depth - 1);
            walk(first, first + length);
            walk(first + length, first, about);
            walk(first, first + length, about);
            segment(first + length, to, depth - 1);
        }
    }

    void pause() { builder_.pause(2); }
    Route finish() && { return std::move(builder_).finish(); }

private:
    void walk(int from, int to, int about = 1) {
        for (int at = from; at != to;) {
            at += sign(to - from);
            builder_.step(cells_[at], gait_.speed, about);
            const int halt = index_where(gait_.halts, [&](const Halt& each) { return each.at == cells_[at]; });
            if (halt == none) continue;
            builder_.face(gait_.halts[halt].facing);
            builder_.pause(gait_.halts[halt].ticks);
            gait_.halts.erase(gait_.halts.begin() + halt);
        }
    }

    // Pauses or scans on the spot, as the grammar's weights choose.
    void activity() {
        const auto choice = static_cast<Activity>(std::max(0, random_.weighted(grammar_.activities)));
        const int way = random_.coin() ? 1 : -1;
        if (choice == Activity::pause) {
            builder_.pause(random_.between(3, 6));
        } else if (choice == Activity::scan_360) {
            builder_.turn(360 * way, scan_speed);
        } else {
            const int degrees = (choice == Activity::scan_90 ? 90 : 180) * way;
            builder_.turn(degrees, scan_speed);
            builder_.pause(2);
            builder_.turn(-degrees, scan_speed);
        }
    }

    const std::vector<Point>& cells_;
    const rules::PatrolGrammar& grammar_;
    Random& random_;
    Gait gait_;  // its halts are those still to come
    RouteBuilder builder_;
};

// Returns the same route, begun at one of its keyframes.
Route begun_at_keyframe(const Route& route, int first) {
    Route result;
    result.reserve(route.size());
    for (int i = first; i < first + count(route); ++i) {
        // Keyframes from before `first` go to the end, a period later and with any whole turns of the route added.
        const bool wrapped = i >= count(route);
        Keyframe frame = route[wrapped ? i - count(route) + 1 : i];
        frame.tick += (wrapped ? route.back().tick : 0) - route[first].tick;
        frame.facing += wrapped ? route.back().facing - route.front().facing : 0;
        result.push_back(frame);
    }
    return result;
}

}  // namespace

int facing_toward(Point way) {
    // The tangent of 22.5 degrees is about 5 / 12.
    const Point rounded{12 * std::abs(way.x) < 5 * std::abs(way.y) ? 0 : sign(way.x),
                        12 * std::abs(way.y) < 5 * std::abs(way.x) ? 0 : sign(way.y)};
    // `around` begins at north, and facings two places on, at east.
    return (index_of(around, rounded) + 6) % 8 * 45;
}

Walk along_corners(const std::vector<Point>& corners) {
    Walk walk{{corners[0]}, true};
    for (int i = 1; i <= count(corners); ++i) {
        for (const Point to = corners[i % count(corners)]; walk.cells.back() != to;) {
            const Point left = to - walk.cells.back();
            walk.cells.push_back(walk.cells.back() + Point{sign(left.x), sign(left.y)});
        }
    }
    if (count(walk.cells) > 1) walk.cells.pop_back();
    return walk;
}

Route patrol_route(const Walk& walk, const rules::PatrolGrammar& grammar, Random& random, Gait gait) {
    if (count(walk.cells) == 1) return standing_route(walk.cells[0], {{0, 4}, {90, 4}, {180, 4}, {90, 4}}, scan_speed);
    std::vector<Point> cells = walk.cells;
    const int far_end = count(cells) - 1;
    if (walk.is_tour) cells.push_back(cells[0]);
    if (!walk.is_tour) cells.insert(cells.end(), walk.cells.rbegin() + 1, walk.cells.rend());
    Rewriter rewriter(cells, grammar, random, std::move(gait));
    if (!walk.is_tour) {
        rewriter.segment(0, far_end, grammar.depth);
        rewriter.pause();
    }
    rewriter.segment(walk.is_tour ? 0 : far_end, count(cells) - 1, grammar.depth);
    rewriter.pause();
    return std::move(rewriter).finish();
}

Route standing_route(Point at, const std::vector<Look>& looks, int speed) {
    if (count(looks) == 1) return {{0, 1.0 * at.x, 1.0 * at.y, 1.0 * looks[0].facing}};
    RouteBuilder builder(at, looks[0].facing);
    for (int i = 0; i < count(looks); ++i) {
        builder.pause(looks[i].ticks);
        builder.turn(looks[(i + 1) % count(looks)].facing - builder.facing(), speed);
    }
    return std::move(builder).finish();
}

Route with_random_phase(const Route& route, Random& random) {
    return count(route) < 3 ? route : begun_at_keyframe(route, random.below(count(route) - 1));
}

std::optional<Route> begun_at(const Route& route, int tick) {
    if (tick == 0) return route;
    const int next = index_where(route, [&](const Keyframe& frame) { return frame.tick >= tick; });
    if (route[next].tick == tick) return begun_at_keyframe(route, next);
    const auto part = static_cast<Fixed>(tick - route[next - 1].tick);
    const auto whole = static_cast<Fixed>(route[next].tick - route[next - 1].tick);
    Keyframe added{1.0 * tick};
    for (const auto field : {&Keyframe::x, &Keyframe::y, &Keyframe::facing}) {
        const Fixed from = to_fixed(route[next - 1].*field);
        const Fixed change = (to_fixed(route[next].*field) - from) * part;
        // Halves are exact in a double, so adding whole turns to one rounds alike everywhere.
        if (change % (whole * fixed_one / 2) != 0) return std::nullopt;
        const Fixed value = from + change / whole;
        added.*field = static_cast<double>(value) / fixed_one;
    }
    Route split = route;
    split.insert(split.begin() + next, added);
    return begun_at_keyframe(split, next);
}

}  // namespace skulk::stealth
