#include "solve/field_stage.h"

#include "field/surface_probe.h"
#include "model/materials.h"

#include <algorithm>

namespace lw {

std::vector<SeriesPoint> ScaledFilaments::series(std::span<const double> frequencies) const
{
    std::vector<double> scaled(frequencies.begin(), frequencies.end());
    for (double& frequency : scaled)
        frequency *= factor;
    std::vector<SeriesPoint> points = model->series(scaled);
    for (SeriesPoint& point : points) {
        point.resistance /= factor;
        for (double& share : point.shares)
            share /= factor;
    }
    return points;
}

ScaledFilaments FilamentStage::get(const Section& section, MeshSettings settings, const std::stop_token& stop)
{
    // Every strip is modelled as copper, and the top of every band is raised to a whole octave from the default one.
    const double copper = Metal{}.conductivity;
    const double usualTop = FrequencyRange{}.stop;
    const double strip = section.conductors.front().metal.conductivity;
    const double factor = strip / copper;
    settings.topFrequency =
        usualTop * std::exp2(std::ceil(std::log2(factor * settings.topFrequency / usualTop) - 1e-9));

    Section metal{section.symmetry, section.copies, section.conductors, {}, section.extent, 4 * section.extent};
    for (Conductor& conductor : metal.conductors) {
        conductor.metal = smoothMetal(conductor.metal);
        conductor.metal.conductivity = copper * (conductor.metal.conductivity / strip);
    }
    return {m_models.get({metal, settings}, [&] { return std::make_shared<const Filaments>(metal, settings, stop); }),
            factor};
}

CurrentPicture FilamentStage::picture(const Section& section, double top, double frequency, const std::stop_token& stop)
{
    const ScaledFilaments filaments = get(section, {.topFrequency = top, .everyFace = true}, stop);
    const std::vector<Filament>& cells = filaments.model->cells();
    const std::vector<Complex> currents = filaments.currents(frequency);
    CurrentPicture picture{frequency, {}, SurfaceProbe(section, cells).profiles(frequency, currents)};
    for (std::size_t k = 0; k < cells.size(); ++k)
        picture.cells.push_back({cells[k].corners, currents[k] / area(cells[k].corners)});
    return picture;
}

std::shared_ptr<const BoundaryElements> PanelStage::get(const Section& section, double fineness,
                                                        const std::stop_token& stop)
{
    Section geometry = section;
    for (Conductor& conductor : geometry.conductors)
        conductor.metal = {};
    for (Region& region : geometry.regions)
        region.material = {};
    return m_models.get({geometry, fineness},
                        [&] { return std::make_shared<const BoundaryElements>(geometry, fineness, stop); });
}

NetSamples PanelStage::shunt(const Section& section, double fineness, std::span<const double> frequencies,
                             const std::stop_token& stop)
{
    const std::shared_ptr<const BoundaryElements> elements = get(section, fineness, stop);
    const auto asSamples = [&](const std::vector<Complex>& capacitances) {
        return shuntSamples(capacitances, frequencies, elements->vacuumCapacitance());
    };
    const auto anyRegion = [&](const auto& has) {
        return std::any_of(section.regions.begin(), section.regions.end(),
                           [&](const Region& region) { return has(region.material); });
    };
    if (!anyRegion(isDispersive))
        return asSamples(
            std::vector(frequencies.size(), elements->capacitance(permittivitiesAt(section, frequencies.front()))));

    // Conduction moves the field from one dielectric to another as the frequency rises. Relaxation barely moves it.
    const bool conducts = anyRegion([](const Dielectric& material) { return material.conductivity > 0; });
    const auto [lowest, highest] = std::minmax_element(frequencies.begin(), frequencies.end());
    const int sampleCount = conducts ? 3 + static_cast<int>(1.5 * std::log10(*highest / *lowest)) : 3;
    std::vector<Permittivities> sets;
    for (const double frequency : frequencies)
        sets.push_back(permittivitiesAt(section, frequency));
    if (std::ssize(sets) <= sampleCount) {
        std::vector<Complex> capacitances(sets.size());
        std::ranges::transform(sets, capacitances.begin(),
                               [&](const Permittivities& set) { return elements->capacitance(set); });
        return asSamples(capacitances);
    }
    std::vector<Permittivities> samples;
    for (const double frequency : FrequencyRange{*lowest, *highest, sampleCount}.values())
        samples.push_back(permittivitiesAt(section, frequency));
    return asSamples(elements->capacitances(sets, samples, stop));
}

Permittivities permittivitiesAt(const Section& section, double frequency)
{
    Permittivities permittivities;
    for (const Region& region : section.regions)
        permittivities.push_back(permittivityAt(region.material, frequency));
    return permittivities;
}

} // namespace lw
