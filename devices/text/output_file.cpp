#include "devices/text/output_file.h"

#include "devices/file_error.h"

namespace pulseward {

OutputFile::OutputFile(const QString& path) : file_(path) {
    if (!file_.open(QIODevice::WriteOnly)) {
        fail();
    }
}

void OutputFile::write(QByteArrayView bytes) {
    if (file_.write(bytes.data(), bytes.size()) != bytes.size()) {
        fail();
    }
}

void OutputFile::flush() {
    if (!file_.flush()) {
        fail();
    }
}

void OutputFile::commit() {
    // QSaveFile::commit() does not report a full disk that it meets while flushing.
    flush();
    if (!file_.commit()) {
        fail();
    }
}

void OutputFile::fail() const {
    throw FileError(file_.fileName(), "cannot be written: " + file_.errorString());
}

} // namespace pulseward
