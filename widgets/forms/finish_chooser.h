#pragma once

#include "formats/material_library.h"

#include <QComboBox>

namespace lw {

/// Lists the library's finishes after "None", and ends with a command that adds one layer.
class FinishChooser : public QComboBox {
    Q_OBJECT

public:
    /// The library must outlive the chooser.
    FinishChooser(const MaterialLibrary& library, std::vector<Plating> plating, QWidget* parent = nullptr);

    void setPlating(const std::vector<Plating>& plating);

signals:
    void platingChosen(const std::vector<lw::Plating>& plating);
    void layerWanted();

private:
    void fill();
    void onActivated(int index);

    const MaterialLibrary& m_library;
    std::vector<Plating> m_plating;
};

} // namespace lw
