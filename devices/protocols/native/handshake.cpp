#include "devices/protocols/native/handshake.h"

#include "devices/protocols/native/fields.h"

#include <sodium.h>
#include <stdexcept>

namespace pulseward::native {
namespace {

constexpr qsizetype kProofSize = 16;

/// The first half of an HMAC-SHA-256. HMAC pads its key with zeros, so the secret's length is hashed too.
CheckKey derive(const Handshake& handshake, const char* purpose) {
    const auto secretSize = static_cast<std::size_t>(handshake.secret.size());
    MessageWriter message;
    message.raw(purpose).integer(kProtocolVersion, 1).integer(secretSize, 1);
    message.raw(handshake.monitorNonce).raw(handshake.sensorNonce);

    crypto_auth_hmacsha256_state state;
    crypto_auth_hmacsha256_init(&state, reinterpret_cast<const unsigned char*>(handshake.secret.constData()),
                                secretSize);
    crypto_auth_hmacsha256_update(&state, reinterpret_cast<const unsigned char*>(message.bytes().constData()),
                                  static_cast<std::size_t>(message.bytes().size()));
    std::array<unsigned char, crypto_auth_hmacsha256_BYTES> digest{};
    crypto_auth_hmacsha256_final(&state, digest.data());
    CheckKey half{};
    std::copy_n(digest.begin(), half.size(), half.begin());
    return half;
}

} // namespace

QByteArray randomBytes(qsizetype size) {
    if (sodium_init() < 0) {
        throw std::runtime_error("The system has no source of random numbers.");
    }
    QByteArray bytes(size, 0);
    randombytes_buf(bytes.data(), static_cast<std::size_t>(size));
    return bytes;
}

NativeFrame Handshake::hello() const {
    return {MessageType::Hello, 0, MessageWriter().integer(kProtocolVersion, 1).raw(monitorNonce).bytes()};
}

NativeFrame Handshake::challenge() const {
    MessageWriter body;
    body.raw(hello().body).integer(secret.isEmpty() ? 0 : 1, 1).raw(sensorNonce).raw(proofBy(Party::Sensor));
    return {MessageType::Challenge, 0, body.bytes()};
}

QByteArray Handshake::proofBy(Party party) const {
    const CheckKey proof = derive(*this, party == Party::Monitor ? "monitor proof" : "sensor proof");
    return {reinterpret_cast<const char*>(proof.data()), kProofSize};
}

bool Handshake::isProofBy(Party party, const QByteArray& proof) const {
    return proof.size() == kProofSize &&
           sodium_memcmp(proof.constData(), proofBy(party).constData(), kProofSize) == 0;
}

CheckKey Handshake::keyOf(Party party) const {
    return derive(*this, party == Party::Monitor ? "monitor key" : "sensor key");
}

KeyedSession::KeyedSession(const Handshake& handshake, Party self)
    : ourKey_(handshake.keyOf(self)),
      theirKey_(handshake.keyOf(self == Party::Monitor ? Party::Sensor : Party::Monitor)) {}

QByteArray KeyedSession::seal(MessageType type, const QByteArray& body) {
    return sealFrame({type, ++lastSent_, body}, ourKey_);
}

bool KeyedSession::noteNewest(const NativeFrame& frame) {
    if (frame.counter <= newestHeard_) {
        return false;
    }
    newestHeard_ = frame.counter;
    return true;
}

} // namespace pulseward::native
