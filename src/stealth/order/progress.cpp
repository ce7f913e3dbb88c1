// What cannot matter gets no bit, so that orders of play which differ only in that lead to the same state.

#include "stealth/order/progress.hpp"

#include <bit>
#include <map>
#include <set>

#include "level/words.hpp"

namespace skulk::stealth {
namespace {

// Returns the next bit of a word, or none if all are given out, and counts it either way.
Word next_bit(int& given) {
    ++given;
    return given <= word_bits ? Word{1} << (given - 1) : 0;
}

}  // namespace

ProgressRules::ProgressRules(const Level& level)
    : level_(level), item_rules_(level.items.size()), lock_rules_(level.locks.size()) {
    number_items();
    if (fit()) number_locks();
}

void ProgressRules::number_items() {
    std::set<std::string_view> needed;
    std::set<std::string_view> disabling;
    std::map<std::string_view, Word> toggles;
    for (int i = 0; i < count(level_.locks); ++i) {
        const Lock& lock = level_.locks[i];
        needed.insert(lock.needs.begin(), lock.needs.end());
        if (!is_switched(lock.kind)) continue;
        Word& toggle = toggles[lock.switch_name];
        if (lock.kind == LockKind::toggle && toggle == 0) toggle = next_bit(changes_);
        lock_rules_[i].toggle = toggle;
    }
    for (const Observer& observer : level_.observers) disabling.insert(observer.disabled_by);
    for (const Hazard& hazard : level_.hazards) disabling.insert(hazard.disabled_by);
    for (int i = 0; i < count(level_.items); ++i) {
        const Item& item = level_.items[i];
        ItemRule& rule = item_rules_[i];
        if (item.kind == ItemKind::tool) continue;
        rule.leads_on = item.kind == ItemKind::objective || needed.contains(item.name);
        if (rule.leads_on || disabling.contains(item.name)) rule.bit = next_bit(items_);
        if (item.kind == ItemKind::objective) {
            objectives_ |= rule.bit;
        } else if (const auto found = toggles.find(item.name); found != toggles.end()) {
            rule.toggle = found->second;
            rule.leads_on = true;
        }
    }
}

void ProgressRules::number_locks() {
    std::map<std::string_view, std::vector<int>> spenders;  // for each key that is used up
    for (const Item& item : level_.items) {
        if (item.kind == ItemKind::key && item.consumed) spenders[item.name];
    }
    for (int lock = 0; lock < count(level_.locks); ++lock) {
        for (const std::string& name : level_.locks[lock].needs) {
            if (spenders.contains(name)) spenders[name].push_back(lock);
        }
    }
    for (int i = 0; i < count(level_.locks); ++i) {
        const Lock& lock = level_.locks[i];
        bool is_remembered = lock.kind == LockKind::asymmetric || lock.kind == LockKind::collapsing;
        for (const std::string& name : lock.needs) {
            const auto amount = static_cast<int>(std::count(lock.needs.begin(), lock.needs.end(), name));
            Need& need = lock_rules_[i].needs.emplace_back(Need{bits_of(name), amount, {}});
            // A key that only this lock uses up is as good as kept.
            if (spenders.contains(name) && count(spenders[name]) > amount) need.spent_by = spenders[name];
            is_remembered = is_remembered || !need.spent_by.empty();
        }
        if (is_remembered) lock_rules_[i].bit = next_bit(changes_);
    }
}

Word ProgressRules::bits_of(const std::string& name) const {
    Word bits = 0;
    for (int i = 0; i < count(level_.items); ++i) {
        if (is_named(level_.items[i].kind) && level_.items[i].name == name) bits |= item_rules_[i].bit;
    }
    return bits;
}

Progress ProgressRules::after_using(Progress progress, int item) const {
    return {progress.used | item_rules_[item].bit, progress.changed ^ item_rules_[item].toggle};
}

std::optional<Progress> ProgressRules::after_entering(Progress progress, int lock, bool is_forward) const {
    const Lock& each = level_.locks[lock];
    const LockRule& rule = lock_rules_[lock];
    const auto is_changed = [&](int index) { return (progress.changed & lock_rules_[index].bit) != 0; };
    if (is_changed(lock)) return each.kind == LockKind::collapsing ? std::nullopt : std::optional(progress);
    const bool is_toggled_shut =
        each.kind == LockKind::toggle && ((progress.changed & rule.toggle) != 0) != each.open_when;
    const bool lacks_keys = any_of(rule.needs, [&](const Need& need) {
        return std::popcount(progress.used & need.items) - count_if(need.spent_by, is_changed) < need.amount;
    });
    if ((is_one_way(each.kind) && !is_forward) || is_toggled_shut || lacks_keys) return std::nullopt;
    if (stays_open(each.kind)) progress.changed |= rule.bit;
    return progress;
}

Progress ProgressRules::after_passing(Progress progress, int lock) const {
    if (level_.locks[lock].kind == LockKind::collapsing) progress.changed |= lock_rules_[lock].bit;
    return progress;
}

}  // namespace skulk::stealth
