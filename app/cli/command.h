#pragma once

#include <functional>
#include <map>
#include <string>
#include <vector>

namespace lw::cli {

enum class Takes {
    Nothing, ///< A flag.
    One,
    Many, ///< A repeatable option, or a list of files.
};

struct Option {
    std::string name = {};  ///< "--at", "-o,--output", or a positional such as "FILE".
    std::string value = {}; ///< What the help calls its value: "F,F,...".
    std::string help = {};
    Takes takes = Takes::One;
    bool required = false;
};

/// What the user gave, as text, under each option's last name: "--at", "--output", "FILE".
class Arguments {
public:
    void set(const std::string& name, std::vector<std::string> values);

    [[nodiscard]] bool has(const std::string& name) const;
    [[nodiscard]] std::vector<std::string> all(const std::string& name) const;
    /// Empty if it was not given.
    [[nodiscard]] std::string text(const std::string& name) const;

private:
    std::map<std::string, std::vector<std::string>> m_values;
};

/// One subcommand. `run` reports a failure by throwing InputError or SolveError, before it has printed a result.
struct Command {
    std::string name = {};
    std::string summary = {};
    std::string example = {};
    std::vector<Option> options = {};
    std::function<void(const Arguments&)> run = {};
};

// A new one must also go in the list in command_line.cpp.
Command solveCommand();
Command synthCommand();
Command sweepCommand();
Command leastLossCommand();
Command toleranceCommand();
Command compareCommand();
Command matricesCommand();
Command modesCommand();
Command impedancesCommand();
Command lossesCommand();
Command crosstalkCommand();
Command exportCommand();
Command plotCommand();
Command reportCommand();
Command extractCommand();
Command fitCommand();
Command materialsCommand();
Command convertCommand();
Command importCommand();
Command tableCommand();
Command stackupsCommand();

} // namespace lw::cli
