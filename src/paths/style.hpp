#pragma once

// The 3 x 3 patterns of a sketch, and sets of them. Each set is stored once and known by its number, so that what
// follows from it is worked out once, however many cells come to have it.

#include <array>
#include <cstdint>
#include <vector>

#include "base/bit_grid.hpp"
#include "base/geometry.hpp"
#include "base/random.hpp"
#include "base/sketch.hpp"

namespace skulk::paths {

/// The number of a set of patterns.
using Domain = int;
constexpr Domain no_pattern = 0;

/// A bit for each `sketch::Colour`.
using Colours = std::uint8_t;
constexpr Colours only(sketch::Colour colour) { return static_cast<Colours>(1U << colour); }
constexpr Colours not_path = only(sketch::free) | only(sketch::stretch);
constexpr Colours not_obstacle = not_path | only(sketch::path);

class Style {
public:
    /// Takes `masks`, `rotations`, `reflections` and `uniform` from the options. The sketch must be tidy.
    Style(const Sketch& sketch, const PathOptions& options);

    [[nodiscard]] bool has_masks() const { return masks_; }

    /// What the sketch has beside its obstacles: stretch space or free space.
    [[nodiscard]] sketch::Colour beside_obstacles() const { return beside_obstacles_; }

    [[nodiscard]] Domain all() const { return all_; }

    /// The patterns that have one of these colours at an offset from their middle.
    Domain with(Point offset, Colours colours);

    Domain both(Domain a, Domain b) {
        if (a == b) return a;
        Meeting& known = meetings_[mix(static_cast<std::uint64_t>(a) << 32U | static_cast<unsigned>(b)) % meetings];
        if (known.a != a || known.b != b) known = {a, b, intersect(a, b)};
        return known.result;
    }

    /// The patterns that agree with one of a set, when they lie one cell off in a direction of `around`.
    Domain next_to(Domain domain, int direction) {
        if (facts_[domain].next[direction] == none) work_out_next(domain, direction);
        return facts_[domain].next[direction];
    }

    /// 0 for a single pattern, and more than that for any other set; less than 2^16.
    [[nodiscard]] int entropy(Domain domain) const { return facts_[domain].entropy; }

    /// Draws one pattern by weight. Returns it as a set, and the others.
    std::pair<Domain, Domain> split(Domain domain, Random& random);

    /// The middle of a set's first pattern.
    [[nodiscard]] sketch::Colour middle(Domain domain) const { return facts_[domain].middle; }

private:
    static constexpr std::size_t meetings = 1 << 16;

    struct Meeting {
        Domain a = none;
        Domain b = none;
        Domain result = no_pattern;
    };

    struct Facts {
        std::array<Domain, 8> next;
        int entropy;
        int weight;
        sketch::Colour middle;
    };

    template <class Visit>
    void each_pattern(Domain domain, Visit visit) const;
    template <class Test>
    Domain those(Test test);
    Domain intersect(Domain a, Domain b);
    void work_out_next(Domain domain, int direction);

    /// The number of the set in `scratch_`.
    Domain intern();
    [[nodiscard]] std::size_t slot_of(const Word* bits) const;
    void add_facts();

    bool masks_;
    sketch::Colour beside_obstacles_;
    std::vector<std::uint32_t> patterns_;  // two bits for each cell, in reading order
    std::vector<int> weights_;
    std::vector<long long> weighted_logs_;
    int words_ = 0;  // in a set
    std::vector<Word> bits_;
    std::vector<Word> scratch_;
    std::vector<Facts> facts_;
    std::vector<Domain> slots_;   // a hash table of the sets
    std::vector<Domain> agrees_;  // for each pattern and direction
    std::array<std::array<Domain, 16>, 9> with_{};
    std::vector<Meeting> meetings_{meetings};
    Domain all_ = no_pattern;
};

}  // namespace skulk::paths
