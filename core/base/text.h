#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace lw {

/// A UTF-8 message with Qt-style placeholders, %1 to %9, filled in order by arg().
class Text {
public:
    explicit Text(std::string pattern);

    /// An argument is never searched for placeholders, so it may be the user's own text.
    [[nodiscard]] Text arg(std::string_view value) const;
    /// Up to six significant digits, whatever the system locale.
    [[nodiscard]] Text arg(double value) const;

    [[nodiscard]] std::string str() const;
    operator std::string() const { return str(); } // NOLINT(google-explicit-constructor): stands in for a string

private:
    std::string m_pattern;
    std::vector<std::string> m_arguments;
};

/// Core's stand-in for tr(). Call it as translate("core", "literal"), the form that lupdate collects.
Text translate(const char* context, const char* source);

/// Lets a program translate core's messages. Without one they are English. It may be called from any thread.
using Translator = std::string (*)(const char* context, const char* source);
void setTranslator(Translator translator);

} // namespace lw
