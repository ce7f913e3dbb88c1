// A sketch as a picture or a text. Paths are drawn from it on a small map.

#include "fuzz/fuzz.hpp"
#include "skulk/paths.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace skulk;
    fuzz::may_refuse([&] {
        const Sketch sketch = read_sketch(fuzz::bytes_of(data, size));
        const Level map =
            read_map("..........\n..........\n..........\n....##....\n..........\n..........\n..........");
        PathOptions options{0, size % 4 != 0, size % 3 != 0, size % 5 != 0, size % 7 == 0, 0};
        options.simplify = 1;
        options.smooth = 1;
        to_ascii(draw_paths(map, sketch, "1", options));
    });
    return 0;
}
