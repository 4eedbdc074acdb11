#include "validation/comparison.h"
#include "validation/sections.h"

#include <QFile>
#include <QRegularExpression>

#include <algorithm>
#include <chrono>

namespace lw {
namespace {

/// The quickest of several runs, which is the one least disturbed by other work.
double quickestSeconds(const std::function<void()>& work)
{
    constexpr int runs = 9;
    auto quickest = std::chrono::duration<double>::max();
    for (int run = 0; run < runs; ++run) {
        const auto start = std::chrono::steady_clock::now();
        work();
        quickest = std::min<std::chrono::duration<double>>(quickest, std::chrono::steady_clock::now() - start);
    }
    return quickest.count();
}

QString processorName()
{
    QFile file("/proc/cpuinfo");
    const QString text = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    const QString name = QRegularExpression(R"(model name\s*:\s*(.+))").match(text).captured(1);
    return name.isEmpty() ? "an unnamed processor" : name;
}

QString twoDigits(double value)
{
    return rounded(value, std::max(0, 1 - static_cast<int>(std::floor(std::log10(value)))));
}

} // namespace

void addRunTimes(Page& page)
{
    struct Row {
        const char* design;
        NamedMethod method;
        QStringList chapter;
    };
    const NamedMethod thin{"Thin map", {Method::ThinMap}};
    const NamedMethod thick{"Thick map", {Method::Map}};
    const NamedMethod filaments{"Filaments", {Method::Field}};
    const NamedMethod ribbons{"Ribbons", {Method::Ribbon}};
    const std::vector<Row> chapterTable{{"si_vgroove_cpw_20", thin, {"2", "8.6", "0.15"}},
                                        {"si_vgroove_cpw_20", thick, {"6", "8.6", "0.15"}},
                                        {"si_vgroove_cpw_20", filaments, {"1009", "300", "350"}},
                                        {"si_vgroove_cpw_20", ribbons, {"265", "3", "7"}},
                                        {"si_microstrip", thin, {"2", "8.6", "0.15"}},
                                        {"si_microstrip", thick, {"6", "8.6", "0.15"}},
                                        {"si_microstrip", filaments, {"599", "35", "75"}},
                                        {"si_microstrip", ribbons, {"165", "1.4", "1.8"}}};
    QList<QStringList> rows;
    for (const Row& row : chapterTable) {
        const Design design = referenceDesign(row.design);
        const SolveOptions& options = row.method.options;
        const double setUp = quickestSeconds([&] { Solver(false).solveAt(design, std::array{1e10}, options); });
        Solver solver(false);
        const int unknowns = solver.solve(design, options).unknowns;
        FrequencyRange band = design.frequencies;
        const double sweep = quickestSeconds([&] {
            band.start *= 1.01; // New frequencies, so that no result can be reused.
            solver.solveAt(design, band.values(), options);
        });
        rows << QStringList{
            inCode(row.design), row.method.name,        row.chapter[0], QString::number(unknowns),
            row.chapter[1],     twoDigits(setUp * 1e3), row.chapter[2], twoDigits(sweep / band.points * 1e6)};
    }
    page.heading(2, "Unknowns and run times");
    page.paragraph(
        QString("The chapter's table 3.1, from an IBM RISC 6000, beside ours on one core of %1. Our set-up is a "
                "cold solve at one frequency, capacitance included, and our time per frequency is from a sweep "
                "of 200 after it; each is the quickest of nine runs. The unknowns of our maps are the free "
                "prevertices of the half-section, and those of our field solvers also cover only one half.")
            .arg(processorName()));
    page.table({"Design", "Method", "Unknowns, chapter", "Ours", "Set-up, chapter (s)", "Ours (ms)",
                "Per frequency, chapter (s)", "Ours (µs)"},
               rows);
}

} // namespace lw
