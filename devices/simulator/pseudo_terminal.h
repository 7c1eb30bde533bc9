#pragma once

#include <QByteArray>
#include <QString>

namespace pulseward {

/// The sensor's end of a make-believe serial cable. It never blocks, and outlasts any number of readers.
class PseudoTerminal {
public:
    /// Links `path` to the port. Only a link to a pseudo-terminal that has since closed is replaced. Throws
    /// FileError.
    explicit PseudoTerminal(QString path);
    /// Removes the link.
    ~PseudoTerminal();
    Q_DISABLE_COPY_MOVE(PseudoTerminal)

    /// Some of what the other end has written; empty if there is nothing.
    QByteArray read();
    /// As on a real line, what the other end has no room for is lost.
    void write(const QByteArray& bytes);
    /// Lifts a reader's claim to sole use, which a pseudo-terminal would keep after that reader has crashed.
    void release();

private:
    void open();
    void close();

    QString path_;
    QByteArray portName_;
    int ourEnd_ = -1;
    /// Held open, so that the port keeps its settings between readers.
    int port_ = -1;
};

} // namespace pulseward
