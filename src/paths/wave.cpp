// Each cell has a domain: the patterns still possible for the window around it. The cell of lowest entropy is given one
// pattern, and the loss of the others is propagated to its neighbours. A choice that empties a domain is undone. If its
// opposite fails too, the cells nearby start afresh, so one contradiction does not cost the whole map.

#include "paths/wave.hpp"

#include "base/fail.hpp"
#include "base/text.hpp"

namespace skulk::paths {
namespace {

constexpr int first_reach = 3;              // of a repair, in cells from the contradiction
constexpr int reach_with_preferences = 24;  // a wider repair gives up the preferences within it
constexpr int district = 8;                 // cells along a side; repairs in one grow wider each time
// The budget of all repairs: they may reset about this many cells for each cell that is solved.
constexpr int repairs_for_a_cell = 200;

// One run of the collapse, with domains of `Words` words.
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
        // The heap spreads from one cell to all that its choices affect. Each cell is offered in turn, so none is
        // missed.
        const int first = random_.below(count(cells_));
        for (int i = 0; i < count(cells_); ++i) {
            enqueue(cells_[(first + i) % count(cells_)]);
            while (!heap_.empty()) {
                if (!observe(take_lowest())) return std::nullopt;
            }
        }
        return path_cells();
    }

private:
    using Domain = Set<Words>;

    // Notes the neighbours to which a cell propagates. Two windows that meet only at a corner must agree too, or a path
    // could break off between them.
    void link(int cell) {
        links_[cell] = joins_around([&](int way) { return constraints_.is_solved[cell + steps_[way]]; });
    }

    // Returns the patterns that fit the colours allowed in the window around a cell.
    [[nodiscard]] Domain allowed_by(const std::vector<Colours>& colours, int cell) const {
        Domain domain;
        domain.fill(~Word{0});
        each_in(window, [&](Point by) {
            const Word* allowed = style_.with(by, colours[cell + constraints_.step(by)]);
            for (std::size_t i = 0; i < Words; ++i) domain[i] &= allowed[i];
        });
        return domain;
    }

    // Gives each cell the domain that the constraints allow. Throws if no pattern is left for one.
    void fix_obstacles() {
        for (int cell = 0; cell < count(domains_); ++cell) {
            if (!constraints_.is_solved[cell]) continue;
            cells_.push_back(cell);
            link(cell);
            domains_[cell] = allowed_by(constraints_.colours, cell);
            if (domains_[cell] == Domain{}) fail_at(cell);
        }
        // Propagating from one cell at a time keeps the work in one place, and the queue and the trail short.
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

    // Tries the preferences in a random order, and keeps each that leads to no contradiction.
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

    // Queues a cell for `propagate`, unless it is queued already.
    void wait(int cell) {
        if (is_waiting_[cell] != 0) return;
        is_waiting_[cell] = 1;
        waiting_.push_back(cell);
    }

    // Cuts a cell's domain down to the allowed patterns, and if that changes it, notes the old domain and queues the
    // cell. Returns false, with the domain as it was, if no pattern would be left.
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
        trail_.emplace_back(cell, domains_[cell]);
        domains_[cell] = left;
        wait(cell);
        return true;
    }

    // Narrows the neighbours of the queued cells until nothing changes. Returns false at a contradiction, after which
    // the caller must `undo`.
    bool propagate() {
        for (std::size_t next = 0; next < waiting_.size(); ++next) {
            const int cell = waiting_[next];
            is_waiting_[cell] = 0;
            const Set<4 * Words> sides = style_.beside(domains_[cell]);
            for (unsigned links = links_[cell]; links != 0; links &= links - 1) {
                const int direction = std::countr_zero(links);
                const int other = cell + steps_[direction];
                // Even directions are the four sides, and odd ones the diagonals.
                if (direction % 2 == 0) {
                    if (!narrow(other, &sides[direction / 2 * Words])) return false;
                } else if (!narrow(other, style_.toward(domains_[cell], direction).data())) {
                    return false;
                }
            }
        }
        waiting_.clear();
        return true;
    }

