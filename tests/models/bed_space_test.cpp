#include "models/bed_space.h"
#include "tests/models/ward.h"
#include "tests/support/registry.h"

#include <QPointer>
#include <QSignalSpy>

using namespace pulseward;
using namespace pulseward::testing;

class BedSpaceTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> folder_;
    std::optional<SettingsStore> settings_;
    std::optional<BedSpace> space_;
    const Patient first_{.id = "41", .name = "First patient"};
    const Patient second_{.id = "42"};

    /// On a port that does not exist.
    SensorAddress sensor(int number, char secret = 'a') const {
        return {Transport::Serial, folder_->filePath(QString("port%1").arg(number)), {}, {16, secret}};
    }

    static std::unique_ptr<Source> simulation() { return makeSimulator(loadScenario("stable")); }

    void restart(std::vector<SensorAddress> given = {}, std::unique_ptr<Source> source = nullptr) {
        space_.emplace(std::move(source), *settings_,
                       BedSpace::Options{folder_->path(), {.speed = 20.0}, std::move(given)});
    }

    void occupy() {
        QCOMPARE(space_->pair(sensor(1)), "");
        space_->admit(first_);
    }

    void changeSettings() {
        Settings changed{.pressureUnit = PressureUnit::Kpa};
        changed.limits[Vital::HeartRate].low.reset();
        changed.alarmOptions = {45};
        settings_->set(changed);
    }

    bool onlyAlarmSettingsAreRestored() const {
        return settings_->get() == Settings{.pressureUnit = PressureUnit::Kpa};
    }

