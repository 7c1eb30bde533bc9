#include "views/bedside/page.h"
#include "views/bedside/pages.h"
#include "views/bedside/patient_words.h"
#include "views/widgets/controls.h"
#include "views/widgets/panel.h"

#include <QBoxLayout>
#include <QPainter>

namespace pulseward {
namespace {

/// Lines of a name, a value and its points. The last is the total.
class ScoreTable : public Panel {
public:
    struct Line {
        QString name;
        QString value;
        QString points;
        QColor colour;

        bool operator==(const Line&) const = default;
    };

    explicit ScoreTable(const QString& name) : Panel(name) {
        setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    }

    void setLines(const QList<Line>& lines) {
        if (std::exchange(lines_, lines) != lines) {
            QStringList words;
            for (const Line& line : lines) {
                words << QString("%1, %2: %3").arg(line.name, line.value, line.points);
            }
            setAccessibleDescription(words.join('\n'));
            update();
        }
    }

protected:
    void paintContent(QPainter& painter, int pad) override {
        const int step = (height() - pad) / std::max(1, static_cast<int>(lines_.size()));
        const double pixels = std::max(12.0, std::min(step * 0.5, width() / 26.0));
        QRect box(pad, pad / 2, width() - 2 * pad, step);
        for (const Line& line : std::as_const(lines_)) {
            const bool isTotal = &line == &lines_.constLast();
            if (isTotal) {
                painter.fillRect(box.left(), box.top(), box.width(), 1, theme::kDisabledText);
            }
            const QFont font = theme::font(pixels, isTotal ? QFont::Bold : QFont::Medium);
            painter.setFont(font);
            painter.setPen(isTotal ? line.colour : theme::kMutedText);
            drawLine(painter, box, Qt::AlignLeft, line.name);
            painter.setPen(line.colour);
            theme::drawDigits(painter, box, Qt::AlignRight, line.points);
            const QRect middle = box.adjusted(box.width() * 35 / 100, 0, -qRound(2.2 * pixels), 0);
            painter.setFont(fitted(font, line.value, middle.width()));
            drawLine(painter, middle, Qt::AlignLeft, line.value);
            box.translate(0, step);
        }
    }

private:
    QList<Line> lines_;
};

/// The early warning score part by part, and the parts that a nurse enters.
class News2Page : public Page {
    Q_DECLARE_TR_FUNCTIONS(News2Page)

public:
    explicit News2Page(const PageContext& context) : Page(context.bed, context.settings, 500ms) {
        QBoxLayout* entries = newColumn();
        addEntry(*entries, tr("Air or oxygen"), &NurseObservations::onOxygen,
                 {{false, tr("Room air")}, {true, tr("On oxygen")}});
        addEntry(*entries, tr("New confusion counts as not alert"), &NurseObservations::alert,
                 {{true, tr("Alert")}, {false, tr("Not alert")}});
        addEntry(*entries, tr("Scale 2 only for a target of 88–92 %"), &NurseObservations::spo2Scale2,
                 {{false, tr("SpO₂ scale 1")}, {true, tr("SpO₂ scale 2")}});
        entries->addStretch();
        setLayout(page_);
        page_->addWidget(table_, 3);
        page_->addLayout(entries);
    }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override {
        const bool compact = theme::isCompact(*this);
        page_->setStretch(1, compact ? 0 : 2);
        for (Label* caption : std::as_const(captions_)) {
            caption->setVisible(!compact);
        }
    }

private:
    template <typename Field>
    void addEntry(QBoxLayout& layout, const QString& caption, Field NurseObservations::*field,
                  const QList<std::pair<bool, QString>>& answers) {
        auto* row = new ButtonRow;
        for (const auto& [answer, words] : answers) {
            row->add(words, [this, field, given = answer] {
                NurseObservations observations = bed().observations();
                observations.*field = given;
                bed().setObservations(observations);
                refresh();
            });
        }
        refreshers_.emplace_back([this, row, field, answers] {
            const auto isGiven = [&](const auto& one) { return bed().observations().*field == one.first; };
            row->choose(std::ranges::find_if(answers, isGiven) - answers.begin());
        });
        captions_.append(new Label(caption));
        layout.addWidget(captions_.last());
        layout.addWidget(row);
    }

    bool has(Vital vital) const { return bed().vitals()[vital].value().has_value(); }

    QString valueOf(Vital vital) const {
        const Reading& reading = bed().vitals()[vital];
        return has(vital) ? format().measure(quantityOf(vital), reading.value().value_or(0))
                          : Formatter::reason(reading.absence().value_or(Absence::NoSignal), vital);
    }

    static QString answerOf(std::optional<bool> answer, const QString& yes, const QString& no) {
        return answer ? (*answer ? yes : no) : tr("Not entered");
    }

    QString systolic(const News2& score) const {
        if (score.cuffSys) {
            return tr("%1, cuff").arg(format().measure(Quantity::MmHg, score.cuffSys->mmHg));
        }
        if (has(Vital::ArterialSys)) {
            return tr("%1, arterial").arg(valueOf(Vital::ArterialSys));
        }
        return has(Vital::Sys) ? tr("%1, estimate").arg(valueOf(Vital::Sys)) : valueOf(Vital::Sys);
    }

    std::pair<QString, QString> nameAndValueOf(News2Input input, const News2& score) const {
        const NurseObservations& entered = bed().observations();
        switch (input) {
        case News2Input::Respiration:
            return {tr("Respiration"), valueOf(Vital::Resp)};
        case News2Input::Spo2:
            return {tr("SpO₂, scale %1").arg(entered.spo2Scale2 ? 2 : 1), valueOf(Vital::Spo2)};
        case News2Input::Oxygen:
            return {tr("Oxygen"), answerOf(entered.onOxygen, tr("On oxygen"), tr("Room air"))};
        case News2Input::Systolic:
            return {tr("Systolic"), systolic(score)};
        case News2Input::Pulse:
            return {tr("Pulse"), valueOf(has(Vital::HeartRate) ? Vital::HeartRate : Vital::PulseRate)};
        case News2Input::Consciousness:
            return {tr("Consciousness"), answerOf(entered.alert, tr("Alert"), tr("Not alert"))};
        case News2Input::Temperature:
            break;
        }
        return {tr("Temperature"), valueOf(Vital::Temp)};
    }

    void refresh() override {
        constexpr int kUrgentPoints = 3;
        const News2 score = scoreNews2(bed().vitals(), bed().observations(), bed().cuffReadings());
        QList<ScoreTable::Line> lines;
        for (const News2Part& part : score.parts) {
            const auto [name, value] = nameAndValueOf(part.input, score);
            const QColor colour = part.points == kUrgentPoints
                                      ? theme::colourOf(Priority::Medium)
                                      : (part.points ? theme::kText : theme::kMutedText);
            lines.append({name, value, part.points ? QString::number(*part.points) : "--", colour});
        }
        const News2Words total(score);
        lines.append({tr("NEWS2"), total.remarks.join(" · "), total.number, total.colour});
        table_->setLines(lines);
        for (const auto& refreshEntry : refreshers_) {
            refreshEntry();
        }
    }

    QBoxLayout* page_ = newFoldingRow();
    ScoreTable* table_ = new ScoreTable(tr("Parts of the score"));
    QList<Label*> captions_;
    std::vector<std::function<void()>> refreshers_;
};

} // namespace

QWidget* newNews2Page(const PageContext& context) {
    return new News2Page(context);
}

} // namespace pulseward
