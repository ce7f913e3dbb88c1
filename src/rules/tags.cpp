// A tag gets its bit when it is first read. Output lists tags by name, so the order of bits never shows.

#include "rules/tags.hpp"

namespace skulk::rules {

Tags TagNames::read(const Json& names, bool sets) {
    Tags tags;
    for (const Json& name : names.one_or_many()) {
        if (name.text().empty()) name.fail("a tag cannot be empty");
        if (!holds(names_, name.text())) {
            if (names_.size() == tags.size()) name.fail(cat("more than the limit of ", tags.size(), " different tags"));
            names_.push_back(name.text());
        }
        tags.set(index_of(names_, name.text()));
    }
    if (sets) set_ |= tags;
    return tags;
}

void TagNames::require_set(const Json& names) const {
    const std::vector<std::string> known = words(set_);
    for (const Json& name : names.one_or_many()) {
        if (holds(known, name.text())) continue;
        name.fail(
            cat("no pattern puts the tag ", in_quotes(name.text()), " on a passage", suggestion(name.text(), known)));
    }
}

Tags TagNames::find(const std::string& name) const {
    const int index = index_of(names_, name);
    return index == none ? Tags() : Tags().set(index);
}

std::vector<std::string> TagNames::words(const Tags& tags) const {
    std::vector<std::string> words;
    if (tags.none()) return words;
    words.reserve(tags.count());
    for (int i = 0; i < count(names_); ++i) {
        if (tags[i]) words.push_back(names_[i]);
    }
    std::sort(words.begin(), words.end());
    return words;
}

void require_designers_own(const Tags& tags, const Json& where) {
    for (const int kept : {tag::critical, tag::main, tag::stairs, tag::start, tag::goal}) {
        if (tags[kept]) where.fail("critical, main, stairs, start and goal are the generator's own tags");
    }
}

Where read_where(const Json* where, TagNames& names) {
    Where filter;
    if (where == nullptr) return filter;
    where->allow({"has", "lacks"});
    if (const Json* has = where->find("has")) filter.has = names.read(*has, false);
    if (const Json* lacks = where->find("lacks")) filter.lacks = names.read(*lacks, false);
    for (const std::string& both : names.words(filter.has & filter.lacks)) {
        where->fail(cat("no passage both has and lacks the tag ", in_quotes(both)));
    }
    return filter;
}

}  // namespace skulk::rules
