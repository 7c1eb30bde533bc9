#include "views/review/timeline.h"

#include "devices/file_error.h"
#include "tests/support/registry.h"
#include "tests/views/review/marked_stay.h"
#include "views/review/timeline/pane.h"
#include "views/widgets/theme.h"

#include <QApplication>
#include <QLabel>
#include <QMenu>
#include <QSignalSpy>
#include <QTest>
#include <QToolButton>
#include <QToolTip>

using namespace pulseward;
using namespace pulseward::testing;

namespace {

TimeSpan between(double from, double to) {
    return {atSecond(from), atSecond(to)};
}

bool isNear(TimeSpan span, double from, double to, double slack = 1e-6) {
    return std::abs(seconds(span.from) - from) <= slack && std::abs(seconds(span.to) - to) <= slack;
}

int xOf(const TimelinePane& pane, double second) {
    return qRound(pane.scale().x(atSecond(second)));
}

/// The pixels of that colour between two moments.
QRect inkOn(TimelinePane& pane, const QColor& colour, double from, double to) {
    const QImage image = pane.grab().toImage();
    QRect found;
    for (int x = xOf(pane, from); x <= std::min(xOf(pane, to), image.width() - 1); ++x) {
        for (int y = 0; y < image.height(); ++y) {
            const QColor pixel = image.pixelColor(x, y);
            if (std::abs(pixel.hue() - colour.hue()) <= 3 && pixel.saturation() > 120 &&
                pixel.value() > 100) {
                found |= QRect(x, y, 1, 1);
            }
        }
    }
    return found;
}

void moveMouse(QWidget& widget, QPoint to, Qt::MouseButtons held = Qt::NoButton) {
    QMouseEvent event(QEvent::MouseMove, to, widget.mapToGlobal(to), Qt::NoButton, held, Qt::NoModifier);
    QApplication::sendEvent(&widget, &event);
}

void drag(QWidget& widget, QPoint from, QPoint to) {
    QTest::mousePress(&widget, Qt::LeftButton, {}, from);
    moveMouse(widget, (from + to) / 2, Qt::LeftButton);
    moveMouse(widget, to, Qt::LeftButton);
    QTest::mouseRelease(&widget, Qt::LeftButton, {}, to);
}

void turnWheel(QWidget& widget, QPoint at, int notches) {
    QWheelEvent event(at, widget.mapToGlobal(at), {}, {0, 120 * notches}, Qt::NoButton, Qt::NoModifier,
                      Qt::NoScrollPhase, false);
    QApplication::sendEvent(&widget, &event);
}

QString wordsOf(QWidget& pane) {
    pane.grab();
    return pane.accessibleDescription();
}

QStringList textsOf(const QList<TimeRuler::Label>& labels) {
    QStringList texts;
    for (const TimeRuler::Label& label : labels) {
        texts << label.text;
    }
    return texts;
}

struct Viewer {
    explicit Viewer(const MarkedStay& stay, const Settings& settings = {})
        : review(stay.path), timeline(review, settings) {
        timeline.resize(900, 700);
        timeline.show();
        timeline.grab();
    }

    template <typename Widget>
    Widget& named(const QString& name) {
        for (QWidget* widget : timeline.findChildren<QWidget*>()) {
            if (widget->accessibleName() == name) {
                return dynamic_cast<Widget&>(*widget);
            }
        }
        qFatal("Nothing is named %s", qPrintable(name));
    }

    void press(const QString& name) { QTest::mouseClick(&named<QToolButton>(name), Qt::LeftButton); }
    void key(Qt::Key key, Qt::KeyboardModifiers held = {}) { QTest::keyClick(&timeline, key, held); }
    double chosenStart() const {
        return review.chosenAlarm() ? seconds(review.chosenAlarm()->alarm.start) : -1;
    }

    void pick(const QString& menuName, const QString& entry) {
        QMenu* menu = named<QToolButton>(menuName).menu();
        menu->popup({});
        for (QAction* action : menu->actions()) {
            if (action->text() == entry) {
                QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(action).center());
            }
        }
    }

    Review review;
    Timeline timeline;
    TimelinePane& trends = named<TimelinePane>("Trends and alarms");
    TimelinePane& strip = named<TimelinePane>("Waveform strip");
};

} // namespace

class TimelineTest : public QObject {
    Q_OBJECT

