#pragma once

#include <QByteArray>
#include <QStringList>
#include <QXmlStreamReader>

/// The text that an SVG picture shows, joined by spaces. Empty if it is not well-formed XML.
inline QString svgWords(const QByteArray& svg)
{
    QStringList words;
    QXmlStreamReader xml(svg);
    while (!xml.atEnd()) {
        if (xml.readNext() == QXmlStreamReader::StartElement && xml.name() == u"text")
            words << xml.readElementText();
    }
    return xml.hasError() ? QString() : words.join(u' ').simplified();
}
