#include "app/headless_desk.h"

#include "devices/scanner/scan.h"

#include <QFileInfo>
#include <QTextStream>

#include <algorithm>

namespace pulseward {
namespace {

void print(const QString& line) {
    QTextStream(stdout) << line + '\n';
}

QString describe(const SourceInfo& source) {
    if (source.origin == Origin::Live) {
        return "Live data";
    }
    return (source.origin == Origin::Simulated ? "Simulated data: " : "Replayed data: ") + source.name;
}

QString stateOf(const SensorStatus& sensor) {
    if (sensor.live) {
        return "live: " + sensor.model;
    }
    if (!sensor.problem.isEmpty()) {
        return "down: " + sensor.problem;
    }
    return sensor.intermittent ? "waiting for a reading" : "connecting";
}

QString stateOf(const WardMark& mark) {
    switch (mark.link) {
    case WardMark::Link::Watched:
        return "live: a station hears bed " + mark.bed;
    case WardMark::Link::NoStation:
        return "down: no station is listening";
    case WardMark::Link::NoBroker:
        return "down: " + (mark.problem.isEmpty() ? "the broker does not answer" : mark.problem);
    case WardMark::Link::NameTaken:
        return "down: another monitor also calls itself bed " + mark.bed;
    default:
        return "connecting";
    }
}

} // namespace

HeadlessDesk::HeadlessDesk(BedSpace& space, Scanners& scanners) : space_(space) {
    // Queued, so that no line of the old bed comes under the new heading.
    connect(&space, &BedSpace::bedReplaced, this, &HeadlessDesk::followBed, Qt::QueuedConnection);
    connect(&scanners, &Scanners::scanned, this,
            [this](const QString& text) { print("SCAN " + obey(text)); });
    connect(&space, &BedSpace::wardMarkChanged, this, &HeadlessDesk::printWardLink);
    followBed();
    printWardLink();
}

void HeadlessDesk::printWardLink() const {
    if (space_.wardMark().link != WardMark::Link::None) {
        print("LINK ward " + stateOf(space_.wardMark()));
    }
}

void HeadlessDesk::followBed() {
    const Bed& bed = space_.bed();
    print(describe(bed.source()));
    if (!bed.stayPath().isEmpty()) {
        print((space_.hasResumed() ? "Stay resumed: " : "New stay: ") + QFileInfo(bed.stayPath()).fileName());
    }
    if (!bed.hasSound()) {
        print("Sound is off: alarms are only printed.");
    }
    if (!space_.isDemo() && space_.sensors().empty()) {
        print("No sensor is paired.");
    }
    connect(&bed, &Bed::sensorsChanged, this, &HeadlessDesk::printLinks);
    printLinks();
}

void HeadlessDesk::printLinks() {
    QStringList lines;
    for (const SensorStatus& sensor : space_.bed().sensors()) {
        lines << QString("LINK %1 %2").arg(sensor.address, stateOf(sensor));
        if (!printedLinks_.contains(lines.last())) {
            print(lines.last());
        }
    }
    printedLinks_ = lines;
}

QString HeadlessDesk::obey(const QString& text) {
    const Scan scan = interpretScan(text);
    if (const auto* sensor = std::get_if<SensorScan>(&scan)) {
        return pair(sensor->address);
    }
    if (const auto* bad = std::get_if<BadScan>(&scan)) {
        return "refused: " + bad->why;
    }
    return "refused: without a window, only a sensor's label can be scanned.";
}

QString HeadlessDesk::pair(const SensorAddress& sensor) {
    const QString name = displayText(sensor);
    if (std::ranges::count(space_.sensors(), sensor.location, &SensorAddress::location) > 0) {
        return QString("refused: %1 is paired already.").arg(name);
    }
    if (space_.lastWearerOf(sensor)) {
        return QString("refused: %1 was last on another patient, so pair it in the window.").arg(name);
    }
    const QString refusal = space_.pair(sensor);
    return refusal.isEmpty() ? "paired " + name : "refused: " + refusal;
}

} // namespace pulseward
