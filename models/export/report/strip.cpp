#include "models/export/report/strip.h"

#include "devices/known_unit.h"
#include "models/export/report/words.h"

#include <algorithm>
#include <numeric>

namespace pulseward::report {
namespace {

constexpr double kMmPerSecond = 25.0;
constexpr double kMmPerMillivolt = 10.0;
constexpr double kMmHgPerMm = 8.0;
constexpr double kLargeSquareMm = 5.0;
/// Holds the calibration pulse.
constexpr double kLeadInMm = 10.0;
constexpr double kCaptionMm = 5.0;
/// 6 mV. Only an artefact is taller.
constexpr double kTallestRowMm = 60.0;
constexpr double kFittedRowMm = 15.0;
constexpr std::size_t kMostLeads = 2;

void printGrid(Paper& paper, const QRectF& box) {
    for (const int every : {1, static_cast<int>(kLargeSquareMm)}) {
        const QColor colour = every == 1 ? QColor(0xf8, 0xdc, 0xdc) : QColor(0xe8, 0xa4, 0xa4);
        const double width = every == 1 ? 0.08 : 0.14;
        for (int x = 0; x <= qRound(box.width()); x += every) {
            paper.line({box.topLeft() + QPointF(x, 0), box.bottomLeft() + QPointF(x, 0)}, colour, width);
        }
        for (int y = 0; y <= qRound(box.height()); y += every) {
            paper.line({box.topLeft() + QPointF(0, y), box.topRight() + QPointF(0, y)}, colour, width);
        }
    }
}

/// 1 mV for 0.2 s.
void printCalibrationPulse(Paper& paper, double footY) {
    const double top = footY - kMmPerMillivolt;
    paper.line({{1.0, footY}, {2.5, footY}, {2.5, top}, {7.5, top}, {7.5, footY}, {9.0, footY}}, kInk, 0.25);
}

/// A missing sample breaks the line, and so does one beyond the row.
void printTrace(Paper& paper, const QPolygonF& points, const QRectF& row) {
    QPolygonF run;
    for (qsizetype i = 0; i <= points.size(); ++i) {
        if (i < points.size() && points[i].y() >= 0.0 && points[i].y() <= row.height()) {
            run << QPointF(kLeadInMm + points[i].x() * kMmPerSecond, row.bottom() - points[i].y());
        } else if (!run.isEmpty()) {
            paper.line(std::exchange(run, {}), kInk, 0.22);
        }
    }
}

} // namespace

PrintedStrip::PrintedStrip(const StayExport& job, Instant from, bool withRespiration)
    : job_(job), from_(from) {
    const Channels& channels = job.stay.info().channels;
    const auto addSome = [&](std::initializer_list<Role> roles, std::size_t most) {
        const std::size_t full = rows_.size() + most;
        for (const Role role : roles) {
            for (std::size_t i = 0; i < channels.size() && rows_.size() < full; ++i) {
                if (channels[i].role == role) {
                    addRow(i);
                }
            }
        }
    };
    addSome({Role::Ecg}, kMostLeads);
    addSome({Role::Pleth, Role::Infrared, Role::Red}, 1);
    addSome({Role::Arterial}, 1);
    addSome({Role::Respiration, Role::Impedance}, withRespiration ? 1 : 0);
}

void PrintedStrip::addRow(std::size_t index) {
    const Channel& channel = job_.stay.info().channels[index];
    // Nothing from outside the range that was asked for is printed.
    const std::int64_t first = samplesBefore(std::max(from_, job_.span.from), channel.rateHz);
    const std::int64_t end = samplesBefore(std::min(from_ + kLength, job_.span.to), channel.rateHz);
    std::vector<double> values = job_.stay.samples(index, first, std::max<std::int64_t>(0, end - first));
    const UnitConversion convert = toEngineUnit(channel);
    // Light falls as blood arrives.
    const double sign = channel.role == Role::Red || channel.role == Role::Infrared ? -1.0 : 1.0;
    std::vector<double> known;
    for (double& value : values) {
        value = sign * convert(value);
        if (std::isfinite(value)) {
            known.push_back(value);
        }
    }
    if (known.empty()) {
        return;
    }
    std::ranges::sort(known);
    const double extent = known.back() - known.front();
    double middle = std::midpoint(known.front(), known.back());
    Row row{QString::fromStdString(channel.name), {}, kFittedRowMm};
    double mmPerUnit = extent > 0.0 ? (kFittedRowMm - kLargeSquareMm) / extent : 0.0;
    if (hasKnownUnit(channel)) {
        row.isCalibratedEcg = channel.role == Role::Ecg;
        mmPerUnit = row.isCalibratedEcg ? kMmPerMillivolt : 1.0 / kMmHgPerMm;
        const double needed = kLargeSquareMm * std::ceil(extent * mmPerUnit / kLargeSquareMm + 1.0);
        row.heightMm = std::clamp(needed, row.isCalibratedEcg ? 20.0 : kFittedRowMm, kTallestRowMm);
        row.label += row.isCalibratedEcg
                         ? QString(", 10 mm/mV")
                         : QString(", %1 to %2 mmHg")
                               .arg(number(Vital::Dia, known.front()), number(Vital::Sys, known.back()));
        if (needed > kTallestRowMm) {
            middle = known[known.size() / 2];
            row.label += ", partly off the scale";
        }
    } else {
        row.label += ", not to scale";
    }
    for (std::size_t i = 0; i < values.size(); ++i) {
        const double time = static_cast<double>(first + static_cast<std::int64_t>(i)) / channel.rateHz;
        row.points << QPointF(time - seconds(from_),
                              (row.heightMm - 2.0) / 2 + (values[i] - middle) * mmPerUnit);
    }
    rows_.push_back(std::move(row));
}

double PrintedStrip::heightMm() const {
    return std::accumulate(rows_.begin(), rows_.end(), kCaptionMm + 1.0,
                           [](double sum, const Row& row) { return sum + row.heightMm; });
}

void PrintedStrip::print(Paper& paper, const std::vector<std::pair<Instant, QString>>& marks) const {
    const QRectF room = paper.take(heightMm());
    const QRectF box = room.adjusted(0, 1.0, 0, -kCaptionMm);
    const QRectF caption(0.0, box.bottom() + 0.3, Paper::kWidthMm, 3.5);
    if (rows_.empty()) {
        paper.text(caption, "No waveform was recorded at " + dayAndTime(job_, from_) + '.', kSmallPrint);
        return;
    }
    printGrid(paper, box);
    paper.text(caption, QString("From %1, 25 mm/s, unfiltered").arg(dayAndTime(job_, from_)), kSmallPrint);
    QRectF place = box;
    for (const Row& row : rows_) {
        place.setHeight(row.heightMm);
        paper.text({1.0, place.top() + 0.3, 90.0, 3.0}, row.label, {2.3, true});
        if (row.isCalibratedEcg) {
            printCalibrationPulse(paper, place.bottom() - kLargeSquareMm);
        }
        printTrace(paper, row.points, place);
        place.translate(0.0, row.heightMm);
    }
    constexpr QColor kMarkBlue{0x1f, 0x5f, 0xb4};
    for (const auto& [time, name] : marks) {
        if (TimeSpan{from_, from_ + kLength}.contains(time)) {
            const double x = kLeadInMm + seconds(time - from_) * kMmPerSecond;
            paper.line({{x, box.top()}, {x, box.bottom()}}, kMarkBlue, 0.25);
            paper.text({x + 0.8, box.top() + 0.3, 25.0, 3.0}, name, {2.3, true, kMarkBlue});
        }
    }
}

} // namespace pulseward::report
