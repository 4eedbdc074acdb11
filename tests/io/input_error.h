#pragma once

#include "base/error.h"

#include <QString>

/// The message of the InputError that `action` throws, or an empty string if it throws none.
template <typename Action>
QString inputErrorOf(const Action& action)
{
    try {
        action();
    } catch (const lw::InputError& error) {
        return QString::fromUtf8(error.what());
    }
    return {};
}

#define VERIFY_REFUSED(statement, words)                                                                               \
    do {                                                                                                               \
        const QString refusalText = inputErrorOf([&] { (void)(statement); });                                          \
        QVERIFY2(refusalText.contains(words), qPrintable("The message was: " + refusalText));                          \
    } while (false)
