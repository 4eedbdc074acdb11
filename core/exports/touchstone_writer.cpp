#include "base/error.h"
#include "base/text.h"
#include "base/units.h"
#include "exports/export_notes.h"
#include "exports/line_export.h"
#include "exports/touchstone.h"
#include "network/mixed_mode.h"

#include <algorithm>
#include <map>
#include <set>

namespace lw {

namespace {

std::string touchstoneOptions(double reference)
{
    return "# Hz S RI R " + formatNumber(reference, 12) + '\n';
}

std::string touchstoneRows(const Network& network)
{
    constexpr int digits = 12;
    constexpr int pairsPerLine = 4;
    // In a two-port file, a frequency that does not rise would be read as the start of noise data.
    std::map<double, std::size_t> rising;
    for (std::size_t point = 0; point < network.frequencies.size(); ++point)
        rising.emplace(network.frequencies[point], point);

    std::string text;
    for (const auto& [frequency, point] : rising) {
        text += formatNumber(frequency, 15);
        for (int row = 1; row <= network.ports; ++row) {
            for (int column = 1; column <= network.ports; ++column) {
                // Two-ports alone go column by column, and on one line.
                const bool twoPort = network.ports == 2;
                if (!twoPort && (column - 1) % pairsPerLine == 0 && row + column > 2)
                    text += "\n ";
                const Complex value = twoPort ? network.s(point, column, row) : network.s(point, row, column);
                text += ' ' + formatNumber(value.real(), digits) + ' ' + formatNumber(value.imag(), digits);
            }
        }
        text += '\n';
    }
    return text;
}

/// The format names each mixed-mode port by the single-ended ones that it is made of, and gives the references of
/// those.
std::string mixedModeTouchstone(const Network& single, std::span<const NetPair> pairs,
                                std::span<const std::string> comments)
{
    const Network mixed = mixedModeNetwork(single, pairs);
    std::vector<std::string> ports;
    for (int port = 1; port <= single.ports; ++port)
        ports.push_back('S' + std::to_string(port));
    for (const NetPair& pair : pairs) {
        for (const std::size_t end : {0U, 1U}) {
            const std::size_t p = 2 * pair.positive + end;
            const std::size_t n = 2 * pair.negative + end;
            const std::string both = std::to_string(p + 1) + ',' + std::to_string(n + 1);
            ports[p] = 'D' + both;
            ports[n] = 'C' + both;
        }
    }
    std::string order = "[Mixed-Mode Order]";
    for (const std::string& port : ports)
        order += ' ' + port;
    const std::set<double> frequencies(single.frequencies.begin(), single.frequencies.end());
    return commentLines(comments, '!') + "[Version] 2.0\n" + touchstoneOptions(single.references.at(0)) +
           "[Number of Ports] " + std::to_string(single.ports) + "\n[Number of Frequencies] " +
           std::to_string(frequencies.size()) + '\n' + order + "\n[Network Data]\n" + touchstoneRows(mixed) + "[End]\n";
}

} // namespace

std::string formatTouchstone(const Network& network, std::span<const std::string> comments)
{
    const double reference = network.references.at(0);
    if (std::ranges::count(network.references, reference) != network.ports)
        throw InputError({},
                         translate("core", "A version 1 Touchstone file has one reference impedance for all ports."));
    return commentLines(comments, '!') + touchstoneOptions(reference) + touchstoneRows(network);
}

std::string matricesTouchstone(const LineMatrices& line, double length, double reference,
                               std::span<const NetPair> mixedPairs)
{
    const Network network = lineNetwork(line.points, length, reference);
    std::vector<std::string> notes = exportNotes(line, length);
    if (line.nets.size() > 1)
        notes.emplace_back("Net 1 runs from port 1 to port 2, net 2 from port 3 to port 4, and so on.");
    return mixedPairs.empty() ? formatTouchstone(network, notes) : mixedModeTouchstone(network, mixedPairs, notes);
}

} // namespace lw
