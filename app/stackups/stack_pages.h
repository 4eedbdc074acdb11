#pragma once

#include "app/stackups/stack_page.h"

namespace lw {

/// The layers as they were read, with a mark for each plane.
class LayersPage : public StackPage {
    Q_DECLARE_TR_FUNCTIONS(lw::LayersPage)

public:
    explicit LayersPage(Document& document, QWidget* parent = nullptr) : StackPage(document, parent) {}

protected:
    [[nodiscard]] QStringList outline() const override;
    void build(QGridLayout& grid) override;

private:
    /// A dielectric that is no layer of the stack, a mask or a fill, by its key once the parts are open.
    void addFilm(QGridLayout& grid, const QString& name, const std::string& key,
                 const std::function<const Layer&(const Design&)>& film);
    void addPlaneBox(QGridLayout& grid, int row, const std::string& layer);
    void addLayer(QGridLayout& grid, std::size_t index);
};

/// What the stack's file did not state, and what was left out of it.
class AssumedPage : public StackPage {
    Q_DECLARE_TR_FUNCTIONS(lw::AssumedPage)

public:
    explicit AssumedPage(Document& document, QWidget* parent = nullptr) : StackPage(document, parent) {}

    /// Those that the stack still has a use for. A stack that came from no file is offered the usual ones.
    [[nodiscard]] std::vector<Assumption> assumptions() const;

protected:
    [[nodiscard]] QStringList outline() const override;
    void build(QGridLayout& grid) override;

private:
    QWidget* finishChooser();
};

class TargetsPage : public StackPage {
    Q_DECLARE_TR_FUNCTIONS(lw::TargetsPage)

public:
    explicit TargetsPage(Document& document, QWidget* parent = nullptr) : StackPage(document, parent) {}

protected:
    [[nodiscard]] QStringList outline() const override;
    void build(QGridLayout& grid) override;

private:
    void addTarget(QGridLayout& grid, std::size_t index, bool removable);
};

/// The fab's limits and tolerances.
class FabPage : public StackPage {
    Q_DECLARE_TR_FUNCTIONS(lw::FabPage)

public:
    explicit FabPage(Document& document, QWidget* parent = nullptr) : StackPage(document, parent) {}

protected:
    [[nodiscard]] QStringList outline() const override { return {}; }
    void build(QGridLayout& grid) override;
};

} // namespace lw
