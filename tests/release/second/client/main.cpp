// Uses all that the second release added to the installed headers. Expected values come from closed forms and physical
// laws. Structures are often filled by position, so that the order of their members is held too.

#include "checks.h"

#include <cmath>
#include <exception>
#include <iostream>

using namespace linewright;

namespace {

int checksMade = 0;
int checksFailed = 0;

} // namespace

void expect(bool holds, const std::string& about, Place place)
{
    ++checksMade;
    if (!holds) {
        ++checksFailed;
        std::cout << place.file << ':' << place.line << ": failed " << about << '\n';
    }
}

void expectNear(double actual, double expected, double tolerance, Place place)
{
    const bool near = std::abs(actual - expected) <= tolerance * std::abs(expected);
    expect(near, {}, place);
    if (!near)
        std::cout << "    " << actual << " is not within " << tolerance << " of " << expected << '\n';
}

void expectRefused(const std::string& field, const std::function<void()>& action, Place place)
{
    try {
        action();
        expect(false, "to refuse " + field, place);
    } catch (const InputError& error) {
        expect(error.field().starts_with(field), "to name " + field + " in: " + error.what(), place);
    }
}

Design microstrip()
{
    return {.line = {.kind = LineKind::Microstrip, .width = 380e-6, .thickness = 35e-6, .height = 200e-6},
            .substrate = {.permittivity = 4.2, .lossTangent = 0.02},
            .frequencies = {1e9, 4e9, 3}};
}

Design striplinePair()
{
    return {.line = {.kind = LineKind::Stripline,
                     .width = 120e-6,
                     .thickness = 18e-6,
                     .height = 200e-6,
                     .heightAbove = 200e-6,
                     .backWidth = 3e-3,
                     .spacing = 150e-6},
            .substrate = {.permittivity = 4, .lossTangent = 0.01},
            .frequencies = {1e9, 4e9, 3}};
}

Design platedLine()
{
    const Line line = {
        LineKind::GroundedCpw, 400e-6, 35e-6, 200e-6, 1.5e-3, 254e-6, 0, 0, 0, 18e-6, 5e-3, 0, 0, 10e-6, 400e-6};
    const Plating nickel = {"nickel", 4e-6, 1e7, Magnetism{6, 2.6e9, 0.18, 2}, 0};
    const Plating gold = {"", 80e-9, 4.1e7};
    const Metal foil = {"rough foil", 5.6e7, 0.6e-6, 0, 0, 0.3e-6, RoughnessModel::Gradient, {}, 0, {nickel, gold}};
    const Metal ground = {"nodular foil", 5.7e7, 0, 0.5e-6, 1.5, std::nullopt, RoughnessModel::Hammerstad};
    const Dielectric woven = {"woven", 3.55, 0.004, 0, 1e10, 3.8};
    const Layer mask = {30e-6, {"mask", 3.8, 0.025}, 15e-6};
    const Layer parylene = {12e-6, {"parylene", 2.7, 0.002}, 8e-6};
    return {line, foil, ground, woven, mask, {}, {}, false, {1e9, 5e9, 3}, false, {parylene}, std::nullopt, {}};
}

Design trace()
{
    const FreeSection section = {
        .variables = {{"w", 380e-6}},
        .stack = {{"top", 35e-6, Metal()}, {"core", 200e-6, {}, microstrip().substrate}, {"plane", 35e-6, Metal()}},
        .traces = {{"top", "signal", 0, 380e-6}, {"plane", std::string(groundNet)}},
        .formulas = {{"traces.0.width", "w"}}};
    return {.frequencies = {1e9, 4e9, 3}, .free = section};
}

Design bus()
{
    constexpr double w = 150e-6;
    constexpr double s = 120e-6;
    const FreeSection section = {
        {{"w", w}, {"s", s}},
        {{"top", 35e-6, Metal()}, {"core", 100e-6, {}, Dielectric{"", 4.1, 0.02}}, {"plane", 18e-6, Metal()}},
        {{"top", "p", -(w + s) / 2, w},
         {"top", "n", (w + s) / 2, w},
         {"top", "clock", 400e-6, 100e-6},
         {"plane", "ground", 0, 3e-3}},
        {},
        {},
        std::nullopt,
        {"p", "n"},
        {{"traces.0.x", "-(w + s) / 2"},
         {"traces.0.width", "w"},
         {"traces.1.x", "(w + s) / 2"},
         {"traces.1.width", "w"}}};
    return {.frequencies = {1e9, 4e9, 3}, .free = section};
}

Design coax()
{
    const FreeSection section = {.shapes = {{"core", Metal(), {}, {}, 0, 0, 0.3e-3, 0},
                                            {"ground", Metal(), {}, {}, 0, 0, 1.2e-3, 1e-3},
                                            {"", {}, Dielectric{"", 2.1, 0.001}, {}, 0, 0, 1.1e-3, 0}}};
    return {.frequencies = {1e9, 1e9, 1}, .free = section};
}

int main(int argc, char** argv)
{
    if (argc != 3) {
        std::cout << "Usage: second_client FOLDER_OF_SAVED_DOCUMENTS FOLDER_TO_WRITE_IN\n";
        return 2;
    }
    const std::function<void()> parts[] = {checkModel, checkSolvers, checkStudies,
                                           [argv] { checkFiles(argv[1], argv[2]); }};
    for (const std::function<void()>& part : parts) {
        try {
            part();
        } catch (const std::exception& error) {
            expect(false, std::string("with the exception: ") + error.what());
        }
    }
    std::cout << checksFailed << " of " << checksMade << " checks failed\n";
    return checksFailed == 0 ? 0 : 1;
}
