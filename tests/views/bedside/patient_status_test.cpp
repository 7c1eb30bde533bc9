#include "tests/support/registry.h"
#include "tests/views/bedside/monitor.h"
#include "views/bedside/patient_words.h"
#include "views/widgets/controls.h"

#include <QPainter>

using namespace pulseward;

namespace {

const QString kWorn = "[sensors]\naccelerometers = true\n";

QImage pictureOf(const QString& icon) {
    QImage image(48, 48, QImage::Format_RGB32);
    image.fill(Qt::black);
    QPainter painter(&image);
    drawIcon(painter, image.rect(), icon, Qt::white);
    return image;
}

} // namespace

class PatientStatusTest : public QObject {
    Q_OBJECT

private slots:
    void everyPostureAndActivityHasItsOwnWordsAndPicture() {
        QList<PostureWords> all;
        for (const Posture posture : {Posture::Upright, Posture::Sitting, Posture::Standing, Posture::Supine,
                                      Posture::Prone, Posture::Left, Posture::Right}) {
            all.emplaceBack(posture, Activity::Resting);
        }
        for (const Activity activity :
             {Activity::Unknown, Activity::Walking, Activity::Falling, Activity::Convulsing}) {
            all.emplaceBack(Posture::Unknown, activity);
        }
        QStringList titles;
        QList<QImage> pictures;
        for (const PostureWords& words : std::as_const(all)) {
            QVERIFY2(QFile::exists(QString(":/icons/%1.svg").arg(words.icon)), qPrintable(words.icon));
            QVERIFY(!titles.contains(words.title) && !pictures.contains(pictureOf(words.icon)));
            titles << words.title;
            pictures << pictureOf(words.icon);
        }
    }

    void withoutAnAccelerometerThereIsNothingToCalibrate() {
        const Monitor monitor;
        QCOMPARE(monitor.wordsOf("Posture and activity"), "Posture, Not measured");
        monitor.touch({"Posture and activity"});
        QVERIFY(!monitor.find("Calibrate")->isEnabled());
    }

    void showsAWalkAndWithdrawsItWhenTheSourceEnds() {
        const Monitor monitor(kWorn + "[[change]]\nat_s = 50\nposture = \"standing\"\n"
                                      "[[change]]\nat_s = 60\nactivity = \"walking\"\n");
        QTRY_COMPARE(monitor.wordsOf("Posture and activity"), "Walking");
        monitor.source->finished = true;
        QTRY_COMPARE(monitor.wordsOf("Posture and activity"), "Posture, Stopped");
    }

    void guidesThePostureCalibration() {
        Monitor monitor(kWorn);
        monitor.bed.setSpeed(30);
        monitor.touch({"Posture", "Calibrate"});
        for (const char* prompt : {"Stand up straight", "Lie flat on your back"}) {
            QVERIFY(eventually([&] { return monitor.shows(prompt); }));
            const Instant settled = monitor.bed.now() + 8s;
            QVERIFY(eventually([&] { return monitor.bed.now() > settled; }));
            monitor.touch({"In position"});
        }
        QVERIFY(eventually([&] { return monitor.shows("Done: the sensor is on"); }));

        monitor.touch({"Calibrate"});
        QVERIFY(eventually([&] { return monitor.shows("Stand up straight"); }));
        monitor.touch({"Monitor"});
        QVERIFY(eventually([&] { return monitor.bed.status().pose.prompt == PosePrompt::None; }));
    }

    void theScoreIsIncompleteUntilOxygenAndConsciousnessAreEntered() {
        const Monitor monitor("[patient]\nsys = 135\n");
        QTRY_COMPARE(monitor.wordsOf("Early warning score"), "NEWS2, Incomplete --");
        monitor.touch({"Early warning score", "On oxygen"});
        QCOMPARE(monitor.wordsOf("Early warning score"), "NEWS2, Incomplete ≥2");
        QVERIFY(monitor.shows("Consciousness, Not entered: --"));
        monitor.touch({"Alert"});
        QCOMPARE(monitor.wordsOf("Early warning score"), "NEWS2, Low risk 2");
        monitor.touch({"Room air", "Not alert"});
        QCOMPARE(monitor.wordsOf("Early warning score"), "NEWS2, Urgent review 3");
        monitor.touch({"On oxygen", "SpO₂ scale 2"});
        QVERIFY(monitor.wordsOf("Early warning score").startsWith("NEWS2, High risk"));
    }

    void aScenarioReplacesThePatient() {
        const Monitor monitor(kShock);
        monitor.touch({"Scenarios", "arm-raise"});
        QVERIFY(monitor.wordsOf("Source").startsWith("arm-raise"));
        QCOMPARE(monitor.wordsOf("Alarm bar"), "No alarms");
        QVERIFY(monitor.find("Last event") != nullptr && monitor.find("arm-raise") == nullptr);
        QCOMPARE(layoutFault(monitor), QString());
    }
};

PULSEWARD_TEST(PatientStatusTest)
#include "patient_status_test.moc"
