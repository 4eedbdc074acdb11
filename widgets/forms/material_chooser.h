#pragma once

#include "formats/material_library.h"

#include <QComboBox>

#include <variant>

namespace lw {

using Material = std::variant<Metal, Dielectric>;

/// Lists the library's metals or dielectrics, and ends with commands that add to the user's own library.
class MaterialChooser : public QComboBox {
    Q_OBJECT

public:
    enum class Lists {
        All,
        BareMetals, ///< For a layer of plating, which has no roughness or plating of its own.
    };

    /// The library must outlive the chooser.
    MaterialChooser(MaterialLibrary& library, Material material, Lists lists = Lists::All, QWidget* parent = nullptr);

    void setMaterial(const Material& material);

    /// Adds the present numbers to the user's library and saves it. Throws InputError, and then changes nothing.
    void addToLibrary(const QString& name, const QString& source);

    void showPopup() override;

signals:
    /// A metal keeps the roughness and plating that it had, unless the library's has its own.
    void materialChosen(const lw::Material& material);

private:
    void fill();
    void onActivated(int index);
    void askToAdd();
    void removeFromLibrary();

    MaterialLibrary& m_library;
    Material m_material;
    Lists m_lists;
};

} // namespace lw
