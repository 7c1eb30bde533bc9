#include "algorithms/alarms/limits.h"
#include "models/export/report/sections.h"
#include "models/export/report/words.h"

#include <algorithm>

namespace pulseward::report {
namespace {

constexpr double kAxisMm = 10.0;
constexpr int kMostPoints = 500;
constexpr int kMostTimeLabels = 8;
constexpr QColor kBlue{0x1f, 0x5f, 0xb4};

struct TrendChart {
    QString title;
    std::vector<Vital> vitals;
    QColor colour;
    /// The scale covers at least this, so that a steady value looks steady.
    ValueRange least;
    double heightMm = 20.0;
    bool withCuff = false;
};

std::vector<TrendChart> charts() {
    return {
        {nameWithUnit(Vital::HeartRate), {Vital::HeartRate}, {0x1b, 0x7f, 0x3b}, {50, 100}},
        {nameWithUnit(Vital::PulseRate), {Vital::PulseRate}, kBlue, {50, 100}},
        {"Continuous pressure, systolic and diastolic (mmHg); bars are cuff readings",
         {Vital::Sys, Vital::Dia},
         {0x8e, 0x2a, 0x9e},
         {60, 140},
         32.0,
         true},
        {"Arterial line, systolic and diastolic (mmHg)",
         {Vital::ArterialSys, Vital::ArterialDia},
         {0xb4, 0x2a, 0x2a},
         {60, 140},
         32.0},
        {nameWithUnit(Vital::Spo2), {Vital::Spo2}, kBlue, {90, 100}, 16.0},
        {nameWithUnit(Vital::Resp), {Vital::Resp}, {0x9a, 0x67, 0x00}, {10, 20}, 16.0},
        {nameWithUnit(Vital::Temp), {Vital::Temp}, kInk, {36, 38}, 12.0},
    };
}

/// A part of the page on which time runs across, and a value upward.
struct Field {
    QRectF box;
    TimeSpan span;
    ValueRange range{0.0, 1.0};

