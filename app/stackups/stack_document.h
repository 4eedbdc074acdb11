#pragma once

#include "import/stack_builder.h"
#include "model/document.h"

#include <QString>

#include <functional>

class QWidget;

// How the window keeps a stack-up and its table in a document.
namespace lw {

class Document;

/// A new document for an imported stack, which opens on its table, with the first row in the editor.
DocumentContent documentOfStack(const ImportedStack& stack);

/// The document's set-up, or else a suggested one. A plane that was renamed goes by its new name.
/// The design must have a stack.
ImpedanceTableSetup tableSetupOf(const Document& document);

/// The planes of that set-up which the stack no longer has, and for which the table refuses it.
std::vector<std::string> lostPlanes(const Document& document);

/// Changes that set-up, and saves it in the document.
void editTableSetup(Document& document, const std::function<void(ImpedanceTableSetup&)>& edit);

/// Asks for a name, and keeps the document's stack among the user's own.
void askToKeepStack(const Document& document, QWidget* parent);

} // namespace lw
