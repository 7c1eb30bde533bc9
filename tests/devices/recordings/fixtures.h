#pragma once

#include "devices/file_error.h"
#include "devices/recordings/recording.h"
#include "devices/text/output_file.h"

#include <QTemporaryDir>
#include <QTest>

namespace pulseward::testing {

/// A temporary folder for the files of one test.
class Folder : public QTemporaryDir {
public:
    QString put(const QString& name, const QByteArray& bytes) const {
        OutputFile file(filePath(name));
        file.write(bytes);
        file.commit();
        return filePath(name);
    }

    QByteArray get(const QString& name) const {
        QFile file(filePath(name));
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }
};

using Samples = std::vector<std::vector<double>>;

inline Samples readAll(Source& source, Duration step = 10s) {
    Samples all(source.info().channels.size());
    Delivery delivery;
    for (Instant until(step); source.read(until, delivery); until += step) {
        for (const SampleBlock& block : delivery.blocks) {
            auto& list = all[block.channel];
            list.resize(static_cast<std::size_t>(block.first), -1.0);
            list.insert(list.end(), block.values.begin(), block.values.end());
        }
    }
    return all;
}

/// As in "1 2 nan | 3".
inline QString spelled(const Samples& samples) {
    QStringList words;
    for (const auto& list : samples) {
        words << "|";
        for (const double value : list) {
            words << QString::number(value, 'g', 10);
        }
    }
    return words.mid(1).join(' ');
}

inline QString contentOf(const QString& path, const RecordingOptions& options = {}) {
    return spelled(readAll(*openRecording(path, options)));
}

template <typename Action>
QString errorOf(const Action& action) {
    try {
        action();
    } catch (const FileError& error) {
        return error.what();
    }
    return "no error";
}

} // namespace pulseward::testing

#define VERIFY_CONTAINS(text, part) QVERIFY2(QString(text).contains(part), qPrintable(text))
