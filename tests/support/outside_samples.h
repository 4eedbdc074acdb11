#pragma once

#include <QTest>

#include <filesystem>

namespace lw {

/// The folder that LINEWRIGHT_DATA names. It holds other people's files, which are not kept in the repository.
inline std::filesystem::path outsideSamples()
{
    return qEnvironmentVariable("LINEWRIGHT_DATA").toStdU16String();
}

} // namespace lw

/// Starts a test that reads outsideSamples().
#define NEEDS_OUTSIDE_SAMPLES()                                                                                        \
    do {                                                                                                               \
        if (lw::outsideSamples().empty())                                                                              \
            QSKIP("LINEWRIGHT_DATA does not name a folder of other people's files.");                                  \
    } while (false)
