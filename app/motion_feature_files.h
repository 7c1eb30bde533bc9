#pragma once

#include "algorithms/motion/feature_stream.h"
#include "algorithms/signal/ticker.h"
#include "models/export/table_file.h"

namespace pulseward {

/// Writes what the activity classifiers see, for training them: windows.csv and impacts.csv. Throws
/// FileError.
class MotionFeatureFiles {
public:
    MotionFeatureFiles(const QString& folder, const Channels& channels);

    void push(const SampleBlock& block);
    void commit();

private:
    struct Site {
        std::string_view name;
        WornSensor sensor;
        FeatureStream features{};
    };

    void write(Site& site, const Tick& tick);

    Ticker ticker_;
    std::vector<Site> sites_;
    TableFile windows_;
    TableFile impacts_;
};

} // namespace pulseward
