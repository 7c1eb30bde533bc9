#pragma once

#include "views/widgets/controls.h"

namespace pulseward {

class Bed;
class SettingsStore;

/// Acknowledge, in the colour of the most urgent alarm that waits for it. It is Reset if that one is
/// latched.
class AcknowledgeButton : public Button {
    Q_DECLARE_TR_FUNCTIONS(AcknowledgeButton)

public:
    explicit AcknowledgeButton(Bed& bed);

private:
    void refresh(const Bed& bed);
};

/// Pause audio, which counts the pause down and ends it at another touch.
class AudioPauseButton : public Button {
    Q_DECLARE_TR_FUNCTIONS(AudioPauseButton)

public:
    explicit AudioPauseButton(Bed& bed);

private:
    void refresh(const Bed& bed);
};

/// A line that says what is switched off: the sound, or alarms that are normally on.
class SwitchedOffLine : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(SwitchedOffLine)

public:
    /// `changed` is called when its words change.
    SwitchedOffLine(bool hasSound, SettingsStore& settings, const std::function<void()>& changed);

    bool isNeeded() const { return !accessibleDescription().isEmpty(); }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    static QString wordsFor(bool hasSound, const SettingsStore& settings);
};

} // namespace pulseward
