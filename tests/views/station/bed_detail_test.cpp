// A station's window on a real bed, from a touch to the line in the stay's log.

#include "devices/scanner/scanners.h"
#include "devices/simulator/scenario_parser.h"
#include "devices/simulator/simulator.h"
#include "models/bed_space.h"
#include "models/staff.h"
#include "models/storage/stay_reader.h"
#include "models/ward/bed_publisher.h"
#include "models/ward/station.h"
#include "tests/support/registry.h"
#include "tests/views/touchscreen.h"
#include "views/station/bed_tile.h"
#include "views/station/station_window.h"
#include "views/widgets/sweep_row.h"

#include <QLineEdit>
#include <QTemporaryDir>

#include <atomic>

using namespace pulseward;

namespace {

const QString kStationBadge = "DAY-4711";

/// A bed's link that can lose the commands that come to it.
class CommandLosingLink : public MessageLink {
public:
    CommandLosingLink(std::unique_ptr<MessageLink> link, const std::atomic<bool>& loses)
        : link_(std::move(link)), loses_(loses) {}

    bool publish(const WardMessage& message) override { return link_->publish(message); }
    Subscription followState(StateHandler handler) override { return link_->followState(handler); }
    Subscription subscribe(const QString& filter, MessageHandler handler) override {
        return link_->subscribe(filter, [this, handler](const WardMessage& message) {
            if (!loses_ || !message.topic.endsWith("/command")) {
                handler(message);
            }
        });
    }

private:
    std::unique_ptr<MessageLink> link_;
    const std::atomic<bool>& loses_;
};

struct OneBedWard : Touchscreen {
    explicit OneBedWard(QSize size = {1280, 800}, bool isDemo = false)
        : context{station, units, staff, scanners, isDemo} {
        space.admit({.id = "4711", .name = "DEMO, Patient A", .clinician = "Demo doctor"});
        const BedPlace place{"East", "12", "7"};
        publisher.emplace(
            space, settings, place,
            [this](const LinkIdentity& identity) {
                return std::make_unique<CommandLosingLink>(links(identity), losesCommands);
            },
            QString());
        feed.emplace(space, settings, place, std::vector<BedFollower*>{&*publisher});
        space.start();
        window.resize(size);
        window.show();
    }

    const QWidget& screen() const override { return window; }

    bool opensBed() {
        if (!eventually([this] {
                return station.bed("7") != nullptr && station.bed("7")->state.now >= Instant(20s);
            })) {
            return false;
        }
        for (const QWidget* widget : window.findChildren<QWidget*>()) {
            if (dynamic_cast<const BedTile*>(widget) != nullptr) {
                touch(widget);
            }
        }
        return says("Bed 7 · DEMO, Patient A");
    }

    bool says(const QString& words) const {
        return eventually([&] { return shows(words); });
    }

    bool offers(const QString& button) const {
        return eventually([&] { return find(button) != nullptr && find(button)->isEnabled(); });
    }

    bool logs(const QString& who, const QString& what) {
        return eventually([&] {
            return std::ranges::any_of(StayReader(space.bed().stayPath()).log(), [&](const LogEntry& entry) {
                return entry.who == who &&
                       QString::fromStdString(inEnglish(entry.what)).contains(what, Qt::CaseInsensitive);
            });
        });
    }

    void scan(const QString& text) {
        emit scanners.scanned(text);
        QCoreApplication::processEvents();
    }

    void enter(const QString& text) const {
        for (QLineEdit* line : window.findChildren<QLineEdit*>()) {
            line->setText(text);
        }
        touch({"Done"});
    }

    double highHeartRate() const { return settings.get().limits[Vital::HeartRate].high->inner; }

    QTemporaryDir folder;
    LinkFactory links = inProcessLinks();
    std::atomic<bool> losesCommands = false;
    SettingsStore settings{folder.filePath("settings.toml")};
    BedSpace space{
        makeSimulator(parseScenario(
            "version = 1\npre_roll_s = 20\n[own_cuff]\nworn = true\nautomatic = false\n", "demo.toml")),
        settings,
        {folder.path()}};
    std::optional<BedPublisher> publisher;
    std::optional<BedFeed> feed;

    Station station{links, {.ward = "East"}};
    SettingsStore units{folder.filePath("station.toml")};
    Staff staff{folder.path()};
    Scanners scanners;
    StationContext context;
    StationWindow window{context};
};

} // namespace

