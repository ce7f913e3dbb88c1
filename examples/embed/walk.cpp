// Makes a level, checks it, and walks its unseen run.

#include <iostream>
#include <skulk/check.hpp>
#include <skulk/generate.hpp>

int main() try {
    const skulk::Level level = skulk::generate(skulk::Rules::load("stealth"), "7");
    std::cout << level.rooms.size() << " rooms: " << skulk::check_level(level).reason << '\n';

    skulk::Cell at = level.start;
    for (const char step : level.run.value_or(skulk::Run{}).steps) {
        at = skulk::after_step(at, step);
        for (const skulk::Item& item : level.items) {
            if (step == 'x' && item.at == at) std::cout << "use item " << item.id << " on floor " << at.floor << '\n';
        }
    }
    std::cout << (at == level.goal ? "reached the goal\n" : "lost\n");
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
