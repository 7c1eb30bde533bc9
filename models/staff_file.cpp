#include "models/staff_file.h"

#include "devices/file_error.h"
#include "models/storage/replace_file.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace pulseward {
namespace {

/// It also fixes the hash function and its cost.
constexpr int kStaffVersion = 1;

class Reader {
public:
    explicit Reader(QString path) : path_(std::move(path)) {}

    StaffRoll roll(const QJsonObject& root) const {
        const int version = root["version"].toInt();
        if (version > kStaffVersion) {
            throw FileError(path_,
                            QString("the staff file is of version %1, and this program reads version %2")
                                .arg(version)
                                .arg(kStaffVersion));
        }
        require(version == kStaffVersion, "version");
        require(root["needs_pin"].isBool(), "needs_pin");
        require(root["staff"].isArray(), "staff");
        StaffRoll roll{
            .badgeSalt = bytes(root, "badge_salt", kStaffSaltBytes),
            .policy = {root["needs_pin"].toBool(), std::chrono::seconds(root["lock_after_s"].toInt())},
            .wrongTries = root["wrong_tries"].toInt(-1)};
        require(roll.policy.isValid(), "lock_after_s");
        require(roll.wrongTries >= 0, "wrong_tries");
        for (const auto entry : root["staff"].toArray()) {
            roll.members.push_back(member(entry.toObject(), roll.policy.needsPin));
        }
        return roll;
    }

private:
    void require(bool holds, const char* key) const {
        if (!holds) {
            throw FileError(path_, QString("the staff file is damaged: \"%1\" is missing or wrong").arg(key));
        }
    }

    QByteArray bytes(const QJsonObject& object, const char* key, int count) const {
        const QByteArray hex = object[key].toString().toLatin1();
        QByteArray value = QByteArray::fromHex(hex);
        require(value.size() == count && value.toHex() == hex, key);
        return value;
    }

    StaffMember member(const QJsonObject& object, bool needsPin) const {
        StaffMember member{object["name"].toString(), bytes(object, "badge_hash", kStaffHashBytes)};
        require(!member.name.isEmpty(), "name");
        if (needsPin || object.contains("pin_hash")) {
            member.pinSalt = bytes(object, "pin_salt", kStaffSaltBytes);
            member.pinHash = bytes(object, "pin_hash", kStaffHashBytes);
        }
        return member;
    }

    QString path_;
};

QString hexOf(const QByteArray& bytes) {
    return QString::fromLatin1(bytes.toHex());
}

} // namespace

StaffRoll readStaffFile(const QString& path) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        throw FileError(path, "the staff file cannot be read: " + file.errorString());
    }
    QJsonParseError error{};
    const QJsonDocument document = QJsonDocument::fromJson(file.readAll(), &error);
    if (document.isNull()) {
        throw FileError(path, "the staff file is damaged: " + error.errorString());
    }
    return Reader(path).roll(document.object());
}

void writeStaffFile(const StaffRoll& roll, const QString& path) {
    QJsonArray members;
    for (const StaffMember& member : roll.members) {
        QJsonObject entry{{"name", member.name}, {"badge_hash", hexOf(member.badgeHash)}};
        if (!member.pinHash.isEmpty()) {
            entry["pin_salt"] = hexOf(member.pinSalt);
            entry["pin_hash"] = hexOf(member.pinHash);
        }
        members.append(entry);
    }
    const QJsonObject root{{"version", kStaffVersion},
                           {"badge_salt", hexOf(roll.badgeSalt)},
                           {"needs_pin", roll.policy.needsPin},
                           {"lock_after_s", static_cast<int>(roll.policy.lockAfter.count())},
                           {"wrong_tries", roll.wrongTries},
                           {"staff", members}};

    replaceFile(path, QJsonDocument(root).toJson(), Readers::OwnerOnly, "the staff file");
}

} // namespace pulseward
