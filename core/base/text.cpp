#include "base/text.h"

#include "base/units.h"

#include <atomic>
#include <utility>

namespace lw {
namespace {

std::atomic<Translator>& activeTranslator()
{
    static std::atomic<Translator> translator{nullptr};
    return translator;
}

} // namespace

Text::Text(std::string pattern) : m_pattern(std::move(pattern)) {}

Text Text::arg(std::string_view value) const
{
    Text text = *this;
    text.m_arguments.emplace_back(value);
    return text;
}

Text Text::arg(double value) const
{
    return arg(formatNumber(value, 6));
}

std::string Text::str() const
{
    std::string text;
    for (std::size_t i = 0; i < m_pattern.size(); ++i) {
        const bool placeholder = m_pattern[i] == '%' && m_pattern[i + 1] >= '1' && m_pattern[i + 1] <= '9';
        const auto index = static_cast<std::size_t>(m_pattern[i + 1] - '1');
        if (placeholder && index < m_arguments.size()) {
            text += m_arguments[index];
            ++i;
        } else {
            text += m_pattern[i];
        }
    }
    return text;
}

Text translate(const char* context, const char* source)
{
    const Translator translator = activeTranslator().load();
    return Text(translator != nullptr ? translator(context, source) : source);
}

void setTranslator(Translator translator)
{
    activeTranslator().store(translator);
}

} // namespace lw
