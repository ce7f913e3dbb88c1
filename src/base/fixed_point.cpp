// Works out sines in integers, since those of the standard library differ between platforms.

#include "base/fixed_point.hpp"

namespace skulk {
namespace {

// The number 1 in the series, which needs more precision than thousandths.
constexpr Fixed series_one = Fixed{1} << 30U;

// The sine, times 2^30, of an angle up to a quarter turn. It sums Taylor's series by Horner's rule, so the divisors are
// 14 * 15, 12 * 13 and so on down to 2 * 3.
Fixed sine(Fixed angle) {
    constexpr Fixed half_pi = 1'686'629'713;  // times 2^30
    const Fixed x = angle * half_pi / quarter_turn;
    const Fixed square = x * x / series_one;
    Fixed sum = series_one;
    // The terms are written out, since dividing by a constant is several times quicker.
    const auto add_terms = [&]<Fixed... Divisors>() {
        ((sum = series_one - square * sum / series_one / Divisors), ...);
    };
    add_terms.operator()<210, 156, 110, 72, 42, 20, 6>();
    return x * sum / series_one;
}

}  // namespace

Fixed to_fixed(double value) { return static_cast<Fixed>(value * fixed_one + (value < 0 ? -0.5 : 0.5)); }

Vector direction_at(Fixed angle) {
    const Fixed quarters = floor_div(angle, quarter_turn);
    const Fixed rest = angle - quarters * quarter_turn;
    Vector direction{sine(quarter_turn - rest), sine(rest)};
    for (Fixed turns = quarters - floor_div(quarters, 4) * 4; turns > 0; --turns)
        direction = {-direction.y, direction.x};
    return direction;
}

}  // namespace skulk
