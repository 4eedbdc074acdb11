#pragma once

#include "import/stack_file.h"

#include <QFile>

#include <algorithm>
#include <stdexcept>
#include <string>

/// The small files that are also the fuzzer's seeds.
inline std::string sampleStackPath(const std::string& name)
{
    return LINEWRIGHT_SOURCE_DIR "/tests/data/fuzz/stackup/" + name;
}

inline std::string bytesOf(const std::string& path)
{
    QFile file(QString::fromStdString(path));
    if (!file.open(QIODevice::ReadOnly))
        throw std::runtime_error("Cannot read " + path);
    return file.readAll().toStdString();
}

inline std::string replacedIn(std::string text, const std::string& from, const std::string& to)
{
    return text.replace(text.find(from), from.size(), to);
}

inline const lw::StackLayer& layerNamed(const lw::Design& design, const std::string& name)
{
    const std::vector<lw::StackLayer>& layers = design.stack;
    return layers.at(static_cast<std::size_t>(std::ranges::find(layers, name, &lw::StackLayer::name) - layers.begin()));
}
