#include "views/review/timeline.h"

#include "views/review/timeline/overview_pane.h"
#include "views/review/timeline/pane_bar.h"
#include "views/review/timeline/strip_pane.h"
#include "views/widgets/theme.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QMenu>
#include <QPainter>
#include <QSplitter>
#include <QToolButton>

namespace pulseward {
namespace {

constexpr double kZoomStep = 2.0;
/// Shares of the span. A page leaves a little of the last one in view.
constexpr double kArrowStep = 0.1;
constexpr double kPageStep = 0.9;

QWidget* newSection(PaneBar* bar, TimelinePane* pane) {
    auto* section = new QWidget;
    auto* column = new QVBoxLayout(section);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(bar);
    column->addWidget(pane, 1);
    return section;
}

/// Words beside a bar's buttons. Half a time would mislead, so what does not fit is shortened or left out.
class BarReadout : public QLabel {
public:
    explicit BarReadout(const QString& name) {
        setTextFormat(Qt::PlainText);
        setAccessibleName(name);
        setStyleSheet("background: none; font: 500 12px Inter");
    }

    void setWords(const QString& whole, const QString& brief) {
        brief_ = brief;
        setText(whole);
    }

private:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setPen(theme::kMutedText);
        for (const QString& words : {text(), brief_}) {
            if (fontMetrics().horizontalAdvance(words) <= width()) {
                painter.drawText(rect(), Qt::AlignVCenter, words);
                return;
            }
        }
    }

    QString brief_;
};

QString gainName(double gain) {
    return gain == kAutoEcgGain ? Timeline::tr("Auto") : Timeline::tr("%L1 mm/mV").arg(10 * gain);
}

} // namespace

struct Timeline::Parts {
    Parts(Review& review, const Settings& settings) : context(review, settings) {}

    /// About the middle of the strip, or the chosen alarm if that is on it.
    void zoom(TimelinePane& pane, Duration length) {
        context.pointer.reset();
        pane.setLength(std::min(length, context.review.stay().info().length + 1s), context.cursor());
    }

    void addMoves(PaneBar& bar, TimelinePane& pane, const QString& title, const QString& modifier) {
        const auto add = [&](const char* sign, const QString& name, const QString& key, const auto& action) {
            bar.addButton(sign, name.arg(title), modifier + key, action)->setAutoRepeat(true);
        };
        add("−", tr("%1: zoom out"), "↓", [this, &pane] { zoom(pane, pane.span().length() * kZoomStep); });
        add("+", tr("%1: zoom in"), "↑", [this, &pane] { zoom(pane, pane.span().length() / kZoomStep); });
        add("←", tr("%1: earlier"), tr("Page Up"), [&pane] { pane.pan(-kPageStep); });
        add("→", tr("%1: later"), tr("Page Down"), [&pane] { pane.pan(kPageStep); });
    }

    TimelineContext context;
    QSplitter* splitter = new QSplitter(Qt::Vertical);
    OverviewPane* overview = new OverviewPane(context);
    StripPane* strip = new StripPane(context);
    PaneBar* overviewBar = new PaneBar(*overview, tr("Trends"));
    PaneBar* stripBar = new PaneBar(*strip, tr("Waveforms"));
    BarReadout* cursorTime = new BarReadout(tr("Time of the values"));
    BarReadout* stripLength = new BarReadout(tr("Length of the strip"));
    QToolButton* previousAlarm = nullptr;
    QToolButton* nextAlarm = nullptr;
    QToolButton* gain = nullptr;
    QToolButton* calipers = nullptr;
};

Timeline::Timeline(Review& review, const Settings& settings, QWidget* parent)
    : QWidget(parent), parts_(std::make_unique<Parts>(review, settings)) {
    setAccessibleName(tr("Timeline"));
    setFocusPolicy(Qt::StrongFocus);
    addOverviewButtons();
    addStripButtons();
    QSplitter* splitter = parts_->splitter;
    splitter->addWidget(newSection(parts_->overviewBar, parts_->overview));
    splitter->addWidget(newSection(parts_->stripBar, parts_->strip));
    splitter->setChildrenCollapsible(false);
    splitter->setHandleWidth(5);
    splitter->setStyleSheet("QSplitter::handle { image: none; background: none; border-top: 1px solid " +
                            theme::kButton.name() + "; }");
    splitter->setSizes({1080, 1000});
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(splitter);

    parts_->overview->onPointerMoved([this] { refresh(); });
    parts_->strip->onPointerMoved([this] { refresh(); });
    connect(&review, &Review::stayChanged, this, &Timeline::catchUp);
    connect(&review, &Review::spansChanged, this, &Timeline::refresh);
    connect(&review, &Review::supposedAlarmsChanged, this, [this] { parts_->overview->eventsChanged(); });
    connect(&review, &Review::chosenAlarmChanged, this, [this] {
        parts_->strip->redraw();
        refresh();
    });
    catchUp();
}

/// The panes go first, as they refer to the context.
Timeline::~Timeline() {
    parts_->overview->onPointerMoved({});
    parts_->strip->onPointerMoved({});
    delete parts_->splitter;
}