    // Restores the domains on the trail, and empties the queue.
    void undo() {
        for (; !trail_.empty(); trail_.pop_back()) domains_[trail_.back().first] = trail_.back().second;
        for (const int cell : waiting_) is_waiting_[cell] = 0;
        waiting_.clear();
    }

    // Returns a cell's key in the heap: 16 bits of entropy, 16 of noise to break ties, and 32 of the cell, all inverted
    // so that the lowest entropy is on top. Equal keys are the same cell, so every platform's heap gives one order.
    [[nodiscard]] std::uint64_t key_of(int cell) const {
        const std::uint64_t noise = mix(salt_ + cell) >> 48U;
        return ~(std::uint64_t{entropies_[cell]} << 48U | noise << 32U | static_cast<unsigned>(cell));
    }

    static int cell_of(std::uint64_t key) { return static_cast<int>(~key & 0xFFFFFFFFU); }

    // Puts a cell on the heap with its present entropy, unless it has only one pattern left.
    void enqueue(int cell) {
        entropies_[cell] = static_cast<std::uint16_t>(style_.entropy(domains_[cell]));
        if (entropies_[cell] == 0) return;
        heap_.push_back(key_of(cell));
        std::push_heap(heap_.begin(), heap_.end());
    }

    // Takes the cell of lowest entropy from the heap. A cell is pushed again whenever it changes, so most keys are
    // stale. Returns `none` if the top key was stale, or if the heap had grown so much that it was purged instead.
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

    // Makes the changes on the trail final, and puts each changed cell on the heap. `is_waiting_` is borrowed to do so
    // only once for each.
    void keep() {
        for (const auto& [cell, before] : trail_) {
            if (is_waiting_[cell] != 0) continue;
            is_waiting_[cell] = 1;
            enqueue(cell);
        }
        for (const auto& [cell, before] : trail_) is_waiting_[cell] = 0;
        trail_.clear();
    }

    // Gives a cell one pattern, or else rules that pattern out, or else repairs the cells around it. Returns false if
    // the repair fails.
    bool observe(int cell) {
        if (cell == none) return true;
        const int pattern = style_.draw(domains_[cell], random_);
        Domain drawn{};
        Domain others = domains_[cell];
        const Word bit = Word{1} << (pattern % word_bits);
        drawn[pattern / word_bits] = bit;
        others[pattern / word_bits] ^= bit;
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

    // Resets the domains in ever larger squares around a place, counted with the rim, until they agree with the cells
    // outside. Returns false if the budget runs out first.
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
                if (!inside(each, box)) return;
                trail_.emplace_back(cell, domains_[cell]);
                domains_[cell] = allowed_by(colours, cell);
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

    // Returns the cells whose pattern has path in its middle, on a grid without the rim.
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
    std::uint64_t salt_;              // seeds the noise of the keys
    std::array<int, 8> steps_{};      // the difference of index for each direction of `around`
    std::vector<int> cells_;          // the middles of the windows
    std::vector<Colours> preferred_;  // the constraints' colours, with the preferences that were kept
    std::vector<Domain> domains_;
    std::vector<std::uint16_t> entropies_;  // as last put on the heap
    std::vector<std::uint8_t> links_;       // a bit for each direction in which a cell propagates
    std::vector<std::uint8_t> is_waiting_;
    std::vector<int> waiting_;                   // the queue of `propagate`
    std::vector<std::pair<int, Domain>> trail_;  // what to put back if a choice fails
    std::vector<std::uint64_t> heap_;
    std::size_t fresh_keys_ = 64;  // the heap is purged at twice this size
    std::vector<int> repairs_;     // how many were tried in each district
    int conflict_ = 0;             // the cell of the last contradiction
    long long budget_ = 0;         // the cells that repairs may still reset
};

}  // namespace

std::optional<BitGrid> collapse(const Constraints& constraints, const Style& style, Random& random) {
    if (style.words() == set_sizes[0]) return Wave<set_sizes[0]>(constraints, style, random).run();
    if (style.words() == set_sizes[1]) return Wave<set_sizes[1]>(constraints, style, random).run();
    return Wave<set_sizes[2]>(constraints, style, random).run();
}

}  // namespace skulk::paths
