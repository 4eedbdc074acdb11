#include "exports/ladder_netlist.h"

#include "base/units.h"
#include "numerics/dense_matrices.h"

#include <cmath>
#include <initializer_list>

// Written directly, a series lump would be resistors of micro-ohms. Beside them a simulator refuses the unit entries
// of its inductors as pivots, and can search its matrix for hours. So each is a network of R and C behind a gyrator: a
// pair of transconductances of opposite sign, which neither store nor supply energy. The same gyrators turn one set of
// patterns into another, as ideal transformers would.
namespace lw {

namespace {

std::string card(std::initializer_list<std::string> words)
{
    std::string line;
    for (const std::string& word : words)
        line += (line.empty() ? "" : " ") + word;
    return line + '\n';
}

std::string spiceValue(double value)
{
    return formatNumber(value, 10);
}

std::string numbered(const std::string& stem, Eigen::Index index)
{
    return stem + std::to_string(index + 1);
}

/// "a1 a2 a3", in lines that every simulator can read.
std::string nodeList(const std::string& stem, Eigen::Index count)
{
    std::string list;
    for (Eigen::Index index = 0; index < count; ++index)
        list += (index == 0 ? "" : index % 16 == 0 ? "\n+ " : " ") + numbered(stem, index);
    return list;
}

/// Some simulators refuse a node that has no resistive path to the reference.
std::string leakFrom(const std::string& node)
{
    return card({"Rleak_" + node, node, "ref", "1e15"});
}

/// A capacitor in series with a lossy inductor, which is a gyrator that ends in R and C. Thousands of real inductors
/// would each leave the simulator without a pivot on its diagonal.
std::string resonanceCards(const std::string& node, const std::string& name, const FosterForm::Resonance& term,
                           double length)
{
    const double weight = term.weight * length;
    const double resistance = term.omega / (weight * term.quality);
    // Large enough to pivot on, and small enough that the ringing of its charge does not set the time step.
    const double gain = 0.01 / resistance;
    const std::string near = name + "_1";
    const std::string far = name + "_2";
    return card({'C' + near, node, near, spiceValue(weight / (term.omega * term.omega))}) +
           card({'G' + near, near, "ref", far, "ref", spiceValue(gain)}) +
           card({'G' + far, "ref", far, near, "ref", spiceValue(gain)}) +
           card({'R' + far, far, "ref", spiceValue(1 / (gain * gain * resistance))}) +
           card({'C' + far, far, "ref", spiceValue(gain * gain / weight)});
}

/// From `node` to the reference, with a branch for each term.
std::string admittanceCards(const std::string& node, const FosterForm& form, double length)
{
    int branches = 0;
    const auto nextName = [&] { return node + '_' + std::to_string(++branches); };
    std::string text;
    if (form.constant > 0)
        text += card({'R' + nextName(), node, "ref", spiceValue(1 / (form.constant * length))});
    for (const FosterForm::Relaxation& term : form.relaxations) {
        const std::string name = nextName();
        text += card({'R' + name, node, name, spiceValue(1 / (term.weight * length))}) +
                card({'C' + name, name, "ref", spiceValue(term.weight * length / term.pole)});
    }
    for (const FosterForm::Resonance& term : form.resonances)
        text += resonanceCards(node, nextName(), term, length);
    return text;
}

/// Each volt on the node x<k> is an ampere in pattern k, and so draws `gains(k, m)` from <side><m> to <other><m>.
/// With no `other`, that is the reference.
std::string gyratorCards(const std::string& side, const std::string& other, const Eigen::MatrixXd& gains)
{
    std::string text;
    for (Eigen::Index k = 0; k < gains.rows(); ++k) {
        for (Eigen::Index m = 0; m < gains.cols(); ++m) {
            if (std::abs(gains(k, m)) < 1e-9)
                continue;
            const std::string inner = numbered("x", k);
            const std::string from = numbered(side, m);
            const std::string to = other.empty() ? "ref" : numbered(other, m);
            text += card({'G' + from + inner, from, to, inner, "ref", spiceValue(gains(k, m))});
            text += card({'G' + inner + from, "ref", inner, from, to, spiceValue(gains(k, m))});
        }
    }
    return text;
}

/// The voltages of the patterns `to`, from those of the patterns `from`.
Eigen::MatrixXd patternChange(const Eigen::MatrixXd& from, const Eigen::MatrixXd& to)
{
    return complexInverse(to.cast<Complex>()).real().lazyProduct(from);
}

std::string twoSided(const std::string& name, Eigen::Index nets, const std::string& body)
{
    return card({".subckt", name, nodeList("a", nets), nodeList("b", nets), "ref"}) + body + card({".ends", name});
}

/// The series lump of `length`, from nodes in the patterns `outer` to nodes in the modes.
std::string seriesLump(const std::string& name, const Ladder& ladder, const Eigen::MatrixXd& outer, double length)
{
    const Eigen::MatrixXd inner = patternChange(ladder.modes, ladder.series.patterns);
    std::string body = outer == ladder.modes ? gyratorCards("a", "b", inner)
                                             : gyratorCards("a", {}, patternChange(outer, ladder.series.patterns)) +
                                                   gyratorCards("b", {}, -inner);
    for (Eigen::Index k = 0; k < inner.rows(); ++k) {
        body += admittanceCards(numbered("x", k), ladder.series.forms[static_cast<std::size_t>(k)], length);
        body += leakFrom(numbered("x", k)) + leakFrom(numbered("b", k));
    }
    return twoSided(name, inner.rows(), body);
}

/// The shunt lump, on the nodes m<k>.
std::string shuntLump(const Ladder& ladder)
{
    const Eigen::Index nets = ladder.modes.cols();
    const bool direct = ladder.shunt.patterns == ladder.modes;
    std::string text;
    for (Eigen::Index k = 0; k < nets; ++k) {
        text += admittanceCards(numbered(direct ? "m" : "y", k), ladder.shunt.forms[static_cast<std::size_t>(k)],
                                ladder.length / ladder.blocks);
    }
    if (direct || text.empty())
        return text;
    for (Eigen::Index k = 0; k < nets; ++k)
        text += leakFrom(numbered("x", k)) + leakFrom(numbered("y", k));
    return text + gyratorCards("m", {}, patternChange(ladder.modes, ladder.shunt.patterns)) +
           gyratorCards("y", {}, -Eigen::MatrixXd::Identity(nets, nets));
}

/// A bridged T-coil: an all-pass section with a maximally flat delay.
std::string allPassSection(const std::string& name, double inductance, double capacitance)
{
    return card({".subckt", name, "a b ref"}) + card({"L1 a m", spiceValue(inductance / 3)}) +
           card({"L2 m b", spiceValue(inductance / 3)}) + card({"K1 L1 L2 0.5"}) +
           card({"C1 m ref", spiceValue(capacitance)}) + card({"C2 a b", spiceValue(capacitance / 12)}) +
           card({".ends", name});
}

/// A block without its series lumps, and the sections in it.
std::string blockCircuits(const Ladder& ladder)
{
    const int count = 2 * ladder.halfSections;
    const double step = ladder.length / ladder.sections();
    std::string body;
    std::string sections;
    for (Eigen::Index mode = 0; mode < ladder.modes.cols(); ++mode) {
        const auto node = [&](int place) {
            if (place % ladder.halfSections == 0)
                return numbered(place == 0 ? "a" : place == count ? "b" : "m", mode);
            return numbered("n" + std::to_string(place) + '_', mode);
        };
        const std::string name = numbered("line_mode", mode);
        for (int place = 0; place < count; ++place)
            body += card({'X' + node(place), node(place), node(place + 1), "ref", name});
        sections += allPassSection(name, ladder.inductance[mode] * step, ladder.capacitance[mode] * step);
    }
    return twoSided("line_block", ladder.modes.cols(), body + shuntLump(ladder)) + sections;
}

} // namespace

std::string subcircuitPorts(std::size_t nets)
{
    if (nets == 1)
        return "in out ref";
    std::string ports;
    for (std::size_t net = 1; net <= nets; ++net)
        ports += "in" + std::to_string(net) + " out" + std::to_string(net) + ' ';
    return ports + "ref";
}

std::string ladderNetlist(const Ladder& ladder)
{
    const Eigen::Index nets = ladder.modes.cols();
    const bool lumped = ladder.series.hasLumps();
    const auto ports = [&](const std::string& end) { return nets == 1 ? end : nodeList(end, nets); };
    int place = 0;
    const auto nodes = [&] { return nodeList("n" + std::to_string(place) + '_', nets); };

    std::string text = card({".subckt line", subcircuitPorts(static_cast<std::size_t>(nets))}) +
                       card({"Xin", ports("in"), nodes(), "ref line_end"});
    const auto append = [&](const char* name) {
        const std::string from = nodes();
        ++place;
        text += card({'X' + std::to_string(place), from, nodes(), "ref", name});
    };
    for (int block = 0; block < ladder.blocks; ++block) {
        if (block > 0 && lumped)
            append("line_series");
        append("line_block");
    }
    text += card({"Xout", ports("out"), nodes(), "ref line_end"}) + card({".ends line"});

    const double step = ladder.length / ladder.blocks;
    text += seriesLump("line_end", ladder, Eigen::MatrixXd::Identity(nets, nets), step / 2);
    if (lumped)
        text += seriesLump("line_series", ladder, ladder.modes, step);
    return text + blockCircuits(ladder);
}

} // namespace lw
