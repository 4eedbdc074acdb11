#include "io/export_notes.h"
#include "io/touchstone.h"
#include "model/error.h"
#include "model/text.h"
#include "model/units.h"

#include <algorithm>
#include <map>

namespace linewright {

std::string formatTouchstone(const Network& network, std::span<const std::string> comments)
{
    constexpr int digits = 12;
    constexpr int pairsPerLine = 4;
    const double reference = network.references.at(0);
    if (std::ranges::count(network.references, reference) != network.ports)
        throw InputError({},
                         translate("core", "A version 1 Touchstone file has one reference impedance for all ports."));

    // In a two-port file, a frequency that does not rise would be read as the start of noise data.
    std::map<double, std::size_t> rising;
    for (std::size_t point = 0; point < network.frequencies.size(); ++point)
        rising.emplace(network.frequencies[point], point);

    std::string text = commentLines(comments, '!') + "# Hz S RI R " + formatNumber(reference, digits) + '\n';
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

std::string lineTouchstone(const LineModes& modes, double length, double reference)
{
    const Network network = lineNetwork(modes, length, reference);
    std::vector<std::string> notes = exportNotes(modes, length);
    if (modes.even)
        notes.emplace_back("One strip runs from port 1 to port 2, the other from port 3 to port 4.");
    return formatTouchstone(network, notes);
}

} // namespace linewright
