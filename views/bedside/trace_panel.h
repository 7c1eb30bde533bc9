#pragma once

#include <QWidget>

#include <memory>

namespace pulseward {

class Bed;
class SettingsStore;

/// The bed's waveforms, sweeping, one to a row. It shows as many as fit, the most useful first; a touch on a
/// row changes it to a channel that is not shown. Make it before the bed starts: it keeps the samples it is
/// sent, even while hidden.
class TracePanel : public QWidget {
    Q_OBJECT

public:
    TracePanel(Bed& bed, SettingsStore& settings, QWidget* parent = nullptr);
};

} // namespace pulseward
