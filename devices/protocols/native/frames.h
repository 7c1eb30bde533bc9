#pragma once

#include <QByteArray>

#include <array>
#include <cstdint>
#include <optional>

namespace pulseward::native {

/// The top bit is set in those that the sensor sends.
enum class MessageType : std::uint8_t {
    Hello = 0x01,
    Proof = 0x02,
    Start = 0x03,
    Stop = 0x04,
    Configure = 0x05,
    Cuff = 0x06,
    Acknowledge = 0x07,
    Describe = 0x08,
    FingerCuff = 0x09,
    Challenge = 0x81,
    Status = 0x82,
    Description = 0x83,
    Record = 0x84,
};

constexpr qsizetype kLargestBody = 4000;

/// Keys a frame's check. The frames of the handshake have a key of zeros.
using CheckKey = std::array<unsigned char, 16>;

struct NativeFrame {
    MessageType type = MessageType::Hello;
    /// Counts one side's frames in a session from 1; 0 in the handshake.
    std::uint32_t counter = 0;
    QByteArray body{};
};

/// The frame as it goes on the wire, with a zero at each end.
QByteArray sealFrame(const NativeFrame& frame, const CheckKey& key = {});

/// `stuffed` is what lay between two zeros. Nothing, if it is damaged or was sealed with another key.
std::optional<NativeFrame> openFrame(const QByteArray& stuffed, const CheckKey& key = {});

/// Finds what lies between the zeros of a byte stream, in bounded memory.
class FrameCutter {
public:
    /// What this byte completes, if anything.
    std::optional<QByteArray> take(char byte);

private:
    QByteArray partial_;
};

} // namespace pulseward::native
