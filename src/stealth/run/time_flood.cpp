// A breadth-first search over place and time. The cells reached at a tick are a frame of bits: the frame before, spread
// by one step, less all that is impassable or seen. Every frame is kept, and the run is traced back through them.

#include "stealth/run/time_flood.hpp"

#include "base/fail.hpp"
#include "stealth/run/window.hpp"

namespace skulk::stealth {
namespace {

// The limit on the frames that are kept for tracing the way back, which is 320 MB.
constexpr long long most_words = 40'000'000;
// A front takes space for its likely frames at once, but for no more than this many words.
constexpr long long most_reserved = 200'000;
// If the observers' common period is this many ticks or more, the flood does not look for a repeat.
constexpr long long longest_common_period = 1'000'000;

// A cell of a lock that may be entered from one side only.
struct OneWayCell {
    Cell cell;
    Side way = north;  // the direction in which it is entered
    Window::Bit bit;
    std::array<Window::Bit, 4> sources;  // the cells from which a step onto it is allowed
};

// The state of the search for one piece of the section. Its sets of cells are laid out by the `Window`.
struct Layer {
    int leg = 0;
    std::vector<Word> passable;
    std::vector<Cell> targets;     // where the piece may end; the first is the last cell of its walk
    bool uses = false;             // whether it ends by using an item, which takes a tick
    int deadline = 0;              // as in `Leg`
    std::vector<Word> at_periods;  // all that was reached at the start of a common period
    std::vector<OneWayCell> one_way;
};

// The cells of a layer that are reached at each tick from `first_tick` on. A layer has one front, but a layer with a
// deadline has one for each tick at which it can begin, since each runs out at its own time.
struct Wavefront {
    int layer = 0;
    int first_tick = 0;  // counted from the section's start
    int frames = 0;
    std::vector<Word> cells;  // one frame after another
    Range reach;              // the words outside which its last frame is clear
};

// An observer whose sight reaches into the window.
struct Watcher {
    const VisionCycle* cycle = nullptr;
    int off_from = 0;        // the leg from which it is off
    int phase = 0;           // the tick of its period that is now
    bool is_within = false;  // whether all that it sees lies in the window
};

class TimeFlood {
public:
    TimeFlood(const FloodContext& context, const Section& section)
        : context_(context),
          section_(section),
          window_(section.box, section.floors),
          words_(window_.words()),
          seen_(words_),
          fronts_(section.pieces.size()) {
        for (const int observer : context.vision.over(section.box, section.floors))
            add_observer(context.vision[observer], context.plan.off_from(context.level.observers[observer]));
        if (context.newcomer.view != nullptr) add_observer(*context.newcomer.view, context.newcomer.off_from);
        for (int floor = section.floors.least; floor < section.floors.most; ++floor) {
            const auto first =
                std::lower_bound(context.stairs_up.begin(), context.stairs_up.end(), Cell{0, section.box.y, floor});
            const auto last =
                std::lower_bound(first, context.stairs_up.end(), Cell{0, section.box.y + section.box.height, floor});
            std::for_each(first, last, [&](Cell foot) {
                if (window_.contains(foot)) stairs_.push_back({window_.bit_of(foot), window_.bit_of(beside(foot, up))});
            });
        }
        std::vector<Word> free = window_.cut_from(context.free);
        std::vector<int> one_way = context.one_way;
        for (const Piece& piece : section.pieces) {
            for (const LockChange& change : context.plan.legs[piece.leg].changes) apply(change, free, one_way);
            add_layer(piece, free);
            for (const int lock : one_way) add_one_way(context.level.locks[lock]);
        }
    }

    [[nodiscard]] long long effort() const { return stored_ + painted_; }

    FloodResult run() {
        int quiet_since = 0;
        for (now_ = 0; stored_ < most_words && (section_.most_ticks == none || now_ <= section_.most_ticks); ++now_) {
            painted_for_ = none;
            for (int layer = 0; layer < count(layers_); ++layer) advance(layer);
            for (Watcher& each : observers_) each.phase = each.phase + 1 == each.cycle->period() ? 0 : each.phase + 1;
            if (const std::optional<Cell> end = arrival()) return {FloodResult::Outcome::found, trace_back(*end)};
            // The way is shut once a period adds nothing new, and every deadline that was running has passed.
            if (now_ % period_ != 0 || period_ == longest_common_period) continue;
            if (note_period()) quiet_since = now_;
            if (now_ - quiet_since > longest_deadline_) return shut(FloodResult::Outcome::shut);
        }
        return shut(FloodResult::Outcome::too_long);
    }

private:
    void add_observer(const VisionCycle& cycle, int off_from) {
        if (off_from <= section_.pieces.front().leg) return;
        observers_.push_back(
            {&cycle, off_from, static_cast<int>(section_.tick % cycle.period()), window_.contains(cycle.box())});
        period_ = std::min(std::lcm(period_, static_cast<long long>(cycle.period())), longest_common_period);
    }

