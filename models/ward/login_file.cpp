#include "models/ward/login_file.h"

#include "devices/file_error.h"
#include "devices/text/text_file.h"

#include <QDir>
#include <QFileInfo>
#include <QJsonDocument>
#include <QJsonObject>

namespace pulseward {
namespace {

constexpr int kVersion = 1;

} // namespace

BrokerLogin readLoginFile(const QString& path) {
    const QJsonObject fields = QJsonDocument::fromJson(readTextFile(path).toUtf8()).object();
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
