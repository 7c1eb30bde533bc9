#include "views/widgets/language.h"

#include "models/settings_file.h"
#include "models/ward/station.h"
#include "models/ward/voice/voice_state.h"
#include "models/ward/wire.h"
#include "tests/support/registry.h"
#include "tests/views/bedside/monitor.h"
#include "tests/views/cut_text.h"
#include "tests/views/review/desk.h"
#include "views/station/station_window.h"
#include "views/widgets/controls.h"
#include "views/widgets/formatter.h"

#include <QMenu>
#include <QSignalSpy>
#include <QTimer>

using namespace pulseward;

namespace {

constexpr QSize kSmallScreen{800, 480};

QString onScreen(const char* english) {
    return QCoreApplication::translate("Screen", english);
}

void chooseLanguage(SettingsStore& settings, ScreenLanguage language) {
    Settings changed = settings.get();
    changed.language = language;
    settings.set(changed);
    QCoreApplication::processEvents();
}

/// The real station on 16 beds, of which the first has lost its sensor.
struct SmallStation : Touchscreen {
    SmallStation() {
        QObject::connect(&beat, &QTimer::timeout, [this] {
            ++state.number;
            state.now += 200ms;
            state.wall = QDateTime::currentDateTime();
            for (int bed = 1; bed <= 16; ++bed) {
                BedState own = state;
                if (bed == 1) {
                    own.signalState.signalled = {{alarm}};
                }
                link->publish({station.topics().ofBed(QString::number(bed), "state"),
                               wire::encode(wire::State{own, {"journal"}})});
            }
        });
        state.session = "s";
        state.vitals[Vital::HeartRate] = 60;
        beat.start(200ms);
        window.resize(kSmallScreen);
        window.show();
    }

    const QWidget& screen() const override { return window; }

    QTemporaryDir folder;
    SettingsStore settings{folder.filePath("settings.toml")};
    Staff staff{folder.path()};
    Scanners scanners;
    LinkFactory links = inProcessLinks();
    std::unique_ptr<MessageLink> link = links({"beds"});
    Station station{links, {.ward = "East"}};
    BedState state;
    Alarm alarm{.id = 1,
                .kind = AlarmKind::LeadOff,
                .priority = Priority::Medium,
                .onset = {},
                .start = {},
                .reason = {{"No ECG signal: check the leads"}}};
    QTimer beat;
    StationWindow window{{station, settings, staff, scanners, true}};
};

void chooseAtTheDesk(testing::Desk& desk, ScreenLanguage language) {
    desk.click(onScreen("Language"));
    auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
    QVERIFY(menu != nullptr);
    for (QAction* action : menu->actions()) {
        if (action->text() == ownNameOf(language)) {
            QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(action).center());
        }
    }
    QCoreApplication::processEvents();
}

} // namespace

class LanguageTest : public QObject {
    Q_OBJECT

    static void addTranslations() {
        QTest::addColumn<ScreenLanguage>("language");
        QTest::newRow("German") << ScreenLanguage::German;
        QTest::newRow("Spanish") << ScreenLanguage::Spanish;
    }

    void inspect(const QWidget& window, const QString& page) {
        QCoreApplication::processEvents();
        QCOMPARE(window.size(), kSmallScreen);
        // That line only points to the list of alarms, and may end early.
        for (const QString& text : cutTexts(window, {onScreen("Last event")})) {
            cut_ << page + ": " + text;
        }
    }

    void verifyNothingWasCut() { QVERIFY2(cut_.isEmpty(), qPrintable(cut_.join('\n'))); }

    /// The page, and each of its tabs.
    void inspect(const Monitor& monitor, const char* page, std::initializer_list<const char*> tabs = {}) {
        for (const char* step : {"More", page}) {
            if (step == page || monitor.find(onScreen(page)) == nullptr) {
                monitor.touch(monitor.find(onScreen(step)));
            }
        }
        inspect(monitor.window, page);
        for (const char* tab : tabs) {
            monitor.touch(monitor.find(onScreen(tab)));
            inspect(monitor.window, tab);
        }
        monitor.touch(monitor.find(onScreen("Monitor")));
    }

    QStringList cut_;

private slots:
    void cleanup() {
        useLanguage(ScreenLanguage::English);
        cut_.clear();
    }

    void theBedsideSwitchesWhileAnAlarmGoesOn() {
        Monitor monitor(kShock);
        monitor.bed.setSpeed(60);
        QVERIFY(eventually([&] { return monitor.shows("Extreme tachycardia"); }));
        monitor.bed.setSpeed(1);
        monitor.touch({"Display"});
        QVERIFY(monitor.shows("machine-made"));
        const Instant before = monitor.bed.now();

        monitor.touch({"Deutsch"});
        QVERIFY(eventually([&] { return monitor.shows("Extreme Tachykardie"); }));
        QVERIFY(monitor.shows("maschinell übersetzt"));
        QVERIFY(monitor.find("6,25 mm/s") != nullptr);
        QVERIFY(monitor.find("Quittieren")->isEnabled());
        QVERIFY(&monitor.space.bed() == &monitor.bed);
        QVERIFY(eventually([&] { return monitor.bed.now() > before; }));
        QCOMPARE(readSettings(monitor.folder.filePath("settings.toml")).language, ScreenLanguage::German);

        monitor.touch({"Español"});
        QVERIFY(eventually([&] { return monitor.shows("Taquicardia extrema"); }));
        monitor.touch({"English"});
        QVERIFY(eventually([&] { return monitor.shows("Extreme tachycardia"); }));
    }

