#include "paths/wave.hpp"

#include "base/fail.hpp"
#include "base/text.hpp"

namespace skulk::paths {
namespace {

constexpr int first_reach = 3;              // of a repair, in cells from the contradiction
constexpr int reach_with_preferences = 24;  // a wider repair gives up the wishes within it
constexpr int district = 8;                 // cells along a side; repairs in one grow wider each time
constexpr int repairs_for_a_cell = 200;

template <std::size_t Words>
class Wave {
public:
    Wave(const Constraints& constraints, const Style& style, Random& random)
        : constraints_(constraints),
          style_(style),
          random_(random),
          salt_(random.next()),
          preferred_(constraints.colours),
          domains_(constraints.colours.size()),
          entropies_(constraints.colours.size()),
          links_(constraints.colours.size()),
          is_waiting_(constraints.colours.size()),
          repairs_((constraints.width / district + 1) * (constraints.height / district + 1)) {
        for (int direction = 0; direction < count(around); ++direction)
            steps_[direction] = constraints.step(around[direction]);
    }

    std::optional<BitGrid> run() && {
        fix_obstacles();
        apply_preferences();
        if (cells_.empty()) return path_cells();
        const int first = random_.below(count(cells_));
        for (int i = 0; i < count(cells_); ++i) {
            for (enqueue(cells_[(first + i) % count(cells_)]); !heap_.empty();) {
                if (!observe(take_lowest())) return std::nullopt;
            }
        }
        return path_cells();
    }

private:
    using Domain = Set<Words>;

    // Two windows that meet only at a corner must agree too, or a path could break off between them.
    void link(int cell) {
        links_[cell] = joins_around([&](int way) { return constraints_.is_solved[cell + steps_[way]]; });
    }

    [[nodiscard]] Domain allowed_by(const std::vector<Colours>& colours, int cell) const {
        Domain domain;
        domain.fill(~Word{0});
        each_in(window, [&](Point by) {
            const Word* allowed = style_.with(by, colours[cell + constraints_.step(by)]);
            for (std::size_t i = 0; i < Words; ++i) domain[i] &= allowed[i];
        });
        return domain;
    }

    void fix_obstacles() {
        for (int cell = 0; cell < count(domains_); ++cell) {
            if (!constraints_.is_solved[cell]) continue;
            cells_.push_back(cell);
            link(cell);
            domains_[cell] = allowed_by(constraints_.colours, cell);
            if (domains_[cell] == Domain{}) fail_at(cell);
        }
        // A cell at a time, so that the work stays in one place and nothing piles up.
        for (const int cell : cells_) {
            wait(cell);
            if (!propagate()) fail_at(conflict_);
            trail_.clear();
        }
        budget_ = static_cast<long long>(repairs_for_a_cell) * (count(cells_) + 1000);
    }

    [[noreturn]] void fail_at(int cell) const {
        const Point at = constraints_.on_map(cell);
        fail_unmet(cat("no pattern of the sketch fits the map at x=", at.x, " y=", at.y,
                       "; draw that shape of obstacle in the sketch, or use masks"));
    }

    void apply_preferences() {
        std::vector<int> order = numbers_below(count(constraints_.preferences));
        random_.shuffle(order);
        for (const int index : order) {
            const auto& [cells, colours] = constraints_.preferences[index];
            bool holds = true;
            for (const int cell : cells) {
                each_in(window, [&, colours = colours](Point by) {
                    const int middle = cell - constraints_.step(by);
                    if (holds && constraints_.is_solved[middle]) holds = narrow(middle, style_.with(by, colours));
                });
            }
            if (!holds || !propagate()) {
                undo();
                continue;
            }
            for (const int cell : cells) preferred_[cell] = colours;
            trail_.clear();
        }
    }

    void wait(int cell) {
        if (is_waiting_[cell] != 0) return;
        is_waiting_[cell] = 1;
        waiting_.push_back(cell);
    }

    bool narrow(int cell, const Word* allowed) {
        Domain left;
        Word lost = 0;
        Word kept = 0;
#pragma GCC unroll 3
        for (std::size_t i = 0; i < Words; ++i) {
            left[i] = domains_[cell][i] & allowed[i];
            lost |= domains_[cell][i] ^ left[i];
            kept |= left[i];
        }
        if (lost == 0) return true;
        if (kept == 0) {
            conflict_ = cell;
            return false;
        }
        trail_.emplace_back(cell, std::exchange(domains_[cell], left));
        wait(cell);
        return true;
    }

    bool propagate() {
        for (std::size_t next = 0; next < waiting_.size(); ++next) {
            const int cell = waiting_[next];
            is_waiting_[cell] = 0;
            const Set<4 * Words> sides = style_.beside(domains_[cell]);
            for (unsigned links = links_[cell]; links != 0; links &= links - 1) {
                const int direction = std::countr_zero(links);
                const int other = cell + steps_[direction];
                if (direction % 2 == 0 ? !narrow(other, &sides[direction / 2 * Words])
                                       : !narrow(other, style_.toward(domains_[cell], direction).data()))
                    return false;
            }
        }
        waiting_.clear();
        return true;
    }

