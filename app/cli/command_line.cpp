#include "app/cli/command_line.h"

#include "app/cli/language.h"
#include "app/cli/terminal.h"
#include "base/error.h"
#include "base/names.h"
#include "base/text.h"
#include "formats/files.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include <algorithm>
#include <sstream>

namespace lw::cli {
namespace {

constexpr int badInputStatus = 2;
constexpr int noSolutionStatus = 3;

std::string lastName(const Option& option)
{
    return option.name.substr(option.name.rfind(',') + 1);
}

void addCommand(CLI::App& program, const Command& command)
{
    CLI::App* parser = program.add_subcommand(command.name, command.summary);
    parser->footer(translate("cli", "Example:").str() + "\n  " + command.example);
    for (const Option& option : command.options) {
        if (option.takes == Takes::Nothing) {
            parser->add_flag(option.name, option.help)->disable_flag_override();
            continue;
        }
        CLI::Option* added = parser->add_option(option.name, CLI::callback_t(), option.help);
        added->type_name(option.value)->required(option.required);
        if (option.takes == Takes::Many && !option.name.starts_with('-'))
            added->expected(1, -1)->allow_extra_args();
        else // An option that may not repeat is refused later, with a clearer message than the parser's.
            added->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
    }
}

Arguments argumentsOf(const CLI::App& parser, const Command& command)
{
    Arguments arguments;
    for (const Option& option : command.options) {
        const std::string name = lastName(option);
        const std::vector<std::string>& values = parser.get_option(name)->results();
        if (values.size() > 1 && option.takes == Takes::One)
            throw InputError(name, translate("cli", "This option is repeated. Keep the one that you mean."));
        if (!values.empty())
            arguments.set(name, values);
    }
    return arguments;
}

/// The parser's own message for these would be that a command, or some other option, is missing.
void checkNames(const std::vector<Command>& all, std::span<const char* const> words)
{
    if (words.empty() || words.front()[0] == '-')
        return;
    const auto command = std::ranges::find(all, words.front(), &Command::name);
    std::vector<std::string> names;
    if (command == all.end()) {
        std::ranges::transform(all, std::back_inserter(names), &Command::name);
        throw InputError(words.front(), translate("cli", "There is no such command. The nearest is \"%1\".")
                                            .arg(nearestName(words.front(), names)));
    }
    names = {"--help"};
    std::ranges::transform(command->options, std::back_inserter(names), lastName);
    for (const std::string_view word : words) {
        if (word == "--")
            return;
        const std::string name(word.substr(0, word.find('=')));
        if (name.starts_with("--") && std::ranges::find(names, name) == names.end())
            throw InputError(name, translate("cli", "The command %1 has no such option. The nearest is \"%2\".")
                                       .arg(command->name)
                                       .arg(nearestName(name, names)));
    }
}

void parseAndRun(int argc, const char* const* argv)
{
    const std::vector<Command> all = commands();
    CLI::App program(translate("cli", "Solves planar transmission lines from their design files."), "linewright-cli");
    // Or else Windows would take a path that starts with a slash for an option.
    program.allow_windows_style_options(false);
    program.set_version_flag("--version", "Linewright " LINEWRIGHT_VERSION);
    program.require_subcommand(1, 1);
    for (const Command& command : all)
        addCommand(program, command);
    program.footer(translate("cli", "Add --help to a command for its options.\n"
                                    "Exit status: 0 done, 2 bad input or usage, 3 no solution."));

    checkNames(all, std::span(argv, static_cast<std::size_t>(argc)).subspan(argc > 0 ? 1 : 0));
    try {
        program.parse(argc, argv);
    } catch (const CLI::Success& request) {
        std::ostringstream text;
        program.exit(request, text, text);
        writeTo(stdout, text.str());
        return;
    } catch (const CLI::ParseError& error) {
        throw InputError("", translate("cli", "%1. Add --help for the usage.").arg(error.what()));
    }
    const CLI::App& parser = *program.get_subcommands().front();
    const Command& command = *std::ranges::find(all, parser.get_name(), &Command::name);
    command.run(argumentsOf(parser, command));
}

int failWith(int status, const std::exception& error)
{
    writeTo(stderr, translate("cli", "error: %1").arg(singleLine(error.what())).str() + '\n');
    return status;
}

} // namespace

void Arguments::set(const std::string& name, std::vector<std::string> values)
{
    m_values[name] = std::move(values);
}

bool Arguments::has(const std::string& name) const
{
    return m_values.contains(name);
}

std::vector<std::string> Arguments::all(const std::string& name) const
{
    return has(name) ? m_values.at(name) : std::vector<std::string>();
}

std::string Arguments::text(const std::string& name) const
{
    return has(name) ? m_values.at(name).front() : std::string();
}

std::vector<Command> commands()
{
    return {
        solveCommand(),     synthCommand(),     sweepCommand(),   leastLossCommand(),  toleranceCommand(),
        compareCommand(),   matricesCommand(),  modesCommand(),   impedancesCommand(), lossesCommand(),
        crosstalkCommand(), exportCommand(),    plotCommand(),    reportCommand(),     extractCommand(),
        fitCommand(),       materialsCommand(), convertCommand(), importCommand(),     tableCommand(),
        stackupsCommand(),
    };
}

int runCommandLine(int argc, const char* const* argv)
{
    const std::vector<std::string> words = startTerminal(argc, argv);
    std::vector<const char*> pointers;
    std::ranges::transform(words, std::back_inserter(pointers), [](const std::string& word) { return word.c_str(); });
    translateMessages();
    try {
        parseAndRun(static_cast<int>(pointers.size()), pointers.data());
        return 0;
    } catch (const InputError& error) {
        return failWith(badInputStatus, error);
    } catch (const std::exception& error) {
        return failWith(noSolutionStatus, error);
    }
}

} // namespace lw::cli
