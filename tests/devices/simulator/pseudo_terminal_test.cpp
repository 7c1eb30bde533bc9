#include "devices/file_error.h"
#include "devices/simulator/pseudo_terminal.h"
#include "tests/support/registry.h"

#include <QFileInfo>
#include <QTemporaryDir>
#include <QTest>

#include <fcntl.h>
#include <numeric>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

using namespace pulseward;

class PseudoTerminalTest : public QObject {
    Q_OBJECT

private slots:
    void carriesEveryByteBothWaysAndOutlastsItsReaders() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("port");
        PseudoTerminal terminal(path);
        QByteArray all(256, 0);
        std::iota(all.begin(), all.end(), char{0});
        for (int reader = 0; reader < 2; ++reader) {
            const int port = open(qPrintable(path), O_RDWR | O_NOCTTY);
            QCOMPARE(ioctl(port, TIOCEXCL), 0);
            terminal.write(all);
            for (const char expected : all) {
                char byte = 0;
                QCOMPARE(read(port, &byte, 1), 1);
                QCOMPARE(byte, expected);
            }
            QCOMPARE(write(port, all.constData(), 256), 256);
            QByteArray heard;
            QTRY_COMPARE_WITH_TIMEOUT(heard.append(terminal.read()), all, 60'000);
            close(port);
            terminal.release();
        }
    }

    void doesNotWaitForAReader() {
        const QTemporaryDir folder;
        PseudoTerminal terminal(folder.filePath("port"));
        for (int i = 0; i < 100; ++i) {
            terminal.write(QByteArray(10'000, 'x'));
        }
        QVERIFY(terminal.read().isEmpty());
    }

    void replacesALinkWhoseTerminalHasClosed() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("port");
        QVERIFY(QFile::link("/dev/pts/999999", path));
        {
            const PseudoTerminal terminal(path);
            QVERIFY(QFile::exists(path));
        }
        QVERIFY(!QFileInfo(path).isSymLink());
    }

    void replacesALinkWhoseNumberHasPassedOn() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("port");
        const PseudoTerminal newer(folder.filePath("newer"));
        const QString taken = QFile::symLinkTarget(folder.filePath("newer"));
        QVERIFY(QFile::link(taken, path));
        const std::array<timespec, 2> longAgo{};
        QCOMPARE(utimensat(AT_FDCWD, qPrintable(path), longAgo.data(), AT_SYMLINK_NOFOLLOW), 0);
        const PseudoTerminal terminal(path);
        QVERIFY(QFile::symLinkTarget(path) != taken);
    }

    void leavesAnythingElseAlone() {
        const QTemporaryDir folder;
        QFile file(folder.filePath("file"));
        QVERIFY(file.open(QIODevice::WriteOnly) && file.write("notes") == 5 && file.flush());
        QVERIFY(QFile::link(folder.filePath("nowhere"), folder.filePath("dangling")));
        const PseudoTerminal running(folder.filePath("running"));
        const QString port = QFile::symLinkTarget(folder.filePath("running"));
        for (const char* name : {"file", "dangling", "running", ".", "no/folder"}) {
            QVERIFY_THROWS_EXCEPTION(FileError, PseudoTerminal(folder.filePath(name)).read());
        }
        QCOMPARE(QFileInfo(folder.filePath("file")).size(), 5);
        QCOMPARE(QFile::symLinkTarget(folder.filePath("dangling")), folder.filePath("nowhere"));
        QCOMPARE(QFile::symLinkTarget(folder.filePath("running")), port);
    }
};

PULSEWARD_TEST(PseudoTerminalTest)
#include "pseudo_terminal_test.moc"
