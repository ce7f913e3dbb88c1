#include "base/fine.hpp"

namespace skulk {
namespace {

constexpr Fine one = Fine{1} << 30U;

// Up to a quarter turn, by Taylor's series.
Fine sine(Fine angle) {
    constexpr Fine half_pi = 1'686'629'713;  // times 2^30
    const Fine x = angle * half_pi / quarter_turn;
    const Fine square = x * x / one;
    Fine sum = one;
    for (const Fine divisor : {210, 156, 110, 72, 42, 20, 6}) sum = one - square * sum / one / divisor;
    return x * sum / one;
}

}  // namespace

Fine to_fine(double value) { return static_cast<Fine>(value * fine + (value < 0 ? -0.5 : 0.5)); }

Vector direction_at(Fine angle) {
    const Fine quarters = floor_div(angle, quarter_turn);
    const Fine rest = angle - quarters * quarter_turn;
    Vector direction{sine(quarter_turn - rest), sine(rest)};
    for (Fine turns = quarters - floor_div(quarters, 4) * 4; turns > 0; --turns)
        direction = {-direction.y, direction.x};
    return direction;
}

}  // namespace skulk
