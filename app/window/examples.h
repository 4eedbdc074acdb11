#pragma once

#include "model/document.h"

#include <QString>

#include <vector>

namespace lw {

struct Example {
    QString id = {}; ///< Its file's name in :/examples, without the ending.
    QString title = {};
    int group = 0; ///< Examples of one group belong together in the menu.
};

/// Every bundled example. The window opens on the first.
std::vector<Example> examples();

DocumentContent readExample(const QString& id);

} // namespace lw
