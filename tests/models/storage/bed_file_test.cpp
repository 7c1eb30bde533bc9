#include "devices/file_error.h"
#include "models/storage/bed_file.h"
#include "tests/support/full_disk.h"
#include "tests/support/registry.h"

#include <QTemporaryDir>
#include <QTest>

using namespace pulseward;

class BedFileTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;
    QString path_ = folder_.filePath("new/bed.json");
    Occupancy full_{Patient{" 007\x1d",
                            QString("\"Zoë\" \\ 李\n😀 %1 ").repeated(500),
                            QDate(1950, 2, 28),
                            {76, Sex::Female, 161.5, 60.0},
                            "<b>Night cover</b>",
                            QDateTime::currentDateTime()},
                    {{Transport::Bluetooth, "C0:00:00:00:00:01", {}, QByteArray::fromHex("00ff10")},
                     {Transport::Serial, "/ports/a?b", "healthypi"}},
                    {{{Transport::Serial, "/ports/c"}, "41", "Earlier"}},
                    "stay.pulseward"};

    QByteArray content() const {
        QFile file(path_);
        file.open(QIODevice::ReadOnly);
        return file.readAll();
    }

private slots:
    void keepsEverythingWhole() {
        QVERIFY(readBedFile(path_) == Occupancy{});
        for (const Occupancy& occupancy : {full_, Occupancy{Patient{"1"}}, Occupancy{}}) {
            writeBedFile(path_, occupancy);
            QVERIFY(readBedFile(path_) == occupancy);
        }
    }

    void readsVersionOne() {
        QFile file(folder_.filePath("old.json"));
        QVERIFY(file.open(QIODevice::WriteOnly));
        file.write(R"({"version": 1, "patient": null, "last_wearers": [], "sensors":
                       [{"transport": "serial", "location": "/ports/a", "protocol": "", "secret": ""}]})");
        file.close();
        QVERIFY((readBedFile(file.fileName()) == Occupancy{.sensors = {{Transport::Serial, "/ports/a"}}}));
    }

    void aFullDiskLeavesTheOldFileWhole() {
        writeBedFile(path_, {Patient{"1"}});
        {
            const testing::FullDisk full;
            QVERIFY_THROWS_EXCEPTION(FileError, writeBedFile(path_, {Patient{"2"}}));
        }
        QVERIFY(readBedFile(path_) == Occupancy{Patient{"1"}});
    }

    void onlyItsOwnerCanReadIt() {
        constexpr auto kOthers = QFile::ReadGroup | QFile::WriteGroup | QFile::ReadOther | QFile::WriteOther;
        QFile::remove(path_);
        for (const char* which : {"a new file", "one that was opened up"}) {
            writeBedFile(path_, full_);
            QVERIFY2(!QFile::permissions(path_).testAnyFlags(kOthers), which);
            QVERIFY(QFile::setPermissions(path_, QFile::permissions(path_) | kOthers));
        }
    }

    void aBadFileIsRefusedByName_data() {
        QTest::addColumn<QString>("good");
        QTest::addColumn<QString>("bad");
        QTest::addColumn<QString>("cause");
        QTest::newRow("newer") << "\"version\": 2"
                               << "\"version\": 3"
                               << "newer version";
        QTest::newRow("no version") << "\"version\": 2"
                                    << "\"version\": null"
                                    << "version";
        QTest::newRow("cut off") << "\n}\n"
                                 << ""
                                 << "damaged";
        QTest::newRow("secret") << "00ff10"
                                << "00ff10z"
                                << "sensors";
        QTest::newRow("no secret") << "\"secret\": \"00"
                                   << "\"secrat\": \"00"
                                   << "sensors";
        QTest::newRow("transport") << "\"ble\""
                                   << "\"usb\""
                                   << "sensors";
        QTest::newRow("date") << "1950-02-28"
                              << "1950-02-30"
                              << "patient";
        QTest::newRow("height") << "161.5"
                                << "\"tall\""
                                << "patient";
        QTest::newRow("sex") << "female"
                             << "femal"
                             << "patient";
    }

    void aBadFileIsRefusedByName() {
        QFETCH(QString, good);
        QFETCH(QString, bad);
        QFETCH(QString, cause);
        writeBedFile(path_, full_);
        const QByteArray damaged = content().replace(good.toUtf8(), bad.toUtf8());
        QFile file(path_);
        QVERIFY(file.open(QIODevice::WriteOnly) && file.write(damaged) > 0 && file.flush());
        QString message;
        try {
            readBedFile(path_);
        } catch (const FileError& error) {
            message = error.what();
        }
        QVERIFY2(message.contains("bed.json") && message.contains(cause), qPrintable(message));
        QVERIFY(!message.contains("00ff10"));
        QCOMPARE(content(), damaged);
    }
};

PULSEWARD_TEST(BedFileTest)
#include "bed_file_test.moc"
