#include "base/constants.h"
#include "base/error.h"
#include "base/units.h"

#include <QTest>

#include <random>

using namespace lw;

namespace {

QString complaint(const std::string& text, Quantity quantity, const ParseOptions& options = {})
{
    try {
        parseQuantity(text, quantity, "line.gap", options);
    } catch (const InputError& error) {
        return QString::fromUtf8(error.what());
    }
    return {};
}

} // namespace

class UnitsTest : public QObject {
    Q_OBJECT

private slots:
    void everySpellingGivesTheSameDouble()
    {
        for (const char* text : {"20um", "20 \u00b5m", "20 \u03bcm", "20 UM", "20 microns", "0,02 mm", ".02mm",
                                 "2E-5 m", "20\u00a0um", "\u202f20\u202fum ", "+20 um", "20000 nm", "0.002cm"})
            QVERIFY2(parseQuantity(text, Quantity::Length, {}) == 20e-6, text);
        QVERIFY(parseQuantity("1 mil", Quantity::Length, {}) == 25.4e-6);
        QVERIFY(parseQuantity("0.1in", Quantity::Length, {}) == 2.54e-3);
        QVERIFY(parseQuantity("0.5 oz", Quantity::MetalThickness, {}) == 17.5e-6);
        QVERIFY(parseQuantity("58 MS/m", Quantity::Conductivity, {}) == 5.8e7);
        QVERIFY(parseQuantity("58 mS/m", Quantity::Conductivity, {}) == 0.058);
        QVERIFY(parseQuantity("10 ghz", Quantity::Frequency, {}) == 1e10);
        QVERIFY(parseQuantity("4.64e10", Quantity::Frequency, {}) == 46.4e9);
        QCOMPARE(parseQuantity("54.74°", Quantity::Angle, {}), 54.74 * pi / 180);
        QCOMPARE(parseQuantity("50 Ω", Quantity::Impedance, {}), 50.0);
    }

    void aFieldSuppliesItsUnitAndItsLocale()
    {
        QCOMPARE(parseQuantity("4", Quantity::Length, {}, {.defaultUnit = "mil"}), 101.6e-6);
        QCOMPARE(parseQuantity("4 um", Quantity::Length, {}, {.defaultUnit = "mil"}), 4e-6);
        QCOMPARE(parseQuantity("1,000 um", Quantity::Length, {}, {.decimalComma = true}), 1e-6);
        QVERIFY(!complaint("1.000 um", Quantity::Length, {.decimalComma = true}).isEmpty());
    }

    void doubtfulTextIsRefusedByName()
    {
        QVERIFY(complaint("1,000 um", Quantity::Length).contains("ambiguous"));
        QVERIFY(complaint("58 ms/m", Quantity::Conductivity).contains("ambiguous"));
        QVERIFY(complaint("20", Quantity::Length).contains("no unit"));
        for (const char* text :
             {"", "um", "nan um", "inf m", "1e999 m", "20 GHz", "1 oz", "2 0 um", "1.2.3 mm", "--2 um"})
            QVERIFY2(complaint(text, Quantity::Length).startsWith("line.gap: "), text);
    }

    void whatIsWrittenReadsBackExactly()
    {
        std::mt19937_64 random(1);
        std::uniform_real_distribution<double> exponent(-9, 13);
        for (int k = 0; k < 2000; ++k) {
            const double value = std::pow(10.0, exponent(random));
            for (const Quantity quantity :
                 {Quantity::Length, Quantity::Angle, Quantity::Frequency, Quantity::Conductivity, Quantity::Number}) {
                const std::string text = formatQuantity(value, quantity);
                QVERIFY2(parseQuantity(text, quantity, {}) == value, text.c_str());
            }
        }
        QCOMPARE(formatQuantity(20e-6, Quantity::Length), "20 um");
        QCOMPARE(displayQuantity(999.96e6, Quantity::Frequency), "1 GHz");
    }
};

QTEST_APPLESS_MAIN(UnitsTest)
#include "units_test.moc"
