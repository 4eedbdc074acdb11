#pragma once

#include "model/document.h"

#include <QString>

#include <array>

namespace lw {

inline constexpr std::array lengthUnits = {LengthUnit::Micrometre, LengthUnit::Millimetre, LengthUnit::Mil};
inline constexpr std::array lossUnits = {LossUnit::DbPerCm, LossUnit::DbPerM, LossUnit::DbPerInch, LossUnit::NpPerM};

/// The units in which the user reads values, and whose words the labels use (see words.h).
struct DisplayUnits {
    LengthUnit length = LengthUnit::Micrometre;
    LossUnit loss = LossUnit::DbPerCm;
    Technology technology = Technology::Wafer;

    /// "µm", and its size in metres.
    [[nodiscard]] QString lengthSymbol() const;
    [[nodiscard]] double lengthInMetres() const;

    /// "dB/cm", and the factor that turns Np/m into it.
    [[nodiscard]] QString lossSymbol() const;
    [[nodiscard]] double lossPerNeper() const;

    /// The run of line to which R, L, G and C are referred. It follows the loss unit: "cm", "m" or "in".
    [[nodiscard]] QString runSymbol() const;
    [[nodiscard]] double runInMetres() const;

    bool operator==(const DisplayUnits&) const = default;
};

/// A line's length reads better in millimetres than in the micrometres of its cross-section.
DisplayUnits lineLengthUnits(DisplayUnits units);

} // namespace lw
