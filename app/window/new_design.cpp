#include "app/window/new_design.h"

#include "app/window/examples.h"
#include "formats/material_library.h"
#include "presets/line_type.h"
#include "widgets/forms/starter_layers.h"

namespace lw {
namespace {

LineDesign newBoardLine(const DisplayUnits& units)
{
    const MaterialLibrary& library = MaterialLibrary::builtIn();
    const bool mils = units.length == LengthUnit::Mil;
    return {.line = {.type = &lineTypeNamed("microstrip"),
                     .width = mils ? 342.9e-6 : 340e-6,
                     .thickness = 35e-6,
                     .height = mils ? 203.2e-6 : 200e-6},
            .metal = library.metal("copper"),
            .substrate = library.dielectric("FR-4"),
            .cover = starterSolderMask(units),
            .correction = Correction::FullWave,
            .frequencies = {.stop = 20e9}};
}

LineDesign newWaferLine()
{
    LineDesign design = *lineOf(readExample(examples().front().id).design);
    design.line.groundWidth = 0;
    design.line.backWidth = 0;
    design.line.backThickness = 0;
    design.correction = Correction::FullWave;
    return design;
}

} // namespace

DocumentContent newDesign(const DisplayUnits& units)
{
    const bool board = units.technology == Technology::Board;
    return {.design = board ? newBoardLine(units) : newWaferLine(),
            .technology = units.technology,
            .view = {board ? 1e9 : 1e10, units.length, units.loss}};
}

} // namespace lw
