#include "app/window/examples.h"

#include "formats/document_file.h"

#include <QCoreApplication>
#include <QFile>

#include <array>

namespace lw {
namespace {

struct ExampleTitle {
    const char* id;
    const char* title;
    int group;
};

constexpr std::array exampleTitles = std::to_array<ExampleTitle>({
    {"si_vgroove_cpw_20", QT_TRANSLATE_NOOP("Examples", "V-groove CPW on silicon, groove at 20 µm"), 0},
    {"si_vgroove_cpw_31", QT_TRANSLATE_NOOP("Examples", "V-groove CPW on silicon, groove at 31 µm"), 0},
    {"si_vgroove_microstrip", QT_TRANSLATE_NOOP("Examples", "V-groove microstrip on silicon"), 0},
    {"si_grounded_cpw", QT_TRANSLATE_NOOP("Examples", "Grounded CPW on silicon"), 0},
    {"si_microstrip", QT_TRANSLATE_NOOP("Examples", "Microstrip on silicon"), 0},
    {"doped_si_cpw", QT_TRANSLATE_NOOP("Examples", "CPW on oxide over doped silicon"), 0},
    {"gaas_cpw", QT_TRANSLATE_NOOP("Examples", "CPW on gallium arsenide"), 0},
    {"niobium_cpw", QT_TRANSLATE_NOOP("Examples", "Superconducting CPW, niobium on silicon"), 0},
    {"fr4_four_layer_microstrip", QT_TRANSLATE_NOOP("Examples", "Four-layer FR-4 microstrip under mask"), 1},
    {"fr4_100_ohm_pair", QT_TRANSLATE_NOOP("Examples", "100 Ω pair on FR-4"), 1},
    {"fr4_stripline", QT_TRANSLATE_NOOP("Examples", "Stripline in FR-4"), 1},
    {"fr4_grounded_cpw", QT_TRANSLATE_NOOP("Examples", "Grounded CPW on FR-4"), 1},
    {"enig_microstrip", QT_TRANSLATE_NOOP("Examples", "Microstrip with rough foil and ENIG"), 1},
    {"three_traces", QT_TRANSLATE_NOOP("Examples", "Free section: three coupled traces"), 1},
    {"twin_strips", QT_TRANSLATE_NOOP("Examples", "Coplanar strips"), 2},
    {"twin_plates", QT_TRANSLATE_NOOP("Examples", "Parallel plates"), 2},
    {"groove_gap_sweep", QT_TRANSLATE_NOOP("Examples", "Sweep: gap against groove distance at 50 Ω"), 3},
    {"groove_misalignment", QT_TRANSLATE_NOOP("Examples", "Yield: V-groove misaligned by ±5 µm"), 3},
    {"five_50_ohm_lines", QT_TRANSLATE_NOOP("Examples", "Comparison: five 50 Ω lines"), 3},
});

} // namespace

std::vector<Example> examples()
{
    std::vector<Example> list;
    list.reserve(exampleTitles.size());
    for (const ExampleTitle& example : exampleTitles)
        list.push_back(
            {QLatin1String(example.id), QCoreApplication::translate("Examples", example.title), example.group});
    return list;
}

DocumentContent readExample(const QString& id)
{
    QFile file(QStringLiteral(":/examples/%1.json").arg(id));
    const QByteArray text = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    return parseDocument(text.toStdString(), MaterialLibrary::builtIn());
}

} // namespace lw
