#include "support/play_oracle.hpp"

#include <map>
#include <set>

#include "base/text.hpp"
#include "level/terrain.hpp"
#include "skulk/read.hpp"

namespace skulk::test {
namespace {

struct Player {
    Cell at;
    unsigned taken = 0;             // items; a lever's bit flips
    unsigned changed = 0;           // locks opened or fallen
    Cell came_from;                 // while on a collapsing lock
    std::map<int, int> ticks_left;  // for each timed lock that is open

    [[nodiscard]] auto key() const {
        return std::tie(at.x, at.y, taken, changed, came_from.x, came_from.y, ticks_left);
    }
    bool operator<(const Player& other) const { return key() < other.key(); }
};

class Game {
public:
    Game(const Level& level, std::vector<bool> shut, TimedLocks timed)
        : level_(level), shut_(std::move(shut)), timed_(timed) {
        shut_.resize(level.locks.size());
    }

    [[nodiscard]] int lock_at(Cell cell) const {
        for (int i = 0; i < count(level_.locks); ++i) {
            if (holds(level_.locks[i].cells, cell) && level_.locks[i].kind != LockKind::secret) return i;
        }
        return none;
    }

    [[nodiscard]] bool is_open_ground(Cell cell) const {
        return terrain::walkable(level_.at(cell)) &&
               !any_of(level_.hazards, [&](const Hazard& hazard) { return hazard.at == cell; });
    }

    [[nodiscard]] std::optional<Player> step(const Player& before, Side side) const {
        Player after = tick(before);
        after.at = beside(before.at, side);
        after.came_from = {};
        if (!is_open_ground(after.at)) return std::nullopt;
        const int left = lock_at(before.at);
        if (left != none && level_.locks[left].kind == LockKind::collapsing && after.at != before.came_from)
            after.changed |= 1U << left;
        const int entered = lock_at(after.at);
        if (entered == none) return after;
        const Lock& lock = level_.locks[entered];
        const bool changed = (before.changed >> entered & 1U) != 0;
        const bool supplied = all_of(lock.needs, [&](const std::string& name) {
            return held(before, name) >= std::count(lock.needs.begin(), lock.needs.end(), name);
        });
        bool may = false;
        switch (lock.kind) {
            case LockKind::door: may = changed || supplied; break;
            case LockKind::asymmetric: may = changed || (supplied && before.at == lock.from); break;
            case LockKind::valve: may = before.at == lock.from; break;
            case LockKind::collapsing: may = !changed; break;
            case LockKind::toggle: may = (held(before, lock.switch_name) % 2 == 1) == lock.open_when; break;
            default: may = before.ticks_left.contains(entered);
        }
        if (lock.kind == LockKind::door || lock.kind == LockKind::asymmetric) after.changed |= 1U << entered;
        if (lock.kind == LockKind::collapsing) after.came_from = before.at;
        // A step into a lock shuts every other timed lock.
        std::erase_if(after.ticks_left,
                      [&](const auto& timer) { return timer.first != entered || timed_ == TimedLocks::entered_once; });
        return may && !shut_[entered] ? std::optional(after) : std::nullopt;
    }

    [[nodiscard]] std::optional<Player> use(const Player& before) const {
        for (int i = 0; i < count(level_.items); ++i) {
            if (level_.items[i].at != before.at) continue;
            Player after = tick(before);
            for (int lock = 0; lock < count(level_.locks); ++lock) {
                if (level_.items[i].kind != ItemKind::switch_ || level_.locks[lock].switch_name != level_.items[i].name)
                    continue;
                if (level_.locks[lock].kind == LockKind::toggle) after.taken = before.taken ^ 1U << i;
                if (level_.locks[lock].kind == LockKind::timed && level_.locks[lock].ticks > 0)
                    after.ticks_left[lock] = level_.locks[lock].ticks;
            }
            const auto works = [&](const Lock& lock) {
                return !lock.switch_name.empty() && lock.switch_name == level_.items[i].name;
            };
            if (!any_of(level_.locks, works)) after.taken |= 1U << i;
            return after;
        }
        return std::nullopt;
    }

