#pragma once

#include <bitset>
#include <string>
#include <vector>

#include "json/json.hpp"

namespace skulk::rules {

using Tags = std::bitset<128>;

/// The tags that the generator sets itself. Designers' tags follow them.
namespace tag {
enum : int { critical, main, hidden, dangerous, shortcut, stairs, start, goal, danger };
}

/// Those that a lock gives its passage.
inline Tags tags_for(LockKind kind) {
    return Tags().set(tag::hidden, kind == LockKind::secret).set(tag::shortcut, kind == LockKind::asymmetric);
}

class TagNames {
public:
    /// Reads a tag or a list of them. Only those read with `sets` count as being on some passage.
    Tags read(const Json& names, bool sets);

    /// Fails if a `where` asks for a tag that nothing sets, which is surely a slip.
    void require_set(const Json& names) const;

    /// In alphabetical order.
    [[nodiscard]] std::vector<std::string> words(const Tags& tags) const;

private:
    std::vector<std::string> names_ = {"critical", "main",  "hidden", "dangerous", "shortcut",
                                       "stairs",   "start", "goal",   "danger"};
    Tags set_{(1U << tag::danger) - 1};
};

/// Fails if some of the tags are those that only the generator may set.
void require_designers_own(const Tags& tags, const Json& where);

struct Where {
    Tags has;
    Tags lacks;
    [[nodiscard]] bool admits(const Tags& tags) const { return (tags & (has | lacks)) == has && (has & lacks).none(); }
};

Where read_where(const Json* where, TagNames& names);

}  // namespace skulk::rules
