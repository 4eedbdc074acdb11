#include "validation/sections.h"

#include <QApplication>

#include <iostream>

using namespace lw;

namespace {

Page validationPage()
{
    Page page;
    page.heading(1, "Validation");
    page.paragraph(
        "The default method's numerical error is a few tenths of a per cent, and its own estimate is a fair guide to "
        "that. Quasi-static results are several per cent low in effective permittivity and loss at millimetre waves, "
        "so keep full wave on there. [Measured loss](#against-measurement) can differ by tens of per cent, on rough or "
        "plated copper and on a CPW above 50 GHz. So can the R of the [approximate methods](#approximate-methods).");
    page.paragraph(
        "`./dev validate` computes this page and its pictures afresh; edit `tests/validation`, not the page.");
    addTableErrors(page);
    addWaveErrors(page);
    addMeasuredLines(page);
    addAltiumLines(page);
    addApproximateErrors(page);
    addChapterClaims(page);
    addChapterFigures(page);
    return page;
}

} // namespace

/// Writes validation.md and its pictures into the folder given, or into the checkout's docs.
int main(int argc, char** argv)
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    const std::filesystem::path docs = argc > 1 ? argv[1] : LINEWRIGHT_SOURCE_DIR "/docs";
    try {
        validationPage().write(docs, "validation");
    } catch (const std::exception& error) {
        std::cerr << "linewright-validate: " << error.what() << '\n';
        return 1;
    }
    std::cout << "Wrote validation.md in " << docs.string() << '\n';
    return 0;
}
