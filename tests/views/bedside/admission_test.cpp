#include "devices/scanner/label.h"
#include "tests/support/registry.h"
#include "tests/views/bedside/vacant_bed.h"

using namespace pulseward;

class AdmissionTest : public QObject {
    Q_OBJECT

private slots:
    void oneTouchAndTwoScansAdmitAndPair() {
        VacantBed ward;
        QVERIFY(ward.wordsOf("Source").startsWith("Not admitted") && !ward.shows("ed data"));
        ward.touch({"Admit a patient"});
        ward.scan("4711");
        QVERIFY(ward.shows("Scan the sensor for ID 4711"));
        ward.scan("4711");
        QVERIFY(ward.shows("the wristband again"));
        ward.scan(ward.sensor("chest"));
        QCOMPARE(ward.space.sensors().size(), 1U);
        QVERIFY(ward.wordsOf("Source").startsWith("ID 4711"));
    }

    void aSecondCodeCannotChangeThePatientUnasked() {
        VacantBed ward;
        ward.touch({"Patient"});
        emit ward.scanners.scanned("4711");
        ward.scan("4712");
        QVERIFY(ward.wordsOf("Source").startsWith("ID 4711"));
    }

    void takesATypedIdAndDetailsWithoutAFreshBed() {
        VacantBed ward({320, 480});
        ward.touch({"Patient", "Type"});
        QTRY_COMPARE(layoutFault(ward), "");
        testing::enterText(ward.window, "4711");
        const Bed* bed = &ward.space.bed(); // That of the stay which the admission began.
        ward.touch({"Patient details"});
        ward.fillIn("Name", " O'Brien  <b>");
        ward.fillIn("Supervising clinician", "Night doctor");
        ward.fillIn("Date of birth", "19580327");
        ward.touch({"Age and build"});
        QVERIFY(!ward.find("Age, years")->isEnabled());
        ward.type("172");
        ward.touch({"Apply"});
        const Patient patient = ward.space.patient().value_or(Patient());
        QCOMPARE(patient.clinician, "Night doctor");
        QCOMPARE(patient.birthDate, QDate(1958, 3, 27));
        QVERIFY(ward.wordsOf("Source").startsWith("O'Brien <b>, ID 4711"));
        QVERIFY(&ward.space.bed() == bed && bed->physique().heightCm == 172);
    }

    void refusesABirthDateThatIsAmbiguousOrAChilds() {
        VacantBed ward;
        ward.occupy({"4711"});
        ward.touch({"Patient"});
        ward.fillIn("Date of birth", "03/04/1958");
        QVERIFY(ward.shows("the year, the month and the day"));
        ward.fillIn("Try again", QDate::currentDate().addYears(-17).toString(Qt::ISODate));
        QVERIFY(ward.shows("adults only"));
        ward.touch({"Cancel"});
        QCOMPARE(ward.wordsOf("Date of birth"), "");
    }

    void explainsACodeThatIsNoWristband() {
        VacantBed ward;
        ward.touch({"Patient"});
        for (const auto& [code, words] : {std::pair(newBadgeCode(), "staff badge"),
                                          {ward.sensor("chest"), "sensor's label"},
                                          {"(01)09506000134352", "product code"},
                                          {QString(70, 'x'), "too long"}}) {
            ward.scan(code);
            QVERIFY2(ward.shows(words), words);
        }
        QVERIFY(!ward.space.patient());
    }

    void anotherWristbandAsksFirstAndNamesBoth() {
        VacantBed ward;
        ward.occupy({"4711", "Patient A"});
        ward.touch({"Patient"});
        ward.scan("4711");
        QVERIFY(ward.shows("The wristband matches"));
        ward.touch({"Done"});
        ward.scan("4712");
        QVERIFY(ward.shows("Patient A (ID 4711) is in this bed. Discharge them, and admit ID 4712?"));
        ward.touch({"Cancel"});
        QCOMPARE(ward.space.sensors().size(), 1U);
        ward.scan("4712");
        ward.touch({"Change patient"});
        QVERIFY(ward.shows("Scan the sensor for ID 4712") && !ward.shows("Patient A"));
    }

    void aDoubleTouchDoesNotDischarge() {
        VacantBed ward;
        ward.occupy({"4711", "Patient A"});
        ward.touch({"Patient"});
        const QPoint place = ward.placeOf(ward.find("Discharge")).center();
        ward.touch({"Discharge"});
        QCOMPARE(ward.window.childAt(place), ward.find("Cancel"));
        QVERIFY(ward.space.patient());
        ward.touch({"Discharge"});
        QVERIFY(!ward.space.patient() && ward.space.sensors().empty());
        QVERIFY(ward.shows("Not admitted") && ward.shows("Scan a sensor"));
    }

    void savesAWristbandAndSaysWhere() {
        VacantBed ward;
        ward.occupy({"../47/11"});
        ward.touch({"Patient", "Print wristband"});
        const QFileInfo label(ward.wordsOf("Wristband saved for printing"));
        QVERIFY(label.path().startsWith(ward.folder.path()) && label.path().endsWith("/wristbands"));
        QVERIFY(label.size() > 0 && QFile::remove(label.filePath()) && QDir().mkdir(label.filePath()));
        ward.touch({"Done", "Print wristband"});
        QVERIFY(ward.shows("The wristband was not saved"));
    }

    void saysSoUntilThePatientIsSavedAgain() {
        VacantBed ward;
        const QString file = ward.folder.filePath("bed.json");
        QVERIFY(QFile::remove(file) && QDir().mkdir(file));
        ward.touch({"Patient"});
        ward.scan("4711");
        QVERIFY(ward.shows("PATIENT AND SENSORS NOT SAVED"));
        QVERIFY(QDir().rmdir(file));
        ward.touch({"Patient details"});
        ward.fillIn("Name", "Patient A");
        QVERIFY(!ward.shows("NOT SAVED"));
    }

    void everyStepFits() {
        for (const QSize size : {QSize(320, 480), {640, 480}, {800, 480}, {1280, 800}}) {
            VacantBed ward(size);
            QCOMPARE(layoutFault(ward), "");
            ward.occupy({"4711", QString(200, 'W')}, {"a", "b", "c", "d", "e"});
            for (const char* step : {"Patient", "Name", "Cancel", "Age and build", "Cancel", "Discharge",
                                     "Cancel", "Sensors", "Next", "Add", "Type", "Cancel"}) {
                ward.touch({step});
                const QString where = QString("%1 at %2: ").arg(step).arg(size.width());
                QTRY_COMPARE(where + layoutFault(ward), where);
            }
        }
    }
};

PULSEWARD_TEST(AdmissionTest)
#include "admission_test.moc"
