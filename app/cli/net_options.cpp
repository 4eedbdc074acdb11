#include "app/cli/net_options.h"

#include "app/cli/common_options.h"
#include "base/names.h"
#include "formats/words.h"

#include <algorithm>

namespace lw::cli {

std::vector<Option> terminalOptions()
{
    return {{"--length", "LENGTH", translate("cli", "The length of the line, as in 10mm"), Takes::One, true},
            {"--reference", "OHMS", translate("cli", "The impedance of the ports. The default is 50.")}};
}

double givenLength(const Arguments& arguments)
{
    return needed(givenPositive(arguments, "--length", Quantity::Length), "--length");
}

double givenReference(const Arguments& arguments)
{
    return givenPositive(arguments, "--reference", Quantity::Impedance).value_or(50);
}

Option pairOption(const std::string& help)
{
    return {"--pair", "P,N", help, Takes::Many};
}

std::vector<NetPair> givenPairs(const Arguments& arguments, const DocumentContent& document)
{
    if (!arguments.has("--pair"))
        return chosenPairs(document.design, document.studies.circuit.value_or(CircuitSetup()));
    std::vector<NetPair> pairs;
    for (const std::string& text : arguments.all("--pair")) {
        const Channel channel = parseChannel(document.design, text, "--pair");
        if (!channel.negative)
            throw InputError("--pair", translate("cli", "Name two nets, with a comma between them."));
        pairs.push_back({channel.net, *channel.negative});
    }
    return pairs;
}

Channel parseChannel(const Design& design, const std::string& text, const std::string& option)
{
    const std::vector<std::string> nets = design.nets();
    const std::vector<std::string> names = splitAt(text, ',');
    if (names.size() != 2 || std::ranges::count(nets, text) > 0)
        return {netIndex(nets, trimmed(text), option)};
    const Channel channel = {netIndex(nets, trimmed(names[0]), option), netIndex(nets, trimmed(names[1]), option)};
    if (channel.negative == channel.net)
        throw InputError(option, translate("cli", "A pair needs two different nets."));
    return channel;
}

Option stepOption()
{
    return {
        "--step", "F|auto",
        translate("cli", "Even steps from DC to the top of the band. With auto they are fine enough for the length.")};
}

std::optional<double> givenStep(const Arguments& arguments)
{
    if (arguments.has("--step") && arguments.has("--at"))
        throw InputError("--step", translate("cli", "Give either --step or --at. To move the top of the band, use "
                                                    "--set frequencies.stop=F."));
    if (lowerCase(arguments.text("--step")) == "auto")
        return 0;
    return givenPositive(arguments, "--step", Quantity::Frequency);
}

LineMatrices solveAndWarn(const Design& design, const std::vector<double>& frequencies, const SolveOptions& options)
{
    Solver solver;
    LineMatrices line = solver.matricesAt(design, frequencies, options);
    warnAbout({.cautions = line.cautions, .notes = line.notes});
    return line;
}

} // namespace lw::cli
