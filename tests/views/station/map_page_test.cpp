#include "devices/scanner/scanners.h"
#include "models/settings.h"
#include "models/staff.h"
#include "models/ward/demo_ward.h"
#include "models/ward/map/floor_plan.h"
#include "models/ward/station.h"
#include "tests/support/patience.h"
#include "tests/support/registry.h"
#include "views/station/map_page.h"
#include "views/station/map_view.h"
#include "views/station/station_context.h"
#include "views/widgets/theme.h"

#include <QTemporaryDir>
#include <QTest>

using namespace pulseward;

namespace {

/// A map of a demo ward of two beds.
struct MappedWard {
    explicit MappedWard(const QByteArray& plan = {}) {
        QFile file(folder.filePath("plan.toml"));
        if (file.open(QIODevice::WriteOnly)) {
            file.write(plan);
            file.close();
        }
        page.reset(newMapPage({station, settings, staff, scanners, true},
                              loadFloorPlan(plan.isEmpty() ? QString() : file.fileName()), plan.isEmpty(),
                              [this](const QString& bed) { opened << bed; }));
        page->resize(1280, 720);
        page->show();
    }

    QAbstractButton* button(const QString& start, const QString& part = {}) const {
        for (QAbstractButton* one : page->findChildren<QAbstractButton*>()) {
            if (one->isVisible() && one->accessibleName().startsWith(start) &&
                one->accessibleName().contains(part)) {
                return one;
            }
        }
        return nullptr;
    }

    QTemporaryDir folder;
    const LinkFactory links = inProcessLinks();
    Station station{links, {.ward = DemoWard::kName}};
    DemoWard demo{2, links};
    SettingsStore settings{QString()};
    Staff staff{folder.path()};
    Scanners scanners{QString()};
    QStringList opened;
    std::unique_ptr<QWidget> page;
};

} // namespace

class MapPageTest : public QObject {
    Q_OBJECT

private slots:
    void showsWhoIsLocatedAndOpensTheirBed() {
        const MappedWard ward;
        const QString words = "Bed 2, DEMO, Patient B, On back, at the bed";
        QTRY_VERIFY_WITH_TIMEOUT(ward.button(words), kPatienceMs);
        QTest::mouseClick(ward.button(words), Qt::LeftButton);
        QCOMPARE(ward.opened, QStringList{"2"});

        const int closeUp = ward.button(words)->width();
        QTest::mouseClick(ward.button("Whole floor"), Qt::LeftButton);
        QVERIFY(ward.button("Bed 2")->width() < closeUp);
    }

    void assumesTheBedAndListsThoseNotOnThePlan() {
        const MappedWard ward("version = 1\nroom = [{name = 'A', x = 0, y = 0, width = 9, depth = 5}]\n"
                              "bed = [{name = '1', x = 2, y = 2}]");
        QTRY_VERIFY_WITH_TIMEOUT(ward.button("Bed 1", "assumed") && ward.button("Bed 2"), kPatienceMs);
        QVERIFY(dynamic_cast<MapMarker*>(ward.button("Bed 2")) == nullptr);
        QTest::mouseClick(ward.button("Bed 2"), Qt::LeftButton);
        QCOMPARE(ward.opened, QStringList{"2"});
    }

    void noMarkerHidesAnotherAndAnAlarmHasItsColour() {
        const FloorPlan plan = loadFloorPlan();
        MapView view(plan, [](const QString&) {});
        view.resize(1280, 720);
        view.show();
        const WardAlarm fall{
            "1", {}, {Alarm{.kind = AlarmKind::Fall, .priority = Priority::High, .onset = {}, .start = {}}}};
        const Whereabouts corridor{{12, 6.5}, Whereabouts::Basis::Away};
        view.display(
            plan.bounds(),
            {{{.bed = "1", .icon = "on-left", .alarm = AlarmLook(fall, nullptr, Formatter({}))}, corridor},
             {{.bed = "2", .icon = "walking"}, corridor}});
        const QList<QAbstractButton*> markers = view.findChildren<QAbstractButton*>();
        QCOMPARE(markers.size(), 2);
        QVERIFY((markers[0]->geometry() & markers[1]->geometry()).width() < markers[0]->width() / 4 ||
                (markers[0]->geometry() & markers[1]->geometry()).height() < markers[0]->height() / 4);
        for (QAbstractButton* marker : markers) {
            const QColor fill = marker->grab().toImage().pixelColor(marker->width() / 2, 4);
            QCOMPARE(fill == theme::colourOf(Priority::High), marker->accessibleName().startsWith("Bed 1"));
        }
        view.display(plan.bounds(), {});
        QVERIFY(view.findChildren<QAbstractButton*>().isEmpty());
    }
};

PULSEWARD_TEST(MapPageTest)
#include "map_page_test.moc"
