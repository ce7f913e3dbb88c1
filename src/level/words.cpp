// Words a lock or an item for a message, by the designer's type if it has one and otherwise by its kind.

#include "level/words.hpp"

#include <algorithm>

#include "base/text.hpp"

namespace skulk {

std::string in_words(std::string_view name) {
    std::string words = printable(name);
    std::replace(words.begin(), words.end(), '_', ' ');
    return words;
}

std::string noun_for(const Lock& lock) {
    return lock.type.empty() ? std::string(lock_nouns[static_cast<int>(lock.kind)]) : in_words(lock.type);
}

std::string describe(const Lock& lock) {
    return cat("the ", noun_for(lock), " at ", lock.cells.empty() ? lock.from : lock.cells[0]);
}

std::string describe(const Item& item) {
    return cat("the ", item.type.empty() ? std::string(word_for(item.kind)) : in_words(item.type),
               item.name.empty() ? "" : " " + in_quotes(item.name), " at ", item.at);
}

}  // namespace skulk
