// Evolving arenas from a rule set and a seed.

#include "skulk/evolve.hpp"

#include "api/rules.hpp"
#include "arena/evolution/breeder.hpp"
#include "base/fail.hpp"
#include "base/text.hpp"

namespace skulk {
namespace {

constexpr int most_arenas = 1000;

}  // namespace

std::vector<Arena> evolve(const Rules& rules, std::string_view seed, const EvolveOptions& options) {
    if (!rules.makes_arenas())
        fail_input("these rules make levels, not arenas; use 'skulk generate', or extend \"arena\"");
    if (options.count < 1 || options.count > most_arenas)
        fail_input(cat("the number of arenas must be from 1 to ", most_arenas));
    return arena::breed_arenas(keys_of<arena::ArenaRules>(rules), seed, options);
}

}  // namespace skulk
