// Runs the Map Builder's stages in order, on one random stream.

#include "cyclic/map/map.hpp"

namespace skulk::cyclic {

interior::Map build_map(const mission::Mission& mission, const Layout& layout, const CyclicRules& rules, Random random,
                        std::optional<Random> for_theme) {
    const interior::Theme& theme = interior::draw_theme(rules.themes, for_theme ? *for_theme : random);
    const std::vector<Supertile> supertiles = plan_supertiles(mission, layout, rules, theme, random);
    std::vector<Tiles> tiles;
    tiles.reserve(supertiles.size());
    for (const Supertile& supertile : supertiles) tiles.push_back(lay_tiles(supertile, rules, random));
    return furnish(build_subtiles(mission, layout, supertiles, tiles, rules), mission, rules, rules.decor, random);
}

}  // namespace skulk::cyclic
