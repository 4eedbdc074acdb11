#include "api/errors.h"
#include "api/network_types.h"
#include "api/solver.h"
#include "api/study_types.h"
#include "exports/spice.h"
#include "exports/sweep_table.h"
#include "exports/touchstone.h"
#include "formats/touchstone_reader.h"
#include "linewright/io/spice.h"
#include "linewright/io/sweep_table.h"
#include "linewright/io/touchstone.h"

// Tables, Touchstone files and SPICE circuits.
namespace linewright::api {

LINEWRIGHT_STRUCT(Table, columns, rows);
LINEWRIGHT_STRUCT(SpiceExport, text, sections, transmissionError, warnings, reflectionError);

} // namespace linewright::api

namespace linewright {

using api::inCore;
using api::toCore;

std::string formatCsv(const Table& table, char separator)
{
    return inCore<std::string>([&] { return lw::formatCsv(toCore(table), separator); });
}

std::string formatJson(const Table& table)
{
    return inCore<std::string>([&] { return lw::formatJson(toCore(table)); });
}

std::vector<std::string> resultColumns(bool withErrors)
{
    return lw::resultColumns(withErrors);
}

std::vector<Cell> resultCells(const LinePoint& point, bool withErrors)
{
    return lw::resultCells(toCore(point), withErrors);
}

Table resultTable(const Result& result)
{
    return inCore<Table>([&] { return lw::resultTable(toCore(result)); });
}

Table sweepTable(const SweepResult& result)
{
    return inCore<Table>([&] { return lw::sweepTable(toCore(result)); });
}

std::string formatTouchstone(const Network& network, std::span<const std::string> comments)
{
    return inCore<std::string>([&] { return lw::formatTouchstone(toCore(network), comments); });
}

Network parseTouchstone(std::string_view text, const std::string& fileName)
{
    return inCore<Network>([&] { return lw::parseTouchstone(text, fileName); });
}

Network readTouchstone(const std::filesystem::path& path)
{
    return inCore<Network>([&] { return lw::readTouchstone(path); });
}

SpiceExport spiceSubcircuit(Solver& solver, const Design& design, double length, double reference,
                            const SolveOptions& options, const std::stop_token& stop)
{
    return inCore<SpiceExport>([&] {
        return lw::spiceSubcircuit(coreSolver(solver), toCore(design), length, reference, toCore(options), stop);
    });
}

} // namespace linewright
