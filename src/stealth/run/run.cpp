// A player can wait for ever on a cell that nobody sees, so the earliest arrival there is the best one. The walk is
// cut into sections at such cells, and each is flooded through time on its own.

#include "stealth/run/run.hpp"

#include "base/text.hpp"
#include "stealth/run/time_flood.hpp"
#include "stealth/run/window.hpp"

namespace skulk::stealth {
namespace {

constexpr int usual_section = 20;      // cells of the walk, after which a section ends at the next safe cell
constexpr int most_passes = 40;        // over the whole itinerary
constexpr int widest_window = 20'000;  // words; the search does not widen to a larger window
constexpr int small_window = 2'500;    // words
constexpr int culprits_within = 8;     // cells along the walk to each side of a blockage

// Returns the cells by which the player may stray from a section's walk. Rooms without parts are about equally large,
// so the first gives the scale. Rooms with parts range from a cupboard to a garden round the whole map, so such a level
// gets the margin of a map without rooms, which is enough to go round by the room next door.
int margin_for(const Level& level) {
    constexpr int usual_margin = 15;
    const auto has_parts = [](const Room& room) { return !room.parts.empty(); };
    if (level.rooms.empty() || any_of(level.rooms, has_parts)) return usual_margin;
    return std::max(10, level.rooms[0].box.width * 2 / 3);
}

class RunFinder {
public:
    RunFinder(const Level& level, const Itinerary& plan, const VisionTable& vision, const SearchOptions& options)
        : level_(level),
          plan_(plan),
          vision_(vision),
          options_(options),
          free_(proof::free_cells(level)),
          stairs_(terrain::stairs_up_in(level)),
          floods_whole_level_(options.scope != SearchScope::same_rooms &&
                              Window(box_of(level), all_floors()).words() <=
                                  (options.scope == SearchScope::small_level ? small_window : widest_window)),
          margin_(margin_for(level)) {}

    RunResult run() {
        // An adjustment can spoil the run so far, and then the search starts again. Whether a section can be passed
        // does not depend on when it begins, so the next pass has little left to adjust.
        for (int pass = 0; pass < most_passes; ++pass) {
            if (!run_once()) return {std::nullopt, blockage_};
            if (!must_restart_ || options_.is_draft) return {steps_, {}};
            free_ = proof::free_cells(level_);
            one_way_.clear();
        }
        return {std::nullopt, blockage_};
    }

private:
    [[nodiscard]] Range all_floors() const { return {0, count(level_.floors) - 1}; }

    // Makes one pass over the itinerary, trying a shut section again after each adjustment. Returns false if a blockage
    // remains.
    bool run_once() {
        steps_.clear();
        must_restart_ = false;
        visited_ = BitGrid(level_);
        for (Piece from; from.leg < count(plan_.legs);) {
            Section section = next_section(from);
            const FloodResult result = pass(section);
            if (result.outcome != FloodResult::Outcome::found) {
                blockage_ = blame(result, section);
                const Adjustment adjustment = options_.adjust ? options_.adjust(blockage_) : Adjustment{};
                if (adjustment.observer == none) return false;
                must_restart_ = must_restart_ || (!adjustment.only_shrank && !steps_.empty() &&
                                                  sees_run_so_far(vision_[adjustment.observer]));
                continue;
            }
            Cell here = plan_.legs[from.leg].walk[from.first];
            for (const char step : result.steps) {
                here = after_step(here, step);
                visited_.set(here);
            }
            steps_ += result.steps;
            for (const Piece& piece : section.pieces) {
                const bool whole = piece.last + 1 == count(plan_.legs[piece.leg].walk);
                const Leg& leg = plan_.legs[piece.leg];
                for (const LockChange& change : leg.changes) apply(change);
                if (whole && leg.lock != none && stays_open(level_.locks[leg.lock].kind))
                    apply({leg.lock, Access::open});
                from = whole ? Piece{piece.leg + 1, 0} : Piece{piece.leg, piece.last};
            }
        }
        return true;
    }

    // Whether an observer sees, at any tick, a cell that the run has used so far.
    [[nodiscard]] bool sees_run_so_far(const VisionCycle& cycle) const {
        return cycle.ever_sees(level_.start) || cycle.ever_sees_any(visited_);
    }

    void apply(const LockChange& change) { change_lock(change, level_, free_, one_way_); }

    void spend(long long units) const {
        if (options_.effort != nullptr) options_.effort->spend(units);
    }

    [[nodiscard]] bool is_on(int observer, int leg) const {
        return level_.observers[observer].disabled_by.empty() || plan_.off_from(level_.observers[observer]) > leg;
    }

    // Whether no observer who is on during the leg ever sees the cell.
    [[nodiscard]] bool is_safe(Cell cell, int leg) const {
        return !any_of(vision_.near(cell),
                       [&](int observer) { return vision_[observer].ever_sees(cell) && is_on(observer, leg); });
    }

    // Whether a section may end on cell `at` of a leg's walk. The player cannot rest between a timed lock and its
    // switch, or inside a lock that does not stay open.
    [[nodiscard]] bool may_rest(int index, int at) const {
        const Leg& leg = plan_.legs[index];
        if (at + 1 < count(leg.walk)) return leg.deadline == 0;
        return plan_.legs[index + 1].deadline == 0 && plan_.legs[index + 1].end != Leg::End::leave_lock;
    }

