#pragma once

#include <QList>
#include <QProcess>
#include <QString>
#include <QStringList>

/// What one run of the real linewright-cli gave.
struct CliRun {
    int status = -1; ///< Stays -1 if the program crashed or hung.
    QString output = {};
    QString errors = {};

    /// The cells under one heading of the CSV output.
    [[nodiscard]] QStringList cells(const QString& heading) const
    {
        const QStringList lines = output.split('\n', Qt::SkipEmptyParts);
        const qsizetype index = lines.value(0).split(',').indexOf(heading);
        QStringList column;
        for (qsizetype row = 1; index >= 0 && row < lines.size(); ++row)
            column << lines[row].split(',').value(index);
        return column;
    }

    /// NaN if there is no such number.
    [[nodiscard]] double number(const QString& heading, qsizetype row = 0) const
    {
        bool valid = false;
        const double value = cells(heading).value(row).toDouble(&valid);
        return valid ? value : qQNaN();
    }
};

/// Runs the program with no display, and with each "NAME=VALUE" of `variables` added to its environment.
inline CliRun runCli(const QStringList& arguments, const QStringList& variables = {})
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
        environment.remove(name);
    for (const QString& variable : variables)
        environment.insert(variable.section('=', 0, 0), variable.section('=', 1));

    QProcess process;
    process.setProcessEnvironment(environment);
    process.start(LINEWRIGHT_CLI, arguments);
    const bool ended = process.waitForFinished(600000) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, process.readAllStandardOutput(), process.readAllStandardError()};
}

inline QString examplePath(const QString& name)
{
    return LINEWRIGHT_SOURCE_DIR "/resources/examples/" + name + ".json";
}
