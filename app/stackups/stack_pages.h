#pragma once

#include "app/stackups/stack_page.h"

namespace lw {

/// The layers as they were read, with a mark for each plane.
class LayersPage : public StackPage {
    Q_OBJECT

public:
    explicit LayersPage(Document& document, QWidget* parent = nullptr) : StackPage(document, parent) {}

protected:
    [[nodiscard]] QStringList outline() const override;
    void build(QGridLayout& grid) override;

private:
    void addMask(QGridLayout& grid, bool top);
    void addLayer(QGridLayout& grid, std::size_t index);
};

/// What the stack's file did not state, and what was left out of it.
class AssumedPage : public StackPage {
    Q_OBJECT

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
    Q_OBJECT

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
    Q_OBJECT

public:
    explicit FabPage(Document& document, QWidget* parent = nullptr) : StackPage(document, parent) {}

protected:
    [[nodiscard]] QStringList outline() const override { return {}; }
    void build(QGridLayout& grid) override;
};

} // namespace lw
