#pragma once

#include <QProcess>
#include <QStringList>

#include <stdexcept>
#include <vector>

using NumberRows = std::vector<std::vector<double>>;

inline NumberRows numberRows(const QString& text)
{
    NumberRows rows;
    for (const QString& line : text.split('\n', Qt::SkipEmptyParts)) {
        std::vector<double>& row = rows.emplace_back();
        for (const QString& word : line.split(' ', Qt::SkipEmptyParts))
            row.push_back(word.toDouble());
    }
    return rows;
}

/// The standard output of a program that must succeed.
inline QString runTool(const QString& program, const QStringList& arguments, const QString& folder = {})
{
    QProcess process;
    process.setWorkingDirectory(folder);
    process.start(program, arguments);
    if (!process.waitForFinished(120000) || process.exitStatus() != QProcess::NormalExit || process.exitCode() != 0)
        throw std::runtime_error(
            (program + " failed: " + process.errorString() + '\n' + process.readAllStandardError()).toStdString());
    return process.readAllStandardOutput();
}

inline NumberRows readByScikitRf(const QString& path)
{
    return numberRows(runTool("/usr/bin/python3", {LINEWRIGHT_SOURCE_DIR "/tests/io/read_touchstone.py", path}));
}
