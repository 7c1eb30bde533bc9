#include "models/ward/login_file.h"

#include "devices/file_error.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QJsonDocument>
#include <QJsonObject>

namespace pulseward {
namespace {

constexpr int kVersion = 1;
constexpr qint64 kLargestBytes = 1 << 16;

} // namespace

BrokerLogin readLoginFile(const QString& path) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        throw FileError(path, file.errorString());
    }
    const QJsonObject fields = QJsonDocument::fromJson(file.read(kLargestBytes)).object();
    if (fields["version"].toInt() > kVersion) {
        throw FileError(path, "it was written by a newer Pulseward");
    }
    BrokerLogin login{fields["user"].toString(), fields["password"].toString(),
                      fields["authority"].toString()};
    if (fields["version"].toInt() != kVersion || login.user.isEmpty() || login.password.isEmpty()) {
        throw FileError(path,
                        R"(a login is JSON, like {"version": 1, "user": "NAME", "password": "SECRET"})");
    }
    if (!login.authorityFile.isEmpty()) {
        login.authorityFile = QFileInfo(path).dir().absoluteFilePath(login.authorityFile);
    }
    return login;
}

QByteArray loginFileText(const BrokerLogin& login) {
    return QJsonDocument(QJsonObject{{"version", kVersion},
                                     {"user", login.user},
                                     {"password", login.password},
                                     {"authority", login.authorityFile}})
        .toJson();
}

} // namespace pulseward
