#pragma once

#include "formats/files.h"
#include "io/outside_tools.h"

#include <QTemporaryDir>

#include <string>

/// Runs `analysis` on a subcircuit with 50 Ω on every port, and `source` behind the first. With 2 V there, the ports'
/// voltages are S-parameters. A row holds the frequency or the time, and then each port's voltage.
inline NumberRows runNgspice(const std::string& subcircuit, std::size_t nets, const QString& source,
                             const QString& analysis)
{
    QString loads;
    QString ports;
    QString write = "\nwrdata out.txt";
    for (std::size_t port = 1; port <= 2 * nets; ++port) {
        loads += QString("R%1 p%1 %2 50\n").arg(port).arg(port == 1 ? "src" : "0");
        ports += QString(" p%1").arg(port);
        write += QString(" v(p%1)").arg(port);
    }
    const QString deck = "bench\n.include line.cir\nV1 src 0 " + source + '\n' + loads + "X1" + ports +
                         " 0 line\n.control\nset wr_singlescale\n" + analysis + write + "\nquit 0\n.endc\n.end\n";
    const QTemporaryDir folder;
    lw::writeFile(folder.filePath("line.cir").toStdString(), subcircuit);
    lw::writeFile(folder.filePath("bench.cir").toStdString(), deck.toStdString());
    runTool("ngspice", {"-b", "-n", "bench.cir"}, folder.path());
    return numberRows(QString::fromStdString(lw::readText(folder.filePath("out.txt").toStdString(), 1U << 26U)));
}
