#include "devices/file_error.h"
#include "models/staff.h"
#include "tests/support/registry.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QSignalSpy>
#include <QTemporaryDir>

using namespace pulseward;
using namespace std::chrono_literals;
using enum StaffCheck::Result;

namespace {

/// A monitor with one badge, whose stopwatch moves only when told to.
struct Site {
    Site() {
        restart();
        staff->add("Day nurse", "DAY-4711", "86420975");
    }

    void restart() {
        staff = std::make_unique<Staff>(folder.path(), [this] { return now; });
    }

    QByteArray stored() const {
        QFile file(path);
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

    QTemporaryDir folder;
    QString path = folder.filePath("staff.json");
    std::chrono::steady_clock::time_point now;
    std::unique_ptr<Staff> staff;
};

} // namespace

class StaffTest : public QObject {
    Q_OBJECT

private slots:
    void knowsItsBadgesAfterARestart() {
        Site site;
        const QSignalSpy changes(site.staff.get(), &Staff::changed);
        QCOMPARE(site.staff->add(" agency  nurse ", "0815", ""), "");
        QCOMPARE(site.staff->setPolicy({.lockAfter = 5min}), "");
        QCOMPARE(changes.size(), 2);
        site.restart();
        QCOMPARE(site.staff->names(), QStringList({"agency nurse", "Day nurse"}));
        QCOMPARE(site.staff->policy(), StaffPolicy{.lockAfter = 5min});
        QCOMPARE(site.staff->check("0815", "").name, "agency nurse");
        QCOMPARE(site.staff->check("DAY-4711", "").result, Accepted);
        QCOMPARE(site.staff->check("815", "").result, Refused);
        QCOMPARE(site.staff->check("", "").result, Refused);
    }

    void asksForThePinOfThatBadge() {
        Site site;
        site.staff->add("Night nurse", "0815", "1357");
        QCOMPARE(site.staff->setPolicy({.needsPin = true}), "");
        site.restart();
        const StaffCheck first = site.staff->check("0815", "");
        QVERIFY(first.result == NeedsPin && first.name.isEmpty());
        QCOMPARE(site.staff->check("0815", "86420975").result, Refused);
        QCOMPARE(site.staff->check("0815", "1357").result, Accepted);
        QVERIFY(site.staff->add("Agency nurse", "9000", "").contains("4 to 12 digits"));
    }

    void storesOnlySaltedHashesForItsOwner() {
        const Site site;
        QVERIFY(!site.stored().contains("DAY-4711") && !site.stored().contains("86420975"));
        QCOMPARE(QFile::permissions(site.path) &
                     (QFile::ReadGroup | QFile::WriteGroup | QFile::ReadOther | QFile::WriteOther),
                 QFile::Permissions());
        QCOMPARE(QDir(site.folder.path()).entryList(QDir::Files | QDir::Hidden), QStringList{"staff.json"});
        const auto hash = [](const Site& one, const char* key) {
            return QJsonDocument::fromJson(one.stored()).object().value("staff")[0][key].toString();
        };
        const Site other;
        QVERIFY(hash(site, "badge_hash") != hash(other, "badge_hash"));
        QVERIFY(hash(site, "pin_hash") != hash(other, "pin_hash"));
    }

    void wrongTriesWaitLongerUpToACap() {
        Site site;
        for (const auto wait : {0s, 0s, 5s, 10s, 20s, 30s, 30s}) {
            const StaffCheck check = site.staff->check("0000", "");
            QVERIFY(check.result == Refused && check.wait == wait);
            site.now += wait;
        }
        site.now -= 1s;
        const StaffCheck early = site.staff->check("DAY-4711", "");
        QVERIFY(early.result == MustWait && early.wait == 1s);
        site.now += 1s;
        QCOMPARE(site.staff->check("DAY-4711", "").result, Accepted);
        site.restart();
        QCOMPARE(site.staff->check("0000", "").wait, 0s);
    }