    // Returns the section that begins at the first cell of `piece`, and sets `watched_` for it. It ends at the goal, or
    // on a safe cell where the player may rest and either a leg ends or the section is long enough.
    Section next_section(Piece piece) {
        const Cell first = plan_.legs[piece.leg].walk[piece.first];
        Section section{{}, count(steps_), box_of(point_of(first)), {first.floor, first.floor}};
        watched_ = !is_safe(first, piece.leg);
        for (int length = 0;; piece = {piece.leg + 1, 0, 0}) {
            const std::vector<Cell>& walk = plan_.legs[piece.leg].walk;
            for (piece.last = std::min(piece.first + 1, count(walk) - 1); piece.last < count(walk);
                 ++piece.last, ++length) {
                const Cell cell = walk[piece.last];
                section.box = box_around(section.box, box_of(point_of(cell)));
                section.floors = {std::min(section.floors.least, cell.floor),
                                  std::max(section.floors.most, cell.floor)};
                const bool safe = is_safe(cell, piece.leg);
                const bool leg_ends = piece.last + 1 == count(walk);
                watched_ = watched_ || !safe;
                const bool last_of_all = leg_ends && piece.leg + 1 == count(plan_.legs);
                if (last_of_all || (safe && may_rest(piece.leg, piece.last) &&
                                    (leg_ends || (!floods_whole_level_ && length >= usual_section)))) {
                    section.pieces.push_back(piece);
                    return section;
                }
            }
            section.pieces.push_back({piece.leg, piece.first, count(walk) - 1});
        }
    }

    // Searches for a way through a section, and grows the section's box by the margin searched. Where observers cannot
    // be adjusted, a level too large to flood whole is searched with ever wider margins.
    FloodResult pass(Section& section) {
        if (!watched_) return {FloodResult::Outcome::found, plain_steps(section)};
        if (options_.allows_no_delay) section.most_ticks = count(plain_steps(section));
        const Box walked = section.box;
        const Box everywhere = box_of(level_);
        for (int margin = floods_whole_level_ ? std::max(level_.width, level_.height) : margin_;; margin *= 3) {
            section.box = overlap(grown(walked, margin), everywhere);
            if (margin > margin_ || floods_whole_level_) section.floors = all_floors();
            FloodResult result = flood_through_time({level_, plan_, vision_, free_, one_way_, stairs_}, section);
            spend(result.effort);
            const bool can_widen =
                options_.scope == SearchScope::whole_level && !floods_whole_level_ && !options_.adjust &&
                margin < std::max(level_.width, level_.height) &&
                Window(overlap(grown(walked, 3 * margin), everywhere), all_floors()).words() <= widest_window;
            if (result.outcome != FloodResult::Outcome::shut || !can_widen) return result;
        }
    }

    // Returns the steps of the shortest walk through a section.
    [[nodiscard]] std::string plain_steps(const Section& section) const {
        std::string steps;
        for (const Piece& piece : section.pieces) {
            const Leg& leg = plan_.legs[piece.leg];
            for (int at = piece.first; at < piece.last; ++at) steps += step_between(leg.walk[at], leg.walk[at + 1]);
            if (piece.last + 1 == count(leg.walk) && leg.end == Leg::End::use_item) steps += 'x';
        }
        return steps;
    }

    // Ranks the observers by the share of their period for which they see the walk at the shut cell. If none sees it,
    // time ran out on the way there, so more and more of the leg's walk is looked at.
    [[nodiscard]] Blockage blame(const FloodResult& result, const Section& section) const {
        const std::vector<Cell>& walk = plan_.legs[result.shut_leg].walk;
        const int shut = index_of(walk, result.shut_at);
        Blockage blockage{result.shut_at, {}, result.outcome == FloodResult::Outcome::shut && floods_whole_level_};
        for (const int reach : {1, culprits_within, count(walk)}) {
            std::vector<std::pair<int, int>> ranked;
            for (const int observer : vision_.over(section.box, section.floors)) {
                const VisionCycle& cycle = vision_[observer];
                int ticks = 0;
                for (int at = std::max(0, shut - reach); at <= std::min(shut + reach, count(walk) - 1); ++at) {
                    if (!cycle.ever_sees(walk[at])) continue;
                    for (int tick = 0; tick < cycle.period(); ++tick) ticks += cycle.sees(walk[at], tick) ? 1 : 0;
                    spend(cycle.strips());
                }
                if (ticks > 0 && is_on(observer, result.shut_leg))
                    ranked.emplace_back(-static_cast<int>(1000LL * ticks / cycle.period()), observer);
            }
            std::sort(ranked.begin(), ranked.end());
            for (const auto& [score, observer] : ranked) blockage.observers.push_back(observer);
            if (!ranked.empty()) break;
        }
        return blockage;
    }

    const Level& level_;
    const Itinerary& plan_;
    const VisionTable& vision_;
    const SearchOptions& options_;
    BitGrid free_;              // the cells open to the player, with the locks opened so far
    std::vector<Cell> stairs_;  // those that lead up
    std::vector<int> one_way_;  // the locks in `free_` that may be entered from one side only
    bool floods_whole_level_;
    int margin_;                // the cells by which the player may stray from a section's walk
    BitGrid visited_{0, 0, 0};  // the cells of `steps_`
    std::string steps_;
    Blockage blockage_;
    bool must_restart_ = false;  // whether an adjusted observer may see `steps_`
    bool watched_ = false;       // whether anyone ever sees the current section's walk
};

}  // namespace

RunResult find_run(const Level& level, const Itinerary& plan, const VisionTable& vision, const SearchOptions& options) {
    return RunFinder(level, plan, vision, options).run();
}

std::string describe(const Level& level, const Blockage& blockage) {
    std::vector<std::string> names;
    for (const int index : blockage.observers)
        names.push_back(cat(word_for(level.observers[index].type), ' ', level.observers[index].id));
    return cat("the way is shut at ", blockage.cell, names.empty() ? "" : " by ", listed(names, "and"));
}

}  // namespace skulk::stealth