    double x(Instant time) const {
        return box.left() + box.width() * std::clamp((time - span.from) / span.length(), 0.0, 1.0);
    }
    QPointF at(Instant time, double value) const {
        return {x(time),
                box.bottom() - box.height() * (value - range.lowest) / (range.highest - range.lowest)};
    }
};

/// Takes room for a titled field, with the time axis' lines and labels.
Field beginField(Paper& paper, const StayExport& job, const QString& title, double heightMm) {
    constexpr double kTitleMm = 5.0;
    constexpr double kLabelsMm = 5.0;
    constexpr double kLabelWidthMm = 24.0;
    const QRectF room = paper.take(kTitleMm + heightMm + kLabelsMm);
    const Field field{room.adjusted(kAxisMm, kTitleMm, 0, -kLabelsMm), job.span};
    paper.text({kAxisMm, room.top(), field.box.width(), kTitleMm - 0.5}, title, {2.6, true});
    for (const Instant time : roundTimes(job, kMostTimeLabels)) {
        const double x = field.x(time);
        paper.line({{x, field.box.top()}, {x, field.box.bottom()}}, kHairline, 0.12);
        QString label = job.span.length() > 12h ? dayAndTime(job, time) : timeOfDay(job, time);
        if (job.span.length() > 5min) {
            label.remove(label.indexOf(':') + 3, 3); // The seconds.
        }
        paper.text({x - kLabelWidthMm / 2, field.box.bottom() + 0.5, kLabelWidthMm, 3.0}, label,
                   {2.1, false, kFaintInk, Qt::AlignHCenter});
    }
    paper.line(field.box, kHairline, 0.2);
    return field;
}

/// Widens the field's range to round numbers, and draws them.
void printScale(Paper& paper, Field& field) {
    constexpr double kLeastStepMm = 4.0;
    const double least = (field.range.highest - field.range.lowest) * kLeastStepMm / field.box.height();
    const double decade = std::pow(10.0, std::floor(std::log10(least)));
    const double step = std::max(1.0, decade * (least > 5 * decade ? 10 : least > 2 * decade ? 5 : 2));
    const auto first = static_cast<int>(std::floor(field.range.lowest / step));
    const auto last = static_cast<int>(std::ceil(field.range.highest / step));
    field.range = {first * step, last * step};
    for (int i = first; i <= last; ++i) {
        const QPointF left = field.at(field.span.from, i * step);
        paper.line({left, field.at(field.span.to, i * step)}, kHairline, 0.12);
        paper.text({0.0, left.y() - 1.5, kAxisMm - 1.2, 3.0}, QString::number(i * step),
                   {2.1, false, kFaintInk, Qt::AlignRight});
    }
}

void printRun(Paper& paper, const Field& field, const TrendRun& run, const QColor& colour) {
    constexpr int kBandOpacity = 50;
    QPolygonF means;
    QPolygonF band;
    for (const TrendPoint& point : run) {
        means << field.at(point.time, point.mean);
        band.prepend(field.at(point.time, point.lowest));
        band << field.at(point.time, point.highest);
    }
    paper.fill(band, {colour.red(), colour.green(), colour.blue(), kBandOpacity});
    paper.line(means, colour, 0.3);
}

void printChart(Paper& paper, const StayExport& job, const TrendChart& chart,
                const std::vector<TrendRun>& runs) {
    Field field = beginField(paper, job, chart.title, chart.heightMm);
    field.range = chart.least;
    const auto cover = [&](double lowest, double highest) {
        field.range = {std::min(field.range.lowest, lowest), std::max(field.range.highest, highest)};
    };
    std::vector<CuffReading> readings = chart.withCuff ? job.stay.cuffReadings() : std::vector<CuffReading>();
    std::erase_if(readings, [&](const CuffReading& reading) { return !job.span.contains(reading.time); });
    for (const CuffReading& reading : readings) {
        cover(reading.dia.mmHg, reading.sys.mmHg);
    }
    for (const TrendRun& run : runs) {
        for (const TrendPoint& point : run) {
            cover(point.lowest, point.highest);
        }
    }
    printScale(paper, field);
    for (const TrendRun& run : runs) {
        printRun(paper, field, run, chart.colour);
    }
    for (const CuffReading& reading : readings) {
        const QPolygonF bar{field.at(reading.time, reading.sys.mmHg),
                            field.at(reading.time, reading.dia.mmHg)};
        paper.line(bar, kInk, 0.15);
        for (const QPointF& end : bar) {
            paper.line({end - QPointF(0.5, 0), end + QPointF(0.5, 0)}, kInk, 0.3);
        }
    }
}

struct Lane {
    QString name;
    QColor colour;
    std::vector<TimeSpan> spans{};
};

/// Each lane has its name, so that the page can be read in black and white.
void printLanes(Paper& paper, const StayExport& job, const QString& title, std::vector<Lane> lanes) {
    constexpr double kLaneMm = 3.0;
    constexpr double kThinnestMm = 0.4;
    std::erase_if(lanes, [](const Lane& lane) { return lane.spans.empty(); });
    if (lanes.empty()) {
        return;
    }
    const Field field = beginField(paper, job, title, kLaneMm * static_cast<double>(lanes.size()));
    double top = field.box.top();
    for (const Lane& lane : lanes) {
        paper.text({-5.0, top, kAxisMm + 3.8, kLaneMm}, lane.name, {2.1, false, kFaintInk, Qt::AlignRight});
        for (const TimeSpan& span : lane.spans) {
            const double width = std::max(kThinnestMm, field.x(span.to) - field.x(span.from));
            paper.fill(QRectF(field.x(span.from), top + 0.5, width, kLaneMm - 1.0), lane.colour);
        }
        top += kLaneMm;
    }
}

std::vector<Lane> alarmLanes(const StayExport& job) {
    std::vector<Lane> lanes{{"High", {0xd0, 0x1f, 0x2e}},
                            {"Medium", {0xe0, 0xa0, 0x00}},
                            {"Low", {0x00, 0x9c, 0xb4}},
                            {"Held", kFaintInk}};
    for (const StoredAlarm& stored : job.stay.alarms(job.span)) {
        const Alarm& alarm = stored.alarm;
        const std::size_t lane =
            alarm.outcome == Outcome::Held ? 3 : 2 - static_cast<std::size_t>(alarm.priority);
        lanes[lane].spans.push_back({alarm.start, alarm.end.value_or(job.span.to)});
    }
    return lanes;
}

std::vector<Lane> postureLanes(const StayExport& job) {
    std::vector<Lane> lanes{{"Walking", kInk},    {"Upright", kFaintInk},   {"Supine", kFaintInk},
                            {"Prone", kFaintInk}, {"Left side", kFaintInk}, {"Right side", kFaintInk}};
    for (const PostureSpell& spell : job.stay.postures(job.span)) {
        if (spell.activity == Activity::Walking) {
            lanes[0].spans.push_back(spell.span);
        } else if (isUpright(spell.posture)) {
            lanes[1].spans.push_back(spell.span);
        } else if (isLying(spell.posture)) {
            const auto afterSupine =
                static_cast<std::size_t>(spell.posture) - static_cast<std::size_t>(Posture::Supine);
            lanes.at(2 + afterSupine).spans.push_back(spell.span);
        }
    }
    return lanes;
}

} // namespace

void printTrends(Paper& paper, const StayExport& job) {
    constexpr double kMostOfAPageMm = 200.0;
    paper.heading("Trends", kMostOfAPageMm);
    paper.paragraph("A line is the mean, and its shade runs from the lowest to the highest value. "
                    "A break is time without a reading.",
                    kSmallPrint);
    bool hasHeartRate = false;
    for (const TrendChart& chart : charts()) {
        std::vector<TrendRun> runs;
        for (const Vital vital : chart.vitals) {
            std::ranges::move(job.stay.trend(vital, job.span, kMostPoints), std::back_inserter(runs));
        }
        if (!runs.empty() && !(hasHeartRate && chart.vitals.front() == Vital::PulseRate)) {
            hasHeartRate |= chart.vitals.front() == Vital::HeartRate;
            printChart(paper, job, chart, runs);
        }
    }
    printLanes(paper, job, "Alarms", alarmLanes(job));
    printLanes(paper, job, "Posture", postureLanes(job));
}

} // namespace pulseward::report
