#pragma once

#include "models/mailbox.h"
#include "models/signaller.h"

namespace pulseward {

/// Hears of a Bed straight from the threads that monitor, whatever the GUI thread is doing. Several may call
/// it at once, and monitoring waits for it.
class BedTap : public SignalListener {
public:
    /// The channels are new, and later samples are theirs.
    virtual void takeChannels(const Channels& channels) = 0;
    /// Comes before the signals that follow from it.
    virtual void takeOutput(const EngineOutput& output, const EngineState& state) = 0;
    virtual void takeSamples(const std::vector<SampleBlock>& blocks) = 0;
    /// As in MonitorStatus.
    virtual void takeSensors(const std::vector<SensorStatus>& sensors, const QDateTime& start) = 0;
    /// The source has fallen silent or ended, or is heard again.
    virtual void takeSilence(bool silent) = 0;
};

} // namespace pulseward
