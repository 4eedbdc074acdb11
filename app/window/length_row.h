#pragma once

#include "widgets/common/display_units.h"

#include <QWidget>

class QLabel;

namespace lw {

struct LinePoint;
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

    explicit LengthRow(QWidget* parent = nullptr);

    /// Null while there is no solution.
    void setLine(const LinePoint* point, const DisplayUnits& units);

    [[nodiscard]] Piece piece() const { return m_piece; }
    void setPiece(Piece piece);

signals:
    void refused(const QString& reason);

private:
    QuantityEdit* addField(const QString& label, const char* name, Given given);
    void refresh();

    Piece m_piece;
    DisplayUnits m_units;
    double m_frequency = 0;
    double m_delay = 0;       ///< Per metre. NaN while it is not known.
    double m_attenuation = 0; ///< Np/m.
    QuantityEdit* m_length = nullptr;
    QuantityEdit* m_angle = nullptr;
    QuantityEdit* m_time = nullptr;
    QLabel* m_facts = nullptr;
};

} // namespace lw
