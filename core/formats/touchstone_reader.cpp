#include "formats/touchstone_reader.h"
#include "base/error.h"
#include "base/input_limits.h"
#include "base/names.h"
#include "base/text.h"
#include "formats/files.h"
#include "formats/text_scan.h"
#include "formats/touchstone_format.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <utility>

namespace lw {

namespace {

constexpr int mostPorts = 64;

int portsByExtension(const std::string& fileName)
{
    const std::string ending = lowerCase(std::filesystem::path(fileName).extension().string());
    if (ending.size() < 4 || ending.back() != 'p')
        return 2;
    const double ports = scanNumber(ending.substr(2, ending.size() - 3)).value_or(2);
    return static_cast<int>(std::clamp<double>(ports, 1, mostPorts));
}

class TouchstoneReader {
public:
    TouchstoneReader(std::string_view text, const std::string& fileName) : m_lines(text, fileName), m_fileName(fileName)
    {
        m_format.ports = portsByExtension(fileName);
    }

    TouchstoneFile read()
    {
        while (const std::optional<std::string_view> whole = m_lines.next()) {
            // Old DOS programs end a file with a control-Z.
            const std::string_view line = trimmed(whole->substr(0, whole->find_first_of("!\x1A")));
            if (line.empty())
                continue;
            if (line.front() == '[')
                readKeyword(line);
            else if (m_part == Part::References)
                readReferences(line);
            else if (m_part == Part::MixedOrder)
                readMixedOrder(lowerCase(line));
            else if (m_part == Part::Data && line.front() == '#')
                readOptions(line.substr(1));
            else if (m_part == Part::Data)
                readData(line);
        }
        if (!m_record.empty())
            m_lines.fail(translate("core", "The file ends in the middle of a frequency's data."));
        if (m_network.frequencies.empty())
            throw InputError(m_fileName, translate("core", "The file holds no network data."));
        if (m_promised && *m_promised != m_records) {
            throw InputError(
                m_fileName,
                translate("core", "The file announces %1 frequencies but holds %2.").arg(*m_promised).arg(m_records));
        }
        m_network.ports = m_format.ports;
        m_network.references = m_format.portReferences();
        return {std::move(m_network), m_format};
    }

private:
    enum class Part { Data, References, MixedOrder, Information, Rest };

    [[nodiscard]] double number(std::string_view word) const
    {
        const std::optional<double> value = scanNumber(word);
        if (!value)
            m_lines.fail(translate("core", "“%1” is not a number.").arg(excerpt(word)));
        return *value;
    }

    [[nodiscard]] int count(std::string_view word, int most) const
    {
        const double value = number(word);
        if (value < 1 || value > most || value != std::floor(value))
            m_lines.fail(translate("core", "This must be a whole number from 1 to %1.").arg(most));
        return static_cast<int>(value);
    }

    [[nodiscard]] double reference(std::string_view word) const
    {
        const double ohms = number(word);
        if (ohms <= 0)
            m_lines.fail(translate("core", "A reference impedance must be above zero."));
        return ohms;
    }

    template <typename Value>
    [[nodiscard]] static bool choose(const std::string& word, const std::map<std::string, Value>& choices, Value& value)
    {
        const auto choice = choices.find(word);
        if (choice != choices.end())
            value = choice->second;
        return choice != choices.end();
    }

    void readOptions(std::string_view line)
    {
        using enum TouchstoneFormat::Pairs;
        using enum TouchstoneFormat::Matrix;
        if (std::exchange(m_hasOptions, true))
            return; // The standard says to ignore all but the first.
        const std::vector<std::string_view> words = wordsOf(line);
        for (std::size_t index = 0; index < words.size(); ++index) {
            const std::string word = lowerCase(words[index]);
            if (choose(word, {{"hz", 1.0}, {"khz", 1e3}, {"mhz", 1e6}, {"ghz", 1e9}, {"thz", 1e12}},
                       m_format.frequencyUnit) ||
                choose(word, {{"ri", RealImaginary}, {"ma", MagnitudeAngle}, {"db", DecibelAngle}}, m_format.pairs) ||
                choose(word, {{"s", Scattering}, {"y", Admittance}, {"z", Impedance}}, m_format.matrix))
                continue;
            if (word == "g" || word == "h")
                m_lines.fail(translate("core", "Hybrid parameters are not supported. Save the data as S-parameters."));
            if (word != "r" || index + 1 == words.size())
                m_lines.fail(translate("core", "“%1” does not belong in the option line.").arg(excerpt(words[index])));
            m_format.references = {reference(words[++index])};
            while (index + 1 < words.size() && scanNumber(words[index + 1]))
                m_format.references.push_back(reference(words[++index]));
        }
    }

