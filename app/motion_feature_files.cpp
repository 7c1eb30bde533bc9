#include "app/motion_feature_files.h"

#include <QDir>

namespace pulseward {
namespace {

std::string columnsOf(std::span<const std::string_view> features, std::string_view prefix = "") {
    std::string columns;
    for (const std::string_view feature : features) {
        columns.append(",").append(prefix).append(feature);
    }
    return columns;
}

TableFile& addCells(TableFile& file, std::span<const double> features) {
    constexpr int kDecimals = 4;
    for (const double feature : features) {
        file.number(feature, kDecimals);
    }
    return file;
}

} // namespace

MotionFeatureFiles::MotionFeatureFiles(const QString& folder, const Channels& channels)
    : ticker_(channels),
      windows_(QDir(folder).filePath("windows.csv"),
               "time_s,site" + columnsOf(kWindowFeatureNames) + columnsOf(kWindowFeatureNames, "lasting_")),
      impacts_(QDir(folder).filePath("impacts.csv"), "time_s,site" + columnsOf(kImpactFeatureNames)) {
    for (const auto& [name, site] : {std::pair{"wrist", WornAt::Wrist}, {"chest", WornAt::Chest}}) {
        if (auto sensor = WornSensor::find(channels, site)) {
            sites_.push_back({name, std::move(*sensor)});
        }
    }
}

void MotionFeatureFiles::push(const SampleBlock& block) {
    ticker_.push(block);
    while (const auto tick = ticker_.next()) {
        for (Site& site : sites_) {
            write(site, *tick);
        }
    }
}

void MotionFeatureFiles::write(Site& site, const Tick& tick) {
    site.sensor.process(tick);
    const FeatureStream::Update& update = site.features.process(site.sensor);
    if (update.window) {
        addCells(windows_.number(seconds(tick.end), 1).text(site.name), update.window->features);
        addCells(windows_, update.lasting).endRow();
    }
    if (update.impact) {
        addCells(impacts_.number(seconds(tick.end), 1).text(site.name), *update.impact).endRow();
    }
}

void MotionFeatureFiles::commit() {
    windows_.commit();
    impacts_.commit();
}

} // namespace pulseward
