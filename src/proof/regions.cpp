// Connected-component labelling by runs: each row is cut into unbroken runs of cells, and union-find joins the runs
// that touch. Rooms are wide and many rows repeat, so there are far fewer runs than cells.

#include "proof/regions.hpp"

#include <bit>

#include "base/geometry.hpp"
#include "level/terrain.hpp"

namespace skulk::proof {

Regions::Regions(const BitGrid& cells, const Level& level) : height_(cells.height()) {
    rows_.reserve(static_cast<std::size_t>(height_) * cells.floors());
    runs_.reserve(rows_.capacity() * 6);  // a guess, which only saves reallocation
    for (int z = 0; z < cells.floors(); ++z) {
        for (int y = 0; y < height_; ++y) {
            const auto row = cells.row(z, y);
            if (y > 0 && std::equal(row.begin(), row.end(), cells.row(z, y - 1).begin())) {
                rows_.push_back(rows_.back());
            } else {
                add_runs(row);
            }
        }
    }

    // Walks along each row and the row above it together, and joins the runs that overlap.
    Sets sets(count(runs_));
    for (int row = 1; row < count(rows_); ++row) {
        if (rows_[row].begin == rows_[row - 1].begin || row % height_ == 0) continue;
        for (int above = rows_[row - 1].begin, below = rows_[row].begin;
             above < rows_[row - 1].end && below < rows_[row].end;) {
            if (runs_[above].begin < runs_[below].end && runs_[below].begin < runs_[above].end) sets.join(above, below);
            if (runs_[above].end < runs_[below].end) {
                ++above;
            } else {
                ++below;
            }
        }
    }
    for (const Cell foot : terrain::stairs_up_in(level)) {
        const Cell head = beside(foot, up);
        if (cells.test(foot) && cells.test(head)) sets.join(run_at(foot), run_at(head));
    }
    size_ = sets.number(region_of_run_);
}

// Appends a row and its runs. A row's last bit is always clear, so every run that begins also ends.
void Regions::add_runs(std::span<const Word> row) {
    const int first = count(runs_);
    Word carry = 0;  // the last cell of the word before
    int begin = none;
    for (int i = 0; i < count(row); ++i) {
        // Comparing each bit with its western neighbour leaves a bit wherever a run begins or has just ended.
        // `edges &= edges - 1` clears the lowest of those bits.
        for (Word edges = row[i] ^ (row[i] << 1U | carry); edges != 0; edges &= edges - 1) {
            const int x = i * word_bits + std::countr_zero(edges);
            if (begin != none) runs_.push_back({begin, x});
            begin = begin == none ? x : none;
        }
        carry = row[i] >> (word_bits - 1);
    }
    rows_.push_back({first, count(runs_)});
}

// Returns the index of the run that holds a cell, or `none`.
int Regions::run_at(Cell cell) const {
    const long long row = static_cast<long long>(cell.floor) * height_ + cell.y;
    if (cell.y < 0 || cell.y >= height_ || row < 0 || row >= count(rows_)) return none;
    const auto end = runs_.begin() + rows_[row].end;
    const auto run =
        std::partition_point(runs_.begin() + rows_[row].begin, end, [&](Span each) { return each.end <= cell.x; });
    return run != end && run->begin <= cell.x ? static_cast<int>(run - runs_.begin()) : none;
}

int Regions::at(Cell cell) const {
    const int run = run_at(cell);
    return run == none ? none : region_of_run_[run];
}

Cell Regions::first_cell(int region) const {
    const int run = index_of(region_of_run_, region);
    const auto row =
        std::partition_point(rows_.begin(), rows_.end(), [&](Span each) { return each.end <= run; }) - rows_.begin();
    return {runs_[run].begin, static_cast<int>(row % height_), static_cast<int>(row / height_)};
}

}  // namespace skulk::proof
