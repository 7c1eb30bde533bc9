#include "models/bed.h"
#include "tests/support/registry.h"
#include "views/bedside/trace_panel.h"
#include "views/widgets/sweep_row.h"
#include "views/widgets/sweep_scale.h"
#include "views/widgets/theme.h"

#include <QPainter>
#include <QTemporaryDir>
#include <QTest>

using namespace pulseward;

namespace {

constexpr double kRateHz = 250;

class IdleSource : public Source {
public:
    explicit IdleSource(std::initializer_list<const char*> names) {
        for (const char* name : names) {
            info_.channels.push_back(namedChannel(name, "mV", kRateHz));
        }
    }
    const SourceInfo& info() const override { return info_; }
    bool read(Instant /*until*/, Delivery& /*delivery*/) override { return false; }

private:
    SourceInfo info_;
};

SampleBlock sine(std::int64_t first, int count, double hz, double amplitude, double level = 0.0) {
    SampleBlock block{0, first, {}};
    for (std::int64_t n = first; n < first + count; ++n) {
        block.values.push_back(level + amplitude * std::sin(2 * std::numbers::pi * hz * double(n) / kRateHz));
    }
    return block;
}

/// The box around the pixels of one colour within `area`.
QRect inkIn(const QImage& image, const QRect& area, const QColor& colour) {
    QRect box;
    for (int y = area.top(); y <= area.bottom(); ++y) {
        for (int x = area.left(); x <= area.right(); ++x) {
            box |= image.pixel(x, y) == colour.rgb() ? QRect(x, y, 1, 1) : QRect();
        }
    }
    return box;
}

void paintRegion(QImage& image, const SweepPainter& sweep, const QRegion& region, const SweepSignal& signal) {
    QPainter painter(&image);
    for (const QRect& strip : region) {
        painter.fillRect(strip, Qt::black);
        sweep.paint(painter, strip, signal.samples());
    }
}

QImage paintWhole(const SweepPainter& sweep, const SweepSignal& signal) {
    QImage image(320, 100, QImage::Format_RGB32);
    paintRegion(image, sweep, image.rect(), signal);
    return image;
}

SweepPainter sweepOf(double pixelsPerSample) {
    return {{10, 10, 300, 80},
            pixelsPerSample,
            16,
            {-1, 1},
            QPen(Qt::white, 2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin)};
}

std::vector<SweepRow*> shownRows(const TracePanel& panel) {
    std::vector<SweepRow*> rows;
    std::ranges::copy_if(panel.findChildren<SweepRow*>(), std::back_inserter(rows), &SweepRow::isVisible);
    std::ranges::sort(rows, {}, &SweepRow::y);
    return rows;
}

QString shownNames(const TracePanel& panel) {
    QStringList names;
    for (const SweepRow* row : shownRows(panel)) {
        names << row->label().section("   ", 0, 0);
    }
    return names.join('|');
}

} // namespace

class TracePanelTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