    // Whether the player has all objectives, or else the required ones.
    [[nodiscard]] bool has_objectives(const Player& player, bool all) const {
        return all_of(numbers_below(count(level_.items)), [&](int i) {
            const Item& item = level_.items[i];
            return item.kind != ItemKind::objective || (!all && !item.required) || (player.taken >> i & 1U) != 0;
        });
    }

    static Player tick(Player player) {
        for (auto& [lock, ticks] : player.ticks_left) --ticks;
        std::erase_if(player.ticks_left, [](const auto& timer) { return timer.second == 0; });
        return player;
    }

private:
    [[nodiscard]] int held(const Player& player, const std::string& name) const {
        int number = 0;
        bool consumed = false;
        for (int i = 0; i < count(level_.items); ++i) {
            if (level_.items[i].name != name) continue;
            number += static_cast<int>(player.taken >> i & 1U);
            consumed = level_.items[i].consumed;
        }
        for (int i = 0; consumed && i < count(level_.locks); ++i) {
            const std::vector<std::string>& needs = level_.locks[i].needs;
            if ((player.changed >> i & 1U) != 0)
                number -= static_cast<int>(std::count(needs.begin(), needs.end(), name));
        }
        return number;
    }

    const Level& level_;
    std::vector<bool> shut_;
    TimedLocks timed_;
};

// Walks to a cell by a shortest way that enters no lock.
std::optional<Player> walk(const Game& game, const Player& from, Cell to) {
    std::vector<Player> queue{from};
    std::set<Cell> seen{from.at};
    for (int next = 0; next < count(queue); ++next) {
        if (queue[next].at == to) return queue[next];
        for (const Side side : compass) {
            const auto after = game.step(queue[next], side);
            if (after && game.lock_at(after->at) == none && seen.insert(after->at).second) queue.push_back(*after);
        }
    }
    return std::nullopt;
}

}  // namespace

Played play_every_way(const Level& level, const std::vector<bool>& shut, TimedLocks timed) {
    const Game game(level, shut, timed);
    std::vector<Player> states{{level.start}};
    std::map<Player, int> ids{{states[0], 0}};
    std::vector<std::pair<int, int>> moves_back;
    std::set<Cell> visited;
    std::vector<int> winning;
    Played played;
    for (int id = 0; id < count(states); ++id) {
        const Player player = states[id];
        if (game.lock_at(player.at) == none) visited.insert(player.at);
        if (player.at == level.goal && game.has_objectives(player, false)) winning.push_back(id);
        played.wins_with_objectives =
            played.wins_with_objectives || (player.at == level.goal && game.has_objectives(player, true));
        for (const auto& next : {game.step(player, north), game.step(player, east), game.step(player, south),
                                 game.step(player, west), game.use(player), std::optional(Game::tick(player))}) {
            if (!next) continue;
            const auto [found, is_new] = ids.try_emplace(*next, count(states));
            if (is_new) states.push_back(*next);
            moves_back.emplace_back(found->second, id);
        }
    }
    int ground = 0;
    for (int i = 0; i < level.width * level.height; ++i) {
        const Cell cell{i % level.width, i / level.width, 0};
        ground += game.is_open_ground(cell) && game.lock_at(cell) == none ? 1 : 0;
    }
    played.reaches_goal = visited.contains(level.goal);
    played.wins = !winning.empty();
    played.reaches_everything = count(visited) == ground;
    const Buckets before(count(states), moves_back);
    std::set<int> wins(winning.begin(), winning.end());
    for (int next = 0; next < count(winning); ++next) {
        for (const int id : before[winning[next]]) {
            if (wins.insert(id).second) winning.push_back(id);
        }
    }
    if (count(wins) < count(states)) played.verdict = Verdict::Kind::softlock;
    played.reaches_each_objective = all_of(
        level.items, [&](const Item& item) { return item.kind != ItemKind::objective || visited.contains(item.at); });
    if (!played.reaches_goal || !played.reaches_each_objective || (!played.reaches_everything && !level.rooms.empty()))
        played.verdict = Verdict::Kind::unreachable;
    return played;
}

int playable_steps(const Level& level, std::string_view steps) {
    const Game game(level, {}, TimedLocks::by_the_rules);
    std::optional<Player> player = Player{level.start};
    for (int tick = 0; tick < count(steps); ++tick) {
        switch (steps[tick]) {
            case 'N': player = game.step(*player, north); break;
            case 'E': player = game.step(*player, east); break;
            case 'S': player = game.step(*player, south); break;
            case 'W': player = game.step(*player, west); break;
            case 'x': player = game.use(*player); break;
            default: player = Game::tick(*player);
        }
        if (!player) return tick;
    }
    return count(steps);
}

bool wins_by(const Level& level, const std::vector<proof::Action>& actions, bool objectives) {
    const Game game(level, {}, TimedLocks::by_the_rules);
    std::optional<Player> player = Player{level.start};
    for (const proof::Action& action : actions) {
        if (action.lock == none) {
            if (player) player = walk(game, *player, level.items[action.item].at);
            if (player) player = game.use(*player);
            continue;
        }
        const Lock& lock = level.locks[action.lock];
        const Side way = turned(proof::direction_of(lock).value_or(north), 2 * action.side);
        if (player) player = walk(game, *player, beside(lock.cells[0], opposite(way)));
        if (player) player = game.step(*player, way);
        if (player) player = game.step(*player, way);
    }
    return player && walk(game, *player, level.goal) && game.has_objectives(*player, objectives);
}

Level random_puzzle(Random& random, int columns, int rows) {
    Level level;
    level.width = 3 * columns + 1;
    level.height = 3 * rows + 1;
    level.floors.push_back({std::string(static_cast<std::size_t>(level.width) * level.height, terrain::wall), 0});
    std::vector<Cell> spots;
    std::vector<std::pair<int, Side>> walls;
    const auto corner = [&](int room) { return Cell{room % columns * 3 + 1, room / columns * 3 + 1, 0}; };
    for (int room = 0; room < columns * rows; ++room) {
        for (int i = 0; i < 4; ++i)
            terrain::at(level, spots.emplace_back(corner(room) + Point{i % 2, i / 2})) = terrain::floor;
        if (room % columns + 1 < columns) walls.emplace_back(room, east);
        if (room / columns + 1 < rows) walls.emplace_back(room, south);
    }
    random.shuffle(spots);
    random.shuffle(walls);
    const auto add_item = [&](ItemKind kind, const std::string& name, Cell near) {
        if (count(spots) <= 2) return;
        // Often close to its lock, as in real levels; that is where the shortcuts of the search apply.
        const int spot =
            random.chance(600)
                ? index_of_least(
                      spots,
                      [&](Cell at) {
                          return manhattan({(at.x - 1) / 3, (at.y - 1) / 3}, {(near.x - 1) / 3, (near.y - 1) / 3});
                      })
                : 0;
        level.items.push_back({count(level.items), kind, name, "", spots[spot], name.starts_with("small")});
        spots.erase(spots.begin() + spot);
    };
    Sets joined(columns * rows);
    for (const auto& [room, side] : walls) {
        if (!joined.join(room, room + (side == east ? 1 : columns)) && random.chance(350)) continue;
        const Cell door = corner(room) + offset(side) * 2;
        terrain::at(level, door) = terrain::doorway;
        if (random.chance(200)) continue;
        Lock lock{count(level.locks),
                  static_cast<LockKind>(random.weighted(std::array{8, 3, 3, 3, 3, 2, 1})),
                  "",
                  {},
                  {door}};
        lock.from = beside(door, random.chance(700) ? opposite(side) : side);
        for (int i = lock.kind == LockKind::door         ? 1 + random.below(8) / 7
                     : lock.kind == LockKind::asymmetric ? random.below(2)
                                                         : 0;
             i > 0; --i) {
            lock.needs.push_back(random.pick(
                std::vector<std::string>{"small", "small", "master", cat("key", lock.id), cat("small", lock.id)}));
            if (random.chance(lock.needs.back() == "master" ? 600 : 950))
                add_item(ItemKind::key, lock.needs.back(), lock.from);
        }
        if (lock.kind == LockKind::toggle || lock.kind == LockKind::timed) {
            lock.switch_name = lock.kind == LockKind::toggle && random.coin() ? "lever" : cat("switch", lock.id);
            lock.open_when = random.coin();
            lock.ticks = lock.kind == LockKind::timed ? random.between(1, 5) : 0;
            for (int i = random.weighted(std::array{1, 5, 1}); i > 0; --i)
                add_item(ItemKind::switch_, lock.switch_name, lock.from);
        }
        level.locks.push_back(lock);
    }
    if (random.coin()) add_item(ItemKind::objective, "", spots.back());
    level.start = spots[random.coin() ? index_of_least(spots, [](Cell at) { return at.x + at.y; }) : 0];
    level.goal = spots.back() == level.start ? spots[0] : spots.back();
    return level;
}

void add_required_objectives(Level& level, Random& random) {
    level.version = 2;
    std::vector<Cell> spots;
    each_in(box_of(level), [&](Point at) {
        const Cell cell = on_floor(at, 0);
        const auto lies_there = [&](const Item& item) { return item.at == cell; };
        if (level.at(cell) == terrain::floor && cell != level.start && cell != level.goal &&
            !any_of(level.items, lies_there))
            spots.push_back(cell);
    });
    random.shuffle(spots);
    if (!spots.empty() && random.coin()) {
        const int nearest =
            index_of_least(spots, [&](Cell at) { return manhattan(point_of(at), point_of(level.start)); });
        std::swap(level.goal, spots[nearest]);
    }
    spots.resize(std::min(count(spots), 1 + random.weighted(std::array{5, 3, 1})));
    for (const Cell spot : spots) {
        Item& item = level.items.emplace_back(Item{count(level.items), ItemKind::objective, "", "", spot});
        item.required = random.chance(850);
    }
}

int stages_by_cells(const Level& level) {
    const Game game(level, {}, TimedLocks::entered_once);
    std::set<Cell> visited{level.start};
    unsigned taken = 0;
    for (int rounds = 0; rounds <= count(level.items); ++rounds) {
        // Each step is taken afresh, with the items of the rounds before and no lock opened or fallen.
        std::vector<Player> queue;
        queue.reserve(visited.size());
        for (const Cell cell : visited) queue.push_back({cell, taken});
        std::set<Player> known(queue.begin(), queue.end());
        while (!queue.empty()) {
            const Player player = queue.back();
            queue.pop_back();
            if (game.lock_at(player.at) == none) visited.insert(player.at);
            for (std::optional<Player> next : {game.step(player, north), game.step(player, east),
                                               game.step(player, south), game.step(player, west), game.use(player)}) {
                if (!next) continue;
                const Player fresh{next->at, taken, 0, {}, next->ticks_left};
                if (known.insert(fresh).second) queue.push_back(fresh);
            }
        }
        for (int i = 0; i < count(level.items); ++i) taken |= visited.contains(level.items[i].at) ? 1U << i : 0;
        if (visited.contains(level.goal) && game.has_objectives({level.goal, taken}, false)) return rounds;
    }
    return 0;
}

Level level_from(const std::vector<std::string>& rows, const std::string& more) {
    std::string places;
    std::string lines;
    for (int y = 0; y < count(rows); ++y) {
        std::string row = rows[y];
        for (int x = 0; x < count(row); ++x) {
            if (row[x] != '@' && row[x] != '!') continue;
            places += cat(row[x] == '@' ? R"(, "start": )" : R"(, "goal": )", Cell{x, y, 0});
            row[x] = terrain::floor;
        }
        lines += cat('"', row, "\",");
    }
    return read_level(cat(R"({"format": "skulk-level", "version": 1, "width": )", rows[0].size(), R"(, "height": )",
                          rows.size(), R"(, "floors": [{"rows": [)", lines, "]}]", places, ", ", more, '}'));
}

}  // namespace skulk::test
