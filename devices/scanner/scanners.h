#pragma once

#include <QObject>

#include <memory>

namespace pulseward {

/// The barcode scanners of one screen: any that types like a keyboard into the application, and one on a
/// serial port. Only the GUI thread may call it.
class Scanners : public QObject {
    Q_OBJECT

public:
    /// `serialPort` may be empty. It is opened again whenever it fails.
    explicit Scanners(const QString& serialPort = {});
    ~Scanners() override;

    /// What is wrong with the serial scanner, in plain words; else empty.
    QString problem() const;

signals:
    void scanned(const QString& text);
    void problemChanged();

private:
    struct Parts;
    std::unique_ptr<Parts> parts_;
};

} // namespace pulseward
