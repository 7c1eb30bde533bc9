#include "algorithms/pressure/finger/finger_cuff.h"

#include "algorithms/pressure/finger/finger_cuff_status.h"

namespace pulseward {

struct FingerCuff::Parts {
    std::size_t light;
    std::shared_ptr<const FingerCuffStatus> status = std::make_shared<FingerCuffStatus>();
};

FingerCuff::FingerCuff(const Channels& channels, const EngineSettings&)
    : parts_(new Parts{*findRole(channels, Role::FingerLight)}) {}
FingerCuff::~FingerCuff() = default;
std::optional<CuffReading> FingerCuff::process(const Tick& tick, std::vector<double>& heart,
                                               std::vector<double>& induced) {
    heart.insert(heart.end(), tick.slices[parts_->light].values.size(), kMissing);
    induced.resize(heart.size(), kMissing);
    return {};
}
MethodReport FingerCuff::report(std::optional<double>) {
    return {{.absence = Absence::FingerStopped}, Absence::FingerStopped};
}
void FingerCuff::obey(const Request&) {}
FingerCuffCommand FingerCuff::command() const {
    return {};
}
std::shared_ptr<const FingerCuffStatus> FingerCuff::status() const {
    return parts_->status;
}
void FingerCuff::save(Memo&) const {}
void FingerCuff::restore(const Memo&) {}

} // namespace pulseward