    void neitherARestartNorTheBadgeAloneEndsTheSlowing() {
        Site site;
        site.staff->setPolicy({.needsPin = true});
        for (int i = 0; i < 3; ++i) {
            QCOMPARE(site.staff->check("DAY-4711", "").result, NeedsPin);
            QCOMPARE(site.staff->check("DAY-4711", "0000").result, Refused);
        }
        for (const auto jump : {-24h, 48h}) {
            site.now += jump;
            site.restart();
            QCOMPARE(site.staff->wait(), 5s);
        }
        site.now += 5s;
        QCOMPARE(site.staff->check("DAY-4711", "0001").wait, 10s);
    }

    void refusesWhatWouldLockSomeoneOut() {
        Site site;
        QVERIFY(site.staff->remove("Day nurse").contains("last badge"));
        site.staff->add("Night nurse", "0815", "");
        QVERIFY(site.staff->setPolicy({.needsPin = true}).contains("Night nurse has no PIN"));
        QCOMPARE(site.staff->add("Night nurse", "0815", "1357"), "");
        QCOMPARE(site.staff->setPolicy({.needsPin = true}), "");
        QCOMPARE(site.staff->remove("Day nurse"), "");
        QCOMPARE(site.staff->check("DAY-4711", "86420975").result, Refused);
        QCOMPARE(site.staff->names(), QStringList{"Night nurse"});
    }

    void saysWhatIsWrongWithAnEntry() {
        Site site;
        const QByteArray before = site.stored();
        for (const auto& [name, badge, pin, words] : {std::array{" ", "0815", "", "A name"},
                                                      {"Night nurse", "15", "", "at least 4"},
                                                      {"Night nurse", "0815", "123", "A PIN"},
                                                      {"Night nurse", "0815", "12ab", "A PIN"},
                                                      {"Night nurse", "DAY-4711", "", "belongs to Day nurse"},
                                                      {"day NURSE", "0815", "", "another badge"}}) {
            QVERIFY2(site.staff->add(name, badge, pin).contains(words), words);
        }
        QVERIFY(site.staff->remove("Nobody").contains("no badge"));
        QVERIFY(site.staff->setPolicy({.lockAfter = 29s}).contains("30 s to 1 h"));
        QCOMPARE(site.stored(), before);
    }

    void aFileThatCannotBeSavedChangesNothingAndKeepsNobodyOut() {
        Site site;
        QVERIFY(QFile::remove(site.path) && QDir().mkdir(site.path));
        QVERIFY(site.staff->add("Night nurse", "0815", "").contains("cannot be saved"));
        QCOMPARE(site.staff->names(), QStringList{"Day nurse"});
        for (const auto& [badge, result] : {std::pair("0815", Refused), {"DAY-4711", Accepted}}) {
            QTest::ignoreMessage(QtWarningMsg, QRegularExpression("cannot be saved"));
            QCOMPARE(site.staff->check(badge, "").result, result);
        }
    }

    void refusesANewerOrDamagedFileAndLeavesIt() {
        Site site;
        const QByteArray good = site.stored();
        for (const auto& [from, to, words] : {std::array{"\"version\": 1", "\"version\": 2", "version 2"},
                                              {"]", "", "damaged"},
                                              {"\"staff\"", "\"stuff\"", "\"staff\""},
                                              {"\"badge_hash\": \"", "\"badge_hash\": \"z", "badge_hash"},
                                              {"pin_salt", "salt", "pin_salt"},
                                              {"\"wrong_tries\": 0", "\"wrong_tries\": -1", "wrong_tries"},
                                              {": 120", ": 0", "lock_after_s"}}) {
            const QByteArray bad = QByteArray(good).replace(from, to);
            QFile file(site.path);
            QVERIFY(file.open(QIODevice::WriteOnly) && file.write(bad) > 0 && file.flush());
            QString message;
            try {
                site.restart();
            } catch (const FileError& error) {
                message = error.what();
            }
            QVERIFY2(message.contains(site.path) && message.contains(words), words);
            QCOMPARE(site.stored(), bad);
        }
    }
};

PULSEWARD_TEST(StaffTest)
#include "staff_test.moc"
