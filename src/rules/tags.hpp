#pragma once

// Tags mark rooms and passages, so that patterns can choose where to act and layouts where to stand.

#include <bitset>
#include <string>
#include <vector>

#include "json/json.hpp"

namespace skulk::rules {

/// A bit for each tag, numbered by `TagNames`.
using Tags = std::bitset<128>;

/// The tags that the generator sets itself. Designers' tags follow them.
namespace tag {
enum : int { critical, main, hidden, dangerous, shortcut, stairs, start, goal, danger };
}

/// The tags that a lock of this kind gives its passage.
inline Tags tags_for(LockKind kind) {
    return Tags().set(tag::hidden, kind == LockKind::secret).set(tag::shortcut, kind == LockKind::asymmetric);
}

/// All the tags that one rule set uses.
class TagNames {
public:
    /// Reads a tag or a list of them. `sets` says that the caller will put them on passages, so a `where` may ask for
    /// them.
    Tags read(const Json& names, bool sets);

    /// Fails if a `where` asks for a tag that nothing sets, which is surely a misspelling.
    void require_set(const Json& names) const;

    /// The tag of a name, or no tag if the rule set never uses it.
    [[nodiscard]] Tags find(const std::string& name) const;

    /// The names of some tags, in alphabetical order.
    [[nodiscard]] std::vector<std::string> words(const Tags& tags) const;

    /// Notes that the rules may put these tags on rooms, or on passages.
    void put_on_rooms(const Tags& tags) { on_rooms_ |= tags; }
    void put_on_passages(const Tags& tags) { set_ |= tags; }

    /// All the tags that some room may have, and those that some passage may.
    [[nodiscard]] const Tags& on_rooms() const { return on_rooms_; }
    [[nodiscard]] const Tags& on_passages() const { return set_; }

private:
    std::vector<std::string> names_ = {"critical", "main",  "hidden", "dangerous", "shortcut",
                                       "stairs",   "start", "goal",   "danger"};
    Tags set_{(1U << tag::danger) - 1};  // those that some passage may have; at first all of ours up to `goal`
    Tags on_rooms_{1U << tag::start | 1U << tag::goal | 1U << tag::danger};
};

/// Fails if some of the tags are those that only the generator may set.
void require_designers_own(const Tags& tags, const Json& where);

/// A filter on passages: they must have all tags of `has`, and none of `lacks`.
struct Where {
    Tags has;
    Tags lacks;
    [[nodiscard]] bool admits(const Tags& tags) const { return (tags & (has | lacks)) == has && (has & lacks).none(); }
};

/// Reads a "where". Without one, the filter admits everything.
Where read_where(const Json* where, TagNames& names);

}  // namespace skulk::rules
