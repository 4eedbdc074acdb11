#include "bench.h"

#include "base/units.h"
#include "model/parameters.h"
#include "solve/solver.h"

#include <QFile>
#include <QProcess>

#include <algorithm>
#include <cmath>
#include <iostream>
#include <stdexcept>

namespace lw::bench {

double percentile(std::vector<double> values, double fraction)
{
    std::ranges::sort(values);
    return values.at(static_cast<std::size_t>(std::ceil(fraction * static_cast<double>(values.size()))) - 1);
}

std::vector<double> medianSecondsInTurn(const Settings& settings, const std::vector<std::function<void()>>& works)
{
    std::vector<std::vector<double>> times(works.size());
    const Stopwatch total;
    do {
        for (std::size_t k = 0; k < works.size(); ++k) {
            const Stopwatch run;
            works[k]();
            times[k].push_back(run.seconds());
        }
    } while (!settings.quick && (times.front().size() < 5 || total.seconds() < settings.seconds));
    std::vector<double> medians(works.size());
    std::ranges::transform(times, medians.begin(),
                           [](const std::vector<double>& each) { return percentile(each, 0.5); });
    return medians;
}

double medianSeconds(const Settings& settings, const std::function<void()>& work)
{
    return medianSecondsInTurn(settings, {work}).front();
}

double coldSolveSeconds(const Settings& settings, const Design& design, const SolveOptions& options)
{
    return medianSeconds(settings, [&] { Solver().solve(design, options); });
}

double warmSolveSeconds(const Settings& settings, const Design& design, const SolveOptions& options,
                        const std::string& key)
{
    Solver solver;
    solver.solve(design, options);
    double phase = 0;
    return medianSeconds(settings, [&] {
        phase += 0.3;
        solver.solve(withValue(design, key, valueOf(design, key) * (1 + 0.03 * std::sin(phase))), options);
    });
}

double coldMatricesSeconds(const Settings& settings, const Design& design)
{
    return medianSeconds(settings, [&] { Solver().matricesAt(design, design.frequencies.values()); });
}

QString residentMemory(const QString& field)
{
    QFile status("/proc/self/status");
    if (!status.open(QIODevice::ReadOnly))
        return "unknown";
    const QString kibibytes = QString(status.readAll()).section(field + ':', 1).section("kB", 0, 0);
    return QString::number(kibibytes.toDouble() * 1024 / 1e6, 'f', 1) + " MB";
}

std::filesystem::path referenceFile(const std::string& name)
{
    return LINEWRIGHT_SOURCE_DIR "/tests/data/reference/" + name + ".json";
}

ReferenceTable headlineTable()
{
    const std::vector<ReferenceTable> tables = referenceTables({"basic"});
    return *std::ranges::find(tables, headline, &ReferenceTable::name);
}

QString runProgram(const QString& program, const QStringList& arguments)
{
    QProcess process;
    process.start(program, arguments);
    if (!process.waitForFinished(-1) || process.exitStatus() != QProcess::NormalExit || process.exitCode() != 0)
        throw std::runtime_error((program + " failed: " + process.readAllStandardError()).toStdString());
    return process.readAllStandardOutput();
}

void printText(const QString& text)
{
    std::cout << text.toStdString() << '\n' << std::flush;
}

void printTable(const QString& title, const QStringList& headings)
{
    printText("\n## " + title + '\n');
    printRow(headings);
    printRow(QStringList(headings.size(), "---"));
}

void printRow(const QStringList& cells)
{
    printText("| " + cells.join(" | ") + " |");
}

QString figure(double value)
{
    return std::abs(value) >= 1000 ? QString::number(value, 'f', 0) : QString::fromStdString(formatNumber(value, 3));
}

QString milliseconds(double seconds)
{
    return figure(1e3 * seconds) + " ms";
}

QString percent(double fraction)
{
    return QString::number(100 * fraction, 'f', 2) + '%';
}

} // namespace lw::bench
