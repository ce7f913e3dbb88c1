// Slides a window over the sketch and a cell beyond it, and counts each pattern with its rotations and reflections.

#include "paths/patterns.hpp"

#include "base/lists.hpp"
#include "level/flood.hpp"

namespace skulk::paths {
namespace {

Box box_of(const Sketch& drawn) { return {0, 0, count(drawn.rows[0]), count(drawn.rows)}; }

// Returns the colour of a cell. All round the sketch is free space.
sketch::Colour colour_of(const Sketch& drawn, Point at) {
    return inside(at, box_of(drawn)) ? static_cast<sketch::Colour>(sketch::marks.find(drawn.rows[at.y][at.x]))
                                     : sketch::free;
}

// Packs the colours that `colour` gives for the window's offsets.
template <class ColourAt>
Pattern pattern_from(ColourAt colour) {
    Pattern pattern = 0;
    each_in(window, [&](Point at) { pattern |= static_cast<Pattern>(colour(at)) << shift_of(at); });
    return pattern;
}

// Returns the pattern with the rotations and reflections that the options allow. A symmetric pattern repeats.
std::vector<Pattern> symmetries_of(Pattern pattern, const PathOptions& options) {
    std::vector<Pattern> all{pattern};
    const auto add = [&](int from, auto move) {
        all.push_back(pattern_from([&, source = all[from]](Point at) { return colour_at(source, move(at)); }));
    };
    for (int i = 0; i < 3 && options.rotations; ++i) add(i, [](Point at) { return Point{-at.y, at.x}; });
    if (!options.reflections) return all;
    for (int i = count(all) - 1; i >= 0; --i) add(i, [](Point at) { return Point{-at.x, at.y}; });
    for (int i = 0; i < 2 && !options.rotations; ++i) add(i, [](Point at) { return Point{at.x, -at.y}; });
    return all;
}

// Returns the sketch with each obstacle that touches stretch space turned into that, and the rest into free space.
Sketch without_obstacles(const Sketch& drawn) {
    Sketch bare = drawn;
    const auto take = [&](Point at) {
        if (colour_of(bare, at) != sketch::obstacle) return false;
        bare.rows[at.y][at.x] = sketch::marks[sketch::stretch];
        return true;
    };
    each_in(box_of(drawn), [&](Point at) {
        if (any_of(compass, [&](Side side) { return colour_of(drawn, at + offset(side)) == sketch::stretch; }))
            fill_from(at, take);
    });
    for (std::string& row : bare.rows)
        std::replace(row.begin(), row.end(), sketch::marks[sketch::obstacle], sketch::marks[sketch::free]);
    return bare;
}

}  // namespace

sketch::Colour colour_beside_obstacles(const Sketch& drawn) {
    std::array<int, 4> beside{};
    bool has_stretch = false;
    each_in(box_of(drawn), [&](Point at) {
        has_stretch = has_stretch || colour_of(drawn, at) == sketch::stretch;
        // Obstacles at the rim only cover up free space, to change its weight.
        if (colour_of(drawn, at) != sketch::obstacle || !inside(at, grown(box_of(drawn), -1))) return;
        for (const Point by : around) ++beside[colour_of(drawn, at + by)];
    });
    return has_stretch && (beside[sketch::stretch] > 0 || beside[sketch::free] == 0) ? sketch::stretch : sketch::free;
}

std::map<Pattern, int> patterns_of(const Sketch& drawn, const PathOptions& options) {
    const Sketch bare = without_obstacles(drawn);
    // A sketch that is cut close, or whose stretch space is thin, lacks patterns that are needed to close a loop.
    // Those are seen from just beyond its edge, or with its obstacles taken away, and get the least weight.
    std::map<Pattern, int> weights{{0, 0}};
    each_in(grown(box_of(drawn), 1), [&](Point middle) {
        const Pattern seen = pattern_from([&](Point at) { return colour_of(drawn, middle + at); });
        const Pattern used =
            options.masks ? pattern_from([&](Point at) { return colour_of(bare, middle + at); }) : seen;
        for (const Pattern pattern : symmetries_of(used, options))
            weights[pattern] += seen == used && inside(middle, box_of(drawn)) ? 1 : 0;
    });
    for (auto& [pattern, weight] : weights) weight = options.uniform ? 1 : std::max(1, weight);
    return weights;
}

}  // namespace skulk::paths
