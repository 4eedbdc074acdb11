#pragma once

// The first client spells its includes without the folder, and this one with it.
#include <linewright/model/design.h>
#include <linewright/model/error.h>

#include <filesystem>
#include <functional>
#include <string>

/// Where a check stands. Clang 14 has no std::source_location.
struct Place {
    const char* file = nullptr;
    int line = 0;

    static Place current(const char* inFile = __builtin_FILE(), int atLine = __builtin_LINE())
    {
        return {inFile, atLine};
    }
};

/// Relative: what the solver states for R, L, G and C.
inline constexpr double solved = 0.005;
/// Relative, for a loss, in which the errors of two of those add.
inline constexpr double solvedLoss = 0.01;
inline constexpr double exact = 1e-9;

/// `about` tells apart the turns of a loop.
void expect(bool holds, const std::string& about = {}, Place place = Place::current());
/// The tolerance is relative.
void expectNear(double actual, double expected, double tolerance, Place place = Place::current());
/// The action must throw InputError, whose field starts with `field`.
void expectRefused(const std::string& field, const std::function<void()>& action, Place place = Place::current());

/// A board's microstrip of about 50 ohms, over a wide plane.
linewright::Design microstrip();
/// A stripline pair, in a permittivity of 4.
linewright::Design striplinePair();
/// A grounded CPW with every material value and every coat.
linewright::Design platedLine();
/// microstrip() as a free section, with the variable "w".
linewright::Design trace();
/// The nets "p", "n" and "clock" over a plane, with the variables "w" and "s". It is driven as a pair.
linewright::Design bus();
/// A wire 0.3 mm across in a tube 1 mm across, filled with a permittivity of 2.1.
linewright::Design coax();

void checkModel();
void checkSolvers();
void checkStudies();
void checkFiles(const std::filesystem::path& documents, const std::filesystem::path& folder);
