#pragma once

#include "formats/design_file.h"
#include "properties/random_design.h"

#include <QTest>

#include <cmath>
#include <random>
#include <stdexcept>

namespace lw {

/// A row for each seed: `rounds` for each line type. LINEWRIGHT_DESIGNS sets another count, and LINEWRIGHT_SEED the
/// first.
inline void addSeedRows(int rounds)
{
    QTest::addColumn<int>("seed");
    const int first = qEnvironmentVariableIntValue("LINEWRIGHT_SEED");
    const int asked = qEnvironmentVariableIntValue("LINEWRIGHT_DESIGNS");
    const int count = asked > 0 ? asked : rounds * static_cast<int>(lineTypes().size());
    for (int seed = first; seed < first + count; ++seed)
        QTest::addRow("seed %d", seed) << seed;
}

/// What one seed gives a check. The seeds go through the line types in turn.
struct Trial {
    RandomDesigns random;
    const LineType& type;
    std::size_t round = 0;
    Design design = {}; ///< The one under test, which is printed if the check fails.
};

/// Runs a check on the row's seed. An exception fails this seed alone, where an uncaught one would end the whole run.
inline void attempt(void (*check)(Trial&))
{
    QFETCH_GLOBAL(const int, seed);
    // In [0, 1), and the same with every standard library.
    const auto uniform = [generator = std::mt19937_64(seed)]() mutable {
        return std::ldexp(static_cast<double>(generator() >> 11U), -53);
    };
    const std::span<const LineType> types = lineTypes();
    Trial trial{RandomDesigns(uniform), types[seed % types.size()], seed / types.size()};
    try {
        check(trial);
    } catch (const std::runtime_error& error) {
        QTest::qFail(error.what(), __FILE__, __LINE__);
    }
    if (QTest::currentTestFailed())
        qInfo("%s", formatDesign(trial.design).c_str());
}

} // namespace lw
