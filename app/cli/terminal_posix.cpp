#include "app/cli/terminal.h"

#include <csignal>
#include <unistd.h>

namespace lw::cli {

std::vector<std::string> startTerminal(int argc, const char* const* argv)
{
    // Past a limit on file size, a write then fails with a message instead of killing the program.
    std::signal(SIGXFSZ, SIG_IGN);
    return {argv, argv + argc};
}

bool writeTo(std::FILE* stream, std::string_view text)
{
    return std::fwrite(text.data(), 1, text.size(), stream) == text.size() && std::fflush(stream) == 0;
}

bool isTerminal(std::FILE* stream)
{
    return isatty(fileno(stream)) != 0;
}

} // namespace lw::cli
