#include "views/review/timeline/strip_pane.h"

#include "models/trace_choice.h"
#include "views/widgets/theme.h"

#include <QPainter>

#include <algorithm>

namespace pulseward {
namespace {

constexpr int kLeastRowHeight = 60;
constexpr double kEcgRowWeight = 1.5;
constexpr double kMmPerMv = 10.0;
constexpr double kMmPerInch = 25.4;

/// The channels that the bedside has a trace of, from the top down.
std::vector<Trace> bedsideTraces(const Channels& channels) {
    std::vector<Trace> traces;
    for (const Trace& trace : tracesOf({.name = {}, .channels = channels, .obeysCuff = true})) {
        // The bedside filters a cardiogram out of an impedance. As it is stored, that only shows breathing.
        if (trace.channel.role != Role::Icg || channels[trace.source].role == Role::Icg) {
            traces.push_back(trace);
        }
    }
    return traces;
}

} // namespace

StripPane::StripPane(TimelineContext& context)
    : TimelinePane(context, Review::kShortestDetail), marks_(context) {
    setAccessibleName(tr("Waveform strip"));
    setMinimumHeight(130);
}

QRect StripPane::waveArea() const {
    return {scale().left, marks_.height(), scale().width, height() - marks_.height() - TimeRuler::kHeight};
}

std::vector<std::size_t> StripPane::shownChannels() const {
    std::vector<Trace> traces = bedsideTraces(context().review.stay().info().channels);
    std::set<std::size_t> wanted = wanted_.value_or(std::set<std::size_t>());
    if (!wanted_) {
        std::vector<Trace> best = traces;
        std::ranges::stable_sort(best, {}, &Trace::use);
        const int room = std::max(2, waveArea().height() / kLeastRowHeight);
        for (const Trace& trace : best) {
            if (std::ssize(wanted) < room &&
                (trace.use != Trace::Use::OnRequest || trace.use == best[0].use)) {
                wanted.insert(trace.source);
            }
        }
    }
    std::vector<std::size_t> shown;
    for (const Trace& trace : traces) {
        if (wanted.erase(trace.source) > 0) {
            shown.push_back(trace.source);
        }
    }
    shown.insert(shown.end(), wanted.begin(), wanted.end());
    return shown;
}

QList<TimelinePane::Choice> StripPane::choices() const {
    QList<Choice> choices;
    for (const Channel& channel : context().review.stay().info().channels) {
        choices.append({QString::fromStdString(channel.name)});
    }
    for (const std::size_t channel : shownChannels()) {
        choices[static_cast<qsizetype>(channel)].shown = true;
    }
    return choices;
}

void StripPane::setShown(int choice, bool shown) {
    const std::vector<std::size_t> before = shownChannels();
    wanted_.emplace(before.begin(), before.end());
    if (shown) {
        wanted_->insert(static_cast<std::size_t>(choice));
    } else {
        wanted_->erase(static_cast<std::size_t>(choice));
    }
    redraw();
}

void StripPane::setEcgGain(double gain) {
    ecgGain_ = gain;
    redraw();
}

/// A row that stays keeps its scale.
void StripPane::arrangeRows() {
    const std::vector<WaveRow> before = std::exchange(rows_, {});
    for (const std::size_t channel : shownChannels()) {
        const auto kept = std::ranges::find(before, channel, &WaveRow::channel);
        rows_.push_back(kept != before.end() ? *kept : WaveRow(context(), channel));
    }
}

void StripPane::drawPicture(QPixmap& picture) {
    arrangeRows();
    const TimeScale across = scale();
    const QRect area = waveArea();
    const Channels& channels = context().review.stay().info().channels;
    const auto weightOf = [&](const WaveRow& row) {
        return channels[row.channel()].role == Role::Ecg ? kEcgRowWeight : 1.0;
    };
    double total = 0.0;
    for (const WaveRow& row : rows_) {
        total += weightOf(row);
    }
    const std::optional<double> pixelsPerMv =
        ecgGain_ == kAutoEcgGain ? std::nullopt
                                 : std::optional(ecgGain_ * kMmPerMv * logicalDpiY() / kMmPerInch);

    QPainter painter(&picture);
    context().ruler().draw(painter, across,
                           {area.left(), area.bottom() + 1, area.width(), TimeRuler::kHeight}, area);
    if (rows_.empty()) {
        drawRowNotice(painter, area, channels.empty() ? tr("No waveforms") : tr("No waveform is chosen"));
    }
    double top = area.top();
    for (WaveRow& row : rows_) {
        const double height = area.height() * weightOf(row) / total;
        const QRect box(area.left(), qRound(top) + 1, area.width(), qRound(height) - 3);
        QString notice = tr("Cannot be read");
        context().review.guarded([&] {
            row.load(across, box, pixelsPerMv);
            notice = row.isEmpty() ? tr("No signal") : QString();
        });
        row.drawPaper(painter, across);
        drawRowNotice(painter, box, notice);
        top += height;
        painter.fillRect(8, qRound(top) - 1, across.right() - 8, 1, theme::kRule);
    }
    marks_.draw(painter, across, area.bottom());
    painter.end();
    canvas_.draw(picture, across.span, rows_);
}

void StripPane::drawOverlay(QPainter& painter) {
    const std::optional<Instant>& pointer = context().pointer;
    QStringList words;
    context().review.guarded([&] {
        for (const WaveRow& row : rows_) {
            words << row.name();
            // In a summary a pixel is many samples, and one of them would say nothing.
            if (pointer && span().contains(*pointer) && !row.isSummary() && !row.isEmpty()) {
                const std::optional<double> value = row.valueAt(*pointer);
                const QString number = value ? row.number(*value) : "--";
                drawRowValue(painter, row.values().box, number, row.colour());
                words.back() += ' ' + number;
            }
        }
        if (const WaveRow* row = calipersRow()) {
            words << calipers_->draw(painter, scale(), waveArea(), *row);
        }
    });
    setAccessibleDescription(words.join(", "));
}

const WaveRow* StripPane::calipersRow() const {
    if (!calipers_ || rows_.empty()) {
        return nullptr;
    }
    const auto row = std::ranges::find(rows_, calipers_->channel, &WaveRow::channel);
    return row != rows_.end() ? &*row : &rows_.front();
}

void StripPane::showCalipers(bool shown) {
    calipers_.reset();
    if (shown) {
        const TimeSpan strip = span();
        calipers_.emplace().legs = {strip.from + 0.4 * strip.length(), strip.from + 0.6 * strip.length()};
        calipers_->channel = rows_.empty() ? 0 : rows_.front().channel();
        context().review.guarded([&] {
            const std::vector<Beat> beats =
                strip.length() <= 1min ? context().review.stay().beats(strip) : std::vector<Beat>();
            if (beats.size() >= 2) {
                calipers_->legs = {beats[beats.size() / 2 - 1].time, beats[beats.size() / 2].time};
            }
        });
    }
    update();
}

void StripPane::moveCalipers(int firstLeg, int secondLeg) {
    if (calipers_) {
        calipers_->legs[0] += firstLeg * scale().perPixel();
        calipers_->legs[1] += secondLeg * scale().perPixel();
        update();
    }
}

/// The calipers measure the row that the leg is put in.
void StripPane::putLeg(std::size_t leg, QPoint place) {
    for (const WaveRow& row : rows_) {
        if (calipers_ && place.y() >= row.values().box.top() && place.y() <= row.values().box.bottom()) {
            calipers_->channel = row.channel();
        }
    }
    if (const WaveRow* row = calipersRow()) {
        place.setX(std::clamp(place.x(), scale().left, scale().right() - 1));
        calipers_->legs.at(leg) = row->snap(scale(), place);
        update();
    }
}

TimelinePane::Drag StripPane::dragFrom(QPoint place) {
    const WaveRow* row = calipersRow();
    if (!row || !waveArea().contains(place)) {
        return {};
    }
    if (const auto leg = calipers_->legAt(scale(), place.x())) {
        return [this, leg](QPoint to) { putLeg(*leg, to); };
    }
    if (calipers_->isOnBar(scale(), *row, place)) {
        return [this, last = place.x()](QPoint to) mutable {
            const int shift = to.x() - std::exchange(last, to.x());
            moveCalipers(shift, shift);
        };
    }
    return {};
}

/// A click brings a leg that is out of sight, or else the nearer one.
void StripPane::click(QPoint place) {
    if (const StoredAlarm* alarm = marks_.alarmAt(scale(), place)) {
        context().review.chooseAlarm(*alarm);
    } else if (calipers_ && waveArea().contains(place)) {
        const auto away = [&](std::size_t leg) {
            const Instant time = calipers_->legs.at(leg);
            return span().contains(time) ? std::abs(scale().x(time) - place.x()) : -1.0;
        };
        putLeg(away(0) <= away(1) ? 0 : 1, place);
    }
}

} // namespace pulseward
