#include "formats/files.h"
#include "api/document_types.h"
#include "api/errors.h"
#include "api/material_library.h"
#include "api/round_trip.h"
#include "formats/design_file.h"
#include "formats/document_file.h"
#include "linewright/io/design_file.h"
#include "linewright/io/document_file.h"
#include "model/key_carrying.h"

// Design files.
namespace linewright {

using api::coreLibrary;
using api::inCore;
using api::toCore;

namespace {

/// Where a line becomes a free section, its target and its studies go on moving the same numbers.
DocumentContent releasedDocument(lw::DocumentContent document)
{
    const lw::Design design = api::presentable(document.design);
    document = lw::withEditedDesign(std::move(document), design).document;
    for (std::size_t i = 0; lw::Pin & pin : document.pins) {
        const std::string field = "pins." + std::to_string(i++) + ".design.";
        try {
            pin.design = toCore(api::as<Design>(pin.design));
        } catch (const lw::InputError& error) {
            throw lw::InputError(field + error.field(), error.reason());
        }
    }
    auto released = api::as<DocumentContent>(document);
    if (const lw::DocumentContent back = toCore(released); back != document)
        api::requireSameFile(lw::formatDocument(document), lw::formatDocument(back));
    return released;
}

/// An error in a file is named after it.
template <typename Conversion>
auto convertedFile(const std::filesystem::path& path, const Conversion& conversion)
{
    try {
        return conversion();
    } catch (const lw::InputError& error) {
        throw lw::InputError(path.string(), error.what());
    }
}

} // namespace

Design parseDesign(std::string_view text, const MaterialLibrary& library)
{
    return inCore<Design>([&] { return lw::parseDesign(text, coreLibrary(library)); });
}

std::string formatDesign(const Design& design)
{
    return inCore<std::string>([&] { return lw::formatDesign(toCore(design)); });
}

Design readDesign(const std::filesystem::path& path, std::span<const std::string> settings,
                  const MaterialLibrary& library)
{
    return inCore<Design>([&] {
        const lw::Design design = lw::readDesign(path, settings, coreLibrary(library));
        return convertedFile(path, [&] { return api::as<Design>(design); });
    });
}

void writeDesign(const std::filesystem::path& path, const Design& design)
{
    inCore([&] { lw::writeDesign(path, toCore(design)); });
}

// NOLINTNEXTLINE(performance-unnecessary-value-param)
Design applySettings(Design design, std::span<const std::string> settings, const MaterialLibrary& library)
{
    return api::editedInCore(
        design, [&](lw::Design core) { return lw::applySettings(std::move(core), settings, coreLibrary(library)); });
}

DocumentContent parseDocument(std::string_view text, const MaterialLibrary& library)
{
    return inCore<DocumentContent>([&] { return releasedDocument(lw::parseDocument(text, coreLibrary(library))); });
}

std::string formatDocument(const DocumentContent& document)
{
    return inCore<std::string>([&] {
        std::vector<std::string> leftOut;
        std::string text = lw::formatDocument(toCore(document), &leftOut);
        // The caller has no other way to learn of it.
        if (!leftOut.empty())
            throw lw::InputError({}, leftOut.front());
        return text;
    });
}

DocumentContent readDocument(const std::filesystem::path& path, const MaterialLibrary& library)
{
    return inCore<DocumentContent>([&] {
        const lw::DocumentContent document = lw::readDocument(path, coreLibrary(library));
        return convertedFile(path, [&] { return releasedDocument(document); });
    });
}

void writeDocument(const std::filesystem::path& path, const DocumentContent& document)
{
    inCore([&] { lw::writeFile(path, formatDocument(document)); });
}

} // namespace linewright
