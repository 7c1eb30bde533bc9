#include "devices/scanner/scan.h"
#include "tests/fuzz/fuzzing.h"

using namespace pulseward;
using namespace pulseward::fuzzing;

extern "C" int LLVMFuzzerInitialize(int* /*argc*/, char*** /*argv*/) {
    for (const char* text :
         {"ble:AA:BB:CC:DD:EE:FF?secret=00112233445566778899aabbccddeeff",
          "serial:/dev/ttyACM0?protocol=pulseward&frames=50", "serial:/dev/a%20b?protocol=berrymed",
          "PWB123456789012345678901234", "(8018)123456789012345675", "]C18017123456789012345675",
          "(01)09506000134352(17)301231(10)LOT(21)SN9", "]d2010950600013435210LOT\03521SN9",
          "01095060001343521730123110LOT21SN9", "MRN-0042"}) {
        seed(0, {text});
    }
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const Scan scan = interpretScan(QString::fromUtf8(splitInput(data, size, 1).parts.first()));
    if (const auto* sensor = std::get_if<SensorScan>(&scan)) {
        // An address is stored and printed as this text, which must lead to the same sensor.
        require(parseSensorAddress(labelText(sensor->address)) == sensor->address);
    } else if (const auto* patient = std::get_if<PatientScan>(&scan)) {
        require(!patient->id.isEmpty());
    } else if (const auto* badge = std::get_if<BadgeScan>(&scan)) {
        require(!badge->id.isEmpty());
    } else if (const auto* device = std::get_if<DeviceScan>(&scan)) {
        require(device->gtin.size() == 14);
    } else if (const auto* plain = std::get_if<PlainScan>(&scan)) {
        require(!plain->text.isEmpty() && plain->text.size() <= kLongestScan);
    } else {
        require(!std::get<BadScan>(scan).why.isEmpty());
    }
    return 0;
}
