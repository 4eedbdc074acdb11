#pragma once

#include "editing/line_edits.h"
#include "presets/line_type.h"
#include "widgets/editor/part_commands.h"

namespace lw {

inline LineDesign boardMicrostrip()
{
    LineDesign design;
    design.line = {.type = &lineTypeNamed("microstrip"),
                   .width = 300e-6,
                   .thickness = 35e-6,
                   .height = 200e-6,
                   .backThickness = 35e-6,
                   .backWidth = 4e-3};
    return design;
}

/// Stands in for the document: every edit is accepted at once.
struct AcceptedEdits {
    explicit AcceptedEdits(const Design& start) : edits(start), commands(edits)
    {
        const auto accept = [this, start](const Design& next) { edits.setDesign(asLineIfItFits(next, start)); };
        QObject::connect(&edits, &DesignEdits::designEdited, accept);
        QObject::connect(&edits, &DesignEdits::valuesEdited, accept);
        QObject::connect(&edits, &DesignEdits::refused, [this](const QString& reason) { refusal = reason; });
    }

    [[nodiscard]] const Design& design() const { return edits.design(); }
    [[nodiscard]] LineDesign line() const { return lineOf(design()).value(); }

    DesignEdits edits;
    PartCommands commands;
    QString refusal;
};

} // namespace lw
