#include "formats/design_format.h"

#include "base/error.h"
#include "base/text.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace lw {
namespace {

/// Format 1 had one correction, and so a flag for it.
void migrateToFormat2(Json& design)
{
    if (design.contains("dispersion") && design.at("dispersion") == true)
        design["dispersion"] = "formulas";
}

/// Format 3 only adds keys. A net that an older file calls "floating" stays an ordinary one.
void migrateToFormat3(Json& /*design*/) {}

constexpr std::array<void (*)(Json&), newestDesignFormat - 1> migrations{migrateToFormat2, migrateToFormat3};

/// From format 3 on, this net is kept for metal that is tied to nothing.
constexpr const char* floatingNet = "floating";

/// Calls `visit` for the design of a file, and for each pinned one. It passes over whatever is malformed.
template <typename Visit>
void forEachDesign(Json& file, const Visit& visit)
{
    visit(file);
    if (!file.contains("pins") || !file.at("pins").is_array())
        return;
    for (Json& pin : file.at("pins")) {
        if (pin.contains("design"))
            visit(pin.at("design"));
    }
}

/// Calls `visit` with the list and the net of each trace and shape.
template <typename Visit>
void forEachNet(Json& design, const Visit& visit)
{
    for (const char* list : {"traces", "shapes"}) {
        if (!design.contains(list) || !design.at(list).is_array())
            continue;
        for (Json& part : design.at(list)) {
            if (part.contains("net"))
                visit(list, part.at("net"));
        }
    }
}

void refuseReservedNet(Json& design)
{
    forEachNet(design, [](const char* list, const Json& net) {
        if (net == floatingNet)
            throw InputError(list,
                             translate("core", "The net \"floating\" is reserved in format 3 for metal that is tied "
                                               "to nothing, which this version cannot solve. Rename the net."));
    });
}

/// Its name gains a capital, and as many underscores as make it new.
void renameReservedNet(Json& design)
{
    std::vector<Json> nets;
    forEachNet(design, [&](const char* /*list*/, const Json& net) { nets.push_back(net); });
    std::string name = "Floating";
    while (std::ranges::count(nets, Json(name)) > 0)
        name += '_';
    const auto rename = [&](const char* /*list*/, Json& net) { net = net == floatingNet ? Json(name) : net; };
    forEachNet(design, rename);
    for (std::size_t i = 0; design.contains("drive") && i < design.at("drive").size(); ++i)
        rename("drive", design.at("drive").at(i));
}

} // namespace

Json migrated(Json file)
{
    // Hand-written files often state none.
    const double format = file.contains("format") ? jsonQuantity(file.at("format"), Quantity::Number, "format") : 1;
    if (format < 1 || format > newestDesignFormat || format != std::floor(format))
        throw InputError("format", translate("core", "This version of Linewright reads formats 1 to %1, not format %2.")
                                       .arg(newestDesignFormat)
                                       .arg(format));
    if (format >= 3)
        forEachDesign(file, refuseReservedNet);
    for (auto from = static_cast<std::size_t>(format); from < newestDesignFormat; ++from)
        forEachDesign(file, migrations.at(from - 1));
    return file;
}

void needFormat(Json& file, int format)
{
    file["format"] = std::max(file.value("format", 1), format);
    if (file.at("format") >= 3)
        forEachDesign(file, renameReservedNet);
}

} // namespace lw
