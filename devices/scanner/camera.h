#pragma once

#include <QObject>

#include <functional>
#include <memory>

namespace pulseward {

class PictureScanner;

/// Feeds the default camera's frames to `scanner` for as long as the result lives. Qt Multimedia starts its
/// backend at the first call, so make none until the user asks. Only the GUI thread may call it.
///
/// `failed` gets the cause in plain words. It is called from the event loop, and may destroy the result.
std::unique_ptr<QObject> startCamera(PictureScanner& scanner,
                                     const std::function<void(const QString&)>& failed);

} // namespace pulseward
