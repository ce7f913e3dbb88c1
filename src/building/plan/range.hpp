#pragma once

// A range is a row of rooms side by side, as along a corridor. Each room takes the range's whole depth, and a small
// one, such as a bathroom, may take a corner of a larger one, which leaves that an L.

#include <optional>
#include <vector>

#include "building/plan/plan.hpp"
#include "building/plan/programme.hpp"

namespace skulk::building {

/// The widths that a room of a type may have in a range of some depth. The least is above the most if there are none.
Range widths_for(const RoomType& type, int depth);

class RoomRange {
public:
    /// `front` is the side that its rooms are entered from. With `is_enfilade`, no corridor runs along all of that
    /// side, so some rooms are reached through others.
    RoomRange(const std::vector<RoomType>& types, const Box& box, Side front, bool is_enfilade, Quarter quarter);

    /// Keeps all other types than these out of it. The list must outlive the range.
    void reserve_for(const std::vector<int>& types) { reserved_ = &types; }

    [[nodiscard]] bool may_hold(int type) const { return reserved_ == nullptr || holds(*reserved_, type); }
    [[nodiscard]] const Box& box() const { return box_; }
    [[nodiscard]] Quarter quarter() const { return quarter_; }
    [[nodiscard]] bool is_enfilade() const { return is_enfilade_; }
    [[nodiscard]] int depth() const { return is_east_west(front_) ? box_.width : box_.height; }
    [[nodiscard]] int length() const { return is_east_west(front_) ? box_.height : box_.width; }
    [[nodiscard]] int slots() const { return count(slots_); }
    [[nodiscard]] int type_in(int slot) const { return slots_[slot].type; }

    /// The cells along it that are left if its rooms are as wide, and as narrow, as they may be. A room takes its width
    /// and one cell for its wall. The range can be built once 0 lies between the two.
    [[nodiscard]] Range length_left() const;

    /// The slot of a room of the programme, or `none`.
    [[nodiscard]] int slot_of(int wanted) const;

    /// Whether a room of a type could be put before this slot, or with `slots()` after the last.
    [[nodiscard]] bool can_insert(int type, int before) const;

    /// Puts a room there. `wanted` is its index in the programme, or `none`.
    void insert(int type, int before, int wanted);

    /// Keeps a slot and the next one side by side.
    void tie(int slot) { slots_[slot].is_tied = true; }

    /// Gives a corner of a slot's room to a small one, if both can keep their areas. With `opens_inward` it lies at the
    /// back and is entered from that room; otherwise it lies on the corridor. `is_full` says that no more rooms will
    /// come.
    bool try_corner(int slot, int type, bool opens_inward, bool is_full);

    /// Shares out the length, and appends the rooms with their types and parts. Returns false if they cannot be fitted.
    bool build(std::vector<PlanRoom>& rooms, Random& random) const;

private:
    struct Slot {
        int type = 0;
        int wanted = none;
        Range widths;
        bool is_tied = false;  // to the next slot
        int corner = none;     // the type of the small room in it
        bool opens_inward = false;
    };

    [[nodiscard]] bool is_through(int type) const { return (*types_)[type].access == Access::through; }
    [[nodiscard]] std::optional<Point> corner_size(const Slot& slot, int width) const;
    [[nodiscard]] std::vector<int> share_length(Random& random) const;
    [[nodiscard]] Box box_at(int along, int in, int width, int deep) const;
    bool build_with_corner(const Slot& slot, int along, int width, std::vector<PlanRoom>& rooms, Random& random) const;

    const std::vector<RoomType>* types_;
    const std::vector<int>* reserved_ = nullptr;
    Box box_;
    Side front_;
    bool is_enfilade_;
    Quarter quarter_;
    std::vector<Slot> slots_;
};

}  // namespace skulk::building
