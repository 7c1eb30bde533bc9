#pragma once

#include <QCoreApplication>
#include <QFile>
#include <QProcess>

namespace pulseward::testing {

struct ProgramRun {
    /// -1 if it crashed or hung.
    int exitCode = -1;
    QString out;
    QString err;
};

/// Runs the real program, which stands beside the test's own executable.
inline ProgramRun runProgram(const QStringList& arguments) {
    constexpr int kHungAfterMs = 300'000;
    QProcess process;
    process.start(QCoreApplication::applicationDirPath() + "/pulseward", arguments);
    const bool exited = process.waitForFinished(kHungAfterMs) && process.exitStatus() == QProcess::NormalExit;
    return {exited ? process.exitCode() : -1, process.readAllStandardOutput(),
            process.readAllStandardError()};
}

} // namespace pulseward::testing
