#pragma once

// Finds places for groups of furniture on a room's floor.

#include <vector>

#include "interior/furniture/room_floor.hpp"

namespace skulk::interior {

class Arranger {
public:
    /// All three must outlive this object.
    Arranger(RoomFloor& floor, const Catalogue& catalogue, Random& random);

    /// Puts up to `wanted` of a group where its placement says, and returns how many found a place.
    int place(int group, int wanted);

    /// Puts a group against a wall or a fence at most `reach` steps from a cell, the nearer the better, but no nearer
    /// than `least`. Returns whether it found a place.
    bool place_near(int group, Point near, int least, int reach);

    /// Puts a group against any wall or fence, whatever its placement, if it can.
    bool place_by_any_wall(int group);

    /// Puts a group against a wall, a few steps from a way in, if it can.
    bool place_by_door(int group, const Entry& entry);

    /// Puts a group on a cell with open floor all round, if it can.
    bool place_free(int group, Point at);

    /// Every piece so far, with its box and facing in the level.
    [[nodiscard]] const std::vector<Stand>& placed() const { return placed_; }

private:
    // How strictly a group is placed.
    struct Terms {
        bool stands_free = false;  // its first piece needs open floor all round
        bool is_whole = false;     // it needs space for all its companions
    };

    bool try_group(const Group& group, const Frame& frame, int width, Terms terms);
    bool try_drawing(const Group& group, const Frame& frame, bool stands_free);
    bool try_stand(const Stand& stand, bool stands_free);
    void put(const Stand& stand);
    void keep_front_clear(const Stand& stand);
    [[nodiscard]] bool has_open_front(const Stand& stand) const;

    [[nodiscard]] bool is_backed(Placement placement, const Frame& edge, int width) const;
    bool try_edge(const Group& group, Placement placement, const Frame& edge, int width);
    bool try_edge_at_any_width(const Group& group, Placement placement, const Frame& edge);
    bool place_centred_on_wall(const Group& group);
    int along_walls(int group, int wanted);
    int at_even_distances(const Group& group, int wanted);
    int in_middle(const Group& group, int wanted);
    int in_rows(const Group& group, int wanted);
    int scatter(const Group& group, int wanted);
    int over_whole_room(const Group& group);

    [[nodiscard]] Frame frame_for(const Box& box, const Group& group) const;
    Box extent_of(const Group& group, int width);

    RoomFloor& floor_;
    const Catalogue& catalogue_;
    Random& random_;
    std::vector<Frame> edges_;  // the floor's, shuffled
    std::vector<int> tried_;    // for each group, how many of `edges_` it has tried
    std::vector<Stand> placed_;
};

}  // namespace skulk::interior
