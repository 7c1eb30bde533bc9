#include "devices/scanner/camera.h"

#include "devices/scanner/picture_scanner.h"

#include <QCamera>
#include <QCoreApplication>
#include <QMediaCaptureSession>
#include <QMediaDevices>
#include <QTimer>
#include <QVideoFrame>
#include <QVideoSink>

namespace pulseward {
namespace {

/// A USB camera gives its first frame within some 2 s.
constexpr std::chrono::seconds kSilentAfter{5};
/// Enough for a wristband at arm's length; more only slows the decoder.
constexpr int kBestWidth = 1280;

class Camera : public QObject {
    Q_DECLARE_TR_FUNCTIONS(Camera)

public:
    Camera(PictureScanner& scanner, const std::function<void(const QString&)>& failed) {
        const auto fail = [this, failed](const QString& why) {
            QTimer::singleShot(0, this, [failed, why] { failed(why); });
        };
        const QCameraDevice device = QMediaDevices::defaultVideoInput();
        if (device.isNull()) {
            fail(tr("No camera was found."));
            return;
        }
        auto* session = new QMediaCaptureSession(this);
        auto* camera = new QCamera(device, this);
        auto* sink = new QVideoSink(this);
        auto* silence = new QTimer(this);
        silence->callOnTimeout(
            [fail] { fail(tr("The camera gives no picture. Another program may be using it.")); });
        connect(camera, &QCamera::errorOccurred, this, [fail](QCamera::Error /*error*/, const QString& why) {
            fail(tr("The camera failed: %1").arg(why));
        });
        connect(sink, &QVideoSink::videoFrameChanged, this, [silence, &scanner](const QVideoFrame& frame) {
            if (frame.isValid()) {
                silence->start();
                scanner.readFrame(frame);
            }
        });
        if (const QList<QCameraFormat> formats = device.videoFormats(); !formats.isEmpty()) {
            camera->setCameraFormat(std::ranges::min(formats, {}, [](const QCameraFormat& format) {
                return std::pair(std::abs(format.resolution().width() - kBestWidth), -format.maxFrameRate());
            }));
        }
        session->setCamera(camera);
        session->setVideoSink(sink);
        silence->start(kSilentAfter);
        camera->start();
    }
};

} // namespace

std::unique_ptr<QObject> startCamera(PictureScanner& scanner,
                                     const std::function<void(const QString&)>& failed) {
    return std::make_unique<Camera>(scanner, failed);
}

} // namespace pulseward