    void apply(const LockChange& change, std::vector<Word>& free, std::vector<int>& one_way) const {
        std::erase(one_way, change.lock);
        if (change.access == Access::one_way) one_way.push_back(change.lock);
        for (const Cell cell : context_.level.locks[change.lock].cells) {
            window_.reset(free.data(), cell);
            if (change.access != Access::shut) window_.set(free.data(), cell);
        }
    }

    void add_one_way(const Lock& lock) {
        for (const Cell cell : lock.cells) {
            if (!window_.contains(cell)) continue;
            const Side way = proof::direction_of(lock).value_or(north);
            const auto bit_toward = [&](int quarters) { return window_.bit_of(beside(cell, turned(way, quarters))); };
            const Window::Bit bit = window_.bit_of(cell);
            layers_.back().one_way.push_back({cell, way, bit, {bit, bit_toward(1), bit_toward(2), bit_toward(3)}});
        }
    }

    void shut_open_doors(Layer& layer) const {
        for (const Lock& lock : context_.level.locks) {
            if (lock.kind == LockKind::secret) continue;
            for (const Cell cell : lock.cells) window_.reset(layer.passable.data(), cell);
        }
    }

    // Adds the layer for a piece. If the piece opens a lock for good, its cells are set in `free` for later layers.
    void add_layer(const Piece& piece, std::vector<Word>& free) {
        const Leg& leg = context_.plan.legs[piece.leg];
        const bool whole = piece.last + 1 == count(leg.walk);
        Layer layer{piece.leg,
                    free,
                    {leg.walk[piece.last]},
                    whole && leg.end == Leg::End::use_item,
                    leg.deadline,
                    std::vector<Word>(words_)};
        if (leg.deadline > 0 && context_.plan.dash == Dash::round_all_locks) shut_open_doors(layer);
        if (whole && leg.lock != none) {
            const Lock& lock = context_.level.locks[leg.lock];
            const bool leaving = leg.end == Leg::End::leave_lock;
            if (leaving) std::fill(layer.passable.begin(), layer.passable.end(), 0);
            for (const Cell cell : lock.cells) {
                window_.set(layer.passable.data(), cell);
                // The far side is shut while entering, so that a one-way lock is entered the right way.
                if (leaving) {
                    window_.set(layer.passable.data(), beside(cell, leg.way));
                } else {
                    window_.reset(layer.passable.data(), beside(cell, leg.way));
                }
                if (&piece != &section_.pieces.back()) layer.targets.push_back(leaving ? beside(cell, leg.way) : cell);
                if (stays_open(lock.kind)) window_.set(free.data(), cell);
            }
        }
        longest_deadline_ = std::max(longest_deadline_, leg.deadline);
        layers_.push_back(std::move(layer));
    }

    // Returns a front's frame for a tick, or null if it has none.
    [[nodiscard]] const Word* frame(const Wavefront& front, int tick) const {
        return tick >= front.first_tick && tick < front.first_tick + front.frames
                   ? &front.cells[static_cast<std::size_t>(tick - front.first_tick) * words_]
                   : nullptr;
    }

    // Returns the newest of a layer's fronts that holds a cell at a tick, or null.
    [[nodiscard]] const Wavefront* front_holding(int layer, Cell cell, int tick) const {
        for (auto front = fronts_[layer].rbegin(); front != fronts_[layer].rend(); ++front) {
            if (frame(*front, tick) != nullptr && window_.test(frame(*front, tick), cell)) return &*front;
            if (front->first_tick + layers_[layer].deadline < tick) break;
        }
        return nullptr;
    }

    // Returns a front of the layer before that lets the player begin this layer on a cell at a tick, or null.
    [[nodiscard]] const Wavefront* front_feeding(int layer, Cell cell, int tick) const {
        const Layer& before = layers_[layer - 1];
        return holds(before.targets, cell) ? front_holding(layer - 1, cell, tick - (before.uses ? 1 : 0)) : nullptr;
    }

