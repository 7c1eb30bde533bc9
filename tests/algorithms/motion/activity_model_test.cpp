#include "tests/algorithms/motion/wearer.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace pulseward;
using namespace pulseward::testing;

namespace {

/// A model that accepts nothing, but for `lines` at the top of [wrist resting], from line 3.
QString modelWith(const QString& lines) {
    QString text = "pulseward-activity-model 1\n";
    for (const QString site : {"wrist", "chest"}) {
        for (const QString state : {"resting", "walking", "convulsing", "falling"}) {
            text += QString("[%1 %2]\nthreshold 0.5\nbias -1\n").arg(site, state);
        }
    }
    return text.replace("[wrist resting]\n", "[wrist resting]\n" + lines) + "end\n";
}

QString errorIn(const QString& text) {
    try {
        parseActivityModel(text.toStdString());
    } catch (const ActivityModelError& error) {
        return error.what();
    }
    return {};
}

} // namespace

class ActivityModelTest : public QObject {
    Q_OBJECT

private slots:
    void addsWeightedFeaturesWithinTheirRanges() {
        const auto model =
            parseActivityModel(modelWith("power 2\naxis_mean 3 0 1\naxis_mean -1 1 2\n").toStdString());
        QCOMPARE(model.wrist.resting.probability(WindowFeatures{1.0, -5.0}), 0.5);
        QCOMPARE(model.wrist.resting.probability(WindowFeatures{1.0, 9.0}), 1.0 / (1.0 + std::exp(-2.0)));
    }

    void readsAFileFromWindows() {
        const QString text =
            modelWith("\n# A note\n  power\t-2  # Another\n").replace("\n", "\r\n").trimmed();
        QCOMPARE(parseActivityModel("\xEF\xBB\xBF" + text.toStdString()).wrist.resting.terms.at(0).weight,
                 -2.0);
    }

    void namesWhatIsWrong_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("error");
        const auto row = [](const QString& text, const char* error) {
            QTest::newRow(error) << text << error;
        };
        row("", "The file is empty");
        row("time_s,sys", "Line 1: this is not an activity model");
        row("pulseward-activity-model 2", "Line 1: the version is \"2\"");
        row("pulseward-activity-model 1\nbias 1", "Line 2: \"bias\" comes before any section");
        row("pulseward-activity-model 1\nend", "There is no section [wrist resting]");
        row(modelWith("").chopped(4), "The file is cut short");
        row(modelWith("") + "power 1", "Line 27: there is text after");
        row(modelWith("").remove("bias -1\n"), "[wrist resting] has no bias");
        row(modelWith("[ankle resting]\n"), "Line 3: \"[ankle resting]\" is not a section");
        row(modelWith("[wrist resting]\n"), "Line 3: [wrist resting] is given twice");
        row(modelWith("power 1\npower 2\n"), "Line 4: \"power\" is given twice");
        row(modelWith("dip 1\n"), "Line 3: \"dip\" is not a feature of [wrist resting]");
        row(modelWith("power 1,5\n"), "Line 3: \"1,5\" is not a number");
        row(modelWith("power nan\n"), "Line 3: \"nan\" is not a number");
        row(modelWith("power 1 3 2\n"), "Line 3: \"power\" needs a weight");
        row(modelWith("bias\n"), "Line 3: \"bias\" needs one number");
        row(modelWith("threshold 1\n"), "Line 3: a threshold is a probability");
    }

    void namesWhatIsWrong() {
        QFETCH(QString, text);
        QFETCH(QString, error);
        QCOMPARE(errorIn(text).left(error.size()), error);
    }

    void replacesTheBuiltInModel() {
        Wearer patient({"WRIST"}, 50.0,
                       std::make_shared<ActivityModel>(parseActivityModel(modelWith("").toStdString())));
        patient.stays(6s, kArmLevel);
        QCOMPARE(patient->activity, Activity::Moving);
    }
};

PULSEWARD_TEST(ActivityModelTest)
#include "activity_model_test.moc"
