#include "bench.h"

#include "analysis/solver.h"
#include "model/units.h"

#include <QProcess>

#include <algorithm>
#include <cmath>
#include <iostream>
#include <stdexcept>

namespace linewright::bench {

double percentile(std::vector<double> values, double fraction)
{
    std::ranges::sort(values);
    return values.at(static_cast<std::size_t>(std::ceil(fraction * static_cast<double>(values.size()))) - 1);
}

double medianSeconds(const Settings& settings, const std::function<void()>& work)
{
    std::vector<double> times;
    const Stopwatch total;
    do {
        const Stopwatch run;
        work();
        times.push_back(run.seconds());
    } while (!settings.quick && (times.size() < 5 || total.seconds() < 0.3));
    return percentile(times, 0.5);
}

double coldSolveSeconds(const Settings& settings, const Design& design, const SolveOptions& options)
{
    return medianSeconds(settings, [&] { Solver().solve(design, options); });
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

} // namespace linewright::bench
