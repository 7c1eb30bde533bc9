#pragma once

#include "tests/support/patience.h"

#include <QProcess>

namespace pulseward::testing {

/// What another program prints; nothing if it is missing or hangs.
inline QByteArray outputOf(const QString& program, const QStringList& arguments) {
    QProcess process;
    process.start(program, arguments);
    return process.waitForFinished(kPatienceMs) ? process.readAllStandardOutput() : QByteArray();
}

} // namespace pulseward::testing
