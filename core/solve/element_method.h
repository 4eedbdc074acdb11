#pragma once

#include "solve/element_stage.h"
#include "solve/result.h"

namespace lw {

/// The current, or the charge, in each net of the job's section. Throws InputError if the design has several nets and
/// names none as the line.
Eigen::VectorXd driveOf(const SolveJob& job);

/// Finite elements, which represent every section and every material.
class ElementMethod : public LineMethod {
public:
    explicit ElementMethod(bool parallel) : m_parallel(parallel), m_stage(parallel) {}

    FieldSeries series(const SolveJob& job) override;
    FieldShunt shunt(const SolveJob& job) override;

    /// Fills in the points, the vacuum capacitance and the count of unknowns.
    void solveEveryNet(const SolveJob& job, LineMatrices& matrices);

    ElementStage& stage() { return m_stage; }

private:
    FieldSeries seriesOfSection(const SolveJob& job);
    bool canRefineSeries(const SolveJob& job, int level);
    bool canRefineShunt(const SolveJob& job, int level);

    bool m_parallel;
    ElementStage m_stage;
};

} // namespace lw
