#include "fuzz/fuzz_targets.h"

#include <QDirIterator>
#include <QTest>

/// Replays the fuzzers' seeds, and every input with which they once broke a parser.
class FuzzReplayTest : public QObject {
    Q_OBJECT

private slots:
    void parserSurvives_data()
    {
        QTest::addColumn<QString>("path");
        const QDir corpus(LINEWRIGHT_SOURCE_DIR "/tests/data/fuzz");
        for (QDirIterator files(corpus.path(), QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
            const QString path = files.next();
            QTest::newRow(qPrintable(corpus.relativeFilePath(path))) << path;
        }
    }

    void parserSurvives()
    {
        QFETCH(const QString, path);
        QFile file(path);
        QVERIFY(file.open(QIODevice::ReadOnly));
        const std::string parser = QFileInfo(path).dir().dirName().toStdString();
        const std::string bytes = file.readAll().toStdString();
        for (std::size_t length = 0; length <= bytes.size(); ++length)
            QVERIFY_THROWS_NO_EXCEPTION(lw::fuzzParser(parser, std::string_view(bytes).substr(0, length)));
    }
};

QTEST_APPLESS_MAIN(FuzzReplayTest)
#include "fuzz_replay_test.moc"