private slots:
    void stripsAddUpToTheWholePicture_data() {
        QTest::addColumn<double>("pixelsPerSample");
        QTest::addColumn<int>("samplesPerFrame");
        QTest::newRow("real time") << 0.38 << 4;
        QTest::newRow("fast replay") << 0.38 << 333;
        QTest::newRow("more than a sweep a frame") << 0.38 << 1'000;
        QTest::newRow("slow sweep") << 0.05 << 37;
        QTest::newRow("sparse samples") << 23.0 << 1;
    }

    void stripsAddUpToTheWholePicture() {
        QFETCH(double, pixelsPerSample);
        QFETCH(int, samplesPerFrame);
        const SweepPainter sweep = sweepOf(pixelsPerSample);
        SweepSignal signal(namedChannel("X", "", kRateHz), 60s);
        QImage screen = paintWhole(sweep, signal);
        for (std::int64_t n = 0; double(n) * pixelsPerSample < 800; n += samplesPerFrame) {
            signal.append(sine(n, samplesPerFrame, 3, 1.1));
            paintRegion(screen, sweep, sweep.changeBetween(n, n + samplesPerFrame), signal);
        }
        const QImage whole = paintWhole(sweep, signal);
        QVERIFY(inkIn(whole, whole.rect(), Qt::white).width() > 270);
        constexpr int kUnseenDifference = 16;
        for (int y = 0; y < whole.height(); ++y) {
            for (int x = 0; x < whole.width(); ++x) {
                QVERIFY2(std::abs(qGray(whole.pixel(x, y)) - qGray(screen.pixel(x, y))) <= kUnseenDifference,
                         qPrintable(QString("at %1, %2").arg(x).arg(y)));
            }
        }
    }

    void leavesGapsAndTheEraseBarBlank() {
        SweepSignal signal(namedChannel("X", "", kRateHz), 60s);
        signal.append(sine(0, 200, 1, 0.5));
        signal.append(sine(240, 160, 1, 0.5));
        const QImage image = paintWhole(sweepOf(1.0), signal);
        const auto isBlank = [&](int x, int width) {
            return inkIn(image, {10 + x, 0, width, 100}, Qt::white).isNull();
        };
        QVERIFY(!isBlank(90, 10) && isBlank(102, 14) && !isBlank(116, 10));
        QVERIFY(!isBlank(190, 10) && isBlank(202, 36) && !isBlank(240, 10));
    }

    void removesWanderTurnsLightOverAndSurvivesNonsense() {
        SweepSignal light(namedChannel("IR", "", kRateHz), 60s);
        light.append({0, 0, {1e300, -std::numeric_limits<double>::infinity(), kMissing}});
        light.append(sine(3, 5'060, 1, 10, 50'000));
        QVERIFY(light.samples()[5'062] < -8); // At a peak of the light.
        QVERIFY(std::abs(light.extent()->highest - 10) < 1);
    }

    void theScaleHoldsThroughBreathingAndALoneArtefact() {
        SweepSignal pleth(namedChannel("PLETH", "", kRateHz), 60s);
        pleth.append(sine(0, 5'000, 1, 1));
        const ValueRange range = fitFreely({}, *pleth.extent(), pleth.leastSwing());
        for (int second = 20; second < 40; ++second) {
            SampleBlock block = sine(second * 250, 250, 1, 1 + 0.15 * std::sin(second));
            block.values[50] += second == 26 ? 50 : 0;
            pleth.append(block);
            QCOMPARE(fitFreely(range, *pleth.extent(), pleth.leastSwing()).highest, range.highest);
        }
        QVERIFY(fitFreely(range, {-3, 3}, 0.1).highest > 3);
        QCOMPARE(fitEcgGain(1.0, {-0.02, 0.05}, 3.0), 1.0); // Asystole is not magnified.
        QCOMPARE(fitEcgGain(1.0, {-0.2, 0.9}, 3.0), 2.0);
        QCOMPARE(fitPressure({}, {70, 130}, 20).highest, 140.0);
    }

    void theBarIsAsTallAsOneMillivolt() {
        SettingsStore settings(folder_.filePath("bar.toml"));
        SweepRow row(namedChannel("II", "uV", kRateHz), settings);
        row.resize(1280, 800);
        row.show();
        row.append(sine(0, 10'000, 5, 500));
        for (const double gain : {1.0, 4.0}) {
            settings.set({.ecgGain = gain});
            const QImage image = row.grab().toImage();
            const int trace = inkIn(image, {600, 40, 100, 750}, theme::colourOf(Role::Ecg)).height();
            const int bar = inkIn(image, {0, 40, 12, 744}, theme::kMutedText).height();
            QVERIFY2(std::abs(trace - bar) <= 3, qPrintable(QString("%1, %2").arg(trace).arg(bar)));
            QVERIFY(std::abs(bar - gain * 10 * row.physicalDpiX() / 25.4) <= 1);
        }
        QCOMPARE(row.label(), "II   ×4   25 mm/s");
    }

    void showsTheMostUsefulChannelsAndTheRestOnATouch() {
        SettingsStore settings(folder_.filePath("rows.toml"));
        const auto names = {"PAP", "RESP", "V", "RED", "IR", "II"};
        Bed bed(std::make_unique<IdleSource>(names), settings, {});
        TracePanel panel(bed, settings);
        panel.resize(800, 170);
        panel.show();
        QCOMPARE(shownNames(panel), "II|Pleth, infrared|Resp");
        for (const QString expected : {"V", "PAP", "Pleth, red", "Resp"}) {
            QTest::mouseClick(shownRows(panel).back(), Qt::LeftButton);
            QCOMPARE(shownNames(panel), "II|Pleth, infrared|" + expected);
        }
        panel.resize(800, 600);
        QCOMPARE(shownNames(panel), "II|V|Pleth, infrared|Resp|PAP");
        QCOMPARE(shownRows(panel)[3]->label(), "Resp   6.25 mm/s");
    }

    void aDeadLeadGivesItsRowToALiveOne() {
        SettingsStore settings(folder_.filePath("dead.toml"));
        const auto names = {"II", "V", "Z", "ACC_ARM_X"};
        Bed bed(std::make_unique<IdleSource>(names), settings, {});
        TracePanel panel(bed, settings);
        panel.resize(800, 170);
        panel.show();
        const auto play = [&](int second, double two, double chest) {
            SampleBlock other = sine(second * 250, 1'250, 1, chest);
            other.channel = 1;
            emit bed.samplesArrived({sine(second * 250, 1'250, 1, two), other});
        };
        play(0, 0, 0);
        QCOMPARE(shownNames(panel), "II|Resp|ICG");
        play(5, 0, 1);
        QCOMPARE(shownNames(panel), "V|Resp|ICG");
    }
};

PULSEWARD_TEST(TracePanelTest)
#include "trace_panel_test.moc"
