#include "app/cli/terminal.h"

#include <QString>

#include <cerrno>
#include <fcntl.h>
#include <io.h>
#include <windows.h>

namespace lw::cli {
namespace {

HANDLE handleOf(std::FILE* stream)
{
    return GetStdHandle(stream == stderr ? STD_ERROR_HANDLE : STD_OUTPUT_HANDLE);
}

} // namespace

std::vector<std::string> startTerminal(int /*argc*/, const char* const* /*argv*/)
{
    // Redirected output then has the same bytes as a file written with --output.
    _setmode(_fileno(stdout), _O_BINARY);

    // The arguments of main have lost every character that the system's code page lacks.
    int count = 0;
    wchar_t** wide = CommandLineToArgvW(GetCommandLineW(), &count);
    std::vector<std::string> words;
    for (int i = 0; i < count; ++i)
        words.push_back(QString::fromWCharArray(wide[i]).toStdString());
    LocalFree(wide);
    return words;
}

bool writeTo(std::FILE* stream, std::string_view text)
{
    if (!isTerminal(stream))
        return std::fwrite(text.data(), 1, text.size(), stream) == text.size() && std::fflush(stream) == 0;

    // A console shows UTF-16 rightly whatever its code page is.
    const std::wstring wide = QString::fromUtf8(text.data(), std::ssize(text)).toStdWString();
    DWORD written = 0;
    for (std::wstring_view rest = wide; !rest.empty(); rest.remove_prefix(written)) {
        if (!WriteConsoleW(handleOf(stream), rest.data(), static_cast<DWORD>(rest.size()), &written, nullptr)) {
            errno = EIO;
            return false;
        }
    }
    return true;
}

bool isTerminal(std::FILE* stream)
{
    DWORD mode = 0;
    return GetConsoleMode(handleOf(stream), &mode) != 0;
}

} // namespace lw::cli
