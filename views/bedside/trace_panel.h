#pragma once

#include "algorithms/signal/samples.h"
#include "models/trace_choice.h"

#include <QWidget>

#include <memory>
#include <set>
#include <vector>

namespace pulseward {

class Bed;
class IcgFilter;
class SettingsStore;
class SweepRow;
struct Vitals;

/// The bed's waveforms, sweeping, one to a row. It shows as many as fit, the most useful first; a touch on a
/// row changes it to a channel that is not shown. Make it before the bed starts: it keeps the samples it is
/// sent, even while hidden.
class TracePanel : public QWidget {
    Q_OBJECT

public:
    TracePanel(Bed& bed, SettingsStore& settings, QWidget* parent = nullptr);
    /// For a bed elsewhere. Its owner calls the three functions below.
    TracePanel(const SourceInfo& source, const SettingsStore& settings, QWidget* parent = nullptr);
    ~TracePanel() override;

    void append(const std::vector<SampleBlock>& blocks);
    void showIntervals(const Vitals& vitals);
    /// Dims the traces.
    void setStale(bool stale);

    /// Takes a widget that fills the panel if the source has no waveform.
    void showWhenEmpty(QWidget* placeholder);
    std::size_t usefulCount() const { return useful_; }
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void append(const SampleBlock& block);
    void replaceDeadLeads();
    void choose(std::size_t count);
    void swapForHidden(std::size_t channel);
    void placeRows();

    const std::vector<Trace> traces_;
    /// Makes the ICG of a chest impedance, where the source has no ICG of its own.
    std::unique_ptr<IcgFilter> icgFilter_;
    std::size_t filtered_ = 0;
    /// The dead leads that have given way once, and so stay if they are asked for again.
    std::set<std::size_t> gaveWay_;
    /// One for each trace.
    std::vector<SweepRow*> rows_;
    /// The channels shown, from the top down, and then the hidden ones in the order that touches bring them.
    std::vector<std::size_t> order_;
    QWidget* placeholder_ = nullptr;
    std::size_t shown_ = 0;
    /// How many channels are worth a row without being asked for.
    std::size_t useful_ = 0;
};

} // namespace pulseward