class BedDetailTest : public QObject {
    Q_OBJECT

private slots:
    void commandsNeedABadgeAndGoIntoTheStaysLog() {
        OneBedWard ward;
        ward.staff.add("Day nurse", kStationBadge, {});
        QVERIFY(ward.opensBed());
        QVERIFY(eventually([&] {
            return std::ranges::any_of(ward.window.findChildren<SweepRow*>(), [](const SweepRow* row) {
                return row->signal().extent().has_value();
            });
        }));
        QVERIFY(!ward.tile("HR").startsWith("--"));

        ward.space.bed().callNurse();
        QVERIFY(ward.offers("Answer call") && ward.says("The patient is calling"));
        ward.touch({"Answer call"});
        ward.scan("4711");
        QVERIFY(ward.shows("That is not a badge"));
        QCOMPARE(ward.space.bed().signalState().signalled.size(), 1);
        ward.scan(kStationBadge);
        QVERIFY(ward.says("Acknowledge: the bed confirmed") && ward.says("No alarms"));
        QVERIFY(ward.find("Day nurse") != nullptr);

        ward.touch({"Limits"});
        ward.type("111");
        ward.touch({"Apply"});
        QVERIFY(ward.says("HR limits: the bed confirmed") && ward.says("These limits are in force"));
        QCOMPARE(ward.highHeartRate(), 111);
        ward.touch({"Back"});
        for (const char* button : {"Pause audio", "Resume audio", "Start cuff", "Stop cuff"}) {
            QVERIFY2(ward.offers(button), button);
            ward.touch({button});
            QVERIFY2(ward.says(button + QString(": the bed confirmed")), button);
        }
        for (const char* what :
             {"Acknowledged", "to 111", "paused", "resumed", "Started the cuff", "Stopped the cuff"}) {
            QVERIFY2(ward.logs("Day nurse (station)", what), what);
        }

        ward.context.badge->lapses.setRemainingTime(0);
        ward.touch({"Pause audio"});
        QVERIFY(ward.shows("Scan your staff badge"));
    }

    void nothingShowsAsChangedUntilTheBedSaysSo() {
        OneBedWard ward({1280, 800}, true);
        QVERIFY(ward.opensBed() && ward.shows("Demo nurse"));
        ward.losesCommands = true;
        ward.touch({"Pause audio"});
        QVERIFY(ward.shows("Pause audio: waiting for the bed"));
        QVERIFY(ward.says("Pause audio: the bed did not answer"));
        QVERIFY(ward.find("Resume audio") == nullptr);

        ward.losesCommands = false;
        ward.touch({"Limits"});
        ward.type("111");
        Settings atBed = ward.settings.get();
        atBed.limits[Vital::HeartRate].high->inner = 105;
        ward.settings.set(atBed);
        QVERIFY(eventually([&] { return ward.tile("HR").contains("105"); }));
        ward.touch({"Apply"});
        QVERIFY(ward.says("refused: Someone has changed these limits meanwhile"));
        QCOMPARE(ward.highHeartRate(), 105);
        QVERIFY(ward.shows("These limits are in force"));
    }

    void whatWasHalfEnteredNeverReachesTheNextPatient() {
        OneBedWard ward;
        ward.staff.add("Day nurse", kStationBadge, {});
        QVERIFY(ward.opensBed());
        ward.touch({"Limits"});
        ward.type("111");
        ward.touch({"Apply"});
        QVERIFY(ward.shows("Scan your staff badge"));
        ward.space.discharge();
        QVERIFY(ward.says("Anything half entered was dropped"));
        QVERIFY(!ward.shows("Scan your staff badge") && ward.find("Apply") == nullptr &&
                !ward.shows("Patient A"));
        ward.scan(kStationBadge);
        QVERIFY(!ward.shows("HR limits"));
    }

    void aSilentBedShowsDashesAndIsRemovedAfterTheFirstBadge() {
        OneBedWard ward;
        QVERIFY(ward.opensBed());
        ward.feed.reset();
        QVERIFY(ward.says("Not heard for"));
        QVERIFY(ward.tile("HR").startsWith("--") && ward.tile("HR").contains("Bed not heard"));
        QVERIFY(!ward.find("Start cuff")->isEnabled() && ward.find("Limits") == nullptr);

        QVERIFY(ward.offers("Acknowledge here"));
        ward.touch({"Acknowledge here", "Set up badge"});
        ward.enter("Day nurse");
        ward.touch({"Scan badge"});
        ward.scan(kStationBadge);
        ward.enter({});
        ward.touch({"Done", "Acknowledge here"});
        QVERIFY(eventually([&] { return ward.station.alarms().front().signal.acknowledged; }));
        ward.touch({"Remove bed", "Remove"});
        QVERIFY(eventually([&] { return ward.station.beds().empty() && !ward.shows("Not heard for"); }));
    }

    void everyPageFitsAndLeavesTheNumbersInView() {
        OneBedWard ward;
        ward.staff.add("Day nurse", kStationBadge, {});
        QVERIFY(ward.opensBed());
        ward.space.bed().callNurse();
        QVERIFY(ward.offers("Answer call"));
        ward.touch({"Trends"});
        QVERIFY(eventually([&] { return !ward.shows("Asking the bed"); }) && !ward.shows("did not answer"));
        ward.touch({"Back"});
        for (const QSize size : {QSize(800, 480), QSize(1280, 800), QSize(1920, 1080)}) {
            ward.window.resize(size);
            QCoreApplication::processEvents();
            QCOMPARE(layoutFault(ward), QString());
            for (const char* page : {"Alarm list", "Limits", "Trends", "Badge"}) {
                ward.touch({page});
                QCOMPARE(layoutFault(ward), QString());
                QVERIFY(ward.find("HR", true) != nullptr && ward.shows("Bed 7 · DEMO"));
                ward.touch(ward.find(ward.find("Cancel") != nullptr ? "Cancel" : "Back"));
            }
        }
    }
};

PULSEWARD_TEST(BedDetailTest)
#include "bed_detail_test.moc"
