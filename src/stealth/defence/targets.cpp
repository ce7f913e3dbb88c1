// Takes the band that lies farthest behind its share of the observers, and in it the best of a few cells drawn at
// random.

#include "stealth/defence/targets.hpp"

#include <limits>

namespace skulk::stealth {
namespace {

constexpr int cells_compared = 8;
constexpr int stretch = 6;          // ticks to each side of a cell that count toward its worth
constexpr int least_worth = 5;      // below this, the answer is watched well enough and an observer goes elsewhere
constexpr int cost_of_company = 5;  // for each observer who is in the room already
constexpr int near_trail = 2;       // cells
constexpr int most_waiting = 340;   // thousandths of the answer
constexpr int parts_of_the_way = 8;

// Returns a curve's weight at `part` of `whole` along it.
long long weight_at(const std::vector<int>& curve, int part, int whole) {
    if (whole == 0 || part == whole) return curve.back();
    const long long along = 1LL * part * (count(curve) - 1);
    const auto index = static_cast<int>(along / whole);
    const long long rest = along % whole;
    return (curve[index] * (whole - rest) + curve[std::min(index + 1, count(curve) - 1)] * rest + whole - 1) / whole;
}

}  // namespace

Targets::Targets(const Site& site, const Posts& posts, const std::vector<int>& curve, Random& random)
    : site_(site),
      level_(site.level()),
      posts_(posts),
      random_(random),
      spared_(level_),
      watched_(level_),
      on_trail_(level_),
      crowds_(level_.rooms.size() + 1) {
    std::vector<std::pair<int, int>> valuables;
    for (int i = 0; i < count(level_.items); ++i) {
        const Item& item = level_.items[i];
        if (item.kind == ItemKind::key || item.kind == ItemKind::objective)
            valuables.emplace_back(bucket_of(site.room_at(item.at)), i);
    }
    valuables_in_ = Buckets(count(crowds_), valuables);
    divide_by_depth(curve);
}

void Targets::divide_by_depth(const std::vector<int>& curve) {
    const int start = site_.room_at(level_.start);
    band_of_room_ = curve.empty() || start == none ? std::vector<int>(level_.rooms.size()) : depths_from(start, level_);
    int deepest = curve.empty() || !level_.rooms.empty() ? 0 : parts_of_the_way - 1;
    for (const int depth : band_of_room_) deepest = std::max(deepest, depth);
    bands_.resize(deepest + 1);
    const auto weight = [&](int band) { return curve.empty() ? 1 : weight_at(curve, band, deepest); };
    for (int band = 0; band <= deepest; ++band) {
        bands_[band].share = level_.rooms.empty() ? weight(band) : 0;
        bands_[band].luck = random_.below(certain);
    }
    for (int index = 0; index < count(level_.rooms); ++index) {
        const Room& room = level_.rooms[index];
        const int band = band_of_room_[index];
        if ((index == start && count(level_.rooms) > 1) || weight(band) == 0) {
            for (const Box& part : parts_of(room))
                each_in(overlap(part, box_of(level_)), [&](Point at) { spared_.set(on_floor(at, room.floor)); });
        } else if (const Box part = parts_of(room)[0];
                   (posts_.empty() || !posts_[index].is_too_small) && !site_.is_private({part.x, part.y, room.floor})) {
            bands_[band].share += weight(band);
            bands_[band].rooms.push_back(index);
        }
    }
}

int Targets::band_of(Cell cell) const {
    if (count(bands_) == 1) return 0;
    if (!level_.rooms.empty()) return site_.room_at(cell) == none ? none : band_of_room_[site_.room_at(cell)];
    const int tick = index_of_least(trail_, [&](Cell each) {
        return std::pair(each.floor != cell.floor, manhattan(point_of(each), point_of(cell)));
    });
    return static_cast<int>(1LL * tick * parts_of_the_way / count(trail_));
}

void Targets::answer(std::vector<Cell> trail) {
    trail_ = std::move(trail);
    watched_ = on_trail_ = BitGrid(level_);
    for (Band& band : bands_) band.ticks.clear();
    std::vector<std::pair<int, int>> ticks;
    int room = none;
    waits_ = 0;
    for (int tick = 0; tick < count(trail_); ++tick) {
        const Cell cell = trail_[tick];
        const bool is_new = !on_trail_.test(cell);
        on_trail_.set(cell);
        waits_ += tick > 0 && cell == trail_[tick - 1] ? 1 : 0;
        if (room == none || level_.rooms[room].floor != cell.floor || !is_in_room(point_of(cell), level_.rooms[room]))
            room = site_.room_at(cell);
        ticks.emplace_back(bucket_of(room), tick);
        if (!is_new || !may_watch(cell) || (room != none && !posts_.empty() && posts_[room].is_too_small)) continue;
        if (level_.rooms.empty()) {
            bands_[1LL * tick * count(bands_) / count(trail_)].ticks.push_back(tick);
        } else if (room != none || count(bands_) == 1) {
            bands_[room == none ? 0 : band_of_room_[room]].ticks.push_back(tick);
        }
    }
    ticks_in_ = Buckets(count(crowds_), ticks);
}

bool Targets::is_answer_slow() const { return waits_ * certain > 1LL * most_waiting * count(trail_); }

bool Targets::is_near_trail(Cell cell) const {
    Word near = 0;
    for (int y = -near_trail; y <= near_trail; ++y) near |= on_trail_.word_from(cell + Point{-near_trail, y});
    return (near & low_bits(2 * near_trail + 1)) != 0;
}

bool Targets::may_watch(Cell cell) const {
    return terrain::exposed(level_.at(cell)) && !spared_.test(cell) && !site_.is_private(cell);
}

bool Targets::is_at_door(Cell cell) const {
    return level_.at(cell) != terrain::doorway && any_of(compass, [&](Side side) {
               const char kind = level_.at(beside(cell, side));
               return kind == terrain::doorway || terrain::is_stairs(kind);
           });
}

void Targets::count_post(Cell cell, int by) {
    if (const int room = site_.room_at(cell); room != none) crowds_[room] += by;
    if (const int band = band_of(cell); band != none) bands_[band].posted += by;
}

int Targets::neediest_band() {
    long long shares = 0;
    long long posted = 1;
    for (const Band& band : bands_) {
        shares += band.share;
        posted += band.posted;
    }
    return index_of_least(bands_, [&](const Band& band) {
        const long long due = band.share * certain / std::max(1LL, shares) * posted;
        return std::pair(band.share == 0, 1LL * band.posted * certain - due + band.luck);
    });
}

// A lit cell is worth more than a dark one, since an observer sees it from farther off.
int Targets::worth_of(int tick) const {
    int worth = 0;
    for (int at = std::max(1, tick - stretch); at <= std::min(tick + stretch, count(trail_) - 1); ++at) {
        const Cell cell = trail_[at];
        if (cell != trail_[at - 1] && !watched_.test(cell) && may_watch(cell)) worth += is_dark(level_, cell) ? 1 : 2;
    }
    const int room = site_.room_at(trail_[tick]);
    return worth - (room == none ? 0 : cost_of_company * crowds_[room]);
}

bool Targets::has_unwatched_valuable(int room) const {
    return any_of(room == none ? std::span(valuables_in_.all()) : valuables_in_[room],
                  [&](int item) { return !watched_.test(level_.items[item].at) && may_watch(level_.items[item].at); });
}

Cell Targets::next(Duty duty) {
    const int index = neediest_band();
    const std::vector<int>& items = valuables_in_.all();
    for (int i = 0; duty == Duty::key && i < 4 * cells_compared && !items.empty(); ++i) {
        const Cell at = level_.items[random_.pick(items)].at;
        if (!watched_.test(at) && may_watch(at) && band_of(at) == index) return at;
    }
    if (is_answer_slow() && !level_.rooms.empty()) return off_the_way(index, duty);
    const std::vector<int>& ticks = bands_[index].ticks;
    const bool wants_door = duty == Duty::stand && !level_.rooms.empty();
    int best = none;
    int best_worth = level_.rooms.empty() ? std::numeric_limits<int>::min() : least_worth - 1;
    for (int i = 0, compared = 0; !ticks.empty() && i < 10 * cells_compared && compared < cells_compared; ++i) {
        const int tick = random_.pick(ticks);
        if (wants_door && !is_at_door(trail_[tick])) continue;
        ++compared;
        if (const int worth = worth_of(tick); worth > best_worth) {
            best = tick;
            best_worth = worth;
        }
    }
    return best != none ? trail_[best] : off_the_way(index, duty);
}

Cell Targets::off_the_way(int band, Duty duty) {
    const std::vector<int>& rooms = bands_[band].rooms;
    if (rooms.empty()) return anywhere();
    const auto cost_of = [&](int room) { return 2 * crowds_[room] + (ticks_in_[room].empty() ? 0 : 3); };
    int best = random_.pick(rooms);
    for (int i = 1; i < cells_compared; ++i) {
        if (const int room = random_.pick(rooms); cost_of(room) < cost_of(best)) best = room;
    }
    return within(best, duty);
}

Cell Targets::within(int room, Duty duty) {
    const bool wants_door = duty == Duty::stand;
    const Room& inside = level_.rooms[room];
    if (!valuables_in_[room].empty() && (duty == Duty::key || (wants_door && random_.coin())))
        return level_.items[random_.pick(valuables_in_[room])].at;
    Cell best = on_floor({inside.box.x + inside.box.width / 2, inside.box.y + inside.box.height / 2}, inside.floor);
    int best_worth = none;
    const auto consider = [&](Cell cell) {
        if (!terrain::exposed(level_.at(cell))) return;
        const int worth = (wants_door && is_at_door(cell) ? 4 : 0) + (on_trail_.test(cell) ? 2 : 0) +
                          (watched_.test(cell) ? 0 : 3) + random_.below(3);
        if (worth <= best_worth) return;
        best = cell;
        best_worth = worth;
    };
    if (!posts_.empty()) {
        for (const Point step : posts_[room].doorsteps) consider(on_floor(step, inside.floor));
    }
    for (int i = 0; i < cells_compared; ++i) {
        if (!ticks_in_[room].empty()) consider(trail_[random_.pick(ticks_in_[room])]);
        const Box part = random_.pick(parts_of(inside));
        const int x = part.x + random_.below(part.width);
        consider({x, part.y + random_.below(part.height), inside.floor});
    }
    return level_.contains(best) ? best : anywhere();
}

Cell Targets::anywhere() {
    for (int i = 0; i < 1000; ++i) {
        const int x = random_.below(level_.width);
        const int y = random_.below(level_.height);
        const Cell cell{x, y, random_.below(count(level_.floors))};
        if (site_.is_open(cell) && (!spared_.test(cell) || i > 500)) return cell;
    }
    return level_.goal;
}

}  // namespace skulk::stealth