    void readReferences(std::string_view line)
    {
        for (const std::string_view word : wordsOf(line))
            m_format.references.push_back(reference(word));
        if (std::ssize(m_format.references) >= m_format.ports)
            m_part = Part::Data;
    }

    /// "d1,3 d2,4 c1,3 c2,4 s5", which may run over several lines.
    void readMixedOrder(std::string_view line)
    {
        using enum MixedPort::Kind;
        for (const std::string_view word : wordsOf(line)) {
            MixedPort port;
            const std::size_t comma = word.find(',');
            if (!choose(std::string(word.substr(0, 1)), {{"s", Single}, {"d", Differential}, {"c", Common}},
                        port.kind) ||
                (port.kind == Single) != (comma == std::string_view::npos))
                failForMixedOrder();
            port.positive = count(word.substr(1, comma - 1), m_format.ports);
            if (port.kind != Single)
                port.negative = count(word.substr(comma + 1), m_format.ports);
            m_format.mixedOrder.push_back(port);
        }
        if (std::ssize(m_format.mixedOrder) >= m_format.ports)
            m_part = Part::Data;
    }

    [[noreturn]] void failForMixedOrder() const
    {
        m_lines.fail(translate("core", "The mixed-mode order must name each port once: alone, as in “S1”, or in a pair "
                                       "of one reference impedance, as in “D1,2 C1,2”."));
    }

    void checkMixedOrder() const
    {
        using enum MixedPort::Kind;
        const std::vector<MixedPort>& order = m_format.mixedOrder;
        const std::vector<double> references = m_format.portReferences();
        std::multiset<int> named;
        for (const MixedPort& port : order) {
            if (std::max(port.positive, port.negative) > m_format.ports)
                failForMixedOrder();
            if (port.kind != Common)
                named.insert({port.positive, port.negative});
            const auto isPartner = [&port](const MixedPort& other) {
                return other.kind != port.kind &&
                       std::minmax(other.positive, other.negative) == std::minmax(port.positive, port.negative);
            };
            if (port.kind != Single && (std::ranges::count_if(order, isPartner) != 1 ||
                                        references[static_cast<std::size_t>(port.positive - 1)] !=
                                            references[static_cast<std::size_t>(port.negative - 1)]))
                failForMixedOrder();
        }
        for (int port = 1; port <= m_format.ports; ++port) {
            if (named.count(port) != 1 || std::ssize(order) != m_format.ports)
                failForMixedOrder();
        }
    }

    void readKeyword(std::string_view line)
    {
        const std::size_t close = line.find(']');
        if (close == std::string_view::npos)
            m_lines.fail(translate("core", "A keyword lacks its closing bracket."));
        std::string keyword = lowerCase(line.substr(1, close - 1));
        std::erase_if(keyword, [](char letter) { return letter == ' ' || letter == '_' || letter == '-'; });

        if (m_part == Part::Information || m_part == Part::Rest) {
            if (m_part == Part::Information && keyword == "endinformation")
                m_part = Part::Data;
        } else if (m_part == Part::References) {
            m_lines.fail(translate("core", "There must be one reference impedance for each port."));
        } else if (m_part == Part::MixedOrder) {
            failForMixedOrder();
        } else if (keyword == "begininformation") {
            m_part = Part::Information;
        } else if (keyword == "end" || keyword == "noisedata") {
            m_part = Part::Rest;
        } else if (m_records > 0 || !m_record.empty()) {
            m_lines.fail(translate("core", "This keyword must come before the network data."));
        } else {
            readHeading(keyword, lowerCase(trimmed(line.substr(close + 1))), line);
        }
    }

    void readHeading(const std::string& keyword, const std::string& argument, std::string_view line)
    {
        using enum TouchstoneFormat::Shape;
        bool understood = true;
        if (keyword == "version") {
            m_format.version2 = argument.starts_with('2');
            understood = m_format.version2 || argument.starts_with('1');
        } else if (keyword == "numberofports") {
            m_format.ports = count(argument, mostPorts);
        } else if (keyword == "numberoffrequencies") {
            m_promised = count(argument, limits::frequencyPoints + 1);
        } else if (keyword == "twoportdataorder") {
            understood = choose(argument, {{"21_12", true}, {"12_21", false}}, m_format.s21First);
        } else if (keyword == "matrixformat") {
            understood = choose(argument, {{"full", Full}, {"lower", Lower}, {"upper", Upper}}, m_format.shape);
        } else if (keyword == "reference") {
            m_format.references.clear();
            m_part = Part::References;
            readReferences(argument);
        } else if (keyword == "mixedmodeorder") {
            m_format.mixedOrder.clear();
            m_part = Part::MixedOrder;
            readMixedOrder(argument);
        } else {
            understood = keyword == "networkdata" || keyword == "numberofnoisefrequencies";
        }
        if (!understood)
            m_lines.fail(translate("core", "“%1” is not supported.").arg(excerpt(line)));
    }

