#include "app/circuit/panel_content.h"

#include "app/circuit/line_source.h"
#include "circuit/sampling.h"
#include "widgets/common/format.h"

namespace lw {

std::shared_ptr<const LineMatrices> PanelInput::band(const std::stop_token& stop) const
{
    return source->matrices(design, smoothingFrequencies(design.frequencies.start, design.frequencies.stop), options,
                            stop);
}

QStringList cautionsAt(const LineMatrices& line, double frequency)
{
    QStringList reasons;
    for (const Caution& caution : line.cautions) {
        if (caution.from <= frequency)
            reasons << toQString(caution.reason);
    }
    return reasons;
}

} // namespace lw