    MarkedStay stay_;

private slots:
    void initTestCase() {
        stay_.writer.markClock(Instant(), QDateTime::fromString("2026-03-02T14:00:00+01:00", Qt::ISODate));
        stay_.writer.add(Note{atSecond(500), "", "O'Brien <b>turned"});
        stay_.record(0, 600);
        stay_.alarm(1, Priority::Low, 100, 110);
        stay_.alarm(2, Priority::High, 370, 373);
        stay_.alarm(3, Priority::Medium, 450, 460, Outcome::Held);
    }

    void keepsTheDetailWithinTheOverviewAndBothWithinTheStay() {
        Review review(stay_.path);
        QCOMPARE(review.overview(), between(0, 600));
        review.setDetail(between(595, 615));
        QCOMPARE(review.detail(), between(580, 600));
        review.setOverview(between(-50, 50));
        QCOMPARE(review.overview(), between(0, 100));
        QCOMPARE(review.detail(), between(80, 100));
        review.goTo(atSecond(300));
        QCOMPARE(review.detail(), between(290, 310));
        QCOMPARE(review.overview(), between(250, 350));
        review.setDetail(between(100, 400));
        QCOMPARE(review.overview(), between(100, 400));
        review.setDetail(between(200, 200));
        QCOMPARE(review.detail().length(), Review::kShortestDetail);

        const QSignalSpy failures(&review, &Review::failed);
        review.guarded([] { throw FileError("a.pulseward", "damaged"); });
        QVERIFY(failures.at(0).at(0).toString().contains("damaged"));
    }

    void theMouseZoomsPansAndGoesThere() {
        Viewer viewer(stay_);
        QTest::mouseClick(&viewer.trends, Qt::LeftButton, {}, {xOf(viewer.trends, 300), 20});
        QVERIFY(isNear(viewer.review.detail(), 295, 305, 1));
        drag(viewer.trends, {xOf(viewer.trends, 300), 20}, {xOf(viewer.trends, 400), 20});
        QVERIFY(isNear(viewer.review.detail(), 395, 405, 2));

        for (TimelinePane* pane : {&viewer.strip, &viewer.trends}) {
            const TimeScale before = pane->scale();
            turnWheel(*pane, {300, 90}, 3);
            QVERIFY(pane->span().length() < before.span.length() / 2);
            QCOMPARE(qRound(pane->scale().x(before.timeAt(300))), 300);
            drag(*pane, {300, 90}, {250, 90});
            QCOMPARE(qRound(pane->scale().x(before.timeAt(300))), 250);
        }
        turnWheel(viewer.strip, {300, 90}, 40);
        QVERIFY(viewer.review.detail().length() < 251ms);
        turnWheel(viewer.strip, {300, 90}, -40);
        QCOMPARE(viewer.review.detail(), between(0, 600));
    }

    void keysAndButtonsMoveTheStrip() {
        Viewer viewer(stay_);
        const Review& review = viewer.review;
        QTest::keyClick(&viewer.named<QToolButton>("Calipers"), Qt::Key_Right);
        QVERIFY(isNear(review.detail(), 1, 11));
        viewer.key(Qt::Key_PageDown);
        QVERIFY(isNear(review.detail(), 10, 20));
        viewer.key(Qt::Key_Minus);
        QVERIFY(isNear(review.detail(), 5, 25));
        viewer.press("Waveforms: zoom in");
        viewer.press("Waveforms: earlier");
        QVERIFY(isNear(review.detail(), 1, 11));
        viewer.key(Qt::Key_End);
        QVERIFY(isNear(review.detail(), 590, 600));
        viewer.key(Qt::Key_Up, Qt::ShiftModifier);
        QCOMPARE(qRound(seconds(review.overview().length())), 300);
        viewer.press("Trends: show All");
        QCOMPARE(review.overview(), between(0, 600));
        viewer.press("Waveforms: show 1 min");
        viewer.key(Qt::Key_Home);
        QVERIFY(isNear(review.detail(), 0, 60));
    }

    void stepsThroughAlarmsAndHolds() {
        Viewer viewer(stay_);
        for (const double start : {100, 370, 450, 450}) {
            viewer.key(Qt::Key_N);
            QCOMPARE(viewer.chosenStart(), start);
        }
        QVERIFY(!viewer.named<QToolButton>("Next alarm").isEnabled());
        viewer.press("Previous alarm");
        QCOMPARE(viewer.chosenStart(), 370);
        QVERIFY(viewer.review.detail().contains(atSecond(364)));
        QVERIFY(inkOn(viewer.strip, theme::colourOf(Priority::High), 369.9, 370.1).height() > 200);
    }

