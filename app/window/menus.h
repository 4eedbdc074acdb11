#pragma once

#include <QCoreApplication>

class QMenu;

namespace lw {

class Document;
class Session;
class Workspace;

/// Fills the menus that choose what is solved and shown. Their actions hold the wiring, so this need not be kept.
class Menus {
    Q_DECLARE_TR_FUNCTIONS(lw::Menus)

public:
    Menus(Document& document, Session& session, Workspace& workspace);

    void fillDesign(QMenu* menu) const;
    void fillMethod(QMenu* menu) const;
    void fillView(QMenu* menu) const;

private:
    void addUnits(QMenu* menu) const;

    Document* m_document;
    Session* m_session;
    Workspace* m_workspace;
};

} // namespace lw
