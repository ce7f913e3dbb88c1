// Finds an outline's blocks, and refuses a drawing from which no plan could be made.

#include "building/rules/outline.hpp"

#include "base/grid.hpp"
#include "rules/catalogue.hpp"

namespace skulk::building {
namespace {

constexpr int most_tracks = 30;    // columns, or rows
constexpr int widest_track = 200;  // cells

std::optional<BlockUse> use_of(char mark) {
    if (mark >= 'a' && mark <= 'z') return BlockUse::rooms;
    if (mark == '-' || mark == '|') return BlockUse::corridor;
    if (mark == 'H') return BlockUse::hall;
    if (mark == 'E') return BlockUse::entrance;
    if (mark == 'S') return BlockUse::stairs;
    if (mark == '_') return BlockUse::courtyard;
    return std::nullopt;
}

std::vector<Range> read_tracks(const Json& json) {
    if (json.list().empty() || count(json.list()) > most_tracks)
        json.fail_as_not(cat("a list of 1 to ", most_tracks, " sizes"));
    std::vector<Range> tracks;
    for (const Json& track : json.list()) tracks.push_back(track.range(1, widest_track));
    return tracks;
}

// The least cells inside a block that spans so many columns or rows, with the walls between them.
int least_across(const std::vector<Range>& tracks, int first, int size) {
    int cells = size - 1;
    for (int i = first; i < first + size; ++i) cells += tracks[i].least;
    return cells;
}

// Whether two blocks of a drawing share a wall.
bool touch(const Box& a, const Box& b) {
    return meet({a.x - 1, a.y, a.width + 2, a.height}, b) || meet({a.x, a.y - 1, a.width, a.height + 2}, b);
}

class OutlineChecker {
public:
    OutlineChecker(const Outline& outline, const Json& rows)
        : outline_(outline), rows_(rows), blocks_(outline.blocks()) {}

    void check() const {
        for (const Block& block : blocks_) check_block(block);
        const int halls = count_if(blocks_, [](const Block& block) { return block.use == BlockUse::hall; });
        if (halls != 1) fail(cat("it needs one hall (H), and has ", halls));
        check_front();
        check_joined();
        check_no_pocket();
    }

private:
    [[noreturn]] void fail(const std::string& cause) const {
        rows_.fail(cat("outline ", in_quotes(outline_.name), ": ", cause));
    }

    [[noreturn]] void fail(const Block& block, std::string_view cause) const {
        fail(cat("the ", mark_at({block.box.x, block.box.y}), " at column ", block.box.x, " of row ", block.box.y, ' ',
                 cause));
    }

    [[nodiscard]] char mark_at(Point at) const { return outline_.rows[at.y][at.x]; }
    [[nodiscard]] Box all() const { return {0, 0, count(outline_.widths), count(outline_.depths)}; }

    [[nodiscard]] const Block& hall() const {
        return blocks_[index_where(blocks_, [](const Block& block) { return block.use == BlockUse::hall; })];
    }

    void check_block(const Block& block) const {
        const char mark = mark_at({block.box.x, block.box.y});
        each_in(block.box, [&](Point at) {
            if (mark_at(at) != mark) fail(block, "is no rectangle; give a part of it another letter");
        });
        const int width = least_across(outline_.widths, block.box.x, block.box.width);
        const int depth = least_across(outline_.depths, block.box.y, block.box.height);
        // Stairs need space for a flight, and the hall has them where no shaft does.
        const int least = block.use == BlockUse::stairs || block.use == BlockUse::hall ? 3 : 2;
        const bool has_shaft = any_of(blocks_, [](const Block& each) { return each.use == BlockUse::stairs; });
        if (std::min(width, depth) < (block.use == BlockUse::hall && has_shaft ? 2 : least))
            fail(block, cat("may be only ", width, " x ", depth, R"( cells; raise its "widths" or "depths")"));
    }

    // The front door is in the south wall of the hall, or of the entrance that lies before it.
    void check_front() const {
        Box front = hall().box;
        for (const Block& block : blocks_) {
            if (block.use != BlockUse::entrance) continue;
            if (block.box.y != front.y + front.height || !touch(block.box, hall().box))
                fail(block, "must lie right below the hall (H), and there is only one");
            front = block.box;
        }
        for (Point at{front.x, front.y + front.height}; at.y < all().height; ++at.y) {
            for (at.x = front.x; at.x < front.x + front.width; ++at.x) {
                if (mark_at(at) != ' ')
                    fail("nothing may stand below the hall and its entrance, where the front door is");
            }
        }
    }

    // Corridors and shafts must lead to the hall, and every other block must lie on one of them.
    void check_joined() const {
        std::vector<Box> reached{hall().box};
        const auto is_on_way = [&](const Block& block) {
            return any_of(reached, [&](const Box& way) { return touch(way, block.box); });
        };
        std::vector<Block> left = blocks_;
        for (int next = 0; next != none;) {
            next = index_where(left, [&](const Block& block) {
                return (block.use == BlockUse::corridor || block.use == BlockUse::stairs) && is_on_way(block);
            });
            if (next == none) continue;
            if (left[next].use == BlockUse::corridor) reached.push_back(left[next].box);
            left.erase(left.begin() + next);
        }
        for (const Block& block : left) {
            if (!is_on_way(block)) fail(block, "touches neither the hall nor a corridor that leads to it");
        }
    }