    void theStationTranslatesWhatABedSent() {
        SmallStation ward;
        QVERIFY(eventually([&] { return ward.shows("Lead off"); }));
        ward.touch({"Alarms", "Language", "Deutsch"});
        QVERIFY(eventually([&] { return ward.shows("Kein EKG-Signal: Elektroden prüfen"); }));
        QVERIFY(ward.find("Alarmverlauf") != nullptr);
        QCOMPARE(readSettings(ward.folder.filePath("settings.toml")).language, ScreenLanguage::German);
    }

    void theDeskTranslatesWhatAStayHolds() {
        testing::Desk desk;
        const QSignalSpy chosen(&desk.window, &ReviewWindow::languageChosen);
        chooseAtTheDesk(desk, ScreenLanguage::German);
        QCOMPARE(chosen.size(), 1);
        QVERIFY(desk.shows("Aufenthalte"));
        desk.openDemoStay();
        QVERIFY(desk.shows("03.03.2026"));
        desk.click("Protokoll");
        const QAbstractItemView& log = desk.view("Protokolleinträge");
        QVERIFY(eventually([&] { return testing::Desk::cell(log, 0).contains("Quittiert: Systole hoch"); }));
    }

    void wordsThatAreStoredStayEnglishUntilTheyAreShown() {
        useLanguage(ScreenLanguage::German);
        VoiceState voice;
        voice.atBed.speakerProblem = "its sound is switched off";
        QCOMPARE(problemsOf(voice), QStringList{"The bed cannot hear: its sound is switched off."});
        QCOMPARE(translatedMessage(problemsOf(voice)[0]),
                 "Das Bett kann nicht hören: der Ton ist ausgeschaltet.");

        const Phrase lost{{"No signal from %1. %2"},
                          {std::string("on"), std::string("/dev/%2 was unplugged. Check the cable.")}};
        QCOMPARE(Formatter({}).phrase(lost), "Kein Signal von on. /dev/%2 wurde abgezogen. Kabel prüfen.");
        const Phrase fever{
            {"%1 is %2; the high limit is %3"},
            {Text{"Temperature"}, Measure{39.5, Quantity::Celsius}, Measure{38.5, Quantity::Celsius}}};
        QCOMPARE(Formatter({}).phrase(fever), "Temperatur beträgt 39,5 °C; Obergrenze 38,5 °C");
        QCOMPARE(inEnglish(fever), "Temperature is 39.5 °C; the high limit is 38.5 °C");
        QCOMPARE(Formatter({}).phrase({{"From a newer bed"}}), "From a newer bed");
    }

    void aCutTextIsFound() {
        QWidget window;
        auto* button = new Button("Far too many words for this", [] {});
        auto* label = new Label("These words need several lines");
        button->setParent(&window);
        label->setParent(&window);
        button->setGeometry(0, 0, 400, 48);
        label->setGeometry(0, 50, 400, 20);
        window.show();
        QCOMPARE(cutTexts(window), QStringList());
        button->resize(48, 48);
        QCOMPARE(cutTexts(window).size(), 1);
        label->resize(60, 20);
        QVERIFY(cutTexts(window).contains(label->text()));
    }

    void noTextIsCutAtTheBedside_data() { addTranslations(); }
    void noTextIsCutAtTheBedside() {
        QFETCH(ScreenLanguage, language);
        Monitor monitor("[sensors]\nimpedance = true\naccelerometers = true\n[own_cuff]\nworn = "
                        "true\nautomatic = false\n[tonometer]\nworn = true\n[finger_cuff]\nworn = true\n",
                        true, kSmallScreen);
        chooseLanguage(monitor.settings, language);
        for (const char* page :
             {"Monitor",   "Limits", "Trends",    "Patient",     "Sensors",   "Enter cuff", "Alarms",
              "Notes",     "Log",    "NEWS2",     "Posture",     "Compare",   "Display",    "Playback",
              "Scenarios", "Staff",  "Tonometer", "Finger cuff", "BP source", "Storage"}) {
            inspect(monitor, page);
        }
        inspect(monitor, "Calibration", {"Cycle", "History", "Measure", "Options"});
        inspect(monitor, "Alarm setup", {"Heart", "Turning", "Motion", "Sound"});
        for (const char* page : {"More", "Lock"}) {
            monitor.touch(monitor.find(onScreen(page)));
            inspect(monitor.window, page);
        }
        verifyNothingWasCut();
    }

    void noTextIsCutAtTheStation_data() { addTranslations(); }
    void noTextIsCutAtTheStation() {
        QFETCH(ScreenLanguage, language);
        SmallStation ward;
        chooseLanguage(ward.settings, language);
        QVERIFY(eventually([&] {
            return ward.station.beds().size() == 16 && ward.shows(Formatter::title(AlarmKind::LeadOff));
        }));
        for (const char* page : {"Patients", "Alarms", "Language", "Alarm bar"}) {
            ward.touch(ward.find(onScreen(page)));
            inspect(ward.window, page);
        }
        verifyNothingWasCut();
    }

    void noTextIsCutAtTheDesk_data() { addTranslations(); }
    void noTextIsCutAtTheDesk() {
        QFETCH(ScreenLanguage, language);
        testing::Desk desk;
        chooseAtTheDesk(desk, language);
        desk.window.resize(kSmallScreen);
        QVERIFY(eventually([&] { return desk.shows(onScreen("No stays yet")); }));
        inspect(desk.window, "Stays");
        desk.openDemoStay();
        inspect(desk.window, "Stay");
        for (const char* panel : {"Vitals", "Alarms", "Notes", "Log", "Calibration", "Arterial", "What if"}) {
            desk.click(onScreen(panel));
            inspect(desk.window, panel);
        }
        desk.click(onScreen("Export…"));
        inspect(desk.window, "Export");
        verifyNothingWasCut();
    }
};

PULSEWARD_TEST(LanguageTest)
#include "language_test.moc"
