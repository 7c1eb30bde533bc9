#pragma once

#include "models/staff.h"

#include <vector>

namespace pulseward {

constexpr int kStaffSaltBytes = 16;
constexpr int kStaffHashBytes = 32;

struct StaffMember {
    QString name;
    QByteArray badgeHash;
    /// Both are empty without a PIN.
    QByteArray pinSalt{};
    QByteArray pinHash{};
};

/// What the staff file holds.
struct StaffRoll {
    /// One for all the badges, so that a single slow hash finds a badge among any number of them.
    QByteArray badgeSalt;
    std::vector<StaffMember> members{};
    StaffPolicy policy{};
    /// Since the last right one.
    int wrongTries = 0;
};

/// Throws FileError if the file is damaged, or of a newer version.
StaffRoll readStaffFile(const QString& path);
/// Replaces the file in one step, with one that only its owner can read. Throws FileError.
void writeStaffFile(const StaffRoll& roll, const QString& path);

} // namespace pulseward
