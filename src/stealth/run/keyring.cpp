// Each use of an item looks again at just the locks that depend on its name.

#include "stealth/run/keyring.hpp"

namespace skulk::stealth {

Keyring::Keyring(const Level& level)
    : level_(level), taken_(level.items.size()), access_(level.locks.size(), Access::shut) {
    for (const Item& item : level.items) {
        if (is_named(item.kind)) names_[item.name].consumed = item.consumed;
    }
    for (int lock = 0; lock < count(level.locks); ++lock) {
        const auto depend_on = [&](std::string_view name) {
            std::vector<int>& locks = names_[name].locks;
            if (locks.empty() || locks.back() != lock) locks.push_back(lock);
        };
        for (const std::string& name : level.locks[lock].needs) depend_on(name);
        if (level.locks[lock].kind == LockKind::toggle) depend_on(level.locks[lock].switch_name);
    }
    for (int lock = 0; lock < count(level.locks); ++lock) update(lock);
}

bool Keyring::costs(int lock) const {
    const Lock& each = level_.locks[lock];
    return each.kind == LockKind::timed || each.kind == LockKind::collapsing ||
           any_of(each.needs, [&](const std::string& need) {
               const Name& name = names_.at(need);
               return name.consumed && count(name.locks) > 1;
           });
}

void Keyring::use(int item) {
    if (!is_named(level_.items[item].kind)) return;
    Name& name = names_.at(level_.items[item].name);
    name.held += taken_[item] ? 0 : 1;
    name.is_on = !name.is_on;
    taken_[item] = true;
    for (const int lock : name.locks) update(lock);
}

void Keyring::open(int lock) {
    access_[lock] = Access::open;
    changes_.push_back({lock, Access::open});
}

void Keyring::update(int lock) {
    const Lock& each = level_.locks[lock];
    if (each.kind == LockKind::secret || costs(lock) || (stays_open(each.kind) && access_[lock] == Access::open))
        return;
    const auto is_held = [&](const std::string& need) {
        return names_.at(need).held >= std::count(each.needs.begin(), each.needs.end(), need);
    };
    const bool admits = each.kind == LockKind::toggle ? names_.at(each.switch_name).is_on == each.open_when
                                                      : all_of(each.needs, is_held);
    const Access access = !admits ? Access::shut : is_one_way(each.kind) ? Access::one_way : Access::open;
    if (std::exchange(access_[lock], access) != access) changes_.push_back({lock, access});
}

}  // namespace skulk::stealth
