#pragma once

#include <QString>

namespace pulseward {

struct BrokerLogin {
    QString user;
    QString password;
    /// Empty for none. In the file it may be relative to the file's own folder.
    QString authorityFile{};
};

/// Throws FileError, whose message never quotes the file's contents.
BrokerLogin readLoginFile(const QString& path);
QByteArray loginFileText(const BrokerLogin& login);

} // namespace pulseward
