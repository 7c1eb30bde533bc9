#include "app/data_folder.h"

#include "devices/file_error.h"

#include <QFileInfo>
#include <QStandardPaths>

namespace pulseward {

QCommandLineOption dataOption() {
    return {"data", "The bed's own folder. The default is ~/.local/share/pulseward.", "DIR"};
}

QString dataFolder(const CommandLine& line) {
    QString folder = line.has("data") ? line.required("data")
                                      : QStandardPaths::writableLocation(QStandardPaths::AppDataLocation);
    if (QFileInfo::exists(folder) && !QFileInfo(folder).isDir()) {
        throw FileError(folder, "the data folder is a file");
    }
    return folder;
}

} // namespace pulseward
