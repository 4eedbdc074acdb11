#include "app/cli/picture_options.h"

#include "app/cli/common_options.h"
#include "app/cli/language.h"
#include "base/text.h"
#include "formats/files.h"
#include "formats/measured_table.h"
#include "widgets/common/format.h"

#include <QApplication>
#include <QLocale>

#include <array>
#include <filesystem>

namespace lw::cli {

std::vector<Option> pictureOptions(const std::string& outputHelp)
{
    return {{"--title", "TEXT", translate("cli", "The heading")},
            {"--measured", "CSV", translate("cli", "Overlay a measured table. Repeatable"), Takes::Many},
            {"--length-unit", "um|mm|mil", translate("cli", "The unit of dimensions. The default is um")},
            {"--loss-unit", "dB/cm|dB/m|dB/in|Np/m",
             translate("cli", "The unit of attenuation, whose length R, L, G and C follow. The default is dB/cm")},
            outputOption(outputHelp, true)};
}

DisplayUnits givenUnits(const Arguments& arguments, const DocumentContent& document)
{
    const std::array<std::string, lengthUnits.size()> lengths = {"um", "mm", "mil"};
    std::vector<std::string> losses;
    losses.reserve(lossUnits.size());
    for (const LossUnit unit : lossUnits)
        losses.push_back(DisplayUnits{.loss = unit}.lossSymbol().toStdString());
    const std::optional<std::size_t> length = givenChoice(arguments, "--length-unit", lengths);
    const std::optional<std::size_t> loss = givenChoice(arguments, "--loss-unit", losses);
    const DisplayUnits usual;
    return {length ? lengthUnits.at(*length) : document.view.lengthUnit.value_or(usual.length),
            loss ? lossUnits.at(*loss) : document.view.lossUnit.value_or(usual.loss),
            document.technology.value_or(usual.technology)};
}

std::vector<NamedMeasurement> givenMeasurements(const Arguments& arguments)
{
    std::vector<NamedMeasurement> measurements;
    for (const std::string& file : arguments.all("--measured")) {
        auto measurement = std::make_shared<const Measurement>(readMeasuredTable(file));
        for (const std::string& warning : measurement->warnings)
            warn(warning);
        measurements.push_back({shortName(file), std::move(measurement)});
    }
    return measurements;
}

void checkPictureName(const Arguments& arguments)
{
    imageFormatOf(toQString(arguments.text("--output")));
}

void writePicture(const Arguments& arguments, const std::function<Artwork()>& make)
{
#ifndef Q_OS_WIN // There the offscreen platform has no fonts, and the usual one needs no display.
    // A desktop's theme plug-in would look for the display that the offscreen platform does without.
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
#endif
    // Qt remarks on a plain C locale and on a missing runtime folder, which do not matter here.
    qInstallMessageHandler([](QtMsgType type, const QMessageLogContext& /*context*/, const QString& message) {
        if (type == QtCriticalMsg || type == QtFatalMsg)
            warn(message.toStdString());
    });
    int count = 1;
    std::string name = "linewright-cli";
    std::array<char*, 2> values = {name.data(), nullptr};
    const QApplication application(count, values.data());
    QLocale::setDefault(QLocale::c());
    if (QTranslator* catalogue = chosenCatalogue())
        QApplication::installTranslator(catalogue);

    const std::string path = arguments.text("--output");
    const QByteArray bytes = encodeArtwork(make(), imageFormatOf(toQString(path)));
    writeFile(path, {bytes.constData(), std::size_t(bytes.size())});
}

QString shortName(const std::string& path)
{
    return toQString(std::filesystem::path(path).stem().string());
}

} // namespace lw::cli
