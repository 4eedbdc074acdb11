#include "io/measured_table.h"

#include "io/files.h"
#include "io/measured_heading.h"
#include "io/text_scan.h"
#include "model/error.h"
#include "model/input_limits.h"
#include "model/text.h"
#include "model/units.h"

#include <algorithm>
#include <cmath>

namespace linewright {

namespace {

using CsvRow = std::vector<std::string>;

constexpr std::size_t mostColumns = 1000;
constexpr std::size_t longestPreamble = 1000;

/// A space as `separator` stands for any run of blanks. Empty cells at the end are dropped.
CsvRow splitRow(std::string_view line, char separator)
{
    CsvRow cells(1);
    bool quoted = false;
    for (const char letter : line) {
        const bool separates = !quoted && (letter == separator || (separator == ' ' && letter == '\t'));
        if (letter == '"')
            quoted = !quoted;
        else if (!separates)
            cells.back() += letter;
        else if (cells.size() == mostColumns)
            break;
        else if (separator != ' ' || !cells.back().empty())
            cells.emplace_back();
    }
    for (std::string& cell : cells)
        cell = std::string(withoutMargins(cell));
    while (!cells.empty() && cells.back().empty())
        cells.pop_back();
    return cells;
}

/// "1,000" and "25.400" could be either a decimal or a grouped thousand. "0,125" and "1,5" could not.
bool couldBeThousands(std::string_view cell, char mark)
{
    const std::size_t at = cell.find(mark);
    return at >= 1 && at <= 3 && cell.size() == at + 4 && cell.front() != '0' &&
           cell.find_first_not_of("0123456789", at + 1) == std::string_view::npos;
}

bool isBlankCell(std::string_view cell)
{
    const std::string word = asciiLowerCase(cell);
    return word.empty() || word == "-" || word == "nan" || word == "n/a" || word == "na" || word == "#n/a";
}

class MeasuredTableReader {
public:
    MeasuredTableReader(std::string_view text, const std::string& fileName)
        : m_lines(text, fileName), m_fileName(fileName)
    {
    }

    Measurement read()
    {
        findHeader();
        while (const std::optional<std::string_view> line = m_lines.next()) {
            if (!withoutMargins(*line).empty() && !line->starts_with('#') && !line->starts_with('!'))
                readRow(splitRow(*line, m_separator));
        }
        checkWhole();
        std::ranges::stable_sort(m_measurement.points, {}, &MeasuredPoint::frequency);
        return std::move(m_measurement);
    }

private:
    struct Column {
        std::size_t index = 0;
        MeasuredHeading heading = {};
    };

    /// Whether the header has a frequency and something measured.
    bool findColumns()
    {
        m_columns.clear();
        for (std::size_t index = 0; index < m_header.size(); ++index) {
            if (const std::optional<MeasuredHeading> heading = measuredHeading(m_header[index]))
                m_columns.push_back({index, *heading});
        }
        const auto frequencies = std::ranges::count_if(
            m_columns, [](const Column& column) { return column.heading.value == &MeasuredPoint::frequency; });
        return frequencies > 0 && std::ssize(m_columns) > frequencies;
    }

    /// "Freq (GHz) Loss (dB/m)" has two columns, though spaces divide it in four.
    void joinBracketedUnits()
    {
        CsvRow joined;
        for (const std::string& word : m_header) {
            if (!joined.empty() && (word.starts_with('(') || word.starts_with('[')))
                joined.back() += word;
            else if (word != "#" && word != "!" && word != "%")
                joined.push_back(word);
        }
        m_header = joined;
    }

    void findHeader()
    {
        constexpr std::size_t longestHeader = 10000;
        for (auto line = m_lines.next(); line && m_lines.lineNumber() <= longestPreamble; line = m_lines.next()) {
            for (const char separator : {';', '\t', ',', ' '}) {
                m_separator = separator;
                m_header = splitRow(line->substr(0, longestHeader), separator);
                if (separator == ' ')
                    joinBracketedUnits();
                if (findColumns() && (separator != ' ' || nextRowFits()))
                    return;
            }
        }
        throw InputError(m_fileName,
                         translate("core", "No header was found. It must name the frequency and something measured, "
                                           "as in “Frequency (GHz), eps_eff, Loss (dB/cm)”."));
    }

    /// Tells a header set apart by spaces from a title such as "Loss against frequency".
    [[nodiscard]] bool nextRowFits() const
    {
        LineScanner ahead = m_lines;
        while (const std::optional<std::string_view> line = ahead.next()) {
            if (const CsvRow cells = splitRow(*line, m_separator); !cells.empty())
                return cells.size() == m_header.size() && scanNumber(cells.front());
        }
        return false;
    }

    /// Some programs put the units in a row of their own.
    bool takeAsUnits(const CsvRow& cells)
    {
        if (std::ranges::any_of(cells, [](const std::string& cell) {
                return cell.find_first_of("0123456789") == 0 || scanNumber(cell);
            }))
            return false;
        for (const Column& column : m_columns) {
            if (!column.heading.hasUnit && column.index < cells.size())
                m_header[column.index] += ' ' + cells[column.index];
        }
        if (!findColumns())
            m_lines.fail(translate("core", "This row holds neither numbers nor known units."));
        return true;
    }

