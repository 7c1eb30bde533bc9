#include "models/storage/run_calibration.h"

#include <QByteArray>

#include <limits>
#include <string_view>

namespace pulseward {
namespace {

constexpr std::string_view kHeading = "taken_s ";

} // namespace

std::string toStored(const RunCalibration& calibration) {
    const QByteArray taken =
        QByteArray::number(seconds(calibration.taken), 'g', std::numeric_limits<double>::max_digits10);
    return std::string(kHeading) + taken.toStdString() + '\n' + calibration.text;
}

std::optional<RunCalibration> runCalibrationIn(const std::string& stored) {
    const std::size_t lineEnd = stored.find('\n');
    if (!stored.starts_with(kHeading) || lineEnd == std::string::npos) {
        return std::nullopt;
    }
    bool isNumber = false;
    const double taken = QByteArray::fromStdString(stored.substr(kHeading.size(), lineEnd - kHeading.size()))
                             .toDouble(&isNumber);
    return isNumber ? std::optional(RunCalibration{stored.substr(lineEnd + 1), atSecond(taken)})
                    : std::nullopt;
}

} // namespace pulseward
