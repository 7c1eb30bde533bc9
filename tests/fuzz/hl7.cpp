#include "models/export/hl7/mllp.h"
#include "tests/fuzz/fuzzing.h"

#include <algorithm>

using namespace pulseward;
using namespace pulseward::fuzzing;

extern "C" int LLVMFuzzerInitialize(int* /*argc*/, char*** /*argv*/) {
    const QByteArray header = "MSH|^~\\&|HIS||PULSEWARD||20260101120000||ACK^R01|7|P|2.6\r";
    seed(0, {mllpFrame(header + "MSA|AA|42\r")});
    seed(0, {"\x0b" + header, "MSA|AE|42|No such patient\nERR|||204^Unknown key|E\r\x1c\r"});
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const QByteArrayList pieces = splitInput(data, size, 1).parts;
    MllpReader reader;
    QByteArrayList messages;
    for (const QByteArray& piece : pieces) {
        messages << reader.read(piece);
    }
    require(messages == MllpReader().read(pieces.join()));
    for (const QByteArray& message : messages) {
        require(message.size() <= MllpReader::kLongestMessage);
        if (const std::optional<Hl7Ack> ack = parseHl7Ack(message)) {
            require(message.contains("MSA") && message.contains(ack->code) &&
                    message.contains(ack->controlId));
            require(std::ranges::all_of(ack->words, [](QChar letter) { return letter.isPrint(); }));
        }
    }
    return 0;
}
