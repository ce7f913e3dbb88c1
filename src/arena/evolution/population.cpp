// Mutation without crossover, an elite, and selection by roulette from parents and offspring are those of Chudáček
// (2024, 3.2.1 and 3.3). The niches and their archive are added to keep the population varied.

#include "arena/evolution/population.hpp"

#include <exception>
#include <set>

#include "arena/evolution/mutate.hpp"
#include "arena/solver/solver.hpp"

namespace skulk::arena {
namespace {

// How often the archive's leader is scored again on the full lattice, which is too slow to use on every arena.
constexpr int generations_between_rescoring = 10;

Niche niche_of(const Individual& individual) {
    const Arena& arena = individual.arena;
    const Score& score = individual.score;
    Polygon path;
    for (const Waypoint& waypoint : score.plan) path.push_back(waypoint.at);
    const Position direct = arena.goal.at - arena.start;
    // A run takes a side if the area between it and the straight line is over a tenth of that line's square.
    const double aside = path.empty() ? 0 : signed_area(path) * 10;
    return {count(arena.enemies), patrols_in(arena), score.takedowns, score.cones,
            aside > dot(direct, direct)    ? 1
            : aside < -dot(direct, direct) ? -1
                                           : 0};
}

std::vector<Member> fittest_first(std::vector<Member> members) {
    std::stable_sort(members.begin(), members.end(),
                     [](const Member& a, const Member& b) { return a->score.fitness > b->score.fitness; });
    return members;
}

}  // namespace

Population::Population(const EvolutionSettings& rules, std::uint64_t seed, const EvolveOptions& options)
    : rules_(rules), seed_(seed), options_(options), members_(rules.population) {
    run_tasks(rules.population, [&](int i) {
        Random random(seed_, i, "first");
        members_[i] = scored(random_arena(rules_, random));
    });
    add_to_archive(members_);
}

void Population::run_tasks(int tasks, const std::function<void(int)>& task) const {
    if (!options_.run_tasks) {
        for (int i = 0; i < tasks; ++i) task(i);
        return;
    }
    // An exception would end a program whose threads do not expect one.
    std::vector<std::exception_ptr> failures(tasks);
    options_.run_tasks(tasks, [&](int i) {
        try {
            task(i);
        } catch (...) {
            failures[i] = std::current_exception();
        }
    });
    for (const std::exception_ptr& failure : failures) {
        if (failure) std::rethrow_exception(failure);
    }
}

Member Population::scored(Arena arena) const {
    Score score = score_of(arena, rules_, rules_.fitness.points);
    return std::make_shared<Individual>(Individual{std::move(arena), std::move(score)});
}

void Population::rescore(Individual& individual) const {
    if (individual.is_rescored) return;
    individual.is_rescored = true;
    if (rules_.fitness.points < full_points) individual.score = score_of(individual.arena, rules_, full_points);
}

void Population::add_to_archive(const std::vector<Member>& fresh) {
    solves_ += count(fresh);
    for (const Member& member : fresh) {
        if (member->score.plan.empty()) continue;
        Member& holder = archive_[niche_of(*member)];
        if (!holder || member->score.fitness > holder->score.fitness) holder = member;
    }
}

void Population::breed() {
    ++generation_;
    Random random(seed_, generation_, "generation");
    // The members to change, and a stream for each, are drawn before any task runs.
    std::vector<std::pair<int, Random>> changes;
    for (int i = 0; i < count(members_); ++i) {
        if (random.chance(rules_.mutation.chance)) changes.emplace_back(i, random.next());
    }
    std::vector<Member> offspring = members_;
    run_tasks(count(changes), [&](int task) {
        auto [i, own] = changes[task];
        if (rules_.selection.is_random) {
            offspring[i] = scored(random_arena(rules_, own));
        } else if (std::optional<Arena> arena = mutated(members_[i]->arena, members_[i]->score.plan, rules_, own)) {
            offspring[i] = scored(std::move(*arena));
        }
    });
    std::vector<Member> fresh;
    for (int i = 0; i < count(members_); ++i) {
        if (offspring[i] != members_[i]) fresh.push_back(offspring[i]);
    }
    add_to_archive(fresh);
    // A leader that only shuts a gap which the coarse lattice misses would take over the population.
    if (generation_ % generations_between_rescoring == 0 && !archive_.empty()) rescore(*archive()[0]);
    select(offspring, random);
}

void Population::select(const std::vector<Member>& offspring, Random random) {
    const auto& rules = rules_.selection;
    std::vector<Member> pool = offspring;
    pool.insert(pool.end(), members_.begin(), members_.end());
    const std::vector<Member> ranked = fittest_first(pool);
    const double best = std::max(ranked[0]->score.fitness, 1e-9);

    // A member's weight falls with the root of its niche's size, or the population would collapse into one niche.
    std::vector<Niche> niches;
    std::map<Niche, int> crowd;
    for (const Member& member : pool) {
        niches.push_back(niche_of(*member));
        ++crowd[niches.back()];
    }
    std::vector<int> weights;
    for (int i = 0; i < count(pool); ++i) {
        const double share = pool[i]->score.fitness / best * (i < count(offspring) ? 1 : rules.parents);
        // The power is multiplied out, since `std::pow` differs between platforms.
        double weight = 1;
        for (int power = 0; power < rules.pressure; ++power) weight *= share;
        weights.push_back(1 + static_cast<int>(1e8 * (rules.base + weight / std::sqrt(crowd[niches[i]]))));
    }

    members_.clear();
    for (const Member& member : ranked) {
        if (count(members_) < rules.elite && !holds(members_, member)) members_.push_back(member);
    }
    const std::vector<Member> kept = archive();
    while (count(members_) < rules_.population) {
        if (!kept.empty() && random.chance(rules.from_archive)) {
            // The lesser of two draws favours the fitter end of the archive.
            const int one = random.below(count(kept));
            members_.push_back(kept[std::min(one, random.below(count(kept)))]);
        } else {
            members_.push_back(pool[random.weighted(weights)]);
        }
    }
}

std::vector<Member> Population::archive() const {
    std::vector<Member> members;
    for (const auto& [niche, member] : archive_) members.push_back(member);
    return fittest_first(std::move(members));
}

Generation Population::statistics() const {
    const std::vector<Member> ranked = fittest_first(members_);
    double sum = 0;
    for (const Member& member : ranked) sum += member->score.fitness;
    return {1,
            generation_,
            rules_.generations,
            solves_,
            rounded(ranked[0]->score.fitness),
            rounded(sum / count(ranked)),
            rounded(ranked.back()->score.fitness),
            count(std::set(ranked.begin(), ranked.end())),
            count(archive_)};
}

}  // namespace skulk::arena
