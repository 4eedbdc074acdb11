#include "app/window/help_dialogs.h"

#include <QGuiApplication>
#include <QIcon>
#include <QMessageBox>

namespace lw {
namespace {

QMessageBox* openHelpBox(QWidget* parent, const QString& title, const QString& html)
{
    auto* box = new QMessageBox(QMessageBox::NoIcon, title, html, QMessageBox::Close, parent);
    box->setTextFormat(Qt::RichText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
    return box;
}

} // namespace

void HelpDialogs::showControls(QWidget* parent)
{
    QString html = QStringLiteral("<table cellspacing='0' cellpadding='3'>");
    const auto heading = [&](const QString& text) { html += QStringLiteral("<tr><td><b>%1</b></td></tr>").arg(text); };
    const auto row = [&](const QString& what, const QString& how) {
        html += QStringLiteral("<tr><td style='white-space:pre'>%1</td><td>%2</td></tr>").arg(what, how);
    };
    heading(tr("The drawing"));
    row(tr("Change a dimension"), tr("Drag its handle or its label. Esc takes the drag back."));
    row(tr("Type a value"), tr("Click the label, and type in any unit."));
    row(tr("By keyboard"), tr("Left and Right choose a dimension, Up and Down step it, and Enter types it."));
    row(tr("Zoom, pan and fit"), tr("Turn the wheel, drag the background, and double-click it. Or use + and −, "
                                    "Shift with the arrows, and Home."));
    heading(tr("The parts"));
    row(tr("Select a part"), tr("Click it. Esc lets go of it."));
    row(tr("Move or resize a part"), tr("Drag it, its edge or its corner. Shift turns snapping off, and Ctrl replaces "
                                        "its formulas by numbers."));
    row(tr("Add, copy or delete"), tr("Right-click the drawing. A double-click on a polygon's edge adds a corner."));
    row(tr("Select by keyboard"), tr("Space selects the next part, and Ctrl with the arrows moves it."));
    heading(tr("The fields"));
    row(tr("Step a value"), tr("Up and Down, or Page Up and Page Down for ten steps."));
    row(tr("Make a plane wide"), tr("Empty its width. The field then shows the width in use."));
    heading(tr("The plots"));
    row(tr("Move the cursor"), tr("Click, or use Left and Right."));
    row(tr("Zoom, pan and fit"), tr("Turn the wheel or drag a box, drag with Shift, and double-click."));
    row(tr("Plot something else"), tr("Click the plot's title."));
    openHelpBox(parent, tr("Mouse and Keyboard"), html + QStringLiteral("</table>"));
}

void HelpDialogs::showAbout(QWidget* parent)
{
    const QString html =
        QStringLiteral("<h3>Linewright %1</h3><p>%2</p><p>%3</p><p>%4</p><p>%5</p>")
            .arg(QCoreApplication::applicationVersion(),
                 tr("Designs planar transmission lines, and solves their fields as you drag."),
                 tr("Linewright is based in part on the work of the Qwt project (%1).")
                     .arg(QStringLiteral("<a href='https://qwt.sourceforge.io'>qwt.sourceforge.io</a>")),
                 tr("It also uses Qt %1, Eigen, Boost.Math, Expat, nlohmann/json and CLI11.")
                     .arg(QLatin1String(qVersion())),
                 tr("The German and Simplified Chinese texts are model-translated."));
    openHelpBox(parent, tr("About Linewright"), html)->setIconPixmap(QGuiApplication::windowIcon().pixmap(64));
}

} // namespace lw