private slots:
    void init() {
        space_.reset();
        folder_.emplace();
        settings_.emplace(folder_->filePath("settings.toml"));
        restart();
    }

    void aDemoStoresNoPatient() {
        space_->admit(first_);
        restart();
        QVERIFY(space_->isDemo() && !space_->patient());
        QVERIFY(QDir(folder_->path()).isEmpty());
    }

    void pairingLeavesAllOfTheDemoBehind() {
        space_->start();
        space_->admit({.id = "demo", .physique = {.heightCm = 150.0}});
        changeSettings();
        QVERIFY(eventually([&] { return !space_->bed().cuffReadings().empty(); }));
        const QPointer<Bed> demo = &space_->bed();
        bool outlivedTheSignal = false;
        connect(&*space_, &BedSpace::bedReplaced, [&] { outlivedTheSignal = !demo.isNull(); });

        space_->pair(sensor(1));
        const Bed& bed = space_->bed();
        QVERIFY(outlivedTheSignal && demo.isNull());
        QVERIFY(!space_->isDemo() && !space_->patient());
        QVERIFY(bed.source().origin == Origin::Live && bed.speed() == 1.0);
        QVERIFY(bed.cuffReadings().empty() && bed.physique() == Physique{});
        QVERIFY(onlyAlarmSettingsAreRestored());
        QVERIFY(eventually([&] { return bed.sensors().size() == 1 && !bed.sensors()[0].problem.isEmpty(); }));

        space_->startScenario("stable");
        QCOMPARE(&space_->bed(), &bed);
    }

    void aRestartKeepsThePatientAndThePairingAndIsNoDemo() {
        occupy();
        const Patient admitted = *space_->patient();
        restart();
        QVERIFY(space_->patient() == admitted && admitted.admitted.isValid());
        QVERIFY(space_->sensors() == std::vector{sensor(1)});

        space_->unpair(sensor(1));
        restart();
        QVERIFY(space_->bed().source().origin == Origin::Live && space_->sensors().empty());
    }

    void admissionGivesTheEngineThePhysique() {
        space_->pair(sensor(1));
        const Bed* unnamed = &space_->bed();
        space_->admit(first_);
        const QDateTime admitted = space_->patient()->admitted;
        space_->admit({first_.id, {}, QDate::currentDate().addMonths(-60 * 12 - 6), {.weightKg = 80.0}});
        const Physique expected{.ageYears = 60, .weightKg = 80.0};
        QVERIFY(&space_->bed() == unnamed && unnamed->physique() == expected);
        QCOMPARE(space_->patient()->admitted, admitted);
        restart();
        QVERIFY(space_->bed().physique() == expected);
    }

    void ageTurnsOnTheBirthday() {
        const Patient patient{"1", {}, QDate(1960, 2, 29), {.ageYears = 30}};
        QCOMPARE(physiqueOn(patient, QDate(2021, 2, 28)).ageYears, 60);
        QCOMPARE(physiqueOn(patient, QDate(2021, 3, 1)).ageYears, 61);
        QCOMPARE(physiqueOn(patient, QDate(1959, 1, 1)).ageYears, 30);
    }

    void anotherPatientGetsACleanBed() {
        occupy();
        changeSettings();
        const QSignalSpy replaced(&*space_, &BedSpace::bedReplaced);
        space_->admit(second_);
        QCOMPARE(replaced.count(), 1);
        QVERIFY(onlyAlarmSettingsAreRestored());
        restart();
        QVERIFY(space_->patient()->id == second_.id && space_->sensors().empty());
    }

    void aSensorRemembersItsLastWearerUntilItIsMoved() {
        occupy();
        space_->pair(sensor(2));
        space_->unpair(sensor(2));
        QVERIFY(!space_->lastWearerOf(sensor(2)));
        space_->admit(second_);
        restart();
        QCOMPARE(space_->lastWearerOf(sensor(1, 'b')), first_.name);
        QCOMPARE(space_->lastWearerOf(sensor(2)), first_.name);
        space_->pair(sensor(1));
        QVERIFY(!space_->lastWearerOf(sensor(1)));
        space_->discharge();
        QCOMPARE(space_->lastWearerOf(sensor(1)), second_.id);
    }

    void pastPatientsAreForgottenInTime() {
        constexpr int kMany = 40;
        std::vector<SensorAddress> many;
        many.reserve(kMany);
        for (int i = 0; i < kMany; ++i) {
            many.push_back(sensor(i));
        }
        restart(many);
        space_->admit(first_);
        space_->discharge();
        QVERIFY(!space_->lastWearerOf(many.front()) && space_->lastWearerOf(many.back()));
    }

    void aNewLabelReplacesTheOld() {
        occupy();
        space_->pair(sensor(1, 'b'));
        QVERIFY(space_->sensors() == std::vector{sensor(1, 'b')});
    }

    void givenSensorsLeaveThePairingAlone() {
        occupy();
        restart({sensor(2)});
        QVERIFY(space_->sensors() == std::vector{sensor(2)});
        space_->admit({.id = first_.id, .name = "Corrected"});
        restart();
        QVERIFY(space_->sensors() == std::vector{sensor(1)});
    }

    void aSimulationNeitherShowsNorChangesTheStoredPatient() {
        occupy();
        restart({}, simulation());
        QVERIFY(!space_->patient() && space_->sensors().empty());
        space_->admit(second_);
        space_->discharge();
        QVERIFY(space_->pair(sensor(2)).contains("without --source"));
        QVERIFY(space_->isDemo());
        restart();
        QVERIFY(space_->patient()->id == first_.id && space_->sensors() == std::vector{sensor(1)});
    }

    void onlyOneProgramMonitorsAFolder() {
        BedSpace demo(nullptr, *settings_, {folder_->path()});
        occupy();
        QVERIFY_THROWS_EXCEPTION(FileError, BedSpace(nullptr, *settings_, {folder_->path()}));
        QVERIFY(BedSpace(simulation(), *settings_, {folder_->path()}).isDemo());
        QVERIFY(demo.pair(sensor(2)).contains("another Pulseward") && demo.isDemo());
    }

    void aBedTakesAtMost64Sensors() {
        std::vector<SensorAddress> sensors;
        for (int number = 1; number <= 65; ++number) {
            sensors.push_back(sensor(number));
        }
        QVERIFY_THROWS_EXCEPTION(FileError, restart(sensors));
        sensors.pop_back();
        restart(sensors);
        QVERIFY(space_->pair(sensor(65)).contains("at most 64 sensors"));
        QCOMPARE(space_->pair(sensor(64, 'b')), "");
        QCOMPARE(space_->sensors().size(), 64U);
    }

    void aFailedSaveIsAnnouncedAndMonitoringGoesOn() {
        space_->pair(sensor(1));
        const QString path = folder_->filePath("bed.json");
        QVERIFY(QFile::remove(path) && QDir().mkdir(path));
        const QSignalSpy failed(&*space_, &BedSpace::saveFailed);
        space_->admit(first_);
        QVERIFY(failed.count() == 1 && failed[0][0].toString().contains("bed.json"));
        QCOMPARE(space_->patient()->id, first_.id);
    }
};

PULSEWARD_TEST(BedSpaceTest)
#include "bed_space_test.moc"
