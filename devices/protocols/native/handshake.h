#pragma once

#include "devices/protocols/native/frames.h"

namespace pulseward::native {

constexpr std::uint8_t kProtocolVersion = 1;
constexpr qsizetype kNonceSize = 16;

enum class Party { Monitor, Sensor };

/// From the system's secure generator.
QByteArray randomBytes(qsizetype size);

/// What both sides of one attempt to connect work out from the secret and their nonces.
struct Handshake {
    QByteArray secret;
    QByteArray monitorNonce;
    QByteArray sensorNonce{};

    NativeFrame hello() const;
    NativeFrame challenge() const;
    QByteArray proofBy(Party party) const;
    bool isProofBy(Party party, const QByteArray& proof) const;
    CheckKey keyOf(Party party) const;
};

/// One side's frames after the handshake.
class KeyedSession {
public:
    KeyedSession(const Handshake& handshake, Party self);

    QByteArray seal(MessageType type, const QByteArray& body);
    /// Nothing, unless the other side sealed it in this session.
    std::optional<NativeFrame> open(const QByteArray& stuffed) const { return openFrame(stuffed, theirKey_); }
    /// Notes the frame's counter. False for a duplicate, and for one that was overtaken.
    bool noteNewest(const NativeFrame& frame);

    std::uint32_t lastSent() const { return lastSent_; }
    std::uint32_t newestHeard() const { return newestHeard_; }

private:
    CheckKey ourKey_;
    CheckKey theirKey_;
    std::uint32_t lastSent_ = 0;
    std::uint32_t newestHeard_ = 0;
};

} // namespace pulseward::native
