// Writes linewright-cli's man page from the commands' own descriptions, so that it cannot drift from --help.

#include "app/cli/command_line.h"
#include "formats/files.h"

#include <string>

namespace {

std::string roff(std::string_view text)
{
    std::string escaped;
    for (const char letter : text)
        escaped += letter == '-' ? "\\-" : letter == '\\' ? "\\e" : std::string(1, letter);
    return escaped;
}

std::string sectionOf(const lw::cli::Command& command)
{
    std::string text = ".SS " + roff(command.name) + '\n' + roff(command.summary) + ".\n";
    for (const lw::cli::Option& option : command.options)
        text +=
            ".TP\n\\fB" + roff(option.name) + "\\fR \\fI" + roff(option.value) + "\\fR\n\\&" + roff(option.help) + '\n';
    return text + ".PP\n.EX\n" + roff(command.example) + "\n.EE\n";
}

} // namespace

int main(int argc, char** argv)
{
    if (argc != 2)
        return 2;
    std::string page = R"(.TH LINEWRIGHT\-CLI 1 "" "Linewright )" LINEWRIGHT_VERSION R"(" "User Commands"
.SH NAME
linewright\-cli \- solve planar transmission lines from their design files
.SH SYNOPSIS
.B linewright\-cli
.I COMMAND
.RI [ ARGUMENT ...]
.SH DESCRIPTION
Results go to standard output or to the file of
.BR \-o ,
and warnings to standard error.
A dimension always carries its unit.
No command needs a display.
.SH COMMANDS
)";
    for (const lw::cli::Command& command : lw::cli::commands())
        page += sectionOf(command);
    page += R"(.SH EXIT STATUS
0 when done, 2 for bad input or usage, 3 if no solution exists or none was found.
.SH SEE ALSO
.BR linewright (1)
)";
    lw::writeFile(argv[1], page);
    return 0;
}
