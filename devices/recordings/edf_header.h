#pragma once

#include <QDateTime>
#include <QFile>

#include <vector>

namespace pulseward {

struct EdfSignal {
    QString label;
    QString unit;
    /// Where its samples start in a data record, in bytes.
    qsizetype offset = 0;
    qsizetype samples = 0;
    double physicalMin = 0.0;
    double digitalMin = 0.0;
    double step = 0.0;
    bool minimumIsMissing = false;
};

struct EdfHeader {
    int sampleBytes = 2;
    bool discontinuous = false;
    QDateTime start;
    qint64 headerBytes = 0;
    qint64 recordBytes = 0;
    qint64 records = 0;
    double recordS = 0.0;
    std::vector<EdfSignal> waveforms;
    std::vector<EdfSignal> annotationSignals;
};

/// Reads the header of an open EDF or BDF file and checks it against the file's size. Throws FileError.
EdfHeader readEdfHeader(QFile& file, QStringList& warnings);

} // namespace pulseward