    void noAlarmIsHiddenAmongDays() {
        MarkedStay days;
        days.record(0, 2);
        days.alarm(1, Priority::Low, 100'000, 100'001);
        days.alarm(2, Priority::High, 100'002, 100'003);
        days.alarm(3, Priority::High, 100'010, 100'011);
        days.record(259'199, 259'200);
        Viewer viewer(days);
        const auto click = [&](Priority priority) {
            const QRect mark = inkOn(viewer.trends, theme::colourOf(priority), 90'000, 210'000);
            QVERIFY(mark.width() >= 3);
            QTest::mouseClick(&viewer.trends, Qt::LeftButton, {}, mark.center());
        };
        click(Priority::Low);
        QCOMPARE(viewer.chosenStart(), 100'000);
        viewer.review.chooseAlarm({});
        for (const double start : {100'002, 100'010, 100'002}) {
            click(Priority::High);
            QCOMPARE(viewer.chosenStart(), start);
        }
        viewer.review.setSupposedAlarms({{Alarm{.priority = Priority::Medium,
                                                .onset = atSecond(200'000),
                                                .start = atSecond(200'000),
                                                .end = atSecond(200'001)}}});
        click(Priority::Medium);
        QVERIFY(viewer.review.detail().contains(atSecond(200'000)));
    }

    void gapsStayGaps() {
        Viewer viewer(stay_);
        const QColor green = theme::colourOf(Role::Ecg);
        for (const TimeSpan span : {between(0, 600), between(177, 243)}) {
            viewer.review.setOverview(span);
            viewer.review.setDetail(span);
            for (TimelinePane* pane : {&viewer.trends, &viewer.strip}) {
                QVERIFY(inkOn(*pane, green, 177, 179).isValid());
                QVERIFY(!inkOn(*pane, green, 184, 236).isValid());
                QVERIFY(inkOn(*pane, green, 241, 243).isValid());
            }
        }
        viewer.review.setDetail(between(178, 183));
        QVERIFY(inkOn(viewer.strip, green, 179, 179.9).isValid());
        QVERIFY(!inkOn(viewer.strip, green, 180.1, 183).isValid());
    }

    void readsOutTheValuesAtThePointerInTheUsersUnits() {
        Viewer viewer(stay_,
                      {.pressureUnit = PressureUnit::Kpa, .temperatureUnit = TemperatureUnit::Fahrenheit});
        QCOMPARE(wordsOf(viewer.trends), "HR 75, Temp Measuring…, On back, Resting");
        moveMouse(viewer.trends, {xOf(viewer.trends, 390), 20});
        QCOMPARE(wordsOf(viewer.trends), "HR 130, Temp 98.6, On left side, Resting");
        QVERIFY(viewer.named<QLabel>("Time of the values").text().contains("Mon 2 Mar 14:06:"));
        moveMouse(viewer.trends, {xOf(viewer.trends, 210), 20});
        QCOMPARE(wordsOf(viewer.trends), "HR --, Temp --");
        moveMouse(viewer.strip, {xOf(viewer.strip, 2), 90});
        QVERIFY(wordsOf(viewer.strip).startsWith("II 0.00, ABP 12.0"));
    }

    void calipersMeasureTimeRateAndHeight() {
        Viewer viewer(stay_);
        viewer.review.setDetail(between(7.5, 9.5));
        viewer.key(Qt::Key_C);
        QVERIFY(wordsOf(viewer.strip).endsWith("800 ms  ·  75/min  ·  Δ 0.00 mV"));
        const int baseline = inkOn(viewer.strip, theme::colourOf(Role::Ecg), 7.6, 7.7).top();
        drag(viewer.strip, {xOf(viewer.strip, 8.8), baseline}, {xOf(viewer.strip, 8.4), baseline});
        QVERIFY(wordsOf(viewer.strip).endsWith("400 ms  ·  150/min  ·  Δ -1.50 mV"));
        QCOMPARE(viewer.review.detail(), between(7.5, 9.5));
        viewer.key(Qt::Key_Right, Qt::ControlModifier);
        QVERIFY(wordsOf(viewer.strip).contains("403 ms"));
        viewer.press("Calipers");
        QVERIFY(!wordsOf(viewer.strip).contains("ms"));
    }

    void channelsTrendsAndGainCanBeChosen() {
        Viewer viewer(stay_);
        viewer.pick("Waveforms", "ACC_CHEST_X");
        viewer.pick("Waveforms", "ABP");
        QCOMPARE(wordsOf(viewer.strip), "II, ACC_CHEST_X");
        viewer.pick("Trends", "HR");
        QVERIFY(wordsOf(viewer.trends).startsWith("Temp"));
        viewer.pick("ECG gain", "10 mm/mV");
        const int spike = inkOn(viewer.strip, theme::colourOf(Role::Ecg), 1, 9).height();
        QVERIFY(std::abs(spike - 15 * viewer.strip.logicalDpiY() / 25.4) <= 3);
    }

    void aNoteStaysText() {
        Viewer viewer(stay_);
        const QPoint mark(xOf(viewer.trends, 500), viewer.trends.height() - TimeRuler::kHeight - 8);
        QHelpEvent help(QEvent::ToolTip, mark, viewer.trends.mapToGlobal(mark));
        QApplication::sendEvent(&viewer.trends, &help);
        QVERIFY(QToolTip::text().contains("14:08:20  O'Brien &lt;b&gt;turned"));
        QTest::mouseClick(&viewer.trends, Qt::LeftButton, {}, mark);
        QCOMPARE(viewer.review.detail(), between(495, 505));
    }

    void followsAStayFromItsFirstMomentWithoutMovingTheStrip() {
        MarkedStay live;
        live.writer.commit();
        Viewer viewer(live);
        Review& review = viewer.review;
        live.record(0, 60);
        live.alarm(1, Priority::High, 50, std::nullopt);
        review.refresh();
        QCOMPARE(review.overview(), between(0, 60));
        QCOMPARE(review.detail(), between(0, 10));
        viewer.key(Qt::Key_N);
        review.setOverview(between(20, 60));
        const TimeSpan strip = review.detail();

        live.record(60, 170);
        live.alarm(1, Priority::High, 50, 70);
        review.refresh();
        QCOMPARE(review.overview(), between(20, 60));
        QCOMPARE(review.detail(), strip);
        QCOMPARE(review.chosenAlarm()->alarm.end, atSecond(70));
        viewer.press("Trends: show All");
        QVERIFY(inkOn(viewer.trends, theme::colourOf(Vital::HeartRate), 160, 165).isValid());
        QVERIFY(inkOn(viewer.trends, theme::colourOf(Priority::High), 60, 65).isValid());
        QVERIFY(!inkOn(viewer.trends, theme::colourOf(Priority::High), 75, 165).isValid());
    }

    void theRulerFollowsTheClock_data() {
        QTest::addColumn<QString>("start");
        QTest::addColumn<QString>("later");
        QTest::addColumn<QString>("ticks");
        QTest::addColumn<QString>("change");
        QTest::addColumn<QString>("moment");
        QTest::newRow("no start") << ""
                                  << ""
                                  << "0:00:00|1:00:00|2:00:00|3:00:00|4:00:00"
                                  << ""
                                  << "3:00:00";
        QTest::newRow("midnight, drift") << "2026-03-01T22:30:00+05:30"
                                         << "2026-03-02T01:00:01+05:30"
                                         << "23:00|Mon 2 Mar|01:00|02:00|03:00"
                                         << ""
                                         << "Mon 2 Mar 01:30:01";
        QTest::newRow("spring") << "2026-03-28T23:30:00+01:00"
                                << "2026-03-29T03:00:00+02:00"
                                << "Sun 29 Mar|01:00|03:00|04:00|05:00"
                                << "Clocks forward 1 h"
                                << "Sun 29 Mar 03:30:00 UTC+02:00";
        QTest::newRow("autumn") << "2026-10-25T00:30:00+02:00"
                                << "2026-10-25T02:00:00+01:00"
                                << "01:00|02:00|02:00|03:00|04:00"
                                << "Clocks back 1 h"
                                << "Sun 25 Oct 02:30:00 UTC+01:00";
        QTest::newRow("set back") << "2026-03-02T10:30:00Z"
                                  << "2026-03-02T11:00:00Z"
                                  << "11:00|12:00|11:00|12:00|13:00"
                                  << "Clock set back 2 h"
                                  << "Mon 2 Mar 11:30:00";
    }

    void theRulerFollowsTheClock() {
        QFETCH(QString, start);
        QFETCH(QString, later);
        StayClock clock;
        clock.mark(Instant(), QDateTime::fromString(start, Qt::ISODate));
        clock.mark(Instant(2.5h), QDateTime::fromString(later, Qt::ISODate));
        const TimeRuler ruler(clock);
        const TimeScale scale{{Instant(), Instant(5h)}, 0, 500};
        QTEST(textsOf(ruler.ticks(scale)).join('|'), "ticks");
        QTEST(textsOf(ruler.clockChanges(scale.span)).join('|'), "change");
        QTEST(ruler.dateAndTime(Instant(3h)), "moment");
    }
};

PULSEWARD_TEST(TimelineTest)
#include "timeline_test.moc"
