#include "formats/measured_table.h"

#include "base/error.h"
#include "base/input_limits.h"
#include "base/names.h"
#include "base/text.h"
#include "base/units.h"
#include "formats/files.h"
#include "formats/measured_heading.h"
#include "formats/text_scan.h"
#include "formats/touchstone_format.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace lw {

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
        cell = std::string(trimmed(cell));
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

/// "50,000,000" and "1 250 000" without their marks. With one mark alone a number could be a decimal, and is kept.
std::string withoutGrouping(const std::string& cell)
{
    for (const std::string_view mark : {",", ".", "'", " ", "\u00A0", "\u202F"}) {
        std::string digits = cell.substr(0, cell.find(mark));
        const std::size_t lead = digits.size();
        std::string_view rest = std::string_view(cell).substr(lead);
        for (; rest.starts_with(mark) && rest.size() >= mark.size() + 3; rest.remove_prefix(mark.size() + 3))
            digits += rest.substr(mark.size(), 3);
        if (rest.empty() && lead >= 1 && lead <= 3 && digits.size() >= lead + 6 &&
            digits.find_first_not_of("0123456789") == std::string::npos)
            return digits;
    }
    return cell;
}

bool isBlankCell(std::string_view cell)
{
    const std::string word = lowerCase(cell);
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
            if (!trimmed(*line).empty() && !line->starts_with('#') && !line->starts_with('!'))
                readRow(splitRow(*line, m_separator));
        }
        checkWhole();
        nameLeftOut();
        std::ranges::stable_sort(m_measurement.points, {}, &MeasuredPoint::frequency);
        return std::move(m_measurement);
    }

