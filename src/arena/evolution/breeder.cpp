// Breeds a population, and takes from its archive the fittest arenas that keep their run when solved in full, meet the
// bounds of `require` and differ from those already taken. While there are too few, it starts again from another
// stream.

#include "arena/evolution/breeder.hpp"

#include <limits>

#include "arena/evolution/population.hpp"
#include "arena/solver/record.hpp"
#include "arena/solver/solver.hpp"
#include "base/fail.hpp"
#include "base/seed.hpp"
#include "rules/bounds.hpp"
#include "skulk/generate.hpp"

namespace skulk::arena {
namespace {

// How many attempts in a row may add no winner, unless the rules set `attempts`.
constexpr int default_fruitless_attempts = 3;

// The full solve looks only for runs up to this factor slower than the scored one. A score whose run is much quicker
// than any real one was luck, and ruling out all slower runs would take long.
constexpr double most_delay = 1.15;

// How far, on average, an enemy of one arena is from the nearest in the other. An arena without enemies is compared by
// its obstacles.
double difference(const Arena& a, const Arena& b) {
    const auto places = [](const Arena& arena) {
        std::vector<Position> found;
        for (const Enemy& enemy : arena.enemies) found.push_back(enemy.route[0].at);
        if (!found.empty()) return found;
        for (const Obstacle& obstacle : arena.obstacles) found.push_back(obstacle.polygon[0]);
        return found;
    };
    const auto one_way = [](const std::vector<Position>& from, const std::vector<Position>& to) {
        double sum = 0;
        for (const Position at : from) {
            const auto away = [&](Position other) { return distance(at, other); };
            sum += to.empty() ? 1e9 : away(to[index_of_least(to, away)]);
        }
        return from.empty() ? 0 : sum / count(from);
    };
    return (one_way(places(a), places(b)) + one_way(places(b), places(a))) / 2;
}

// Collects winners from one attempt after another.
class Breeder {
public:
    Breeder(const ArenaRules& rules, std::uint64_t seed, const EvolveOptions& options)
        : rules_(rules), seed_(seed), options_(options) {}

    std::vector<Arena> breed() && {
        const int most_fruitless = rules_.attempts > 0 ? rules_.attempts : default_fruitless_attempts;
        for (int attempt = 1, fruitless = 0; count(winners_) < options_.count; ++attempt) {
            const int before = count(winners_);
            take_winners(evolved(attempt));
            fruitless = count(winners_) > before ? 0 : fruitless + 1;
            if (fruitless < most_fruitless) continue;
            fail_unmet(cat(winners_.empty() ? "no arena" : cat("only ", counted(count(winners_), "arena")), " in ",
                           counted(attempt, "attempt"), ": ", nearest_.cause),
                       nearest_.place);
        }
        return std::move(winners_);
    }

private:
    // Runs all generations of one attempt, and reports each.
    [[nodiscard]] Population evolved(int attempt) const {
        Population population(rules_.evolution, Random(seed_, attempt, "evolve").next(), options_);
        for (int number = 0; number <= rules_.evolution.generations; ++number) {
            if (number > 0) population.breed();
            if (!options_.report) continue;
            Generation statistics = population.statistics();
            statistics.attempt = attempt;
            options_.report(statistics);
        }
        return population;
    }

    // Whether an arena has a run and meets `require`. A miss is remembered if it is the nearest so far.
    bool meets_bounds(const Arena& arena, const Score& score) {
        if (score.plan.empty()) return false;
        const std::optional<rules::Miss> miss =
            rules::find_missed_bound(rules_.bounds, measure(arena, score), Stage::arena);
        if (miss && miss->is_nearer_than(nearest_)) nearest_ = *miss;
        return !miss;
    }

    // Tests each arena of the archive three times, at rising cost: as scored, as rescored, and as solved in full.
    void take_winners(const Population& population) {
        for (const Member& member : population.archive()) {
            if (count(winners_) == options_.count) return;
            Arena arena = member->arena;
            const auto is_alike = [&](const Arena& other) {
                return difference(arena, other) < rules_.evolution.selection.distinct;
            };
            if (!meets_bounds(arena, member->score)) continue;
            if (any_of(winners_, is_alike)) {
                nearest_ = {R"(the others were too much like those; lower "selection.distinct")",
                            {},
                            std::numeric_limits<int>::max()};
                continue;
            }
            population.rescore(*member);
            if (!meets_bounds(arena, member->score)) continue;
            // This is twice as fine as `skulk solve`, so that solving the arena again finds no way that was missed.
            Solution solution = solve(arena, step_for(arena, full_points) / 2, member->score.seconds * most_delay);
            if (!solution.run) continue;
            Score score = member->score;
            score.seconds = solution.run->path.back().second;
            score.empty_seconds = solution.empty_seconds;
            score.fitness = fitness_of(arena, score, rules_.evolution);
            if (!meets_bounds(arena, score)) continue;
            arena.run = std::move(solution.run);
            arena.metrics = measure(arena, score);
            arena.fingerprint = fingerprint(arena);
            winners_.push_back(std::move(arena));
        }
    }

    const ArenaRules& rules_;
    std::uint64_t seed_;
    const EvolveOptions& options_;
    std::vector<Arena> winners_;
    // The reason that is given if evolution fails.
    rules::Miss nearest_{R"(none had a run within "arena.time_limit" and "fitness.slowest")"};
};

}  // namespace

std::vector<Arena> breed_arenas(const ArenaRules& rules, std::string_view seed, const EvolveOptions& options) {
    const std::string name = canonical_seed(seed);
    std::vector<Arena> arenas = Breeder(rules, seed_number(seed), options).breed();
    for (int i = 0; i < count(arenas); ++i) {
        arenas[i].seed = name;
        arenas[i].rank = i + 1;
        arenas[i].generator = cat("skulk ", version());
        arenas[i].rules = rules.origin;
    }
    return arenas;
}

}  // namespace skulk::arena
