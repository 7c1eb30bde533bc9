#include "models/ward/event_journal.h"
#include "tests/models/ward.h"
#include "tests/support/full_disk.h"
#include "tests/support/registry.h"

#include <QFile>

using namespace pulseward;
using namespace pulseward::testing;

class EventJournalTest : public QObject {
    Q_OBJECT

    using Change = AlarmEvent::Change;

    std::optional<QTemporaryDir> folder_;
    std::atomic<int> released_ = 0;
    std::optional<EventJournal> journal_;

    QString path() const { return folder_->filePath("ward/bed.events"); }

    void reopen(std::size_t mostEvents = 1000) {
        journal_.emplace(
            EventJournal::Options{path(), mostEvents, [this](const QByteArray&) { ++released_; }});
    }

    void add(std::uint64_t id, Change change, bool latched = false) {
        Alarm alarm{.id = id, .kind = AlarmKind::Asystole, .onset = atSecond(1), .start = atSecond(5)};
        if (change == Change::Ended) {
            alarm.end = atSecond(9);
        }
        journal_->add({.event = {"session", change, {alarm, false, latched}, QDateTime::currentDateTime()}});
    }

    bool reaches(std::uint64_t last) {
        return stallUntil([&] { return journal_->span().last == last; });
    }

    std::vector<wire::Event> from(std::uint64_t number) {
        std::vector<wire::Event> events;
        for (const QByteArray& payload : journal_->replay({journal_->span().id, number})) {
            events.push_back(wire::decode<wire::Event>(payload).value());
        }
        return events;
    }

private slots:
    void init() {
        journal_.reset();
        folder_.emplace();
        released_ = 0;
        reopen();
    }

    void cleanup() { journal_.reset(); }

    void aRestartGoesOnCountingAndEndsWhatWasLeftOpen() {
        const QString id = journal_->span().id;
        add(1, Change::Started);
        add(1, Change::Ended);
        add(2, Change::Started);
        add(3, Change::Started);
        add(3, Change::Ended, true);
        reopen();
        QVERIFY(reaches(7));
        reopen();
        QCOMPARE(journal_->span(), (wire::JournalSpan{id, 1, 7}));
        QCOMPARE(released_, 7);

        const std::vector<wire::Event> added = from(6);
        QCOMPARE(added.size(), 2U);
        QVERIFY(added[0].event.change == Change::Ended && added[0].event.signal.alarm.id == 2);
        QCOMPARE(added[0].event.signal.alarm.end, atSecond(9));
        QVERIFY(added[1].event.change == Change::Reset && added[1].event.signal.alarm.id == 3);
        QVERIFY(journal_->replay({"another journal", 1}).empty());
        QVERIFY(!(QFile::permissions(path()) & (QFile::ReadGroup | QFile::ReadOther)));
    }

    void itKeepsTheLatestAndReplaysThemInBatches() {
        reopen(150);
        for (std::uint64_t id = 1; id <= 200; ++id) {
            add(id, Change::Ended);
        }
        reopen();
        QCOMPARE(journal_->span().first, 51U);
        QCOMPARE(released_, 200);
        QCOMPARE(from(1).size(), wire::kEventsPerAsk);
        QCOMPARE(from(1).front().place.number, 51U);
        QCOMPARE(from(151).back().place.number, 200U);
    }

    void eventsOfADayAgoNameNobody() {
        const Alarm open{.id = 1, .kind = AlarmKind::Fall, .onset = {}, .start = {}};
        const QDateTime now = QDateTime::currentDateTime();
        journal_->add({{}, {"earlier", Change::Ended, {open}, now}, "stay", "ID-1", "Demo recent"});
        journal_->add({{}, {"last", Change::Started, {open}, now.addDays(-1)}, "stay", "ID-2", "Demo old"});
        reopen();
        QVERIFY(reaches(3));
        QCOMPARE(from(1).at(0).patientName, "Demo recent");
        for (const wire::Event& event : from(2)) {
            QVERIFY(event.patientId.isEmpty() && event.patientName.isEmpty() && event.stayId == "stay");
        }
        for (const char* part : {"", "-wal"}) {
            QFile file(path() + part);
            QVERIFY(file.open(QIODevice::ReadOnly) && !file.readAll().contains("Demo old"));
        }
    }

    void aFullDiskHoldsNothingUpAndIsCaughtUpWith() {
        const QString id = journal_->span().id;
        add(1, Change::Ended);
        QVERIFY(reaches(1));
        {
            const FullDisk full;
            add(2, Change::Ended);
            reaches(2);
        }
        QCOMPARE(released_, 2);
        QVERIFY(stallUntil([&] { return journal_->problem().isEmpty(); }));
        reopen();
        QCOMPARE(journal_->span(), (wire::JournalSpan{id, 1, 2}));
    }

    void aNumberThatWasNeverStoredIsNotUsedAgain() {
        const QString id = journal_->span().id;
        add(1, Change::Started);
        QVERIFY(reaches(1));
        QString problem;
        {
            const FullDisk full;
            add(2, Change::Started);
            reaches(2);
            problem = journal_->problem();
            journal_.reset();
        }
        QVERIFY(problem.contains(path()));
        reopen();
        QVERIFY(journal_->span().id != id && reaches(1));
        QCOMPARE(from(1).at(0).event.change, Change::Ended);
    }

    void aDamagedFileIsSetAside() {
        journal_.reset();
        QFile file(path());
        QVERIFY(file.open(QIODevice::WriteOnly) && file.write(QByteArray(5000, 'x')) > 0);
        file.close();
        reopen();
        QVERIFY(journal_->openingProblem().contains("set aside"));
        QCOMPARE(QFile(path() + ".unread").size(), 5000);
        add(1, Change::Ended);
        reopen();
        QCOMPARE(journal_->span().last, 1U);
    }
};

PULSEWARD_TEST(EventJournalTest)
#include "event_journal_test.moc"
