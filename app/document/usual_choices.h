#pragma once

#include "model/document.h"

// What is assumed where a document does not say.
namespace lw {

/// Copper foil is at least 9 µm thick, and metal on a wafer is seldom as thick as that.
Technology likelyTechnology(const Design& design);

/// With a drive for the design and each pin that has several nets, since the window always shows one line of them.
DocumentContent withDrives(DocumentContent content);

/// 50 Ω on each strip, which for a pair is 100 Ω differential.
double usualImpedance(const Design& design);

/// The document's target, or the usual one, with a key that its design takes.
DesignTarget targetInUse(const DocumentContent& content);

} // namespace lw
