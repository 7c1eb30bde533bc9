#include "views/station/bed_tile.h"

#include "tests/support/registry.h"
#include "views/station/tile_trace.h"
#include "views/widgets/theme.h"

#include <QTest>

#include <cmath>

using namespace pulseward;

class BedTileTest : public QObject {
    Q_OBJECT

    WardBed bed_;
    std::vector<WardAlarm> alarms_;

    TileContent content() const { return {bed_, alarms_, Formatter(Settings{})}; }

    AlarmSignal& raise(AlarmKind kind, Priority priority, const QString& bed = "3") {
        alarms_.push_back({bed, "s", {{.kind = kind, .priority = priority, .onset = {}, .start = {}}}, 130s});
        return alarms_.back().signal;
    }

    static int pixelsOf(QWidget& widget, const QColor& colour) {
        const QImage image = widget.grab().toImage();
        int count = 0;
        for (int y = 0; y < image.height(); ++y) {
            for (int x = 0; x < image.width(); ++x) {
                count += image.pixelColor(x, y) == colour ? 1 : 0;
            }
        }
        return count;
    }

    /// Sends both channels as a bed would, from three days into its session.
    void play(TileTrace& trace, int fromTenth, int toTenth, bool leadOn) const {
        constexpr std::int64_t kStart = 3LL * 86'400 * 250;
        for (std::int64_t tenth = fromTenth; tenth < toTenth; ++tenth) {
            SampleBlock pulse{1, kStart + tenth * 25, {}};
            for (int i = 0; i < 25; ++i) {
                pulse.values.push_back(std::sin(static_cast<double>(pulse.first + i) / 30.0));
            }
            trace.receive(bed_.details,
                          {{0, pulse.first, leadOn ? pulse.values : std::vector(25, kMissing)}, pulse});
            trace.advance(100ms);
        }
    }

private slots:
    void init() {
        alarms_.clear();
        bed_ = {"3"};
        bed_.details = {.session = "s",
                        .place = {"East", "12", "3"},
                        .patient = Patient{.id = "7", .name = "O'Brien <b> %1", .clinician = "Dr Demo"},
                        .channels = {namedChannel("II", "mV", 250), namedChannel("PLETH", "", 250)}};
        bed_.state.now = Instant(10h);
        bed_.state.sensors = {{.address = "ble:X", .model = "Patch", .live = true, .batteryPercent = 80}};
        bed_.state.vitals.posture = Posture::Supine;
        for (const auto& [vital, value] : {std::pair(Vital::HeartRate, 72),
                                           {Vital::Sys, 120},
                                           {Vital::Dia, 80},
                                           {Vital::Spo2, 97},
                                           {Vital::Resp, 16},
                                           {Vital::Temp, 37}}) {
            bed_.state.vitals[vital] = value;
        }
        bed_.state.news2.total = 1;
    }

    void saysWhoWhereAndHow() {
        QCOMPARE(content().words(),
                 "O'Brien <b> %1, Room 12 · Dr Demo · Patch, HR 72, BP 120/80, SpO₂ 97, Resp 16, "
                 "NEWS2 ≥1 incomplete, 37.0 °C, On back, Connected · Battery 80 %");
        bed_.state.news2.complete = true;
        QCOMPARE(content().footer.score, "NEWS2 1");
        bed_.state.sensors[0].model = "Simulator";
        QCOMPARE(content().heading.origin, "Simulated");
        bed_.details.origin = Origin::Replayed;
        QCOMPARE(content().heading.origin, "Replayed");
    }

    void aStandInIsNamed() {
        bed_.state.vitals[Vital::HeartRate] = Absence::NoSignal;
        bed_.state.vitals[Vital::PulseRate] = 70;
        bed_.state.lastCuff = CuffReading{.time = bed_.state.now - 750s, .sys = 131_mmHg, .dia = 75_mmHg};
        QVERIFY(content().words().contains("Pulse 70, BP 120/80"));
        bed_.state.vitals[Vital::Sys] = Absence::Movement;
        QVERIFY(content().words().contains("Cuff 12 min 131/75"));
        bed_.state.now += 4h;
        QVERIFY(content().words().contains("BP --"));
    }

    void aSilentBedHasNoReadingsAndKeepsItsAlarms() {
        bed_.state.lastCuff = CuffReading{.time = bed_.state.now, .sys = 131_mmHg, .dia = 75_mmHg};
        bed_.silentFor = 12s;
        raise(AlarmKind::Fall, Priority::High);
        raise(AlarmKind::WardLinkLost, Priority::Medium);
        QVERIFY(
            content().words().endsWith("No data for 12 s, !!! Fall, 2:10, +1 more, HR --, BP --, SpO₂ --, "
                                       "Resp --, Posture, battery and signal unknown"));
        alarms_.erase(alarms_.begin());
        QCOMPARE(content().words().count("No data for 12 s"), 1);
    }

    void everyStateOfAnAlarmIsTold() {
        raise(AlarmKind::Asystole, Priority::High, "4");
        bed_.state.signalState.pausedFor = 95s;
        bed_.state.held = {{.kind = AlarmKind::SysLow, .outcome = Outcome::Held, .onset = {}, .start = {}}};
        QVERIFY(!content().footer.alarm && content().heading.paused);
        QCOMPARE(content().footer.caution, "Audio paused 1:35 · Systolic low held");
        raise(AlarmKind::Vtach, Priority::High).latched = true;
        raise(AlarmKind::NurseCall, Priority::Medium);
        QVERIFY(content().words().contains("tachycardia (ended), 2:10, +1 more, Nurse call"));
        alarms_[1].signal.acknowledged = true;
        QVERIFY(content().words().contains("acknowledged"));
    }

    void anAlarmFillsItsBandUntilAcknowledgedAtAnySize() {
        for (const QSize size : {BedTile::kLeastSize, BedTile::kDesignSize}) {
            alarms_.clear();
            QWidget window;
            window.resize(1280, 800);
            BedTile tile(&window);
            tile.resize(size);
            const auto red = [&] {
                tile.setContent(content());
                return pixelsOf(tile, theme::colourOf(Priority::High));
            };
            QCOMPARE(red(), 0);
            AlarmSignal& signal = raise(AlarmKind::Fall, Priority::High);
            const int sounding = red();
            signal.acknowledged = true;
            QVERIFY(red() > 0 && red() < sounding - 1000);
            QVERIFY(tile.trace().height() >= 12);
        }
    }

    void theTraceFallsBackToThePulseAndIsWipedWhenItStops() {
        TileTrace trace(nullptr);
        trace.resize(400, 120);
        trace.show();
        const auto drawn = [&](Role role) { return pixelsOf(trace, theme::colourOf(role)) > 100; };
        play(trace, 0, 40, true);
        QVERIFY(drawn(Role::Ecg) && !drawn(Role::Pleth));
        play(trace, 40, 100, false);
        QVERIFY(!drawn(Role::Ecg) && drawn(Role::Pleth));
        play(trace, 100, 160, true);
        QVERIFY(drawn(Role::Ecg));
        trace.advance(3s);
        QCOMPARE(pixelsOf(trace, theme::kPanel), 400 * 120);
    }
};

PULSEWARD_TEST(BedTileTest)
#include "bed_tile_test.moc"