private:
    struct Column {
        std::size_t index = 0;
        MeasuredHeading heading = {};

        /// Of several columns for one quantity, the one in least doubt is taken.
        [[nodiscard]] int doubt() const { return heading.factor ? (heading.loose ? 1 : 0) : 2; }
    };

    /// Whether the header has a frequency and something measured.
    bool findColumns()
    {
        m_columns.clear();
        for (std::size_t index = 0; index < m_header.size(); ++index) {
            if (const std::optional<MeasuredHeading> heading = measuredHeading(m_header[index]))
                m_columns.push_back({index, *heading});
        }
        std::erase_if(m_columns, [all = m_columns](const Column& column) {
            return std::ranges::any_of(all, [&](const Column& other) {
                return other.heading.value == column.heading.value && other.doubt() < column.doubt();
            });
        });
        const auto frequencies = std::ranges::count_if(
            m_columns, [](const Column& column) { return column.heading.value == &MeasuredPoint::frequency; });
        return frequencies > 0 && std::ssize(m_columns) > frequencies;
    }

    [[nodiscard]] bool isUsed(std::size_t index) const
    {
        return std::ranges::count(m_columns, index, &Column::index) > 0;
    }

    /// By their headings, or else by their numbers.
    [[nodiscard]] std::string columnNames(const std::set<std::size_t>& indices) const
    {
        std::string names;
        for (const std::size_t index : indices) {
            const bool hasHeading = index < m_header.size() && !m_header[index].empty();
            names += names.empty() ? "" : ", ";
            names += hasHeading ? translate("core", "“%1”").arg(excerpt(m_header[index])).str()
                                : translate("core", "column %1").arg(static_cast<double>(index + 1)).str();
        }
        return names;
    }

    [[nodiscard]] std::set<std::size_t> unusedAmong(const CsvRow& cells) const
    {
        std::set<std::size_t> unused;
        for (std::size_t index = 0; index < cells.size(); ++index) {
            if (!cells[index].empty() && !isUsed(index))
                unused.insert(index);
        }
        return unused;
    }

    void nameLeftOut()
    {
        m_leftOut.merge(unusedAmong(m_header));
        for (const Column& column : m_columns) {
            if (!m_measurement.has(column.heading.value))
                m_leftOut.insert(column.index);
        }
        if (!m_leftOut.empty()) {
            m_measurement.warnings.push_back(
                translate("core", "These columns are left out, as empty, doubled or not a quantity with a unit that is "
                                  "known: %1.")
                    .arg(columnNames(m_leftOut)));
        }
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
        std::string unknown;
        for (auto line = m_lines.next(); line && m_lines.lineNumber() <= longestPreamble; line = m_lines.next()) {
            for (const char separator : {';', '\t', ',', ' '}) {
                m_separator = separator;
                m_header = splitRow(line->substr(0, longestHeader), separator);
                if (separator == ' ')
                    joinBracketedUnits();
                if (findColumns() && (separator != ' ' || nextRowFits()))
                    return;
                if (m_columns.empty() || separator == ' ' || m_header.size() < 2)
                    continue;
                if (takeUnitsBelow())
                    return;
                if (unknown.empty() && nextRowFits())
                    unknown = columnNames(unusedAmong(m_header));
            }
        }
        if (!unknown.empty()) {
            throw InputError(
                m_fileName, translate("core", "These headings are not known: %1. The header must name the frequency "
                                              "and something measured, as in “Frequency (GHz), eps_eff, Loss (dB/cm)”.")
                                .arg(unknown));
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
    static bool couldBeUnits(const CsvRow& cells)
    {
        return std::ranges::none_of(
            cells, [](const std::string& cell) { return cell.find_first_of("0123456789") == 0 || scanNumber(cell); });
    }

    bool addUnits(const CsvRow& cells)
    {
        for (std::size_t index = 0; index < std::min(cells.size(), m_header.size()); ++index) {
            const std::optional<MeasuredHeading> heading = measuredHeading(m_header[index]);
            if (!cells[index].empty() && !(heading && heading->hasUnit))
                m_header[index] += ' ' + cells[index];
        }
        return findColumns();
    }

    /// For headings that mean nothing without their units, such as "IL" and "R".
    bool takeUnitsBelow()
    {
        LineScanner ahead = m_lines;
        const CsvRow cells = splitRow(ahead.next().value_or(""), m_separator);
        if (!couldBeUnits(cells) || !addUnits(cells))
            return false;
        m_lines = ahead;
        ++m_rows;
        return true;
    }

    void checkColumns() const
    {
        for (const Column& column : m_columns) {
            const MeasuredHeading& heading = column.heading;
            const std::string title = excerpt(m_header[column.index]);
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
                             .arg(excerpt(m_header[column.index]))
                             .arg(column.heading.example));
    }

    double readCell(const std::string& cell, const Column& column)
    {
        const std::optional<double> number = scanNumber(withoutGrouping(cell));
        const bool isFrequency = column.heading.value == &MeasuredPoint::frequency;
        if (!number && isFrequency && (!column.heading.factor || lowerCase(cell).ends_with("hz"))) {
            try {
                return parseQuantity(cell, Quantity::Frequency, {});
            } catch (const InputError& error) {
                m_lines.fail(error.reason());
            }
        }
        if (!number || !std::isfinite(*number * column.heading.factor.value_or(1))) {
            m_lines.fail(translate("core", "“%1”, under “%2”, is not a number.")
                             .arg(excerpt(cell))
                             .arg(excerpt(m_header[column.index])));
        }
        if (!column.heading.factor)
            m_highestBareFrequency = std::max(m_highestBareFrequency, *number);
        for (Mark* mark : {&m_comma, &m_point}) {
            if (couldBeThousands(cell, mark->letter))
                mark->doubtful = cell;
            else if (std::ranges::count(cell, mark->letter) == 1)
                mark->decimal = true;
            else if (std::ranges::count(cell, mark->letter) > 1)
                mark->grouping = true;
        }
        return *number * column.heading.factor.value_or(1);
    }

    void readRow(const CsvRow& cells)
    {
        if (cells.empty())
            return;
        if (m_rows++ == 0 && couldBeUnits(cells)) {
            if (!addUnits(cells))
                m_lines.fail(translate("core", "This row holds neither numbers nor known units."));
            return;
        }
        if (m_measurement.points.empty())
            checkColumns();
        if (cells.size() > m_header.size() && m_separator == ',' && scanNumber(cells[m_header.size()]))
            m_lines.fail(translate(
                "core", "There are more cells than headings. With decimal commas, separate the cells by semicolons."));

        m_leftOut.merge(unusedAmong(cells));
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
        const bool commaIsDecimal =
            !m_comma.grouping && (m_comma.decimal || m_point.grouping || (m_separator == ';' && !hasPoints));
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
        bool grouping = false;
        std::string doubtful = {};
    };

    LineScanner m_lines;
    std::string m_fileName;
    char m_separator = ',';
    CsvRow m_header;
    std::vector<Column> m_columns;
    std::set<std::size_t> m_leftOut;
    std::size_t m_rows = 0;
    Mark m_comma = {','};
    Mark m_point = {'.'};
    double m_highestBareFrequency = 0;
    Measurement m_measurement;
};

} // namespace

Measurement parseMeasuredTable(std::string_view text, const std::string& fileName)
{
    if (looksLikeTouchstone(text)) {
        throw InputError(fileName, translate("core", "This is a Touchstone file, not a table. Extract the line from it "
                                                     "first, which needs its length or a second line."));
    }
    return MeasuredTableReader(text, fileName).read();
}

Measurement readMeasuredTable(const std::filesystem::path& path)
{
    return parseMeasuredTable(readText(path, limits::dataFileBytes), path.string());
}

} // namespace lw
