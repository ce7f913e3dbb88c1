// A cell is reached if the cell before it, on the line from the lamp, is reached and lets light through. So the cells
// are visited outward, and each costs one step.

#include "interior/light/shine.hpp"

#include "base/fixed_point.hpp"
#include "interior/furniture/catalogue.hpp"

namespace skulk::interior {
namespace {

struct Ray {
    Point to;
    int range = 0;
    int before = 0;  // the index of the ray that ends one step nearer to the lamp
};

std::vector<Ray> make_rays() {
    std::vector<Ray> rays;
    each_in(grown(box_of(Point{}), longest_lamp_range), [&](Point to) { rays.push_back({to, range_to_reach(to)}); });
    std::stable_sort(rays.begin(), rays.end(), [](const Ray& a, const Ray& b) { return a.range < b.range; });
    for (Ray& ray : rays) {
        const int steps = std::max({1, std::abs(ray.to.x), std::abs(ray.to.y)});
        const auto nearer = [&](int along) {
            return sign(along) * ((2 * std::abs(along) * (steps - 1) + steps) / (2 * steps));
        };
        const Point before{nearer(ray.to.x), nearer(ray.to.y)};
        ray.before = index_where(rays, [&](const Ray& other) { return other.to == before; });
    }
    return rays;
}

}  // namespace

int range_to_reach(Point offset) {
    const long long square = 100LL * offset.x * offset.x + 100LL * offset.y * offset.y;
    const long long root = whole_root(square);
    return static_cast<int>(root * root == square ? root : root + 1);
}

Shine::Shine(const Level& level) : level_(level), locks_(level) {
    for (const Lock& lock : level.locks) {
        for (const Cell cell : lock.cells) locks_.set(cell);
    }
}

// A lock that can be seen through stands on floor, and any other in a doorway.
bool Shine::lets_through(Cell cell) const {
    const char kind = level_.at(cell);
    if (kind == terrain::doorway) return !locks_.test(cell);
    return kind != terrain::wall && kind != terrain::cover && kind != terrain::outside;
}

std::vector<Reached> Shine::from(Cell lamp, int range) const {
    static const std::vector<Ray> rays = make_rays();
    const auto end = std::partition_point(rays.begin(), rays.end(), [&](const Ray& ray) { return ray.range <= range; });
    std::vector<char> goes_on(end - rays.begin());
    std::vector<Reached> reached;
    reached.reserve(goes_on.size());
    goes_on[0] = 1;
    reached.push_back({point_of(lamp), 0});
    for (int i = 1; i < count(goes_on); ++i) {
        const Ray& ray = rays[i];
        const Point before = rays[ray.before].to;
        if (goes_on[ray.before] == 0 || !level_.contains(lamp + ray.to)) continue;
        // Light does not slip between two corners that touch.
        const bool is_diagonal = before.x != ray.to.x && before.y != ray.to.y;
        if (is_diagonal && !lets_through(lamp + Point{before.x, ray.to.y}) &&
            !lets_through(lamp + Point{ray.to.x, before.y}))
            continue;
        reached.push_back({point_of(lamp) + ray.to, ray.range});
        goes_on[i] = lets_through(lamp + ray.to) ? 1 : 0;
    }
    return reached;
}

}  // namespace skulk::interior
