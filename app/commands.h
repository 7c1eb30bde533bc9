#pragma once

#include <QStringList>

namespace pulseward {

// Each takes the arguments after its name and returns the exit code. It throws UsageError on wrong usage and
// any other exception on a failure. No application object exists yet; a command that needs one makes it.

int runBedside(const QStringList& arguments);
int runStation(const QStringList& arguments);
int runReview(const QStringList& arguments);
int runAnalyze(const QStringList& arguments);
int runInfo(const QStringList& arguments);
int runExport(const QStringList& arguments);
int runSimulate(const QStringList& arguments);
int runLabel(const QStringList& arguments);
int runBroker(const QStringList& arguments);

} // namespace pulseward
