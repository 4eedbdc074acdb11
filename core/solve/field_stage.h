#pragma once

#include "field/boundary_elements.h"
#include "field/filaments.h"
#include "model/field_picture.h"
#include "model/section.h"
#include "model/series.h"
#include "solve/line_method.h"
#include "solve/recent_models.h"

#include <memory>
#include <span>
#include <stop_token>
#include <utility>
#include <vector>

namespace lw {

/// A filament model made for one conductivity, standing in for another: Z(ω; kσ) = Z(kω; σ) / k.
struct ScaledFilaments {
    std::shared_ptr<const Filaments> model = {};
    double factor = 1;

    [[nodiscard]] std::vector<SeriesPoint> series(std::span<const double> frequencies) const;
    [[nodiscard]] std::vector<Complex> currents(double frequency) const { return model->currents(factor * frequency); }
};

/// Keeps filament models until the metal's shape changes, or its skin depth by more than a factor of √2.
class FilamentStage {
public:
    ScaledFilaments get(const Section& section, MeshSettings settings, const std::stop_token& stop);
    CurrentPicture picture(const Section& section, double top, double frequency, const std::stop_token& stop);
    [[nodiscard]] int made() const { return m_models.made(); }

private:
    RecentModels<std::pair<Section, MeshSettings>, Filaments> m_models;
};

/// The panels that a section needs.
struct StandardPanels {
    double fineness = 1;
    double missedBy = 0; ///< The error that is left, if even these are not accurate enough.
};

/// Keeps boundary-element models until the geometry changes.
class PanelStage {
public:
    std::shared_ptr<const BoundaryElements> get(const Section& section, double fineness, const std::stop_token& stop);
    NetSamples shunt(const Section& section, double fineness, std::span<const double> frequencies,
                     const std::stop_token& stop);
    /// What `find` gave for these materials and this band.
    template <typename Find>
    StandardPanels standardPanels(const Section& section, const FrequencyRange& band, const Find& find)
    {
        return *m_standards.get({section, band}, [&] { return std::make_shared<const StandardPanels>(find()); });
    }
    [[nodiscard]] int made() const { return m_models.made(); }

private:
    RecentModels<std::pair<Section, double>, BoundaryElements> m_models;
    RecentModels<std::pair<Section, FrequencyRange>, StandardPanels> m_standards;
};

Permittivities permittivitiesAt(const Section& section, double frequency);

} // namespace lw
