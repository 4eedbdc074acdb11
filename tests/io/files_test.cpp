#include "exports/table.h"
#include "formats/files.h"
#include "input_error.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QScopeGuard>
#include <QStringEncoder>
#include <QTemporaryDir>
#include <QTest>

#ifdef Q_OS_WIN
#include <fstream>
#else
#include <csignal>
#include <sys/resource.h>
#include <unistd.h>
#endif

using namespace lw;
namespace fs = std::filesystem;

class FilesTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_root;
    fs::path m_folder;

private slots:
    void init()
    {
        m_folder = m_root.filePath(QTest::currentTestFunction()).toStdString() + " 線 линия ü";
        fs::create_directory(m_folder);
    }

    void decodesWhatEditorsSave()
    {
        const QString windows = "{\"a\": \"20 µm, 54° – ok\"}\r\nsecond\rthird\n";
        const std::string expected = "{\"a\": \"20 µm, 54° – ok\"}\nsecond\nthird\n";
        for (const auto encoding : {QStringEncoder::Utf8, QStringEncoder::Utf16LE, QStringEncoder::Utf16BE}) {
            for (const auto flag : {QStringEncoder::Flag::Default, QStringEncoder::Flag::WriteBom}) {
                const QByteArray bytes = QStringEncoder(encoding, flag)(windows);
                QCOMPARE(decodeText(bytes.toStdString(), "file"), expected);
            }
        }
        QCOMPARE(decodeText("20 \xB5m, 54\xB0 \x96 ok", "file"), std::string("20 µm, 54° – ok"));
        VERIFY_REFUSED(decodeText(std::string("\x89PNG\r\n\x1A\n\0\0\0\rIHDR", 16), "a.png"),
                       "a.png: This is not a text");
    }

    void namesWhyItCannotRead()
    {
        VERIFY_REFUSED(readText(m_folder / "absent", 100), "no such file");
        VERIFY_REFUSED(readText(m_folder, 100), "folder");
        writeFile(m_folder / "big", std::string(101, 'x'));
        VERIFY_REFUSED(readText(m_folder / "big", 100), "size limit");
        QCOMPARE(readText(m_folder / "big", 101).size(), 101U);
    }

    void replacesAFileAndLeavesNoOther()
    {
        writeFile(m_folder / "схема 图", "first, and longer");
        writeFile(m_folder / "схема 图", "second\n");
        QCOMPARE(QDir(QString::fromStdU16String(m_folder.u16string())).entryList(QDir::Files | QDir::Hidden),
                 QStringList{"схема 图"});
        QCOMPARE(fs::file_size(m_folder / "схема 图"), 7U);
    }

    void namesWhyItCannotWrite()
    {
        VERIFY_REFUSED(writeFile(m_folder / "absent" / "file", "text"), "folder does not exist");
        VERIFY_REFUSED(writeFile(m_folder, "text"), "This is a folder");
    }

#ifdef Q_OS_WIN
    void failedWriteLeavesTheOldFile()
    {
        writeFile(m_folder / "file", "old");
        const std::ifstream reader(m_folder / "file");
        VERIFY_REFUSED(writeFile(m_folder / "file", "new"), "Another program has this file open");
        QCOMPARE(readText(m_folder / "file", 100), std::string("old"));
        QCOMPARE(std::distance(fs::directory_iterator(m_folder), {}), 1);
    }

    void usesDevicesAsTheyAre()
    {
        writeFile("NUL", "text");
        QCOMPARE(readText("NUL", 100), std::string());
    }
#else
    void usesDevicesAsTheyAre()
    {
        VERIFY_REFUSED(readText("/dev/zero", 100), "size limit");
        VERIFY_REFUSED(writeFile("/dev/full", "text"), "disk is full");
    }

    void keepsPermissionsAndLinks()
    {
        const fs::perms ownerOnly = fs::perms::owner_read | fs::perms::owner_write;
        fs::create_symlink("target", m_folder / "link");
        writeFile(m_folder / "link", "first");
        fs::permissions(m_folder / "target", ownerOnly);
        writeFile(m_folder / "link", "second");
        QVERIFY(fs::is_symlink(m_folder / "link"));
        QCOMPARE(readText(m_folder / "target", 100), std::string("second"));
        QCOMPARE(fs::status(m_folder / "target").permissions(), ownerOnly);
    }

    void failedWriteLeavesTheOldFile()
    {
        writeFile(m_folder / "file", "old");
        rlimit before = {};
        getrlimit(RLIMIT_FSIZE, &before);
        QString message;
        {
            const auto restore = qScopeGuard([&] { setrlimit(RLIMIT_FSIZE, &before); });
            const rlimit small = {1000, before.rlim_max};
            std::signal(SIGXFSZ, SIG_IGN);
            setrlimit(RLIMIT_FSIZE, &small);
            message = inputErrorOf([&] { writeFile(m_folder / "file", std::string(5000, 'x')); });
        }
        QVERIFY(message.contains("cannot be written"));
        QCOMPARE(readText(m_folder / "file", 100), std::string("old"));
        QCOMPARE(std::distance(fs::directory_iterator(m_folder), {}), 1);
    }

    void respectsAReadOnlyFolder()
    {
        if (geteuid() == 0)
            QSKIP("Nothing is read-only to root.");
        writeFile(m_folder / "file", "old");
        fs::permissions(m_folder, fs::perms::owner_write, fs::perm_options::remove);
        const auto restore = qScopeGuard([&] { fs::permissions(m_folder, fs::perms::owner_all); });
        VERIFY_REFUSED(writeFile(m_folder / "file", "new"), "read-only");
        QCOMPARE(readText(m_folder / "file", 100), std::string("old"));
    }
#endif

    void tablesKeepTextAsText()
    {
        const Table table = {{"name", "value"}, {{"=1+1", -1.5}, {"a,\"b\"\nc", std::nan("")}, {" @x", 1.0 / 3}}};
        QCOMPARE(formatCsv(table), std::string("name,value\n'=1+1,-1.5\n\"a,\"\"b\"\"\nc\",\n' @x,0.3333333333\n"));

        const QJsonArray rows = QJsonDocument::fromJson(QByteArray::fromStdString(formatJson(table))).array();
        QCOMPARE(rows.size(), 3);
        QCOMPARE(rows[0].toObject(), QJsonObject({{"name", "=1+1"}, {"value", -1.5}}));
        QCOMPARE(rows[1].toObject(), QJsonObject({{"name", "a,\"b\"\nc"}, {"value", QJsonValue::Null}}));
    }
};

QTEST_APPLESS_MAIN(FilesTest)
#include "files_test.moc"
