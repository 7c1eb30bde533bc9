#include "models/storage/stay_reader.h"
#include "tests/support/registry.h"
#include "tests/support/scan_user.h"
#include "tests/views/bedside/monitor.h"
#include "views/bedside/past_strip.h"
#include "views/bedside/stay_query.h"
#include "views/widgets/pager.h"
#include "views/widgets/text_list.h"

#include <QSemaphore>

using namespace pulseward;

namespace {

const QString kNurseBadge = "DAY-4711";
const QString kStrip = "Recorded waveforms";
const QString kNumbers = "Numbers and limits at the time";
/// The heart stops within the pre-roll.
const QString kAsystole = "[[change]]\nat_s = 70\nrhythm = 'asystole'\n";

bool comesToShow(const Monitor& monitor, const QString& words) {
    return eventually([&] { return monitor.shows(words); });
}

/// Touches the first entry of the alarm list that has these words.
void lookBackAt(const Monitor& monitor, const QString& words) {
    monitor.touch({"Alarm bar"});
    QAbstractButton* card = nullptr;
    QVERIFY(eventually([&] {
        for (QAbstractButton* button : monitor.window.findChildren<QAbstractButton*>()) {
            if (card == nullptr && button->isVisible() && button->accessibleName().contains(words)) {
                card = button;
            }
        }
        return card != nullptr;
    }));
    monitor.touch(card);
}

int pixelsOf(QWidget* widget, const QColor& colour) {
    const QImage image = widget->grab().toImage();
    int count = 0;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            count += image.pixel(x, y) == colour.rgb() ? 1 : 0;
        }
    }
    return count;
}

/// The share of its row's height that a trace takes.
double filledShare(const PastTrace& trace) {
    float lowest = trace.samples[0];
    float highest = lowest;
    for (std::int64_t n = 0; n < trace.samples.count(); ++n) {
        lowest = std::min(lowest, trace.samples[n]);
        highest = std::max(highest, trace.samples[n]);
    }
    return (highest - lowest) / (trace.range.highest - trace.range.lowest);
}

} // namespace

class StayPagesTest : public QObject {
    Q_OBJECT

private slots:
    void anAlarmShowsItsStripWithTheLimitsOfItsTime() {
        Monitor monitor(kShock, true);
        QVERIFY(comesToShow(monitor, "Systolic low"));
        Settings changed = monitor.settings.get();
        changed.limits[Vital::Sys].low = LimitPair{77, 76};
        lookBackAt(monitor, "Systolic low");
        monitor.settings.set(changed);
        QVERIFY(comesToShow(monitor, ", from ") && monitor.shows("PAST"));
        QVERIFY(eventually([&] {
            return monitor.wordsOf(kNumbers).contains(QRegularExpression(R"(Systolic -- [67]\d 87–\d+ 80–)"));
        }));
        QVERIFY(pixelsOf(monitor.find(kStrip), theme::colourOf(Role::Ecg)) > 300);

        const QString atOnset = monitor.wordsOf(kStrip);
        const auto isAtOnset = [&] { return monitor.wordsOf(kStrip) == atOnset; };
        for (const auto& [away, back] :
             {std::pair("Later", "Earlier"), {"Later", "Onset"}, {"Sounded", "Onset"}}) {
            monitor.touch({away});
            QVERIFY(eventually(std::not_fn(isAtOnset)));
            monitor.touch({back});
            QVERIFY(eventually(isAtOnset));
        }
        monitor.touch({"Back"});
        QVERIFY(!monitor.shows("PAST") && monitor.find("Setup") != nullptr);
    }

    void aFlatLineIsNotMagnified() {
        const Monitor monitor(kAsystole);
        QVERIFY(comesToShow(monitor, "Asystole"));
        const Alarm alarm = *std::ranges::find(monitor.bed.alarmLog(), AlarmKind::Asystole, &Alarm::kind);
        const auto read = [&](double from) {
            return readPastStrip(StayReader(monitor.bed.stayPath()), alarm,
                                 {atSecond(from), atSecond(from + 5)});
        };
        QVERIFY(eventually([&] { return QFile::exists(monitor.bed.stayPath()) && read(82).isComplete; }));
        for (const std::size_t row : {0U, 1U}) {
            QVERIFY(filledShare(read(60).traces.at(row)) > 0.4);
            QVERIFY(filledShare(read(82).traces.at(row)) < 0.25);
        }
        const PastStrip future = read(5000);
        QVERIFY(!future.isComplete && future.traces.at(0).isBlank);
    }

    void saysSoWhenTheStayCannotBeRead() {
        const Monitor monitor(kShock);
        QVERIFY(comesToShow(monitor, "Systolic low"));
        // A file in its folder's place keeps the recorder from making the stay anew.
        const QString folder = QFileInfo(monitor.bed.stayPath()).path();
        QVERIFY(eventually(
            [&] { return QDir(folder).removeRecursively() && QFile(folder).open(QIODevice::WriteOnly); }));
        lookBackAt(monitor, "Systolic low");
        QVERIFY(comesToShow(monitor, "The strip cannot be read"));
        monitor.touch({"Notes"});
        QVERIFY(comesToShow(monitor, "The stay cannot be read"));
    }

