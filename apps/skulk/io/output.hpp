#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace skulk::cli {

/// Makes an interrupt remove the file being written before the command ends.
void handle_signals();

/// If whoever reads it has gone, the command ends at once, quietly and with exit 0.
void write_standard_output(std::string_view bytes);

/// The same end, without writing. It applies only once standard output has been chosen as the destination.
void end_if_pipe_is_closed();
void watch_standard_output();

/// When a file is forced to the disk before it takes its place, so that a power cut cannot leave it empty.
enum class Flush {
    always,
    if_replacing,  ///< For a batch's many new files, since a flush takes about as long as making a level.
};

/// A file that replaces what is at its path whole, on `commit`, or not at all. Symbolic links are followed and missing
/// folders are made. A replaced file keeps its mode, and its owner and group where the system allows. A pipe or a
/// device is written in place. Every failure throws, with the path. Only one may be open at a time.
class OutputFile {
public:
    explicit OutputFile(std::string path, Flush flush = Flush::always);
    ~OutputFile();
    OutputFile(const OutputFile&) = delete;
    OutputFile& operator=(const OutputFile&) = delete;

    void write(std::string_view bytes);
    void commit();

private:
    void open_draft(unsigned mode);
    [[noreturn]] void fail_with(int error) const;

    std::string path_;
    std::filesystem::path target_;
    std::string draft_;  // empty for a device or a pipe, which is written in place
    int descriptor_ = -1;
    bool flushes_ = false;
};

/// Writes a whole file; "-" is standard output.
void write_file(const std::string& path, std::string_view bytes, Flush flush = Flush::always);

}  // namespace skulk::cli
