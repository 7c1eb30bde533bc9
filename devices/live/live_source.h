#pragma once

#include "devices/sensor_address.h"
#include "devices/source.h"

#include <memory>

namespace pulseward {

struct LiveState;

/// A source that sets its own pace, and whose channels come and go.
class LiveSource : public Source {
public:
    /// Links that stay are not interrupted. Any thread may call it.
    virtual void setSensors(const std::vector<SensorAddress>& sensors) = 0;

    /// Takes in what has arrived; info() changes only here. Call it often, and read up to what it says is
    /// due.
    virtual LiveState advance() = 0;

    /// Something cannot wait for a back-fill, so time moves on without it.
    virtual void stopWaiting() = 0;
};

/// The sensors of one bed as one source, a LiveSource. It returns at once, and connects on a thread of its
/// own. Its channels are those of the sensors that have described themselves, so at first there are none.
std::unique_ptr<Source> openSensors(const std::vector<SensorAddress>& sensors);

} // namespace pulseward
