#pragma once

#include <QString>

namespace lw {

class Document;
class StudyPanel;
struct Design;
struct DocumentContent;

/// How strongly a document asks to be opened on a study. The strongest wins, and of equals the first tab.
enum class Claim {
    None,
    SetUp,   ///< It holds a set-up of the study.
    Subject, ///< The study is what it is for.
};

/// All that the window knows of a study. Each panel has one, as its static member `study`.
struct Study {
    const char* id = nullptr;
    QString (*title)() = nullptr;
    StudyPanel* (*make)(Document* document) = nullptr;
    bool (*appliesTo)(const Design& design) = [](const Design&) { return true; };
    Claim (*claimOf)(const DocumentContent& content) = [](const DocumentContent&) { return Claim::None; };
};

template <typename Panel>
StudyPanel* makePanel(Document* document)
{
    return new Panel(document);
}

} // namespace lw
