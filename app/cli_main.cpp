#include "app/cli/command_line.h"

int main(int argc, char** argv)
{
    return lw::cli::runCommandLine(argc, argv);
}
