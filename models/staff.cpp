#include "models/staff.h"

#include "devices/file_error.h"
#include "models/staff_file.h"

#include <QDir>

#include <algorithm>
#include <sodium.h>

namespace pulseward {
namespace {

using namespace std::chrono_literals;

/// The cost of Argon2id. A check takes two hashes at most, on the GUI thread, so this is as much as can be
/// spent without a visible pause. A change needs a new version of the file.
constexpr unsigned kHashPasses = 2;
constexpr std::size_t kHashMemoryBytes = std::size_t{19} << 20U;
static_assert(kStaffSaltBytes == crypto_pwhash_argon2id_SALTBYTES);

/// The wait after each wrong try in a row. Two slips cost nothing. The last goes on for ever, and is short
/// because a nurse may need the screen after someone else has played with it.
constexpr std::array kWaits{0s, 0s, 0s, 5s, 10s, 20s, 30s};
constexpr int kMostCountedTries = static_cast<int>(kWaits.size()) - 1;

/// Shorter ones are guessed in an afternoon, waits and all.
constexpr int kLeastSecretLength = 4;
constexpr int kMostPinDigits = 12;
/// What fits on a label.
constexpr int kMostNameLength = 40;

QByteArray newSalt() {
    QByteArray salt(kStaffSaltBytes, 0);
    randombytes_buf(salt.data(), kStaffSaltBytes);
    return salt;
}

/// Empty if there is not the memory for it.
QByteArray hashOf(const QString& secret, const QByteArray& salt) {
    const QByteArray text = secret.toUtf8();
    QByteArray hash(kStaffHashBytes, 0);
    const int status = crypto_pwhash(reinterpret_cast<unsigned char*>(hash.data()), kStaffHashBytes,
                                     text.constData(), static_cast<std::size_t>(text.size()),
                                     reinterpret_cast<const unsigned char*>(salt.constData()), kHashPasses,
                                     kHashMemoryBytes, crypto_pwhash_ALG_ARGON2ID13);
    return status == 0 ? hash : QByteArray();
}

/// The badge goes in too, so that a copy of the file gives away no PIN without its badge.
QByteArray pinHashOf(const QString& badge, const QString& pin, const QByteArray& salt) {
    return hashOf(pin + '\n' + badge.trimmed(), salt);
}

bool matches(const QByteArray& one, const QByteArray& other) {
    return one.size() == kStaffHashBytes && other.size() == kStaffHashBytes &&
           sodium_memcmp(one.constData(), other.constData(), kStaffHashBytes) == 0;
}

auto holderOf(std::vector<StaffMember>& members, const QByteArray& badgeHash) {
    return std::ranges::find_if(members,
                                [&](const StaffMember& one) { return matches(one.badgeHash, badgeHash); });
}

auto named(std::vector<StaffMember>& members, const QString& name) {
    return std::ranges::find_if(
        members, [&](const StaffMember& one) { return one.name.compare(name, Qt::CaseInsensitive) == 0; });
}

} // namespace

struct Staff::State {
    QString path;
    Stopwatch now;
    StaffRoll roll{};
    /// A restart begins the wait again.
    std::chrono::steady_clock::time_point waitingSince = now();
};

Staff::Staff(const QString& dataFolder, Stopwatch now)
    : state_(new State{QDir(dataFolder).filePath("staff.json"), std::move(now)}) {
    if (sodium_init() < 0) {
        throw FileError(state_->path, "badges cannot be checked, because libsodium did not start");
    }
    state_->roll = QFileInfo::exists(state_->path) ? readStaffFile(state_->path) : StaffRoll{newSalt()};
    state_->roll.wrongTries = std::min(state_->roll.wrongTries, kMostCountedTries);
}

Staff::~Staff() = default;

QStringList Staff::names() const {
    QStringList names;
    for (const StaffMember& member : state_->roll.members) {
        names << member.name;
    }
    names.sort(Qt::CaseInsensitive);
    return names;
}

QString Staff::faultInPin(const QString& pin) const {
    const bool isPin = pin.size() >= kLeastSecretLength && pin.size() <= kMostPinDigits &&
                       std::ranges::all_of(pin, [](QChar one) { return one >= '0' && one <= '9'; });
    return isPin || (pin.isEmpty() && !policy().needsPin)
               ? QString()
               : tr("A PIN has %1 to %2 digits.").arg(kLeastSecretLength).arg(kMostPinDigits);
}

QString Staff::add(const QString& name, const QString& badge, const QString& pin) {
    StaffMember member{name.simplified(), {}};
    if (member.name.isEmpty() || member.name.size() > kMostNameLength) {
        return tr("A name has 1 to %1 characters.").arg(kMostNameLength);
    }
    if (badge.trimmed().size() < kLeastSecretLength) {
        return tr("A badge's code has at least %1 characters.").arg(kLeastSecretLength);
    }
    if (QString fault = faultInPin(pin); !fault.isEmpty()) {
        return fault;
    }
    StaffRoll roll = state_->roll;
    member.badgeHash = hashOf(badge.trimmed(), roll.badgeSalt);
    if (!pin.isEmpty()) {
        member.pinSalt = newSalt();
        member.pinHash = pinHashOf(badge, pin, member.pinSalt);
    }
    if (member.badgeHash.isEmpty() || member.pinHash.isEmpty() != pin.isEmpty()) {
        return tr("There is not enough memory to store the badge.");
    }
    const auto holder = holderOf(roll.members, member.badgeHash);
    if (holder != named(roll.members, member.name)) {
        return holder != roll.members.end()
                   ? tr("That badge belongs to %1.").arg(holder->name)
                   : tr("%1 has another badge. Use another name, or remove that badge first.")
                         .arg(member.name);
    }
    (holder != roll.members.end() ? *holder : roll.members.emplace_back()) = member;
    return commit(std::move(roll));
}

QString Staff::remove(const QString& name) {
    StaffRoll roll = state_->roll;
    const auto member = named(roll.members, name);
    if (member == roll.members.end()) {
        return tr("%1 has no badge here.").arg(name);
    }
    if (roll.members.size() == 1) {
        return tr("The last badge cannot be removed. Add another first.");
    }
    roll.members.erase(member);
    return commit(std::move(roll));
}

QString Staff::setPolicy(const StaffPolicy& policy) {
    if (!policy.isValid()) {
        return tr("The screen must lock after 30 s to 1 h.");
    }
    StaffRoll roll = state_->roll;
    const auto without = std::ranges::find(roll.members, QByteArray(), &StaffMember::pinHash);
    if (policy.needsPin && without != roll.members.end()) {
        return tr("%1 has no PIN and would be locked out. Add the same name and badge again, with a PIN.")
            .arg(without->name);
    }
    roll.policy = policy;
    return commit(std::move(roll));
}

const StaffPolicy& Staff::policy() const {
    return state_->roll.policy;
}

StaffCheck Staff::check(const QString& badge, const QString& pin) {
    using enum StaffCheck::Result;
    if (const auto left = wait(); left > 0s) {
        return {.result = MustWait, .wait = left};
    }
    StaffRoll& roll = state_->roll;
    const auto holder = holderOf(roll.members, hashOf(badge.trimmed(), roll.badgeSalt));
    if (holder != roll.members.end()) {
        if (roll.policy.needsPin && pin.isEmpty()) {
            return {.result = NeedsPin};
        }
        if (!roll.policy.needsPin || matches(holder->pinHash, pinHashOf(badge, pin, holder->pinSalt))) {
            countWrongTries(0);
            return {.result = Accepted, .name = holder->name};
        }
    }
    countWrongTries(std::min(roll.wrongTries + 1, kMostCountedTries));
    return {.result = Refused, .wait = wait()};
}

std::chrono::seconds Staff::wait() const {
    const auto whole = kWaits.at(static_cast<std::size_t>(state_->roll.wrongTries));
    return std::max(0s,
                    std::chrono::ceil<std::chrono::seconds>(state_->waitingSince + whole - state_->now()));
}

QString Staff::commit(StaffRoll roll) {
    try {
        writeStaffFile(roll, state_->path);
    } catch (const FileError& error) {
        return QString::fromUtf8(error.what());
    }
    state_->roll = std::move(roll);
    emit changed();
    return {};
}

void Staff::countWrongTries(int count) {
    if (std::exchange(state_->roll.wrongTries, count) != count) {
        try {
            writeStaffFile(state_->roll, state_->path);
        } catch (const FileError& error) {
            // A full disk must not keep staff out. The count holds until the program ends.
            qWarning("%s", error.what());
        }
    }
    state_->waitingSince = state_->now();
}

} // namespace pulseward