    void aSlowReadHoldsNobodyUpAndItsAnswerIsDropped() {
        const Monitor monitor;
        QVERIFY(eventually([&] { return QFile::exists(monitor.bed.stayPath()); }));
        const auto gate = std::make_shared<QSemaphore>();
        const auto entered = std::make_shared<std::atomic<bool>>(false);
        bool answered = false;
        auto query = std::make_unique<StayQuery>([&](const QString&) { answered = true; });
        query->ask(monitor.bed.stayPath(), [gate, entered, &answered](const StayReader&) {
            *entered = true;
            gate->acquire();
            return [gate, &answered] { answered = true; };
        });
        QVERIFY(eventually([&] { return entered->load(); }));
        query.reset();
        gate->release();
        QVERIFY(eventually([&] { return gate.use_count() == 1; }));
        QVERIFY(!answered);
    }

    void notesAndTheLogCarryTheBadgeUntilTheScreenLocks() {
        Monitor monitor;
        monitor.staff.add("Day nurse", kNurseBadge, {});
        monitor.touch({"Lock"});
        monitor.scan(kNurseBadge);
        monitor.touch({"Pause audio", "Notes"});
        QVERIFY(comesToShow(monitor, "No notes so far"));
        monitor.touch({"Add note", "o", "k", "Cancel", "Add note", "Space", "Done", "Add note"});
        const QString text = "O'Brien <b>=1+1 %1 Müller";
        testing::enterText(monitor.window, text);
        QVERIFY(comesToShow(monitor, "Day nurse: " + text));
        QVERIFY(!monitor.shows("NOT SAVED"));

        monitor.touch({"Lock", "Unlock", "Notes", "Add note", "o", "k", "Done"});
        QVERIFY(comesToShow(monitor, "No badge: ok"));
        QCOMPARE(StayReader(monitor.bed.stayPath()).notes().size(), 2U);
        monitor.touch({"Log"});
        QVERIFY(eventually([&] {
            return monitor.wordsOf("Who did what").contains(QRegularExpression("Day nurse: .*[Pp]aused"));
        }));
    }

    void aLongNoteIsShownWhole() {
        QWidget window;
        window.resize(320, 480);
        auto* list = new TextList("Notes");
        list->setParent(&window);
        list->resize(314, 200);
        window.show();
        list->setEntries({{"Heading", QString("word ").repeated(300) + QString(700, 'x')}}, {});
        QString seen = list->accessibleDescription();
        for (auto* next = list->pager()->findChildren<QAbstractButton*>().last(); next->isEnabled();) {
            next->click();
            seen += list->accessibleDescription();
        }
        QCOMPARE(seen.count("word"), 300);
        QCOMPARE(seen.count('x'), 700);
    }

    void deletingOldStaysTakesABadgeAndAConfirmation() {
        Monitor monitor;
        monitor.staff.add("Day nurse", kNurseBadge, {});
        monitor.touch({"Lock", "Unlock", "Storage"});
        QVERIFY(monitor.find("30 days") == nullptr);
        monitor.scan(kNurseBadge);
        QCOMPARE(monitor.bed.user(), "Day nurse");
        monitor.touch({"30 days", "Cancel"});
        QCOMPARE(monitor.settings.get().keepStaysDays, 0);
        monitor.touch({"30 days", "Delete old stays"});
        QCOMPARE(monitor.settings.get().keepStaysDays, 30);
        QVERIFY(monitor.shows("deleted 30 days after"));
        monitor.touch({"For ever"});
        QCOMPARE(monitor.settings.get().keepStaysDays, 0);
    }

    void thesePagesFitAndLeaveTheNumbersInView() {
        Monitor monitor(kShock, true);
        QVERIFY(comesToShow(monitor, "Systolic low"));
        for (const QSize size : {QSize(320, 480), {800, 480}, {1280, 800}}) {
            monitor.window.resize(size);
            QTRY_COMPARE(monitor.window.size(), size);
            const auto check = [&](const QString& page) {
                const QString where = QString("%1 at %2: ").arg(page).arg(size.width());
                QCOMPARE(where + layoutFault(monitor), where);
                QVERIFY(monitor.find("HR", true) != nullptr && monitor.find("Alarm bar") != nullptr);
            };
            lookBackAt(monitor, "Systolic low");
            QVERIFY(comesToShow(monitor, ", from "));
            check("Strip");
            if (monitor.find("Details") != nullptr) {
                monitor.touch({"Details"});
                check("Details");
            }
            QVERIFY(monitor.find(kNumbers) != nullptr);
            for (const char* page : {"Notes", "Add note", "Log", "Storage", "7 days"}) {
                monitor.touch({page});
                check(page);
            }
            monitor.touch({"Monitor"});
        }
    }
};

PULSEWARD_TEST(StayPagesTest)
#include "stay_pages_test.moc"
