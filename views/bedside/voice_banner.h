#pragma once

#include "views/widgets/controls.h"

#include <QTimer>

namespace pulseward {

class BedVoice;
class SettingsStore;

/// A band across the top of the bed's window while the voice line is open. It takes its room from the
/// window's contents margins, and so covers nothing. The bed's microphone is live only while this is being
/// painted.
class VoiceBanner : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(VoiceBanner)

public:
    /// All three must outlive the banner.
    VoiceBanner(QWidget& window, BedVoice& voice, const SettingsStore& settings);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void follow();
    void arrange();
    bool isOpen() const;

    BedVoice& voice_;
    const SettingsStore& settings_;
    Button hangUp_;
    QString title_;
    QString detail_;
    QString icon_;
    QTimer repaint_;
    /// Runs while the banner says why the line has closed.
    QTimer linger_;
};

} // namespace pulseward
