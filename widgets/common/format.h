#pragma once

#include "base/units.h"
#include "widgets/common/display_units.h"

#include <QStringList>

#include <string>
#include <vector>

// Numbers for people, in the user's locale (the default QLocale). What is not finite becomes a dash.
namespace lw {

inline QString toQString(const std::string& text)
{
    return QString::fromStdString(text);
}

QStringList toQStrings(const std::vector<std::string>& texts);

/// With `Keep`, a changing readout does not change its width.
enum class Zeros { Trim, Keep };

/// Rounded to `digits` significant digits, and never grouped.
QString localNumber(double value, int digits = 4, Zeros zeros = Zeros::Trim);

/// With an SI prefix that suits the size: "46.4 GHz", "4.1 nH/cm".
QString localPrefixed(double value, const QString& unit, int digits = 4, Zeros zeros = Zeros::Trim);

/// An SI value with its unit: "20 µm", "54.74°", "58 MS/m", "5 %". A length has over four digits only if they are
/// exact.
QString localQuantity(double value, Quantity quantity, const DisplayUnits& units = {}, int digits = 4);

/// An attenuation given in Np/m: "2.34 dB/cm".
QString localLoss(double nepersPerMetre, const DisplayUnits& units, int digits = 3);

/// A fraction: "0.4 %".
QString localPercent(double fraction, int digits = 2);
QString localSignedPercent(double fraction, int digits = 2);

/// Reads what a user typed over `shown`, whose unit a bare number takes. Throws InputError.
double parseTyped(const QString& text, Quantity quantity, const DisplayUnits& units = {}, double shown = 0);

/// The round value `steps` away, each step being 1 to 10 % of it. A step up from zero gives `first`.
double steppedValue(double value, int steps, Quantity quantity, const DisplayUnits& units, double first = 0);

/// One step for the up and down arrows, ten for the page keys, and none for any other key.
int stepsOfKey(int key);

/// Rounded in the unit in which it is shown.
double roundedValue(double value, Quantity quantity, const DisplayUnits& units, int digits = 3);

/// For tool tips, which would otherwise read a user's text as markup.
QString plainToolTip(const QString& text);

} // namespace lw
