// Each outline starts from small random sizes, and its columns and rows then grow or shrink a cell at a time until its
// blocks hold about what is wanted. Those with the most room to stretch take most of the change.

#include "building/plan/footprint.hpp"

namespace skulk::building {
namespace {

constexpr int longest_corridor = 28;  // cells
constexpr int first_spread = 4;       // a column or row starts at most so far above its least size
constexpr int good_fit = 150;         // thousandths of the space wanted

// What the programme needs, in cells with the walls.
struct Wants {
    int rooms = 0;
    long long cells = 0;
    int filler = 0;              // for each further room
    std::vector<int> on_storey;  // for those that may be on that storey only, from the lowest
};

Wants wants_of(const BuildingRules& rules, const Programme& programme, Storeys storeys) {
    Wants wants{count(programme), 0, 0, std::vector<int>(storeys.all())};
    for (const WantedRoom& room : programme) {
        const int cells = cells_for(rules.types[room.type]);
        wants.cells += cells;
        if (room.storeys.least == room.storeys.most) wants.on_storey[room.storeys.least + storeys.cellars] += cells;
    }
    for (int storey = -storeys.cellars; storey < storeys.above; ++storey)
        wants.filler += cells_for_filler(rules, storey);
    wants.filler /= storeys.all();
    return wants;
}

// The sum of something over all storeys. All cellars are alike, and so are all upper storeys.
template <class Of>
long long over_storeys(Storeys storeys, Of of) {
    return static_cast<long long>(storeys.cellars) * of(-1) + of(0) + (storeys.above - 1LL) * of(1);
}

class Stretcher {
public:
    Stretcher(const Outline& outline, const Wants& wants, const Demand& demand, Random& random)
        : drawn_(outline.blocks()),
          wants_(wants),
          demand_(demand),
          random_(random),
          columns_(count(outline.widths)),
          is_symmetric_(random.chance(outline.symmetry)) {
        limits_ = outline.widths;
        limits_.insert(limits_.end(), outline.depths.begin(), outline.depths.end());
        for (const Range limit : limits_)
            sizes_.push_back(random.between(limit.least, std::min(limit.most, limit.least + first_spread)));
        for (int track = 0; track < columns_; ++track) sizes_[twin_of(track)] = sizes_[track];
        footprint_.blocks = drawn_;
        lay_out();
    }

    // Returns false if even its least sizes are too large.
    bool stretch() {
        while (footprint_.size.x > demand_.largest.x || footprint_.size.y > demand_.largest.y) {
            if (!change(-1, footprint_.size.x > demand_.largest.x, footprint_.size.y > demand_.largest.y)) return false;
        }
        while (fullness() < certain * 9 / 10 && change(-1, true, true)) {
        }
        while (fullness() > certain && change(1, true, true)) {
        }
        return true;
    }

    // The space wanted, in thousandths of the space that there is.
    [[nodiscard]] long long fullness() const {
        const Storeys storeys = demand_.storeys;
        const std::array<int, 3> space = {space_on(footprint_, -1, storeys), space_on(footprint_, 0, storeys),
                                          space_on(footprint_, 1, storeys)};
        const auto on = [&](int storey) { return std::max(1, space[sign(storey) + 1]); };
        const int rooms = demand_.rooms > 0 ? demand_.rooms : most_indoor_rooms * 3 / 4;
        const long long fillers = std::max(0, rooms - circulation_rooms(footprint_, storeys) - wants_.rooms);
        long long fullest = (wants_.cells + fillers * wants_.filler) * demand_.scale / over_storeys(storeys, on);
        for (int floor = 0; floor < storeys.all(); ++floor)
            fullest = std::max<long long>(fullest,
                                          1LL * wants_.on_storey[floor] * demand_.scale / on(floor - storeys.cellars));
        return fullest;
    }

    [[nodiscard]] const Footprint& footprint() const { return footprint_; }

private:
    // The column that mirrors a column. Any other track is its own twin.
    [[nodiscard]] int twin_of(int track) const {
        if (!is_symmetric_ || track >= columns_) return track;
        const int twin = columns_ - 1 - track;
        const bool is_alike = limits_[twin].least == limits_[track].least && limits_[twin].most == limits_[track].most;
        return is_alike ? twin : track;
    }

    // Makes one of the columns or rows a cell larger or smaller. Returns false if none can be.
    bool change(int by, bool columns, bool rows) {
        weights_.clear();
        for (int track = 0; track < count(sizes_); ++track) {
            const bool is_column = track < columns_;
            const int spare = is_column ? demand_.largest.x - footprint_.size.x : demand_.largest.y - footprint_.size.y;
            const bool has_space = by < 0 || spare >= (twin_of(track) == track ? 1 : 2);
            const int slack = by > 0 ? limits_[track].most - sizes_[track] : sizes_[track] - limits_[track].least;
            weights_.push_back((is_column ? columns : rows) && has_space ? slack * slack : 0);
        }
        const int track = random_.weighted(weights_);
        if (track == none) return false;
        sizes_[track] += by;
        sizes_[twin_of(track)] = sizes_[track];
        lay_out();
        return true;
    }

