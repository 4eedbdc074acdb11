#pragma once

#include "model/document.h"

class QComboBox;
class QToolButton;
class QWidget;

// Controls that show and edit the document's CircuitSetup, so that every panel has the same length and the same pairs.
namespace lw {

class Document;
class QuantityEdit;

CircuitSetup circuitOf(const Document& document);

QuantityEdit* makeLengthField(Document* document, QWidget* parent);
QuantityEdit* makeReferenceField(Document* document, QWidget* parent);
QuantityEdit* makeRiseTimeField(Document* document, QWidget* parent);

/// The cursor's frequency.
QuantityEdit* makeCursorField(Document* document, QWidget* parent);

/// Each net, and then each pair.
QComboBox* makeAggressorList(Document* document, QWidget* parent);

/// A menu that pairs any two nets. It is hidden while there are fewer than three.
QToolButton* makePairChooser(Document* document, QWidget* parent);

} // namespace lw
