#include "models/export/hl7/hospital_link.h"

#include "models/bed_space.h"

#include <QDir>

namespace pulseward {

HospitalLink::HospitalLink(BedSpace& space, const HospitalAccess& access,
                           std::function<void(const QString&)> log)
    // The bed goes on alarming by itself, and the messages wait.
    : alarm_(space, AlarmKind::HospitalLinkLost, Priority::Low),
      sender_(
          {.host = access.host,
           .port = access.port,
           .folder = QDir(space.dataFolder()).filePath("hl7"),
           .alarm =
               [this](const std::optional<Phrase>& fault) { fault ? alarm_.raise(*fault) : alarm_.clear(); },
           .log = std::move(log),
           .resendsRejected = access.resendsRejected}),
      reporter_(sender_, access.interval) {}

HospitalLink::~HospitalLink() {
    reporter_.finish();
}

} // namespace pulseward
