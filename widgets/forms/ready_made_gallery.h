#pragma once

#include "model/design.h"

#include <QDialog>

namespace lw {

/// A picture of each ready-made section. A click on one chooses it and closes the dialog.
/// Each button's object name is "ready_made." and the section's id.
class ReadyMadeGallery : public QDialog {
    Q_OBJECT

public:
    explicit ReadyMadeGallery(QWidget* parent = nullptr);

signals:
    /// `id` suits a file's name.
    void chosen(const lw::Design& design, const QString& id);
};

} // namespace lw