    void undo() {
        for (; !trail_.empty(); trail_.pop_back()) domains_[trail_.back().first] = trail_.back().second;
        for (const int cell : waiting_) is_waiting_[cell] = 0;
        waiting_.clear();
    }

    // Equal keys are the same cell, so every heap gives them back in one order.
    [[nodiscard]] std::uint64_t key_of(int cell) const {
        const std::uint64_t noise = mix(salt_ + cell) >> 48U;
        return ~(std::uint64_t{entropies_[cell]} << 48U | noise << 32U | static_cast<unsigned>(cell));
    }

    static int cell_of(std::uint64_t key) { return static_cast<int>(~key & 0xFFFFFFFFU); }

    void enqueue(int cell) {
        entropies_[cell] = static_cast<std::uint16_t>(style_.entropy(domains_[cell]));
        if (entropies_[cell] == 0) return;
        heap_.push_back(key_of(cell));
        std::push_heap(heap_.begin(), heap_.end());
    }

    // A cell is queued again whenever it changes, so most keys are stale. `none` if the lowest was.
    int take_lowest() {
        if (heap_.size() > 2 * fresh_keys_) {
            std::erase_if(heap_, [&](std::uint64_t key) { return key != key_of(cell_of(key)); });
            std::make_heap(heap_.begin(), heap_.end());
            fresh_keys_ = heap_.size() + 64;
            return none;
        }
        std::pop_heap(heap_.begin(), heap_.end());
        const std::uint64_t key = heap_.back();
        heap_.pop_back();
        return key == key_of(cell_of(key)) ? cell_of(key) : none;
    }

    void keep() {
        for (const auto& [cell, before] : trail_) {
            if (std::exchange(is_waiting_[cell], 1) == 0) enqueue(cell);
        }
        for (const auto& [cell, before] : trail_) is_waiting_[cell] = 0;
        trail_.clear();
    }

    // Gives a cell one pattern, or else rules that pattern out, or else starts afresh around it.
    bool observe(int cell) {
        if (cell == none) return true;
        const int pattern = style_.draw(domains_[cell], random_);
        Domain drawn{};
        Domain others = domains_[cell];
        others[pattern / word_bits] ^= drawn[pattern / word_bits] = Word{1} << (pattern % word_bits);
        for (const Domain* choice : {&drawn, &others}) {
            if (narrow(cell, choice->data()) && propagate()) {
                keep();
                return true;
            }
            undo();
        }
        enqueue(cell);
        return repair(constraints_.on_map(cell) + Point{Constraints::rim, Constraints::rim});
    }

    bool repair(Point at) {
        int& times = repairs_[at.y / district * (constraints_.width / district + 1) + at.x / district];
        for (; budget_ > 0; ++times) {
            const int reach = first_reach + times * times;
            const Box box = overlap(grown(box_of(at), reach), {0, 0, constraints_.width, constraints_.height});
            const std::vector<Colours>& colours = reach > reach_with_preferences ? constraints_.colours : preferred_;
            budget_ -= static_cast<long long>(box.width) * box.height;
            each_in(overlap(grown(box, 1), {0, 0, constraints_.width, constraints_.height}), [&](Point each) {
                const int cell = constraints_.step(each);
                if (!constraints_.is_solved[cell]) return;
                wait(cell);
                if (inside(each, box))
                    trail_.emplace_back(cell, std::exchange(domains_[cell], allowed_by(colours, cell)));
            });
            if (propagate()) {
                keep();
                ++times;
                return true;
            }
            undo();
        }
        return false;
    }

    [[nodiscard]] BitGrid path_cells() const {
        BitGrid cells(constraints_.width - 2 * Constraints::rim, constraints_.height - 2 * Constraints::rim, 1);
        for (const int cell : cells_) {
            for (std::size_t i = 0; i < Words; ++i) {
                if ((domains_[cell][i] & style_.with({}, only(sketch::path))[i]) != 0)
                    cells.set(on_floor(constraints_.on_map(cell), 0));
            }
        }
        return cells;
    }

    const Constraints& constraints_;
    const Style& style_;
    Random& random_;
    std::uint64_t salt_;
    std::array<int, 8> steps_{};
    std::vector<int> cells_;          // the middles of the windows
    std::vector<Colours> preferred_;  // the ground's colours, with the wishes that could be granted
    std::vector<Domain> domains_;
    std::vector<std::uint16_t> entropies_;  // as last queued
    std::vector<std::uint8_t> links_;
    std::vector<std::uint8_t> is_waiting_;
    std::vector<int> waiting_;
    std::vector<std::pair<int, Domain>> trail_;  // what to put back if a choice fails
    std::vector<std::uint64_t> heap_;
    std::size_t fresh_keys_ = 64;
    std::vector<int> repairs_;  // in each district
    int conflict_ = 0;
    long long budget_ = 0;
};

}  // namespace

std::optional<BitGrid> collapse(const Constraints& constraints, const Style& style, Random& random) {
    if (style.words() == set_sizes[0]) return Wave<set_sizes[0]>(constraints, style, random).run();
    if (style.words() == set_sizes[1]) return Wave<set_sizes[1]>(constraints, style, random).run();
    return Wave<set_sizes[2]>(constraints, style, random).run();
}

}  // namespace skulk::paths