    // Sets `seen_` to what the observers who are on during a leg see at this tick. The legs come in order, so it paints
    // again within a tick only if an observer has been switched off in between.
    void paint_seen(int leg) {
        const auto turns_off = [&](const Watcher& observer) {
            return observer.off_from > painted_for_ && observer.off_from <= leg;
        };
        if (painted_for_ != none && !any_of(observers_, turns_off)) return;
        painted_for_ = leg;
        std::fill(seen_.begin(), seen_.end(), 0);
        for (const auto& [cycle, off_from, phase, is_within] : observers_) {
            if (off_from <= leg) continue;
            const std::span<const Strip> strips = cycle->seen_in_phase(phase);
            if (is_within) {
                window_.paint_within(seen_.data(), strips, cycle->floor());
            } else {
                window_.paint(seen_.data(), strips, cycle->floor());
            }
            painted_ += count(strips);
        }
    }

    // Adds this tick's frame to each front of a layer that has not run out. Players who have just finished the layer
    // before enter the newest front.
    void advance(int index) {
        Layer& layer = layers_[index];
        std::vector<Wavefront>& fronts = fronts_[index];
        entering_.clear();
        if (index == 0 && now_ == 0) entering_.push_back(context_.plan.legs[layer.leg].walk[section_.pieces[0].first]);
        for (int i = 0; index > 0 && i < count(layers_[index - 1].targets); ++i) {
            if (front_feeding(index, layers_[index - 1].targets[i], now_) != nullptr)
                entering_.push_back(layers_[index - 1].targets[i]);
        }
        if (!entering_.empty() && (fronts.empty() || layer.deadline > 0)) {
            fronts.push_back({index, now_, 0, {}, {words_ / 2, words_ / 2}});
            const Piece& piece = section_.pieces[index];
            fronts.back().cells.reserve(
                std::min<long long>(most_reserved, 3LL * (piece.last - piece.first + 8) * words_));
        }
        for (auto front = fronts.rbegin();
             front != fronts.rend() && (layer.deadline == 0 || now_ <= front->first_tick + layer.deadline); ++front) {
            paint_seen(layer.leg);
            front->cells.resize(front->cells.size() + words_);
            Word* next = &front->cells[static_cast<std::size_t>(front->frames) * words_];
            ++front->frames;
            stored_ += words_;
            if (front->frames > 1) step(layer, next - words_, next, front->reach);
            for (const Cell cell : entering_) {
                if (front == fronts.rbegin()) enter(window_.bit_of(cell), next, front->reach);
            }
        }
    }

    // Adds a cell to this tick's frame, unless it is seen.
    void enter(Window::Bit cell, Word* frame, Range& reach) const {
        if (cell.mask == 0 || cell.is_in(seen_.data())) return;
        frame[cell.word] |= cell.mask;
        reach = {std::min(reach.least, cell.word), std::max(reach.most, cell.word)};
    }

    // Sets `to`, which is clear, to the unseen and passable cells that are at most one step from `from`.
    void step(const Layer& layer, const Word* from, Word* to, Range& reach) const {
        while (reach.least < reach.most && from[reach.least] == 0) ++reach.least;
        while (reach.least < reach.most && from[reach.most] == 0) --reach.most;
        reach = window_.widened(reach);
        window_.spread(from, layer.passable.data(), seen_.data(), reach, to);
        for (const OneWayCell& lock : layer.one_way) {
            if (lock.bit.is_in(to) && !any_of(lock.sources, [&](Window::Bit each) { return each.is_in(from); }))
                to[lock.bit.word] &= ~lock.bit.mask;
        }
        for (const auto& [foot, head] : stairs_) {
            if (foot.is_in(from) && head.is_in(layer.passable.data())) enter(head, to, reach);
            if (head.is_in(from) && foot.is_in(layer.passable.data())) enter(foot, to, reach);
        }
    }

    // Returns the section's last cell if the player can be there at this tick.
    [[nodiscard]] std::optional<Cell> arrival() const {
        const Cell target = layers_.back().targets[0];
        return front_holding(count(layers_) - 1, target, now_) != nullptr ? std::optional(target) : std::nullopt;
    }

    // Records the frames at the start of a common period. Returns whether they hold any cell that no such frame has
    // held.
    bool note_period() {
        Word fresh = 0;
        for (int index = 0; index < count(layers_); ++index) {
            const Word* cells = fronts_[index].empty() ? nullptr : frame(fronts_[index].back(), now_);
            for (int i = 0; cells != nullptr && i < words_; ++i) {
                fresh |= cells[i] & ~layers_[index].at_periods[i];
                layers_[index].at_periods[i] |= cells[i];
            }
        }
        return fresh != 0;
    }

