#include "models/ward/escalation_plan.h"
#include "models/ward/login_file.h"
#include "models/ward/map/floor_plan.h"
#include "tests/devices/recordings/fixtures.h"
#include "tests/support/registry.h"

using namespace pulseward;

class TypedFilesTest : public QObject {
    Q_OBJECT

    testing::Folder folder_;

private slots:
    void aFloorPlanKeepsItsNames() {
        const FloorPlan plan = parseFloorPlan("Version = 1 # Ann's “plan”\nROOM = [{Name = „Süd #1,5“, X = "
                                              "0, Y = 0, Width = 6,5, Depth = 5, Corridor = True}]\n"
                                              "bed = [{name = \"A = 1,5 “B” \", x = 1,5, y = 2,25}]",
                                              "plan.toml");
        QCOMPARE(plan.rooms[0].name, "Süd #1,5");
        QCOMPARE(plan.rooms[0].area.width(), 6.5);
        QVERIFY(plan.rooms[0].isCorridor);
        QCOMPARE(plan.beds[0].name, "A = 1,5 “B”");
        QCOMPARE(plan.beds[0].spot.y, 2.25);
    }

    void anEscalationListKeepsItsToken() {
        const EscalationPlan plan =
            readEscalationPlan(folder_.put("e.toml", "version = 1\nToken = “aB\\n#c”\n[Wait_s]\nHigh = "
                                                     "7,5\nLow = Never\n[[Caregiver]]\nName = ‘O’Neill’\n"));
        QCOMPARE(plan.token, "aB\\n#c");
        QCOMPARE(plan.waits.at(Priority::High).count(), 7.5);
        QVERIFY(!plan.waits.contains(Priority::Low));
        QCOMPARE(plan.caregivers[0].name, "O’Neill");
    }

    void aLoginKeepsItsAuthority() {
        const BrokerLogin login = readLoginFile(folder_.put(
            "a.login", "{“Version”: 1, “User”: “u”, “Password”: “Pw”, “Authority”: “ca.crt”,\n}"));
        QCOMPARE(login.password, "Pw");
        QCOMPARE(login.authorityFile, folder_.filePath("ca.crt"));
    }

    void aBrokenLoginNamesTheLineAndNotTheSecret() {
        const QString error = testing::errorOf(
            [&] { readLoginFile(folder_.put("a.login", "{\"version\": 1,\n\"password\": Sesame}")); });
        VERIFY_CONTAINS(error, "line 2");
        QVERIFY(!error.contains("Sesame"));
    }
};

PULSEWARD_TEST(TypedFilesTest)
#include "typed_files_test.moc"
