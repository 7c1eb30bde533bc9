// Usage: LAYER_tests [FILE_test [Qt Test arguments]]. With no arguments, runs every test class.

#include "tests/support/private_bus.h"
#include "tests/support/registry.h"

#include <QApplication>
#include <QFileInfo>
#include <QTemporaryDir>
#include <QTest>

#include <map>

namespace pulseward::testing {
namespace {

std::map<QString, TestFactory>& registry() {
    static std::map<QString, TestFactory> tests;
    return tests;
}

} // namespace

bool registerTest(const char* file, TestFactory factory) {
    return registry().emplace(QFileInfo(file).baseName(), factory).second;
}

} // namespace pulseward::testing

int main(int argc, char** argv) {
    // No test may touch the user's own display, settings, data or Bluetooth.
    const QTemporaryDir home;
    for (const char* name : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"}) {
        qputenv(name, home.path().toUtf8());
    }
    qputenv("DBUS_SYSTEM_BUS_ADDRESS", pulseward::testing::privateBusAddress(home.path()));
    qputenv("QT_QPA_PLATFORM", "offscreen");
    if (!qEnvironmentVariableIsSet("RC_PARAMS")) {
        qputenv("RC_PARAMS", "seed=1 max_success=25");
    }

    const QApplication application(argc, argv);
    const pulseward::testing::PrivateBus systemBus(home.path());
    QStringList arguments = QApplication::arguments();
    const QString wanted = arguments.size() > 1 ? arguments.takeAt(1) : QString();
    int ran = 0;
    int failed = 0;
    for (const auto& [name, factory] : pulseward::testing::registry()) {
        if (wanted.isEmpty() || wanted == name) {
            failed += QTest::qExec(factory().get(), arguments);
            ++ran;
        }
    }
    if (ran == 0) {
        qWarning("There is no test named \"%s\".", qPrintable(wanted));
    }
    return ran > 0 && failed == 0 ? 0 : 1;
}
