#include "formats/json.h"

#include "base/error.h"
#include "base/input_limits.h"
#include "base/names.h"
#include "base/text.h"
#include "formats/words.h"
#include "model/parameters.h"

#include <algorithm>
#include <set>
#include <vector>

namespace lw {
namespace {

/// A pass over the text that builds nothing, and throws where the library would be silent, slow or obscure.
class JsonChecker : public Json::json_sax_t {
public:
    explicit JsonChecker(std::string_view text) : m_text(text) {}

    bool null() override { return endValue(); }
    bool boolean(bool /*value*/) override { return endValue(); }
    bool number_integer(number_integer_t /*value*/) override { return endValue(); }
    bool number_unsigned(number_unsigned_t /*value*/) override { return endValue(); }
    bool number_float(number_float_t /*value*/, const string_t& /*text*/) override { return endValue(); }
    bool string(string_t& /*value*/) override { return endValue(); }
    bool binary(binary_t& /*value*/) override { return endValue(); }
    bool start_object(std::size_t /*size*/) override { return open(false); }
    bool start_array(std::size_t /*size*/) override { return open(true); }
    bool end_object() override { return close(); }
    bool end_array() override { return close(); }

    bool key(string_t& name) override
    {
        Level& level = m_levels.back();
        level.key = excerpt(name);
        if (!level.keys.insert(name).second)
            throw InputError(field(), translate("core", "This key is repeated. Keep the one that you mean."));
        return true;
    }

    bool parse_error(std::size_t position, const std::string& /*token*/, const Json::exception& error) override
    {
        constexpr int numberOverflow = 406;
        if (error.id == numberOverflow)
            throw InputError(field(), translate("core", "This number is too large."));

        const bool truncated = position > m_text.size();
        const std::size_t at = truncated ? m_text.find_last_not_of(" \t\r\n") : std::max<std::size_t>(position, 1) - 1;
        if (at == std::string_view::npos)
            throw InputError("", translate("core", "The file is empty."));
        const std::string_view before = m_text.substr(0, at);
        const std::string place =
            translate("core", "line %1").arg(std::to_string(1 + std::ranges::count(before, '\n')));
        if (truncated)
            throw InputError(place, translate("core", "The file ends too early. It may have been cut short."));

        std::string_view line = m_text.substr(before.rfind('\n') + 1);
        line = line.substr(0, line.find('\n'));
        line.remove_prefix(std::min(line.find_first_not_of(" \t"), line.size()));
        throw InputError(place, syntaxReason(m_text.substr(at)).arg(excerpt(line)));
    }

private:
    struct Level {
        bool list = false;
        std::size_t count = 0;
        std::string key = {};
        std::set<std::string> keys = {};
    };

    static Text syntaxReason(std::string_view rest)
    {
        if (rest.starts_with('#'))
            return translate("core", "A comment must start with //: %1");
        if (rest.starts_with('\'') || rest.starts_with("“") || rest.starts_with("”") || rest.starts_with("„"))
            return translate("core", "JSON needs straight double quotes: %1");
        return translate("core", "This is not valid JSON. Check the quotes and commas up to here: %1");
    }

    bool open(bool list)
    {
        if (std::ssize(m_levels) >= limits::nesting)
            throw InputError(
                "", translate("core", "The brackets go deeper than the nesting limit of %1.").arg(limits::nesting));
        m_levels.push_back({.list = list});
        return true;
    }

    bool close()
    {
        m_levels.pop_back();
        return endValue();
    }

    bool endValue()
    {
        if (!m_levels.empty())
            ++m_levels.back().count;
        // An object that keeps its order takes quadratic time to fill.
        if (!m_levels.empty() && !m_levels.back().list && m_levels.back().count > mostKeysInObject)
            throw InputError(field(), translate("core", "One object holds more than the limit of %1 keys.")
                                          .arg(std::to_string(mostKeysInObject)));
        return true;
    }

    [[nodiscard]] std::string field() const
    {
        std::string path;
        for (const Level& level : m_levels)
            path = childField(path, level.list ? std::to_string(level.count) : level.key);
        return path;
    }

