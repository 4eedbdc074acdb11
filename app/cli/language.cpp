#include "app/cli/language.h"

#include "base/text.h"

#include <QTranslator>

namespace lw::cli {

QTranslator* chosenCatalogue()
{
    static QTranslator catalogue;
    static const bool loaded =
        catalogue.load(QStringLiteral(":/i18n/linewright_") + qEnvironmentVariable("LINEWRIGHT_LANGUAGE"));
    return loaded ? &catalogue : nullptr;
}

void translateMessages()
{
    if (chosenCatalogue() == nullptr)
        return;
    setTranslator([](const char* context, const char* source) {
        const QString text = chosenCatalogue()->translate(context, source);
        return text.isEmpty() ? std::string(source) : text.toStdString();
    });
}

} // namespace lw::cli