    // Returns the steps that lead to a cell at this tick, by going back through the frames. It prefers a wait to a
    // move, so that the run has no idle pacing.
    [[nodiscard]] std::string trace_back(Cell cell) const {
        std::string steps = layers_.back().uses ? "x" : "";
        const Wavefront* front = front_holding(count(layers_) - 1, cell, now_);
        for (int tick = now_; tick > 0;) {
            const bool may_begin =
                front->layer > 0 && (layers_[front->layer].deadline == 0 || tick == front->first_tick);
            if (const Wavefront* before = may_begin ? front_feeding(front->layer, cell, tick) : nullptr) {
                front = before;
                if (layers_[front->layer].uses) steps += 'x';
                tick -= layers_[front->layer].uses ? 1 : 0;
                continue;
            }
            --tick;
            const Word* cells = frame(*front, tick);
            const char terrain = context_.level.at(cell);
            const Side climb = terrain == terrain::stairs_up ? up : terrain == terrain::stairs_down ? down : north;
            // Going on as before gives long straight lines.
            const char last = steps.empty() || steps.back() == 'U' || steps.back() == 'D' ? '.' : steps.back();
            const Cell straight = cell + (point_of(cell) - point_of(after_step(cell, last)));
            const std::array<Cell, 7> choices = {cell,
                                                 straight,
                                                 beside(cell, north),
                                                 beside(cell, east),
                                                 beside(cell, south),
                                                 beside(cell, west),
                                                 beside(cell, climb)};
            const auto from = std::find_if(choices.begin(), choices.end(), [&](Cell each) {
                const auto is_wrong_way = [&](const OneWayCell& lock) {
                    return lock.cell == cell && beside(cell, lock.way) == each;
                };
                return cells != nullptr && window_.test(cells, each) &&
                       !any_of(layers_[front->layer].one_way, is_wrong_way);
            });
            ensure(from != choices.end(), "the flood through time cannot be traced back");
            steps += step_between(*from, cell);
            cell = *from;
        }
        return {steps.rbegin(), steps.rend()};
    }

    // Returns all cells that a layer has held.
    [[nodiscard]] std::vector<Word> ever_reached(int layer) const {
        std::vector<Word> ever(words_);
        for (const Wavefront& front : fronts_[layer]) {
            for (std::size_t first = 0; first < front.cells.size(); first += words_) {
                for (int i = 0; i < words_; ++i) ever[i] |= front.cells[first + i];
            }
        }
        return ever;
    }

    // Returns a failure that names the cell after the farthest one reached, on the walk of the last layer entered.
    [[nodiscard]] FloodResult shut(FloodResult::Outcome outcome) const {
        int index = count(layers_) - 1;
        std::vector<Word> ever = ever_reached(index);
        while (index > 0 && !any_of(ever, [](Word word) { return word != 0; })) ever = ever_reached(--index);
        const Piece& piece = section_.pieces[index];
        const std::vector<Cell>& walk = context_.plan.legs[piece.leg].walk;
        int reached = piece.last;
        while (reached >= piece.first && !window_.test(ever.data(), walk[reached])) --reached;
        return {outcome, "", walk[std::min(reached + 1, piece.last)], piece.leg};
    }

    const FloodContext& context_;
    const Section& section_;
    Window window_;
    int words_;  // in one frame
    std::vector<Word> seen_;
    std::vector<std::vector<Wavefront>> fronts_;  // for each layer
    std::vector<Layer> layers_;
    std::vector<Watcher> observers_;
    std::vector<std::array<Window::Bit, 2>> stairs_;  // both ends of each flight in the window
    std::vector<Cell> entering_;                      // scratch space for `advance`
    long long period_ = 1;                            // the observers' common period
    long long stored_ = 0;                            // the words of all frames
    long long painted_ = 0;                           // the strips of all ticks
    int longest_deadline_ = 0;
    int now_ = 0;             // ticks since the section's start
    int painted_for_ = none;  // the leg for which `seen_` was painted at this tick
};

}  // namespace

void change_lock(const LockChange& change, const Level& level, BitGrid& free, std::vector<int>& one_way) {
    std::erase(one_way, change.lock);
    if (change.access == Access::one_way) one_way.push_back(change.lock);
    for (const Cell cell : level.locks[change.lock].cells) {
        free.reset(cell);
        if (change.access != Access::shut) free.set(cell);
    }
}

FloodResult flood_through_time(const FloodContext& context, const Section& section) {
    TimeFlood flood(context, section);
    FloodResult result = flood.run();
    result.effort = flood.effort();
    return result;
}

}  // namespace skulk::stealth
