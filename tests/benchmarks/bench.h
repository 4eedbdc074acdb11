#pragma once

#include "model/design.h"
#include "solve/options.h"
#include "support/reference_table.h"

#include <QString>
#include <QStringList>

#include <chrono>
#include <functional>
#include <string>
#include <vector>

namespace lw::bench {

/// The design that most figures are taken on.
inline constexpr const char* headline = "si_vgroove_cpw_20";
ReferenceTable headlineTable();
/// By its folder and name: "free/two_pairs".
std::filesystem::path referenceFile(const std::string& name);

struct Settings {
    bool quick = false;   ///< Few repeats: enough to see that everything runs.
    double seconds = 0.3; ///< How long each piece of work is repeated for.
};

class Stopwatch {
public:
    [[nodiscard]] double seconds() const { return std::chrono::duration<double>(Clock::now() - m_start).count(); }

private:
    using Clock = std::chrono::steady_clock;
    Clock::time_point m_start = Clock::now();
};

double percentile(std::vector<double> values, double fraction);

/// The median wall time of `work`, over as many runs as fit in the settings' time, and at least five.
double medianSeconds(const Settings& settings, const std::function<void()>& work);
/// The same for several, run in turn, so that the machine's drift falls on them alike.
std::vector<double> medianSecondsInTurn(const Settings& settings, const std::vector<std::function<void()>>& works);

/// The report is Markdown, on standard output.
void printText(const QString& text);
void printTable(const QString& title, const QStringList& headings);
void printRow(const QStringList& cells);
QString milliseconds(double seconds);
QString percent(double fraction);
QString figure(double value);

/// The median time of a new solver over the design's band.
double coldSolveSeconds(const Settings& settings, const Design& design, const SolveOptions& options);

double coldMatricesSeconds(const Settings& settings, const Design& design);
/// The median time to solve again after each of a run of small changes to one value, as in a drag.
double warmSolveSeconds(const Settings& settings, const Design& design, const SolveOptions& options,
                        const std::string& key);

/// `field` is VmRSS for the present, or VmHWM for the peak.
QString residentMemory(const QString& field);

/// Returns what it printed. Throws if it fails.
QString runProgram(const QString& program, const QStringList& arguments);

void benchMethods(const Settings& settings);
void benchSections(const Settings& settings);
void benchPresets(const Settings& settings);
void benchWaves(const Settings& settings);
void benchStages(const Settings& settings);
void benchScaling(const Settings& settings);
void benchLaunch(const Settings& settings);
void benchDrag(const Settings& settings);
void benchMemory(const Settings& settings);
void benchPeers(const Settings& settings);

/// The child process of benchLaunch(): starts as the program does, and prints a line at its first solved plot.
int runLaunchProbe();

} // namespace lw::bench
