#pragma once

#include "app/cli/command.h"
#include "widgets/common/display_units.h"
#include "widgets/plots/figure_export.h"
#include "widgets/plots/line_figures.h"

#include <functional>
#include <vector>

/// What the commands that draw have in common.
namespace lw::cli {

/// --title, --measured, --length-unit, --loss-unit and -o.
std::vector<Option> pictureOptions(const std::string& outputHelp);

/// The document's own, where the options name none.
DisplayUnits givenUnits(const Arguments& arguments, const DocumentContent& document = {});
std::vector<NamedMeasurement> givenMeasurements(const Arguments& arguments);

/// Throws InputError unless -o names a PNG, SVG or PDF file, so that a slip costs no solve.
void checkPictureName(const Arguments& arguments);

/// Starts Qt without a display, and writes what `make` returns to -o.
void writePicture(const Arguments& arguments, const std::function<Artwork()>& make);

/// A file's name without its folder and ending.
QString shortName(const std::string& path);

} // namespace lw::cli