    void checkColumns() const
    {
        for (const Column& column : m_columns) {
            const MeasuredHeading& heading = column.heading;
            const std::string title = excerptOf(m_header[column.index]);
            if (!heading.factor && (heading.hasUnit || heading.value != &MeasuredPoint::frequency))
                failForUnit(column);
            if (std::ranges::count(m_columns, heading.value, [](const Column& other) { return other.heading.value; }) >
                1)
                throw InputError(
                    m_fileName,
                    translate("core", "“%1” and another column hold the same quantity. Keep one.").arg(title));
        }
    }

    [[noreturn]] void failForUnit(const Column& column) const
    {
        throw InputError(m_fileName,
                         translate("core", "The column “%1” needs its full unit in its heading, as in “%2”.")
                             .arg(excerptOf(m_header[column.index]))
                             .arg(column.heading.example));
    }

    double readCell(const std::string& cell, const Column& column)
    {
        const std::optional<double> number = scanNumber(cell);
        const bool isFrequency = column.heading.value == &MeasuredPoint::frequency;
        if (!number && isFrequency && !column.heading.factor) {
            try {
                return parseQuantity(cell, Quantity::Frequency, {});
            } catch (const InputError& error) {
                m_lines.fail(error.reason());
            }
        }
        if (!number || !std::isfinite(*number * column.heading.factor.value_or(1))) {
            m_lines.fail(translate("core", "“%1”, under “%2”, is not a number.")
                             .arg(excerptOf(cell))
                             .arg(excerptOf(m_header[column.index])));
        }
        if (!column.heading.factor)
            m_highestBareFrequency = std::max(m_highestBareFrequency, *number);
        for (Mark* mark : {&m_comma, &m_point}) {
            if (couldBeThousands(cell, mark->letter))
                mark->doubtful = cell;
            else if (cell.find(mark->letter) != std::string::npos)
                mark->decimal = true;
        }
        return *number * column.heading.factor.value_or(1);
    }

    void readRow(const CsvRow& cells)
    {
        if (cells.empty())
            return;
        if (m_rows++ == 0 && takeAsUnits(cells))
            return;
        if (m_measurement.points.empty())
            checkColumns();
        if (cells.size() > m_header.size() && m_separator == ',' && scanNumber(cells[m_header.size()]))
            m_lines.fail(translate(
                "core", "There are more cells than headings. With decimal commas, separate the cells by semicolons."));

        MeasuredPoint point = {.frequency = MeasuredPoint::absent};
        int values = 0;
        for (const Column& column : m_columns) {
            if (column.index < cells.size() && !isBlankCell(cells[column.index])) {
                point.*column.heading.value = readCell(cells[column.index], column);
                values += column.heading.value != &MeasuredPoint::frequency ? 1 : 0;
            }
        }
        if (values == 0 || point.frequency == 0)
            return;
        const bool inRange = point.frequency >= limits::lowestFrequency && point.frequency <= limits::highestFrequency;
        if (!inRange)
            m_lines.fail(translate("core", "The frequency is missing or out of range."));
        if (std::ssize(m_measurement.points) > limits::frequencyPoints)
            m_lines.fail(translate("core", "There are more than %1 frequencies.").arg(limits::frequencyPoints + 1));
        m_measurement.points.push_back(point);
    }

    void checkWhole() const
    {
        if (m_measurement.points.empty())
            throw InputError(m_fileName, translate("core", "The table holds no measured values."));

        // Bare numbers are hertz only where nothing else makes sense.
        constexpr double plainlyHertz = 1e6;
        if (m_highestBareFrequency > 0 && m_highestBareFrequency < plainlyHertz) {
            failForUnit(*std::ranges::find_if(m_columns, [](const Column& column) { return !column.heading.factor; }));
        }

        const bool hasPoints = m_point.decimal || !m_point.doubtful.empty();
        const bool commaIsDecimal = m_comma.decimal || (m_separator == ';' && !hasPoints);
        const std::string& doubtful = commaIsDecimal ? m_point.doubtful : m_comma.doubtful;
        if (!doubtful.empty()) {
            throw InputError(m_fileName, translate("core", "“%1” could be a decimal or a number of thousands. Use one "
                                                           "decimal mark throughout, and no grouping.")
                                             .arg(doubtful));
        }

        const auto gains = [](const MeasuredPoint& point) { return point.attenuation < 0; };
        const auto loses = [](const MeasuredPoint& point) { return point.attenuation > 0; };
        if (std::ranges::any_of(m_measurement.points, gains) && std::ranges::none_of(m_measurement.points, loses))
            throw InputError(m_fileName,
                             translate("core", "Every loss is negative. Give attenuation as a positive number."));
    }

    /// What the numbers so far say about a comma or a point.
    struct Mark {
        char letter = 0;
        bool decimal = false;
        std::string doubtful = {};
    };

    LineScanner m_lines;
    std::string m_fileName;
    char m_separator = ',';
    CsvRow m_header;
    std::vector<Column> m_columns;
    std::size_t m_rows = 0;
    Mark m_comma = {','};
    Mark m_point = {'.'};
    double m_highestBareFrequency = 0;
    Measurement m_measurement;
};

} // namespace

Measurement parseMeasuredTable(std::string_view text, const std::string& fileName)
{
    return MeasuredTableReader(text, fileName).read();
}

Measurement readMeasuredTable(const std::filesystem::path& path)
{
    return parseMeasuredTable(readText(path, limits::dataFileBytes), path.string());
}

} // namespace linewright
