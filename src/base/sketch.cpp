// Checks a sketch row by row, so that a message can name the line and the cell.

#include "base/sketch.hpp"

#include "base/fail.hpp"
#include "base/geometry.hpp"
#include "base/lists.hpp"
#include "base/text.hpp"

namespace skulk::sketch {

void tidy(Sketch& sketch, const Place& first_line) {
    std::vector<std::string>& rows = sketch.rows;
    int width = 0;
    for (const std::string& row : rows) width = std::max(width, count(row));
    if (std::max(width, count(rows)) > longest_side)
        fail_input(cat("the sketch is larger than the limit of ", longest_side, " cells along a side"), first_line);
    for (int y = 0; y < count(rows); ++y) {
        std::replace(rows[y].begin(), rows[y].end(), ' ', marks[free]);
        rows[y].resize(width, marks[free]);
        if (const std::size_t x = rows[y].find_first_not_of(marks); x != std::string::npos) {
            fail_input(cat(unknown_character(std::string_view(rows[y]).substr(x), "mark"), " at x=", x, " y=", y,
                           "; a sketch has . for free, o for path, # for obstacle and ~ for stretch space"),
                       {first_line.file, first_line.line > 0 ? first_line.line + y : 0});
        }
    }
    if (!any_of(rows, [](const std::string& row) { return holds(row, marks[path]); }))
        fail_input("the sketch has no path; draw one in black, or in a text with o", first_line);
}

}  // namespace skulk::sketch