    [[nodiscard]] bool startsNoise(const std::vector<std::string_view>& words) const
    {
        constexpr std::size_t noiseColumns = 5;
        return !m_format.version2 && m_format.ports == 2 && m_record.empty() && m_records > 0 &&
               words.size() == noiseColumns &&
               number(words.front()) * m_format.frequencyUnit <= m_network.frequencies.back();
    }

    void readData(std::string_view line)
    {
        if (!m_hasOptions)
            m_lines.fail(translate("core", "The option line, such as “# GHz S RI R 50”, must come before the data."));
        const std::vector<std::string_view> words = wordsOf(line);
        if (startsNoise(words)) {
            m_part = Part::Rest;
            return;
        }
        const std::size_t size = 1 + m_format.numbersPerPoint();
        if (m_record.size() + words.size() > size) {
            m_lines.fail(translate("core", "The numbers do not add up: with %1 ports, each frequency takes %2.")
                             .arg(m_format.ports)
                             .arg(static_cast<double>(size)));
        }
        for (const std::string_view word : words) {
            const bool isDecibels = m_format.pairs == TouchstoneFormat::Pairs::DecibelAngle && m_record.size() % 2 == 1;
            const bool isSilence = isDecibels && (lowerCase(word) == "-inf" || lowerCase(word) == "-infinity");
            m_record.push_back(isSilence ? -INFINITY : number(word));
        }
        if (m_record.size() == size)
            finishRecord();
    }

    void finishRecord()
    {
        // Instruments commonly take one more point than a round number.
        if (++m_records > limits::frequencyPoints + 1)
            m_lines.fail(translate("core", "There are more than %1 frequencies.").arg(limits::frequencyPoints + 1));
        if (m_format.references.size() != 1 && std::ssize(m_format.references) != m_format.ports)
            m_lines.fail(translate("core", "There must be one reference impedance for each port."));
        if (m_records == 1 && !m_format.mixedOrder.empty())
            checkMixedOrder();
        const double frequency = m_record.front() * m_format.frequencyUnit;
        if (frequency < 0 || frequency > limits::highestFrequency)
            m_lines.fail(translate("core", "The frequency is out of range. Check the unit in the option line."));
        if (m_records > 1 && frequency < m_network.frequencies.back())
            m_lines.fail(translate("core", "The frequencies must rise."));

        const std::vector<Complex> values = m_format.scattering(std::span(m_record).subspan(1));
        if (!std::ranges::all_of(values, [](Complex value) { return std::isfinite(std::norm(value)); }))
            m_lines.fail(translate("core", "These numbers give no finite S-parameters."));
        // A sweep in segments repeats the frequency where two of them meet.
        if (m_records == 1 || frequency > m_network.frequencies.back()) {
            m_network.frequencies.push_back(frequency);
            m_network.values.insert(m_network.values.end(), values.begin(), values.end());
        }
        m_record.clear();
    }

    LineScanner m_lines;
    std::string m_fileName;
    TouchstoneFormat m_format;
    Part m_part = Part::Data;
    bool m_hasOptions = false;
    std::optional<int> m_promised;
    int m_records = 0;
    std::vector<double> m_record;
    Network m_network;
};

} // namespace

TouchstoneFile parseTouchstoneFile(std::string_view text, const std::string& fileName)
{
    return TouchstoneReader(text, fileName).read();
}

bool looksLikeTouchstone(std::string_view text)
{
    static const std::set<std::string_view> optionWords = {"hz", "khz", "mhz", "ghz", "thz", "s",
                                                           "y",  "z",   "ri",  "ma",  "db",  "r"};
    LineScanner lines(text, {});
    while (const std::optional<std::string_view> whole = lines.next()) {
        const std::string line = lowerCase(trimmed(whole->substr(0, whole->find('!'))));
        if (line.empty())
            continue;
        const std::vector<std::string_view> words = wordsOf(std::string_view(line).substr(1));
        const auto isOption = [](std::string_view word) { return optionWords.contains(word) || scanNumber(word); };
        return line.starts_with("[version]") ||
               (line.starts_with('#') && words.size() > 2 && std::ranges::all_of(words, isOption));
    }
    return false;
}

Network parseTouchstone(std::string_view text, const std::string& fileName)
{
    return parseTouchstoneFile(text, fileName).network;
}

Network readTouchstone(const std::filesystem::path& path)
{
    return parseTouchstone(readText(path, limits::dataFileBytes), path.string());
}

} // namespace lw
