#pragma once

#include "model/design.h"
#include "widgets/common/display_units.h"

#include <QString>

#include <string>
#include <vector>

// A design in words, for captions and for the names of pins.
namespace lw {

/// "Microstrip", "Stripline pair", "Free section".
QString designTypeName(const Design& design);

/// One thing that can be said of a design. Two designs differ in it if the texts under one key differ.
struct DesignFact {
    std::string key = {};
    QString text = {};    ///< "Width 20 µm"
    bool leading = false; ///< A caption gives it.
    bool derived = false; ///< It follows from a formula.
};

/// The type, then the values in the order of the form, then the rest. What follows from a formula comes last.
std::vector<DesignFact> designFacts(const Design& design, const DisplayUnits& units);

/// The type, with enough of the dimensions and materials to recognise it by.
QString describeDesign(const Design& design, const DisplayUnits& units);

} // namespace lw
