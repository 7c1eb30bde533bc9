#include "algorithms/signal/derived_channels.h"
#include "algorithms/signal/detector_grid.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace pulseward;

class DetectorGridTest : public QObject {
    Q_OBJECT

private slots:
    void everyDetectorsNameLeadsBackToItsPlace() {
        QCOMPARE(detectorName({0, 9}), "TONO_01_10");
        for (int row = 0; row < kMostGridSide; ++row) {
            for (int column = 0; column < kMostGridSide; ++column) {
                QVERIFY((placeOfDetector(detectorName({row, column})) == GridPlace{row, column}));
            }
        }
        QVERIFY((placeOfDetector("tono_3_4") == GridPlace{2, 3}));
    }

    void otherNamesAreNoDetectors() {
        for (const char* name : {"", "TONO", "TONO_BP", "TONO_1", "TONO_1_", "TONO_0_1", "TONO_33_1",
                                 "TONO_-1_1", "TONO_1_1x", "TONO_1_99999999999"}) {
            QVERIFY2(!placeOfDetector(name), name);
        }
    }

    void aGridIsFoundInAnyOrderAndMayHaveHoles() {
        const Channels channels{namedChannel("II", "mV", 250), namedChannel("TONO_02_03", "", 50),
                                namedChannel("TONO_01_01", "", 50), namedChannel("TONO_01_02", "", 25)};
        const DetectorGrid grid = findDetectorGrid(channels).value();
        QVERIFY(grid.rows == 2 && grid.columns == 3 && grid.rateHz == 50.0);
        QVERIFY((grid.channels == std::vector<std::optional<std::size_t>>{2, {}, {}, {}, {}, 1}));
        QVERIFY(!findDetectorGrid({channels.front()}));
    }

    void wavesAreDerivedOnlyFromTheirSensors() {
        const Channels derived =
            derivedChannels({namedChannel("TONO_01_01", "", 50), namedChannel("finger ppg", "V", 100)});
        QCOMPARE(derived.size(), 3U);
        QVERIFY(derived[0].role == Role::FingerHeartPulse && derived[0].rateHz == 100.0);
        QVERIFY(derived[2].role == Role::TonometerPressure && derived[2].rateHz == 50.0);
        QVERIFY(derivedChannels(derived).empty());
    }
};

PULSEWARD_TEST(DetectorGridTest)
#include "detector_grid_test.moc"