    void check_no_pocket() const {
        Area open(grown(all(), 1));
        fill_from({-1, -1}, [&](Point at) {
            if (!inside(at, open.box()) || open[at] != 0 || (inside(at, all()) && mark_at(at) != ' ')) return false;
            open[at] = 1;
            return true;
        });
        each_in(all(), [&](Point at) {
            if (mark_at(at) == ' ' && open[at] == 0)
                fail(cat("the blank at column ", at.x, " of row ", at.y, " is walled in; draw a courtyard (_) there"));
        });
    }

    const Outline& outline_;
    const Json& rows_;
    std::vector<Block> blocks_;
};

void read_rows(const Json& rows, Outline& outline) {
    if (count(rows.list()) != count(outline.depths))
        rows.fail(
            cat("there are ", counted(count(rows.list()), "row"), ", but ", count(outline.depths), R"( "depths")"));
    for (const Json& json : rows.list()) {
        std::string row = json.text();
        const int unknown = index_where(row, [](char mark) { return mark != ' ' && !use_of(mark); });
        if (unknown != none) {
            json.fail(cat(unknown_character(std::string_view(row).substr(unknown), "mark"), " at column ", unknown,
                          "; an outline has a to z for rooms, - and | for corridors, H, E, S, _ and blanks"));
        }
        if (count(row) > count(outline.widths))
            json.fail(
                cat("this row has ", count(row), " marks, but there are ", count(outline.widths), R"( "widths")"));
        row.resize(outline.widths.size(), ' ');
        outline.rows.push_back(row);
    }
}

// Fails at `json` unless each of the letters is that of a block.
std::string checked_letters(const std::string& letters, const Json& json, const Outline& outline) {
    for (const char letter : letters) {
        const bool is_drawn = any_of(outline.rows, [&](const std::string& row) { return holds(row, letter); });
        if (use_of(letter) != BlockUse::rooms || !is_drawn)
            json.fail(cat(in_quotes(letters), " must be small letters that the outline has"));
    }
    return letters;
}

void read_reserved(const Json& json, const std::vector<RoomType>& types, Outline& outline) {
    for (const Json* entry : json.sorted_members()) {
        for (const char letter : checked_letters(entry->key, *entry, outline)) {
            for (const Json& name : entry->one_or_many())
                outline.reserved[letter].push_back(name.word(rules::names_of(types), "room type"));
        }
    }
}

}  // namespace

Outline Outline::repeated(int times) const {
    Outline longer = *this;
    for (int i = 0; i < times && repeat; ++i) {
        for (int y = 0; y < count(rows); ++y)
            longer.rows[y].insert(repeat->least, rows[y], repeat->least, repeat->most - repeat->least + 1);
        longer.widths.insert(longer.widths.begin() + repeat->least, widths.begin() + repeat->least,
                             widths.begin() + repeat->most + 1);
    }
    return longer;
}

std::vector<Block> Outline::blocks() const {
    std::vector<Block> found;
    Area seen({0, 0, count(widths), count(depths)});
    seen.each([&](Point first) {
        const char mark = rows[first.y][first.x];
        const std::optional<BlockUse> use = use_of(mark);
        if (seen[first] != 0 || !use) return;
        Block block{*use, box_of(first), mark, holds(low, mark), use != BlockUse::rooms || holds(dug, mark)};
        fill_from(first, [&](Point at) {
            if (!inside(at, seen.box()) || seen[at] != 0 || rows[at.y][at.x] != mark) return false;
            seen[at] = 1;
            block.box = box_around(block.box, box_of(at));
            return true;
        });
        found.push_back(block);
    });
    return found;
}

Outline read_outline(const Json& json, const std::vector<RoomType>& types) {
    json.allow({"rows", "widths", "depths", "low", "cellar", "holds", "symmetry", "repeat", "weight", "description"});
    Outline outline{
        json.key, rules::weight_of(json), {}, read_tracks(json.at("widths")), read_tracks(json.at("depths"))};
    read_rows(json.at("rows"), outline);
    if (const Json* low = json.find("low")) outline.low = checked_letters(low->text(), *low, outline);
    const Json* cellar = json.find("cellar");
    outline.dug = cellar != nullptr ? checked_letters(cellar->text(), *cellar, outline) : "abcdefghijklmnopqrstuvwxyz";
    if (const Json* reserved = json.find("holds")) read_reserved(*reserved, types, outline);
    if (const Json* symmetry = json.find("symmetry")) outline.symmetry = symmetry->thousandths(1);
    OutlineChecker(outline, json.at("rows")).check();
    if (const Json* repeat = json.find("repeat")) {
        outline.repeat = repeat->range(0, count(outline.widths) - 1);
        OutlineChecker(outline.repeated(1), *repeat).check();
    }
    return outline;
}

}  // namespace skulk::building
