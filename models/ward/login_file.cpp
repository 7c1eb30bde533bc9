#include "models/ward/login_file.h"

#include "devices/file_error.h"
#include "devices/text/text_file.h"

#include <QDir>
#include <QFileInfo>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

namespace pulseward {
namespace {

constexpr int kVersion = 1;

/// With its keys in lower case. No message repeats the text, which holds a secret.
QJsonObject loginFields(const QString& path) {
    QString text = readTextFile(path);
    QJsonParseError error;
    QJsonDocument document = QJsonDocument::fromJson(text.toUtf8(), &error);
    if (document.isNull()) {
        // What a word processor or a hand leaves behind.
        text.replace(QRegularExpression("[“”„]"), "\"").replace(QChar::Nbsp, ' ');
        text.remove(QRegularExpression(R"(,(?=\s*\}\s*$))"));
        document = QJsonDocument::fromJson(text.toUtf8(), &error);
    }
    if (document.isNull()) {
        throw FileError(path, QString("line %1: a login is JSON, and this is not: %2")
                                  .arg(text.toUtf8().left(error.offset - 1).count('\n') + 1)
                                  .arg(error.errorString()));
    }
    const QJsonObject typed = document.object();
    QJsonObject fields;
    for (auto field = typed.begin(); field != typed.end(); ++field) {
        fields.insert(field.key().trimmed().toLower(), field.value());
    }
    return fields;
}

} // namespace

BrokerLogin readLoginFile(const QString& path) {
    const QJsonObject fields = loginFields(path);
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
