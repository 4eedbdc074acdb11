#pragma once

#include "widgets/common/display_units.h"

#include <QWidget>

#include <cmath>

class QLabel;

namespace lw {

class QuantityEdit;

/// A piece of the line by its length, its electrical length and its delay. Whichever was typed last stays, and the
/// other two follow the design and the cursor.
class LengthRow : public QWidget {
    Q_OBJECT

public:
    enum class Given { Length, Angle, Delay };

    struct Piece {
        Given given = Given::Angle;
        double value = 0;
    };

    /// The wave on the line at the cursor. Its values are NaN while there is no solution.
    struct Wave {
        double frequency = NAN;
        double delay = NAN;       ///< Per metre.
        double attenuation = NAN; ///< Np/m.
    };

    explicit LengthRow(QWidget* parent = nullptr);

    void setLine(const Wave& wave, const DisplayUnits& units);

    [[nodiscard]] Piece piece() const { return m_piece; }
    void setPiece(Piece piece);

signals:
    void refused(const QString& reason);

private:
    QuantityEdit* addField(const QString& label, const char* name, Given given);
    void refresh();

    Piece m_piece;
    DisplayUnits m_units;
    Wave m_wave;
    QuantityEdit* m_length = nullptr;
    QuantityEdit* m_angle = nullptr;
    QuantityEdit* m_time = nullptr;
    QLabel* m_facts = nullptr;
};

} // namespace lw
