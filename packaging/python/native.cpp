// The compiled part of the Python module. It trades in plain lists: the package in linewright/ adds the arrays, the
// units and the documentation.

#include "base/range_checks.h"
#include "exports/sweep_table.h"
#include "formats/design_file.h"
#include "formats/document_file.h"
#include "formats/measured_table.h"
#include "measure/fit.h"
#include "network/modes.h"
#include "network/network.h"
#include "solve/method_choice.h"
#include "studies/synthesis_outcome.h"

#include <pybind11/complex.h>
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include <algorithm>
#include <chrono>
#include <functional>
#include <future>
#include <map>

namespace py = pybind11;

namespace lw {
namespace {

using Numbers = std::vector<double>;
using Texts = std::vector<std::string>;

/// Runs `work` without the interpreter's lock, and stops it on Ctrl+C.
void runUnlocked(const std::function<void(const std::stop_token&)>& work)
{
    std::stop_source source; // NOLINT(misc-const-correctness): request_stop() is const only in some libraries
    std::future<void> done = std::async(std::launch::async, work, source.get_token());
    const auto finishesSoon = [&] {
        const py::gil_scoped_release unlocked;
        return done.wait_for(std::chrono::milliseconds(50)) == std::future_status::ready;
    };
    while (!finishesSoon()) {
        if (PyErr_CheckSignals() != 0) {
            source.request_stop();
            const py::gil_scoped_release unlocked;
            done.wait();
            break;
        }
    }
    if (PyErr_Occurred() != nullptr)
        throw py::error_already_set();
    done.get();
}

SolveOptions optionsFrom(const std::string& method, const std::string& mode, double tolerance)
{
    const auto found = std::ranges::find(methods(), method, [](Method each) { return name(each); });
    if (found == methods().end()) {
        std::string known;
        for (const Method each : methods())
            known += (known.empty() ? "" : ", ") + std::string(name(each));
        throw InputError("method", "\"" + method + "\" is not one of: " + known + '.');
    }
    if (mode != "odd" && mode != "even")
        throw InputError("mode", "\"" + mode + "\" is not one of: odd, even.");
    if (tolerance != 0 && !estimatesError(*found))
        throw InputError("tolerance", "Only the method filament estimates its error.");
    return {.method = *found,
            .mode = mode == "odd" ? PairMode::Odd : PairMode::Even,
            .estimateError = tolerance != 0,
            .tolerance = tolerance,
            .checkWidths = true};
}

Texts reasonsOf(const std::vector<Caution>& cautions)
{
    Texts reasons(cautions.size());
    std::ranges::transform(cautions, reasons.begin(), &Caution::reason);
    return reasons;
}

Quantity quantityOfKind(const std::string& kind)
{
    static const std::map<std::string, Quantity> kinds = {{"length", Quantity::Length},
                                                          {"frequency", Quantity::Frequency},
                                                          {"impedance", Quantity::Impedance},
                                                          {"fraction", Quantity::Fraction}};
    return kinds.at(kind);
}

DocumentContent withDesign(DocumentContent document, const Design& design)
{
    document.design = design;
    return document;
}

DocumentContent withSettings(const DocumentContent& document, const Texts& settings)
{
    const Design design = applySettings(document.design, settings);
    validate(design);
    return withDesign(document, design);
}

py::tuple textOf(const DocumentContent& document)
{
    Texts leftOut;
    const std::string text = formatDocument(document, &leftOut);
    return py::make_tuple(text, leftOut);
}

Texts keysOf(const DocumentContent& document)
{
    Texts keys;
    for (const Parameter& each : parameters(document.design))
        keys.push_back(each.key);
    return keys;
}

py::tuple solveLine(const DocumentContent& document, const Numbers& frequencies, const SolveOptions& options)
{
    Result result;
    runUnlocked(
        [&](const std::stop_token& stop) { result = Solver().solveAt(document.design, frequencies, options, stop); });
    const Table table = resultTable(result);
    return py::make_tuple(table.columns, table.rows, reasonsOf(result.cautions));
}

LineMatrices solveMatrices(const DocumentContent& document, const Numbers& frequencies, const SolveOptions& options)
{
    LineMatrices line;
    runUnlocked(
        [&](const std::stop_token& stop) { line = Solver().matricesAt(document.design, frequencies, options, stop); });
    return line;
}

py::tuple matricesOfLine(const DocumentContent& document, const Numbers& frequencies, const SolveOptions& options)
{
    const LineMatrices line = solveMatrices(document, frequencies, options);
    Numbers entries;
    for (const MatrixPoint& point : line.points) {
        for (const RealMatrix* matrix : {&point.resistance, &point.inductance, &point.conductance, &point.capacitance})
            entries.insert(entries.end(), matrix->values.begin(), matrix->values.end());
    }
    return py::make_tuple(line.nets, entries, reasonsOf(line.cautions));
}

py::tuple modesOfLine(const DocumentContent& document, const Numbers& frequencies, const SolveOptions& options)
{
    const LineMatrices line = solveMatrices(document, frequencies, options);
    std::vector<std::vector<Eigenmode>> found;
    runUnlocked([&](const std::stop_token& /*stop*/) { found = modesOf(line.points); });
    Numbers permittivities;
    Numbers losses;
    std::vector<Complex> voltages;
    for (const std::vector<Eigenmode>& point : found) {
        for (const Eigenmode& mode : point) {
            permittivities.push_back(mode.effectivePermittivity);
            losses.push_back(decibelsPerNeper * mode.attenuation());
            voltages.insert(voltages.end(), mode.voltages.begin(), mode.voltages.end());
        }
    }
    return py::make_tuple(line.nets, permittivities, losses, voltages, reasonsOf(line.cautions));
}

py::tuple networkOfLine(const DocumentContent& document, const Numbers& frequencies, double length, double reference,
                        const SolveOptions& options)
{
    validateTerminals(length, reference);
    const LineMatrices line = solveMatrices(document, frequencies, options);
    Network network;
    runUnlocked([&](const std::stop_token& /*stop*/) { network = lineNetwork(line.points, length, reference); });
    return py::make_tuple(network.ports, network.values, reasonsOf(line.cautions));
}

py::tuple synthesizeLine(const DocumentContent& document, const std::string& key, double ohms,
                         std::optional<double> frequency, const SolveOptions& options)
{
    Design design;
    Texts cautions;
    runUnlocked([&](const std::stop_token& stop) {
        Solver solver;
        const Goal target = impedanceGoal(ohms, frequency);
        design = synthesize(solver, document.design, key, target, options, stop).design;
        cautions = synthesisCautions(solver, document.design, key, design, target, options, stop);
    });
    return py::make_tuple(withSynthesis(document, design, ohms), cautions);
}

py::tuple sweepLine(const DocumentContent& document, const std::string& key, double from, double to, int steps,
                    double frequency, double ohms, const std::optional<std::string>& heldKey,
                    const SolveOptions& options)
{
    SweepSetup setup = {key, from, to, steps, frequency};
    if (heldKey)
        setup.hold = ImpedanceHold{ohms, *heldKey};
    SweepResult result;
    runUnlocked([&](const std::stop_token& stop) { result = sweep(document.design, setup, options, {.stop = stop}); });
    Texts cautions = result.warnings;
    for (const SweepStep& step : result.steps) {
        if (!step.point)
            cautions.push_back(step.problem);
    }
    const Table table = sweepTable(result);
    return py::make_tuple(table.columns, table.rows, cautions);
}

py::tuple fitLine(const DocumentContent& document, const std::string& source, bool isPath, const Texts& keys,
                  const SolveOptions& options)
{
    FitResult fit;
    Texts cautions;
    runUnlocked([&](const std::stop_token& stop) {
        const Measurement measurement = isPath ? readMeasuredTable(source) : parseMeasuredTable(source, "measured");
        fit = fitMaterials(document.design, measurement, keys, options, {.stop = stop});
        cautions = measurement.warnings;
    });
    cautions.insert(cautions.end(), fit.warnings.begin(), fit.warnings.end());
    py::list values;
    for (const FittedValue& each : fit.values)
        values.append(py::make_tuple(each.key, each.value, each.uncertainty));
    return py::make_tuple(withDesign(document, fit.design), values, fit.poor, cautions);
}

void bindDocument(py::module_& module)
{
    using Content = const DocumentContent&;
    py::class_<DocumentContent>(module, "Document")
        .def("text", &textOf)
        .def("write", [](Content self, const std::string& path) { return writeDocument(path, self); })
        .def("equals", [](Content self, Content other) { return self == other; })
        .def("with_settings", &withSettings)
        .def("keys", &keysOf)
        .def("value", [](Content self, std::string_view key) { return valueInUse(self.design, key); })
        .def("parse_value",
             [](Content self, const std::string& key, const std::string& text) {
                 return parseQuantity(text, parameter(self.design, key).quantity, key);
             })
        .def("format_value", [](Content self, const std::string& key,
                                double value) { return formatQuantity(value, parameter(self.design, key).quantity); })
        .def("frequencies", [](Content self) { return self.design.frequencies.values(); });
    module.def("read", [](const std::string& path) { return readDocument(path); });
    module.def("parse", [](const std::string& text) { return parseDocument(text); });
}

// pybind11 asks for the pointer by value.
void translateInputError(std::exception_ptr thrown) // NOLINT(performance-unnecessary-value-param)
{
    try {
        if (thrown)
            std::rethrow_exception(thrown);
    } catch (const InputError& error) {
        PyErr_SetString(PyExc_ValueError, error.what());
    }
}

void bindModule(py::module_& module)
{
    module.attr("version") = LINEWRIGHT_VERSION;
    py::register_local_exception<SolveError>(module, "SolveError", PyExc_RuntimeError).doc() =
        "No solution exists, or none was found.";
    py::register_local_exception_translator(translateInputError);
    py::class_<SolveOptions>(module, "Options").def(py::init(&optionsFrom));
    bindDocument(module);
    module.def("quantity", [](const std::string& text, const std::string& kind, const std::string& field) {
        return parseQuantity(text, quantityOfKind(kind), field);
    });
    module.def("solve", &solveLine);
    module.def("matrices", &matricesOfLine);
    module.def("modes", &modesOfLine);
    module.def("network", &networkOfLine);
    module.def("synthesize", &synthesizeLine);
    module.def("sweep", &sweepLine);
    module.def("fit", &fitLine);
}

} // namespace
} // namespace lw

PYBIND11_MODULE(_native, module)
{
    lw::bindModule(module);
}
