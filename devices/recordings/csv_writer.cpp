#include "devices/recordings/export_job.h"
#include "devices/text/cells.h"
#include "devices/text/output_file.h"

#include <algorithm>

namespace pulseward {
namespace {

constexpr double kMicrosecondsPerSecond = 1e6;
/// More than a 32-bit converter has.
constexpr int kValueDigits = 12;

QByteArray headerRow(const Channels& channels) {
    QByteArray row = "time_s";
    for (const Channel& channel : channels) {
        // Empty brackets keep the end of a name such as "SpO2 (left)" from reading as a unit.
        const bool bare =
            channel.unit.empty() && !channel.name.ends_with(')') && !channel.name.ends_with(']');
        row += ',' + textCell(QString::fromStdString(bare ? channel.name
                                                          : channel.name + " [" + channel.unit + ']'));
    }
    return row;
}

} // namespace

// There is a row for each moment at which any channel has a sample.
void writeCsv(ExportJob& job) {
    constexpr std::int64_t kNever = INT64_MAX;
    const Channels& channels = job.info().channels;
    std::vector<std::int64_t> written(channels.size());
    const auto dueUs = [&](std::size_t i) -> std::int64_t {
        return written[i] == job.survey.channels[i].samples
                   ? kNever
                   : std::llround(static_cast<double>(written[i]) * kMicrosecondsPerSecond /
                                  channels[i].rateHz);
    };
    std::vector<std::int64_t> due;
    for (std::size_t i = 0; i < channels.size(); ++i) {
        due.push_back(dueUs(i));
    }
    OutputFile file(job.path);
    const auto& wallTime = job.extras.wallTime;
    file.write(headerRow(channels).append(wallTime ? ",time\n" : "\n"));
    for (std::int64_t now = 0; now != kNever; now = std::ranges::min(due)) {
        QByteArray row = numberCell(static_cast<double>(now) / kMicrosecondsPerSecond);
        for (std::size_t i = 0; i < channels.size(); ++i) {
            row += ',';
            // Rounding may part two equal times by 1 µs.
            if (due[i] <= now + 1) {
                const double value = job.next(i);
                row += isMissing(value) ? QByteArray() : numberCell(value, kValueDigits);
                ++written[i];
                due[i] = dueUs(i);
            }
        }
        if (wallTime) {
            const Instant time = atSecond(static_cast<double>(now) / kMicrosecondsPerSecond);
            row += ',' + wallTime(time).toString(Qt::ISODateWithMs).toLatin1();
        }
        file.write(row.append('\n'));
    }
    file.commit();
    if (!job.annotations().empty()) {
        job.warn(
            QString("CSV cannot hold the %1 annotations; .hea and .edf can").arg(job.annotations().size()));
    }
}

} // namespace pulseward