void Timeline::addOverviewButtons() {
    Parts& parts = *parts_;
    PaneBar& bar = *parts.overviewBar;
    parts.previousAlarm =
        bar.addButton(tr("‹ Alarm"), tr("Previous alarm"), "P", [&parts] { parts.context.stepToAlarm(-1); });
    parts.nextAlarm =
        bar.addButton(tr("Alarm ›"), tr("Next alarm"), "N", [&parts] { parts.context.stepToAlarm(1); });
    bar.addFiller(parts.cursorTime);
    bar.addLengths({10min, 1h, 8h, 24h}, [this](Duration length) {
        parts_->zoom(*parts_->overview, length);
        refresh();
    });
    parts.addMoves(bar, *parts.overview, tr("Trends"), tr("Shift+"));
}

void Timeline::addStripButtons() {
    Parts& parts = *parts_;
    PaneBar& bar = *parts.stripBar;
    parts.gain = bar.addMenu(tr("ECG gain"), [this](QMenu& menu) {
        for (const double gain : kEcgGains) {
            QAction* action = menu.addAction(gainName(gain), this, [this, gain] {
                parts_->strip->setEcgGain(gain);
                refresh();
            });
            action->setCheckable(true);
            action->setChecked(gain == parts_->strip->ecgGain());
        }
    });
    parts.calipers = bar.addButton(tr("Calipers"), tr("Calipers"), "C",
                                   [&parts] { parts.strip->showCalipers(parts.calipers->isChecked()); });
    parts.calipers->setCheckable(true);
    bar.addFiller(parts.stripLength);
    bar.addLengths({2s, 10s, 1min, 10min}, [this](Duration length) {
        parts_->zoom(*parts_->strip, length);
        refresh();
    });
    parts.addMoves(bar, *parts.strip, tr("Waveforms"), {});
}

void Timeline::catchUp() {
    parts_->context.review.guarded([this] { parts_->context.catchUp(); });
    parts_->overview->eventsChanged();
    parts_->strip->redraw();
    refresh();
}

void Timeline::refresh() {
    Parts& parts = *parts_;
    const TimelineContext& context = parts.context;
    const StayInfo& stay = context.review.stay().info();
    parts.overviewBar->showLength(stay.length);
    parts.stripBar->showLength(stay.length);
    parts.previousAlarm->setEnabled(context.neighbouringAlarm(-1) != nullptr);
    parts.nextAlarm->setEnabled(context.neighbouringAlarm(1) != nullptr);
    parts.gain->setVisible(findRole(stay.channels, Role::Ecg).has_value());
    parts.gain->setText(tr("Gain: %1").arg(gainName(parts.strip->ecgGain())) + " ▾");
    parts.cursorTime->setWords(tr("Values at %1").arg(context.ruler().dateAndTime(context.cursor())),
                               context.ruler().time(context.cursor()));
    const TimeSpan strip = context.review.detail();
    const QString length = strip.length() < 9.95s ? tr("%L1 s").arg(seconds(strip.length()), 0, 'g', 2)
                                                  : Formatter::duration(strip.length());
    parts.stripLength->setWords(tr("%1 from %2").arg(length, context.ruler().time(strip.from)), length);
    parts.overview->update();
    parts.strip->update();
}

void Timeline::keyPressEvent(QKeyEvent* event) {
    Parts& parts = *parts_;
    const bool shift = event->modifiers().testFlag(Qt::ShiftModifier);
    const bool control = event->modifiers().testFlag(Qt::ControlModifier);
    const int key = event->key();
    if (control && (key == Qt::Key_Left || key == Qt::Key_Right)) {
        const int step = key == Qt::Key_Left ? -1 : 1;
        parts.strip->moveCalipers(shift ? step : 0, step);
        return;
    }
    if (control || event->modifiers().testFlag(Qt::AltModifier)) {
        event->ignore();
        return;
    }
    // Many keyboards need Shift for a plus sign, so the signs always mean the waveforms.
    const bool isSign = key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus;
    TimelinePane& pane = shift && !isSign ? static_cast<TimelinePane&>(*parts.overview) : *parts.strip;
    const Duration length = pane.span().length();
    const TimeSpan whole = parts.context.review.stay().whole();
    switch (key) {
    case Qt::Key_Left:
    case Qt::Key_Right:
        pane.pan(key == Qt::Key_Left ? -kArrowStep : kArrowStep);
        break;
    case Qt::Key_PageUp:
    case Qt::Key_PageDown:
        pane.pan(key == Qt::Key_PageUp ? -kPageStep : kPageStep);
        break;
    case Qt::Key_Up:
    case Qt::Key_Plus:
    case Qt::Key_Equal:
        parts.zoom(pane, length / kZoomStep);
        break;
    case Qt::Key_Down:
    case Qt::Key_Minus:
        parts.zoom(pane, length * kZoomStep);
        break;
    case Qt::Key_Home:
        pane.setSpan({whole.from, whole.from + length});
        break;
    case Qt::Key_End:
        pane.setSpan({whole.to - length, whole.to});
        break;
    case Qt::Key_N:
    case Qt::Key_P:
        parts.context.stepToAlarm(key == Qt::Key_N ? 1 : -1);
        break;
    case Qt::Key_C:
        parts.calipers->click();
        break;
    default:
        event->ignore();
        return;
    }
    // The pointer has not moved, but what was under it has.
    parts.context.pointer.reset();
    refresh();
}

void Timeline::paintEvent(QPaintEvent* /*event*/) {
    QPainter(this).fillRect(rect(), theme::kBackground);
}

} // namespace pulseward
