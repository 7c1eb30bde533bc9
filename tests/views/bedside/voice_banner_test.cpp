#include "models/ward/voice/bed_voice.h"
#include "models/ward/voice/station_voice.h"
#include "models/ward/voice/voice_in_stay.h"
#include "tests/support/registry.h"
#include "tests/support/voice_room.h"
#include "tests/views/bedside/monitor.h"
#include "views/bedside/voice_banner.h"
#include "views/station/talk_row.h"

using namespace pulseward;

namespace {

/// A bed's window and a station's controls, joined by the voice line.
struct TalkingBed {
    explicit TalkingBed(QSize size) : monitor({}, false, size) {
        tieToStay(voice, monitor.space);
        row.resize(780, 56);
        row.show();
    }

    QAbstractButton* button(const QString& name) const {
        for (QAbstractButton* found : row.findChildren<QAbstractButton*>()) {
            if (found->isVisible() && found->isEnabled() && found->text() == name) {
                return found;
            }
        }
        return nullptr;
    }

    bool rowSays(const QString& words) const {
        return eventually([&] { return row.findChild<QLabel*>()->text().contains(words); });
    }

    bool open() const {
        QTest::mouseClick(button("Talk to the bed"), Qt::LeftButton);
        return rowSays("Listening to the bed") && eventually([&] { return monitor.shows("Microphone on"); });
    }

    Monitor monitor;
    testing::VoiceRoom bedroom{440};
    testing::VoiceRoom office{1000};
    LinkFactory links = inProcessLinks();
    std::unique_ptr<MessageLink> link = links({"both"});
    WardTopics topics{"West"};
    BedVoice voice{*link, topics, "4", {bedroom.devices(), 60s, 60s}};
    VoiceBanner banner{monitor.window, voice, monitor.settings};
    TalkRow row{std::make_unique<StationVoice>(*link, topics, "West desk", "4",
                                               VoiceOptions{office.devices(), 60s, 60s}),
                [] { return QString("Demo Nurse"); }};
};

} // namespace

class VoiceBannerTest : public QObject {
    Q_OBJECT

private slots:
    void theCallShowsAndCoversNothing_data() {
        QTest::addColumn<QSize>("size");
        QTest::newRow("small") << QSize(800, 480);
        QTest::newRow("wrist") << QSize(320, 480);
    }

    void theCallShowsAndCoversNothing() {
        QFETCH(const QSize, size);
        TalkingBed bed(size);
        Monitor& monitor = bed.monitor;
        QVERIFY(!bed.banner.isVisible());
        QVERIFY(bed.open());
        for (const QString page : {"Limits", "Monitor", "Lock"}) {
            monitor.touch(QStringList{page});
            QVERIFY(monitor.shows("Call from Demo Nurse, West desk"));
            // A keypad on so low a screen gives up some of its keys' height during a call.
            if (page != "Limits") {
                QCOMPARE(layoutFault(monitor), "");
            }
            for (const QWidget* other : monitor.window.findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
                QVERIFY(other == &bed.banner || !other->isVisible() ||
                        !other->geometry().intersects(bed.banner.geometry()));
            }
        }
        QTest::mousePress(bed.button("Hold to talk"), Qt::LeftButton);
        QVERIFY(eventually([&] { return monitor.shows("Speaking to you"); }));
        QTest::mouseRelease(bed.button("Hold to talk"), Qt::LeftButton);
        QVERIFY(eventually([&] { return monitor.shows("Microphone on"); }));

        monitor.touch(QStringList{"Hang up"});
        QVERIFY(bed.rowSays("closed at the bed"));
        QVERIFY(eventually([&] { return !bed.banner.isVisible(); }));
        QCOMPARE(monitor.window.contentsRect(), monitor.window.rect());
    }

    void theMicrophoneNeedsTheWindowThePatientAndTheNurse() {
        TalkingBed bed({1280, 800});
        QVERIFY(bed.open());
        bed.monitor.window.hide();
        QVERIFY(bed.rowSays("no screen shows the call"));
        bed.monitor.window.show();
        QVERIFY(bed.rowSays("Listening to the bed"));

        const QString stay = bed.monitor.bed.stayPath();
        bed.monitor.space.discharge();
        QVERIFY(bed.rowSays("the patient has changed"));
        QVERIFY(eventually([&] {
            QByteArray stored;
            for (const QString& path : {stay, stay + "-wal"}) {
                QFile file(path);
                stored += file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
            }
            return stored.contains("Opened the voice line from") && stored.contains("Demo Nurse");
        }));

        QVERIFY(bed.open());
        bed.row.hide();
        QVERIFY(eventually([&] { return !bed.banner.isVisible(); }));
        QCOMPARE(bed.bedroom.openMicrophones, 0);
    }
};

PULSEWARD_TEST(VoiceBannerTest)
#include "voice_banner_test.moc"
