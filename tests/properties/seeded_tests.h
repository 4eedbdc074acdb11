#pragma once

#include <QTest>

#include <cmath>
#include <random>
#include <stdexcept>

namespace lw {

/// A row for each seed. LINEWRIGHT_DESIGNS sets how many there are, and LINEWRIGHT_SEED the first.
inline void addSeedRows(int usualCount)
{
    QTest::addColumn<int>("seed");
    const int first = qEnvironmentVariableIntValue("LINEWRIGHT_SEED");
    const int count = qEnvironmentVariableIntValue("LINEWRIGHT_DESIGNS");
    for (int seed = first; seed < first + (count > 0 ? count : usualCount); ++seed)
        QTest::addRow("seed %d", seed) << seed;
}

/// In [0, 1), and the same with every standard library.
inline double nextUniform(std::mt19937_64& random)
{
    return std::ldexp(static_cast<double>(random() >> 11U), -53);
}

/// Fails this seed alone if the check throws. An uncaught exception would end the whole run.
template <typename Test, typename Check>
void attempt(Test* test, Check check)
{
    try {
        (test->*check)();
    } catch (const std::runtime_error& error) {
        QFAIL(error.what());
    }
}

} // namespace lw
