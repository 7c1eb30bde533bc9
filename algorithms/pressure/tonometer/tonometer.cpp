#include "algorithms/pressure/tonometer/tonometer.h"

#include "algorithms/pressure/tonometer/tonometer_status.h"

namespace pulseward {

struct Tonometer::Parts {
    std::size_t first;
    std::shared_ptr<const TonometerStatus> status = std::make_shared<TonometerStatus>();
};

Tonometer::Tonometer(const Channels& channels, const TonometerOptions&)
    : parts_(new Parts{*findRole(channels, Role::Detector)}) {}
Tonometer::~Tonometer() = default;
void Tonometer::process(const Tick& tick, std::vector<double>& waveform) {
    waveform.insert(waveform.end(), tick.slices[parts_->first].values.size(), kMissing);
}
MethodReport Tonometer::report(Vitals&) {
    return {{.absence = Absence::NeedsCuff}, Absence::Learning};
}
void Tonometer::calibrate(const CuffReading&, std::optional<Instant>) {}
void Tonometer::recalibrate() {}
std::shared_ptr<const TonometerStatus> Tonometer::status() const {
    return parts_->status;
}
void Tonometer::save(Memo&) const {}
void Tonometer::restore(const Memo&) {}

} // namespace pulseward
