// A pattern may name its rewrites in any order, but the grid can only run a cycle beside a single passage. So the
// finished graph is taken apart, by undoing forks, extensions and cycles until one passage is left, and the mission
// grows it in the reverse of that order.

#include "rules/pattern.hpp"

namespace skulk::rules {
namespace {

class Planner {
public:
    explicit Planner(Form& form) : form_(form), alive_(numbers_below(count(form.ways))), rooms_on_(form.ways.size()) {}

    bool plan() {
        while (undo(&Planner::undo_fork) || undo(&Planner::undo_extension) || undo(&Planner::undo_cycle_on_stairs)) {
        }
        if (count(alive_) != (form_.addition ? 0 : 1)) return false;
        if (!form_.addition) form_.whole = alive_[0];
        form_.rewrites.assign(undone_.rbegin(), undone_.rend());
        return true;
    }

private:
    bool undo(bool (Planner::*rewrite)(int)) {
        for (int room = count(form_.rooms) - 1; room >= (form_.addition ? 1 : 2); --room) {
            if ((this->*rewrite)(room)) return true;
        }
        return false;
    }

    // Takes away a dead end.
    bool undo_fork(int room) {
        const std::vector<int> ways = ways_at(room);
        if (count(ways) != 1) return false;
        std::erase(alive_, ways[0]);
        undone_.push_back({Rewrite::Kind::fork, beyond(ways[0], room), {room, none}, {ways[0], none, none}});
        return true;
    }

    // Takes away a room between two ways. If another way then runs beside the joined one, the two were a cycle.
    bool undo_extension(int room) {
        std::vector<int> ways = ways_at(room);
        if (count(ways) != 2 || way(ways[0]).stairs != way(ways[1]).stairs) return false;
        if (way(ways[0]).from == room) std::swap(ways[0], ways[1]);
        const int from = beyond(ways[0], room);
        const int to = beyond(ways[1], room);
        const int parallel = alive_between(from, to);
        if (parallel != none && way(parallel).stairs) return false;
        const int whole = merge({from, to, way(ways[0]).stairs}, ways, 1);
        undone_.push_back({Rewrite::Kind::extend, whole, {room, none}, {ways[0], ways[1], none}});
        if (parallel != none) undo_cycle(whole, parallel);
        return true;
    }

    // The way with more rooms becomes the side path, which is the longer one on the grid.
    void undo_cycle(int side, int kept) {
        if (rooms_on_[kept] >= rooms_on_[side] && extension_of(kept) != undone_.end()) std::swap(side, kept);
        Rewrite cycle = *extension_of(side);
        undone_.erase(extension_of(side));
        const Way lead = way(side).original ? way(side) : way(kept);
        if (lead.from != way(side).from) std::swap(cycle.parts[0], cycle.parts[1]);
        cycle.kind = Rewrite::Kind::cycle;
        cycle.kept = kept;
        cycle.on = merge(lead, {side, kept}, 0);
        undone_.push_back(cycle);
    }

    // Takes away second stairs, with the room at each of their ends.
    bool undo_cycle_on_stairs(int room) {
        const auto flat_and_stairs = [&](int at) {
            std::vector<int> ways = ways_at(at);
            if (count(ways) != 2 || way(ways[0]).stairs == way(ways[1]).stairs) return std::vector<int>{};
            if (way(ways[0]).stairs) std::swap(ways[0], ways[1]);
            return ways;
        };
        const std::vector<int> near = flat_and_stairs(room);
        if (near.empty()) return false;
        const int other = beyond(near[1], room);
        const std::vector<int> far = flat_and_stairs(other);
        if (far.empty() || other < (form_.addition ? 1 : 2)) return false;
        const int kept = alive_between(beyond(near[0], room), beyond(far[0], other));
        if (kept == none || way(kept).from != beyond(near[0], room)) return false;
        const int whole = merge(way(kept), {near[0], near[1], far[0], kept}, 2);
        undone_.push_back({Rewrite::Kind::cycle, whole, {room, other}, {near[0], near[1], far[0]}, kept});
        return true;
    }

    // Replaces some ways by a single one, which hides so many more rooms. Returns the new way.
    int merge(Way whole, const std::vector<int>& parts, int rooms) {
        for (const int part : parts) {
            whole.original = whole.original || way(part).original;
            rooms += rooms_on_[part];
            std::erase(alive_, part);
        }
        alive_.push_back(count(form_.ways));
        form_.ways.push_back(whole);
        rooms_on_.push_back(rooms);
        return alive_.back();
    }

    std::vector<Rewrite>::iterator extension_of(int whole) {
        return std::find_if(undone_.begin(), undone_.end(), [&](const Rewrite& rewrite) {
            return rewrite.kind == Rewrite::Kind::extend && rewrite.on == whole;
        });
    }

    [[nodiscard]] const Way& way(int index) const { return form_.ways[index]; }
    [[nodiscard]] int beyond(int index, int room) const { return way(index).from + way(index).to - room; }

    [[nodiscard]] std::vector<int> ways_at(int room) const {
        std::vector<int> ways;
        for (const int index : alive_) {
            if (way(index).from == room || way(index).to == room) ways.push_back(index);
        }
        return ways;
    }

    [[nodiscard]] int alive_between(int a, int b) const {
        for (const int index : ways_at(a)) {
            if (beyond(index, a) == b) return index;
        }
        return none;
    }

    Form& form_;
    std::vector<int> alive_;     // the ways that are not yet undone
    std::vector<int> rooms_on_;  // for each way, the rooms that were merged into it
    std::vector<Rewrite> undone_;
};

}  // namespace

bool plan_rewrites(Form& form) { return Planner(form).plan(); }

}  // namespace skulk::rules
