#pragma once

#include "../circuit_setup.h"
#include "../impedance_table_setup.h"
#include "../model/design.h"

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

// What a document keeps besides its design: plain values, in SI units. Keys are those of model/parameters.h, and a
// study checks them against the design when it runs. For a pair, every impedance here is the differential one.
namespace linewright {

struct Measurement;

/// A design kept for comparison.
struct Pin {
    std::string name = {};
    Design design = {};

    bool operator==(const Pin&) const = default;
};

/// Keeps the lossless impedance at `ohms` by moving the parameter `key`.
struct ImpedanceHold {
    double ohms = 50;
    std::string key = {};

    bool operator==(const ImpedanceHold&) const = default;
};

struct SweepSetup {
    std::string key = {};
    double from = 0;
    double to = 0;
    int steps = 21; ///< Evenly spaced, ends included.
    double frequency = 1e10;
    std::optional<ImpedanceHold> hold = {};
    /// The result that the window plots, by the name that the plot command takes, or "z0_lossless".
    std::string shown = {};

    bool operator==(const SweepSetup&) const = default;
};

struct ParameterBounds {
    std::string key = {};
    double low = 0;
    double high = 0;

    bool operator==(const ParameterBounds&) const = default;
};

struct LeastLossSetup {
    double ohms = 50; ///< The lossless impedance to hold.
    double frequency = 1e10;
    /// The parameters that may move. Holding the impedance uses one up, so a search needs two or more.
    std::vector<ParameterBounds> bounds = {};

    bool operator==(const LeastLossSetup&) const = default;
};

enum class Distribution {
    Normal, ///< The tolerance is three standard deviations.
    Uniform,
};

/// Plus or minus `amount`, about the design's value.
struct Tolerance {
    std::string key = {};
    double amount = 0;
    bool relative = false; ///< `amount` is a fraction of the value.

    bool operator==(const Tolerance&) const = default;
};

struct ToleranceSetup {
    std::vector<Tolerance> tolerances = {};
    Distribution distribution = Distribution::Normal;
    double frequency = 1e10; ///< Where the ranking and the yield are taken.
    double lowOhms = 45;     ///< The window on Re Z0 that counts toward the yield.
    double highOhms = 55;
    int samples = 500;
    std::uint32_t seed = 1;

    bool operator==(const ToleranceSetup&) const = default;
};

struct Studies {
    std::optional<SweepSetup> sweep = {};
    std::optional<LeastLossSetup> leastLoss = {};
    std::optional<ToleranceSetup> tolerances = {};
    std::optional<ImpedanceTableSetup> table = {};
    std::optional<CircuitSetup> circuit = {};

    bool operator==(const Studies&) const = default;
};

/// The impedance that the design is meant to have, and how it is met.
struct DesignTarget {
    double ohms = 50;
    std::string key = {}; ///< The parameter that is solved for it. Empty for the usual one.
    bool hold = false;    ///< It is met again after every edit.
    bool lossless = true; ///< It is the lossless impedance at the cursor, rather than Re Z0 there.

    bool operator==(const DesignTarget&) const = default;
};

/// A measured line that the design is compared with.
struct SavedMeasurement {
    std::string name = {};
    std::shared_ptr<const Measurement> data = {}; ///< Null while there is none.

    /// By value.
    bool operator==(const SavedMeasurement& other) const;
};

/// What a design is made on. It chooses words and defaults, and never changes a result.
enum class Technology { Board, Wafer };

enum class LengthUnit { Micrometre, Millimetre, Mil };
enum class LossUnit { DbPerCm, DbPerM, DbPerInch, NpPerM };

/// How the design was last looked at.
struct SavedView {
    std::optional<double> cursorFrequency = {};
    std::optional<LengthUnit> lengthUnit = {};
    std::optional<LossUnit> lossUnit = {};

    bool operator==(const SavedView&) const = default;
};

/// Everything in a design file.
struct DocumentContent {
    Design design = {};
    std::vector<Pin> pins = {};
    Studies studies = {};
    std::optional<DesignTarget> target = {};
    SavedMeasurement measurement = {};
    std::optional<Technology> technology = {};
    SavedView view = {};

    bool operator==(const DocumentContent&) const = default;
};

} // namespace linewright
