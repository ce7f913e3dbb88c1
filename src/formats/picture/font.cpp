// A font of strokes, so that a picture needs no font of the system and is the same everywhere.

#include <array>

#include "base/utf8.hpp"
#include "formats/picture/scene.hpp"

namespace skulk::formats {
namespace {

// The glyphs from the space to the tilde. A stroke is a run of points, each an x digit and a y digit, and a space
// begins a new stroke. x runs from 0 to 4. Capitals stand from y 0 down to 6, small letters from 2, and tails reach 8.
constexpr std::array<std::string_view, 95> glyphs = {"",
                                                     "2024 2626",
                                                     "1012 3032",
                                                     "1016 3036 0242 0444",
                                                     "4111021333443505 2026",
                                                     "0640 0111 3545",
                                                     "4612112031320405162644",
                                                     "2022",
                                                     "30121436",
                                                     "10323416",
                                                     "2125 0244 0442",
                                                     "2125 0343",
                                                     "2617",
                                                     "1333",
                                                     "2626",
                                                     "0640",
                                                     "103041453616050110",
                                                     "112026 1636",
                                                     "01103041420646",
                                                     "01103041423323 334445361605",
                                                     "36300444",
                                                     "400003324345361605",
                                                     "30100105163645443303",
                                                     "004016",
                                                     "13020110304142331304051636454433",
                                                     "16364541301001021343",
                                                     "2222 2626",
                                                     "2222 2617",
                                                     "410345",
                                                     "0242 0444",
                                                     "014305",
                                                     "011030414223 2626",
                                                     "3616050110304144242242",
                                                     "062046 1434",
                                                     "06003041423303 3344453606",
                                                     "4130100105163645",
                                                     "00304145360600",
                                                     "40000646 0333",
                                                     "400006 0333",
                                                     "41301001051636454323",
                                                     "0006 4046 0343",
                                                     "1030 2026 1636",
                                                     "4045361605",
                                                     "0006 400346",
                                                     "000646",
                                                     "0600234046",
                                                     "06004640",
                                                     "103041453616050110",
                                                     "06003041423303",
                                                     "103041453616050110 2447",
                                                     "06003041423303 2346",
                                                     "413010010213334445361605",
                                                     "0040 2026",
                                                     "000516364540",
                                                     "002640",
                                                     "0016233640",
                                                     "0046 4006",
                                                     "002340 2326",
                                                     "00400646",
                                                     "30101636",
                                                     "0046",
                                                     "10303616",
                                                     "022042",
                                                     "0747",
                                                     "1021",
                                                     "12324346 441405163645",
                                                     "0006 0312324345361605",
                                                     "421203051646",
                                                     "4046 4332120305163645",
                                                     "044443321203051646",
                                                     "40302126 1242",
                                                     "42473818 4332120305163645",
                                                     "0006 0312324346",
                                                     "122226 1636 2020",
                                                     "2232372818 3030",
                                                     "0006 420446",
                                                     "10202536",
                                                     "0602 03122326 23324346",
                                                     "0602 0312324346",
                                                     "123243453616050312",
                                                     "0208 0312324345361605",
                                                     "4248 4332120305163645",
                                                     "1216 14233242",
                                                     "4212031434453606",
                                                     "10152646 0232",
                                                     "0205163645 4246",
                                                     "022642",
                                                     "0216243642",
                                                     "0246 4206",
                                                     "0226 42261808",
                                                     "02420646",
                                                     "30212213242536",
                                                     "2027",
                                                     "10212233242516",
                                                     "03123443"};

// The text with an escape in place of each character that has no glyph.
std::string in_ascii(std::string_view text) {
    std::string out;
    each_character(text, [&](const Character& each) {
        if (each.code >= ' ' && each.code <= '~') {
            out += each.bytes;
        } else {
            out += escape_of(each.code);
        }
    });
    return out;
}

}  // namespace

std::vector<Outline> strokes_of(std::string_view text, Position left, double height) {
    std::vector<Outline> strokes;
    for (const char letter : in_ascii(text)) {
        const std::string_view glyph = glyphs[letter - ' '];
        strokes.emplace_back();
        for (std::size_t at = 0; at + 1 < glyph.size(); at += 2) {
            if (glyph[at] == ' ') {
                strokes.emplace_back();
                ++at;
            }
            strokes.back().push_back(left +
                                     Position{0.1 + 0.1 * (glyph[at] - '0'), 0.12 * (glyph[at + 1] - '3')} * height);
        }
        left.x += letter_width * height;
    }
    return strokes;
}

}  // namespace skulk::formats
