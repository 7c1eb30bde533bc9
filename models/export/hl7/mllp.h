#pragma once

// The Minimal Lower Layer Protocol, which carries HL7 over TCP, and the acknowledgements that come back.

#include <QByteArray>
#include <QList>
#include <QString>

#include <optional>

namespace pulseward {

QByteArray mllpFrame(const QByteArray& message);

/// Finds the messages in a stream, however it is cut. Bytes between frames are skipped.
class MllpReader {
public:
    /// Hundreds of times any acknowledgement.
    static constexpr qsizetype kLongestMessage = 65'536;

    /// The messages that these bytes complete. One that is too long comes as an empty one.
    QList<QByteArray> read(const QByteArray& bytes);

private:
    std::optional<QByteArray> begun_;
};

struct Hl7Ack {
    /// MSA-1.
    QByteArray code;
    /// MSA-2.
    QByteArray controlId;
    /// The receiver's words from MSA and ERR, cut short and fit to print. They may name the patient.
    QString words;

    bool accepts() const { return code == "AA" || code == "CA"; }
};

/// Nothing if the message is not an acknowledgement with a known code.
std::optional<Hl7Ack> parseHl7Ack(const QByteArray& message);

} // namespace pulseward
