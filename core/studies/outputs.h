#pragma once

#include "base/error.h"
#include "base/units.h"
#include "model/measurement.h"
#include "solve/solver.h"

#include <cstddef>
#include <optional>
#include <span>
#include <stop_token>
#include <string>
#include <string_view>
#include <vector>

// Every result that can be asked for by name. Columns, plots, goals and reports all read their values through these.
namespace lw {

/// What the impedance of a line is, to its user. A pair's is the differential one in its odd mode, and the common one
/// in its even.
enum class ImpedanceKind { Single, Differential, Common };

ImpedanceKind impedanceKind(const Design& design, PairMode mode);
/// That impedance over one strip's.
double impedanceFactor(ImpedanceKind kind);
/// The modes in which a design's line can be driven, the odd one first. A single line has that one alone.
std::span<const PairMode> drivenModes(const Design& design);
/// "Filaments, odd mode". For a single line it is the text as it came.
std::string withModeName(const std::string& text, ImpedanceKind kind);

/// The SI unit of an output's value.
enum class OutputUnit {
    None,
    Fraction,
    Ohm,
    OhmPerMetre,
    HenryPerMetre,
    SiemensPerMetre,
    FaradPerMetre,
    SecondPerMetre,
    NeperPerMetre, ///< Columns give it in decibels.
};

/// The least that must be solved for an output.
enum class Needs { Capacitances, OneMode, BothModes };

/// Whose value an output is, where the line is a pair.
enum class OutputOf {
    Strip,     ///< One strip's.
    WholeLine, ///< It is an impedance of the line's own kind.
    PairStrip, ///< As Strip, and a single line has none.
    WholePair, ///< As WholeLine, and a single line has none.
};

struct Output {
    std::string_view name = {};       ///< Its column: "alpha_db_per_m".
    std::string_view shortName = {};  ///< For the plot command and a sweep's `shown`: "alpha". Most have none.
    std::string (*label)() = nullptr; ///< For people, translated. See also shownLabel().
    std::string_view symbol = {};     ///< "α", for a narrow heading.
    OutputUnit unit = OutputUnit::None;
    Needs needs = Needs::OneMode;
    std::optional<PairMode> mode = {}; ///< The mode that it is of. Without one, it is of whichever the options name.
    OutputOf of = OutputOf::Strip;
    double (*ofStrip)(const LinePoint&) = nullptr; ///< In that mode. Null if it needs both.
    double (*ofModes)(const LinePoint& odd, const LinePoint& even) = nullptr;
    MeasuredValue measured = nullptr; ///< Where a measurement holds it, if one can.

    /// How a value of it is read and written: as an impedance, a fraction or a plain number.
    [[nodiscard]] Quantity quantity() const;
    /// From its SI value to that of its column.
    [[nodiscard]] double columnFactor() const { return unit == OutputUnit::NeperPerMetre ? decibelsPerNeper : 1; }
    [[nodiscard]] bool needsPair() const { return of == OutputOf::PairStrip || of == OutputOf::WholePair; }
};

namespace outputs {

// The columns of a solve: one strip's values, in the mode that was solved.
extern const Output resistance, inductance, conductance, capacitance, stripImpedance, stripReactance,
    effectivePermittivity, attenuation, stripLosslessImpedance, delay, conductorLoss, dielectricLoss, radiationLoss,
    stripLoss, sideGroundLoss, backMetalLoss;
// Their estimated relative errors, which are NaN unless they were asked for.
extern const Output resistanceError, inductanceError, conductanceError, capacitanceError;
// The columns of a pair.
extern const Output oddImpedance, evenImpedance, differentialImpedance, commonImpedance, coupling, oddPermittivity,
    evenPermittivity, oddAttenuation, evenAttenuation;
// The line's impedance as a user means it: for a pair the differential one, whatever mode the options name.
extern const Output impedance, losslessImpedance;

} // namespace outputs

using OutputList = std::span<const Output* const>;

OutputList everyOutput();
/// Those parts of it, in the order of their columns.
OutputList solveOutputs();
OutputList errorOutputs();
OutputList pairOutputs();

/// By its name or its short name. Null if there is none.
const Output* findOutput(std::string_view name);
const Output& outputMeasuredAs(MeasuredValue value);

/// From the line's point in the output's mode. It must not need both.
double outputValue(const Output& output, const LinePoint& point, ImpedanceKind kind);

/// Plots and readouts show an impedance as that of the whole line, and all else as one strip's. This turns ofStrip()
/// into the value that they show.
double shownFactor(const Output& output, ImpedanceKind kind);
/// The label of such values, for one plot or table of lines of these kinds: "Differential impedance".
std::string shownLabel(const Output& output, std::span<const ImpedanceKind> kinds);
std::string shownLabel(const Output& output, ImpedanceKind kind);

/// For messages, in the unit of its column: "50 Ω", "12.3 dB/m".
std::string displayOutput(const Output& output, double value, int digits = 4);

/// What some outputs are read from: the line at the same frequencies in each mode that they need, the odd one first.
struct SolvedOutputs {
    std::vector<Result> modes = {};
    PairMode chosen = PairMode::Odd; ///< For the outputs that have no mode of their own.

    [[nodiscard]] std::size_t size() const { return modes.front().points.size(); }
    [[nodiscard]] double frequency(std::size_t point) const { return modes.front().points.at(point).frequency; }
    /// The output must be one of those that were solved for.
    [[nodiscard]] double value(const Output& output, std::size_t point) const;
};

/// Throws InputError if an output needs a pair and the line is none, and whatever the solver throws.
SolvedOutputs solveFor(Solver& solver, const Design& design, OutputList wanted, std::span<const double> frequencies,
                       const SolveOptions& options = {}, const std::stop_token& stop = {});

/// One value by the least work, with no error estimate. An output that needs only the capacitances may go without a
/// frequency, and each dielectric then has its stated permittivity. Throws as solveFor() does.
double solveOutput(Solver& solver, const Design& design, const Output& output, std::optional<double> frequency,
                   const SolveOptions& options = {}, const std::stop_token& stop = {});

/// That a design is a single line, where `key` or an output needs a pair.
InputError lackOfPair(const std::string& key = "line.spacing");

} // namespace lw
