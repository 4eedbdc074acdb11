#pragma once

#include <QByteArray>
#include <QString>
#include <QXmlStreamReader>

/// The text that an SVG picture shows. Empty if it is not well-formed XML.
inline QString svgWords(const QByteArray& svg)
{
    QString words;
    QString baseline;
    QXmlStreamReader xml(svg);
    while (!xml.atEnd()) {
        if (xml.readNext() != QXmlStreamReader::StartElement || xml.name() != u"text")
            continue;
        // Qt cuts a line of text into pieces wherever its script changes.
        const QString y = xml.attributes().value("y").toString();
        if (std::exchange(baseline, y) != y)
            words += u' ';
        words += xml.readElementText();
    }
    return xml.hasError() ? QString() : words.simplified();
}