    void lay_out() {
        // The walls before each column, and after the last; then the same for the rows.
        walls_.assign(1, 0);
        for (int track = 0; track < count(sizes_); ++track) {
            if (track == columns_) walls_.push_back(0);
            walls_.push_back(walls_.back() + sizes_[track] + 1);
        }
        const std::span<const int> x = std::span(walls_).first(columns_ + 1);
        const std::span<const int> y = std::span(walls_).subspan(columns_ + 1);
        footprint_.size = {x.back() + 1, y.back() + 1};
        for (int i = 0; i < count(drawn_); ++i) {
            const Box& box = drawn_[i].box;
            footprint_.blocks[i].box = {x[box.x] + 1, y[box.y] + 1, x[box.x + box.width] - x[box.x] - 1,
                                        y[box.y + box.height] - y[box.y] - 1};
        }
    }

    std::vector<Block> drawn_;
    const Wants& wants_;
    const Demand& demand_;
    Random& random_;
    int columns_;
    bool is_symmetric_;
    std::vector<Range> limits_;  // of the columns, and then of the rows
    std::vector<int> sizes_;     // likewise
    std::vector<int> walls_;
    std::vector<int> weights_;
    Footprint footprint_;
};

// Whether a footprint has the blocks that the brief needs, and not more of them than it has rooms for.
bool suits(const Footprint& footprint, const BuildingRules& rules, Storeys storeys) {
    const auto count_of = [&](Role role) {
        return rules.types[type_of(role)].count.value_or(Range{0, rules::most_rooms});
    };
    const int low = count_if(footprint.blocks, [](const Block& block) { return block.is_low; });
    const int courts = count_if(footprint.blocks, [](const Block& block) { return block.use == BlockUse::courtyard; });
    const long long ranges = over_storeys(storeys, [&](int storey) {
        return count_if(footprint.blocks, [&](const Block& block) { return holds_rooms(block, storey, storeys); });
    });
    return low >= count_of(Role::terrace).least + count_of(Role::roof).least &&
           courts >= count_of(Role::courtyard).least && courts <= count_of(Role::courtyard).most &&
           (!rules.rooms || circulation_rooms(footprint, storeys) + ranges <= rules.rooms->most);
}

struct Candidate {
    Footprint footprint;
    long long fullness = 0;
};

// An outline that can repeat does so until that alone would make it large enough, or it would pass the size.
std::optional<Candidate> stretched(const Outline& outline, const Wants& wants, const Demand& demand, Random& random) {
    std::optional<Candidate> best;
    for (int times = 0;; times += 1 + times / 4) {
        Stretcher stretcher(outline.repeated(times), wants, demand, random);
        const bool is_small = stretcher.fullness() > 2LL * certain;
        if (!stretcher.stretch()) return best;
        best = Candidate{stretcher.footprint(), stretcher.fullness()};
        best->footprint.outline = &outline;
        if (!outline.repeat || !is_small) return best;
    }
}

}  // namespace

bool holds_rooms(const Block& block, int storey, Storeys storeys) {
    switch (block.use) {
        case BlockUse::rooms: return storey > 0 ? !block.is_low : storey == 0 || block.is_dug;
        case BlockUse::entrance: return storey > 0;
        case BlockUse::stairs: return storeys.all() == 1;
        default: return false;
    }
}

int pieces_of(const Block& corridor) {
    return std::max(corridor.box.width, corridor.box.height) / (longest_corridor + 1) + 1;
}

int space_on(const Footprint& footprint, int storey, Storeys storeys) {
    int cells = 0;
    for (const Block& block : footprint.blocks) {
        if (holds_rooms(block, storey, storeys)) cells += (block.box.width + 1) * (block.box.height + 1);
    }
    return cells;
}

int circulation_rooms(const Footprint& footprint, Storeys storeys) {
    int rooms = 0;
    for (const Block& block : footprint.blocks) {
        if (block.use == BlockUse::corridor) rooms += pieces_of(block);
        if (block.use == BlockUse::hall || (block.use == BlockUse::stairs && storeys.all() > 1)) ++rooms;
    }
    return rooms * storeys.all();
}

std::optional<Footprint> choose_footprint(const BuildingRules& rules, const Programme& programme, const Demand& demand,
                                          Random& random) {
    const Wants wants = wants_of(rules, programme, demand.storeys);
    std::vector<int> weights;
    for (const Outline& outline : rules.outlines) weights.push_back(outline.weight);

    // Outlines are tried in an order drawn by weight, and the first that fits well is taken.
    std::vector<Candidate> others;
    for (int index = random.weighted(weights); index != none; index = random.weighted(weights)) {
        weights[index] = 0;
        std::optional<Candidate> candidate = stretched(rules.outlines[index], wants, demand, random);
        if (!candidate || !suits(candidate->footprint, rules, demand.storeys)) continue;
        if (!demand.is_choosy || std::abs(candidate->fullness - certain) <= good_fit)
            return std::move(candidate->footprint);
        others.push_back(std::move(*candidate));
    }
    if (others.empty()) return std::nullopt;
    // None does, as when "size" is to be filled. Then the first that is nearly as good as the best will do.
    const auto misfit = [](const Candidate& each) {
        return std::max(each.fullness, 1LL * certain * certain / std::max(1LL, each.fullness));
    };
    const long long least = misfit(others[index_of_least(others, misfit)]);
    const int chosen = index_where(
        others, [&](const Candidate& each) { return misfit(each) * certain <= least * (certain + good_fit); });
    return std::move(others[chosen].footprint);
}

}  // namespace skulk::building
