#pragma once

class QTranslator;

namespace lw::cli {

/// The catalogue that LINEWRIGHT_LANGUAGE names, or null for English. The system's locale plays no part, so that a
/// script sees the same output everywhere.
QTranslator* chosenCatalogue();

/// Sends the messages of the commands and of core through that catalogue.
void translateMessages();

} // namespace lw::cli
