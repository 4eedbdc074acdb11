#pragma once

#include "solve/element_stage.h"

namespace lw {

/// Finite elements, which represent every section and every material.
class ElementMethod : public LineMethod {
public:
    explicit ElementMethod(bool parallel) : m_stage(parallel) {}

    NetSamples series(const SolveJob& job) override;
    NetSamples shunt(const SolveJob& job) override;

    ElementStage& stage() { return m_stage; }

private:
    NetSamples seriesOfSection(const SolveJob& job);

    ElementStage m_stage;
};

} // namespace lw
