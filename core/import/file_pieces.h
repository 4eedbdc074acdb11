#pragma once

#include <cstddef>
#include <filesystem>
#include <fstream>
#include <string>
#include <string_view>

namespace lw {

/// Hands out a file a piece at a time, so that a large board never lies in memory whole.
class FilePieces {
public:
    /// A file up to this size is one piece, decoded by decodeText(). A larger one comes as its bytes.
    static constexpr std::size_t largestWhole = std::size_t{8} << 20U;

    /// These throw InputError, with no field, for a file that cannot be read or is not text.
    static FilePieces open(const std::filesystem::path& path);
    static FilePieces of(std::string_view bytes);

    [[nodiscard]] bool isWhole() const { return !m_file.is_open(); }
    /// The first piece, until next() has gone past it.
    [[nodiscard]] std::string_view head() const { return m_piece; }
    /// All the text. Throws InputError for a file that is too large for that.
    [[nodiscard]] std::string_view whole() const;
    /// Empty at the end.
    std::string_view next();

private:
    void read(std::size_t count);

    std::ifstream m_file;
    std::string m_piece;
    std::size_t m_bytesRead = 0;
    bool m_started = false;
};

} // namespace lw
