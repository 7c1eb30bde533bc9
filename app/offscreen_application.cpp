#include "app/offscreen_application.h"

#include <QLoggingCategory>

#include <array>

namespace pulseward {

std::unique_ptr<QGuiApplication> offscreenApplication() {
    // A desktop's theme would look for a display.
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    QLoggingCategory::setFilterRules("default.warning=false"); // Qt warns where there is no desktop session.
    // The application keeps referring to these.
    static int count = 1;
    static QByteArray name = QCoreApplication::applicationName().toUtf8();
    static std::array<char*, 2> words{name.data(), nullptr};
    return std::make_unique<QGuiApplication>(count, words.data());
}

} // namespace pulseward