    std::string_view m_text;
    std::vector<Level> m_levels;
};

/// Puts spaces in place of comments and trailing commas, so that everything else keeps its line.
std::string strictJson(std::string_view relaxed)
{
    std::string text(relaxed);
    std::size_t comma = std::string::npos; // One that follows a value, and that nothing has followed yet.
    char last = '[';
    for (std::size_t i = 0; i < text.size(); ++i) {
        const char c = text[i];
        const std::string_view pair = relaxed.substr(i, 2);
        if (pair == "//" || pair == "/*") {
            const std::size_t end = pair == "//" ? text.find_first_of("\r\n", i) : text.find("*/", i + 2);
            if (end == std::string::npos && pair == "/*")
                break;
            const std::size_t stop = pair == "//" ? std::min(end, text.size()) : end + 2;
            for (; i < stop; ++i)
                text[i] = text[i] == '\n' ? '\n' : ' ';
            --i;
        } else if (c != ' ' && c != '\t' && c != '\r' && c != '\n') {
            if ((c == '}' || c == ']') && comma != std::string::npos)
                text[comma] = ' ';
            comma = c == ',' && last != '[' && last != '{' && last != ',' ? i : std::string::npos;
            last = c;
            if (c != '"')
                continue;
            for (++i; i < text.size() && text[i] != '"'; ++i)
                i += text[i] == '\\' ? 1 : 0;
        }
    }
    return text;
}

/// One member to a line, except in a pair of strings such as a corner. `newLine` ends in the present indent.
void appendIndented(std::string& text, const Json& json, const std::string& newLine)
{
    const auto plain = [](const Json& value) { return value.dump(-1, ' ', false, Json::error_handler_t::replace); };
    if (!json.is_structured() || json.empty()) {
        text += plain(json);
    } else if (json.is_array() && json.size() == 2 && json[0].is_string() && json[1].is_string()) {
        text += '[' + plain(json[0]) + ", " + plain(json[1]) + ']';
    } else {
        const std::string inner = newLine + "  ";
        char separator = json.is_array() ? '[' : '{';
        for (const auto& member : json.items()) {
            text += separator + inner + (json.is_array() ? "" : plain(member.key()) + ": ");
            appendIndented(text, member.value(), inner);
            separator = ',';
        }
        text += newLine + (json.is_array() ? ']' : '}');
    }
}

} // namespace

Json parseJson(std::string_view relaxed)
{
    const std::string text = strictJson(relaxed);
    JsonChecker checker(text);
    Json::sax_parse(text, static_cast<Json::json_sax_t*>(&checker));
    return Json::parse(text);
}

std::string dumpJson(const Json& json)
{
    std::string text;
    appendIndented(text, json, "\n");
    return text + '\n';
}

std::string childField(std::string_view parent, std::string_view key)
{
    return parent.empty() ? std::string(key) : std::string(parent) + '.' + std::string(key);
}

void checkKeys(const Json& object, std::span<const std::string> keys, std::string_view field)
{
    if (!object.is_object())
        throw InputError(std::string(field),
                         translate("core", "This must be a JSON object: keys and values in braces."));
    for (const auto& member : object.items()) {
        if (std::ranges::find(keys, member.key()) != keys.end())
            continue;
        const std::string key = excerpt(member.key());
        throw InputError(
            childField(field, key),
            translate("core", "This key is unknown. The nearest valid key is \"%1\".").arg(nearestName(key, keys)));
    }
}

const Json& requiredMember(const Json& object, const std::string& key, std::string_view field)
{
    if (!object.contains(key))
        throw InputError(childField(field, key), translate("core", "This key is missing."));
    return object.at(key);
}

const Json& jsonList(const Json& value, std::string_view field)
{
    if (!value.is_array())
        throw InputError(std::string(field), translate("core", "This must be a list in square brackets."));
    return value;
}

std::string jsonText(const Json& value, std::string_view field)
{
    if (!value.is_string())
        throw InputError(std::string(field), translate("core", "This must be text in quotes."));
    return value.get<std::string>();
}

bool jsonFlag(const Json& value, std::string_view field)
{
    if (!value.is_boolean())
        throw InputError(std::string(field), translate("core", "This must be true or false, without quotes."));
    return value.get<bool>();
}

int jsonInteger(const Json& value, int lowest, int highest, std::string_view field)
{
    return wholeNumber(jsonQuantity(value, Quantity::Number, field), lowest, highest, field);
}

double jsonQuantity(const Json& value, Quantity quantity, std::string_view field)
{
    if (value.is_string())
        return parseQuantity(value.get_ref<const std::string&>(), quantity, field);
    if (value.is_number())
        return parseQuantity(value.dump(), quantity, field);
    throw InputError(std::string(field), translate("core", "This must be a number, in quotes if it has a unit."));
}

Json quantityToJson(double value, Quantity quantity)
{
    if (quantity == Quantity::Number || quantity == Quantity::Fraction)
        return value;
    return formatQuantity(value, quantity);
}

} // namespace lw
