#pragma once

#include <QTest>

#include <cmath>

/// Fails the test unless `actual` is within the fraction `tolerance` of `expected`.
#define VERIFY_NEAR(actual, expected, tolerance)                                                                       \
    do {                                                                                                               \
        const double nearActual = (actual);                                                                            \
        const double nearExpected = (expected);                                                                        \
        QVERIFY2(                                                                                                      \
            std::abs(nearActual - nearExpected) <= (tolerance)*std::abs(nearExpected),                                 \
            qPrintable(                                                                                                \
                QStringLiteral(#actual " is %1, not %2").arg(nearActual, 0, 'g', 10).arg(nearExpected, 0, 'g', 10)));  \
    } while (false)
