#pragma once

#include "validation/page.h"

namespace lw {

void addTableErrors(Page& page);
void addWaveErrors(Page& page);
void addApproximateErrors(Page& page);
void addChapterFigures(Page& page);
void addChapterClaims(Page& page);
void addMeasuredLines(Page& page);
void addAltiumLines(Page& page);

} // namespace lw
