#include "models/settings.h"

#include "devices/file_error.h"
#include "models/settings_file.h"

#include <QFileInfo>

namespace pulseward {

SettingsStore::SettingsStore(QString path)
    : path_(std::move(path)), settings_(QFileInfo::exists(path_) ? readSettings(path_) : Settings{}) {}

void SettingsStore::set(const Settings& settings) {
    if (settings == settings_) {
        return;
    }
    settings_ = settings;
    emit changed();
    if (path_.isEmpty()) {
        return;
    }
    try {
        writeSettings(path_, settings_);
    } catch (const FileError& error) {
        emit saveFailed(QString::fromUtf8(error.what()));
    }
}

} // namespace pulseward
