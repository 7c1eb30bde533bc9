#include "views/review/export_range_chooser.h"

#include "devices/recordings/utc_offset.h"
#include "models/export/typed_moment.h"
#include "models/review/review.h"
#include "views/widgets/formatter.h"
#include "views/widgets/language.h"

#include <QButtonGroup>
#include <QHBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QRadioButton>
#include <QVBoxLayout>

#include <cmath>

namespace pulseward {
namespace {

/// Where channels of any usual rate have a sample together.
TimeSpan inWholeSeconds(TimeSpan span, Duration length) {
    return {atSecond(std::floor(seconds(span.from))),
            std::min(atSecond(std::ceil(seconds(span.to))), Instant(length))};
}

} // namespace

ExportRangeChooser::ExportRangeChooser(const Review& review)
    : info_(review.stay().info()), overview_(inWholeSeconds(review.overview(), info_.length)),
      detail_(inWholeSeconds(review.detail(), info_.length)), choices_(new QButtonGroup(this)),
      from_(new QLineEdit(textOf(detail_.from))), until_(new QLineEdit(textOf(detail_.to))),
      summary_(new QLabel) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    for (const auto& [choice, name] :
         {std::pair{Whole, tr("The whole stay")}, std::pair{Overview, tr("What the trends show")},
          std::pair{Detail, tr("What the waveforms show")}, std::pair{Typed, tr("This range:")}}) {
        auto* button = new QRadioButton(name);
        button->setChecked(choice == Whole);
        choices_->addButton(button, choice);
        layout->addWidget(button);
    }
    auto* typed = new QHBoxLayout;
    typed->addWidget(from_);
    typed->addWidget(new QLabel(tr("to")));
    typed->addWidget(until_);
    layout->addLayout(typed);
    layout->addWidget(summary_);
    from_->setAccessibleName(tr("From"));
    until_->setAccessibleName(tr("Until"));
    for (QLineEdit* field : {from_, until_}) {
        field->setToolTip(tr("A date and time, or h:mm:ss from the start"));
        connect(field, &QLineEdit::textChanged, this, &ExportRangeChooser::describe);
    }
    summary_->setObjectName("range");
    summary_->setTextFormat(Qt::PlainText);
    summary_->setWordWrap(true);
    summary_->setForegroundRole(QPalette::PlaceholderText);
    connect(choices_, &QButtonGroup::idToggled, this, &ExportRangeChooser::describe);
    describe();
}

std::optional<TimeSpan> ExportRangeChooser::span() const {
    if (choices_->checkedId() != Typed) {
        return choices_->checkedId() == Whole
                   ? std::nullopt
                   : std::optional(choices_->checkedId() == Overview ? overview_ : detail_);
    }
    const TimeSpan typed{typedIn(*from_, detail_.from),
                         std::min(typedIn(*until_, detail_.to), Instant(info_.length))};
    if (typed.length() <= 0s) {
        throw BadMoment(tr("The range must lie in the stay, and end after it begins."));
    }
    return typed;
}

QString ExportRangeChooser::textOf(Instant time) const {
    const QDateTime wall = info_.clock.wallTime(time);
    return wall.isValid() ? wall.toString("yyyy-MM-dd HH:mm:ss") : elapsedText(time);
}

Instant ExportRangeChooser::typedIn(const QLineEdit& field, Instant offered) const {
    // What was offered means that moment, even if the clock showed that time twice.
    return field.text() == textOf(offered) ? offered : momentIn(field.text(), info_.clock, info_.length);
}

void ExportRangeChooser::describe() {
    from_->setEnabled(choices_->checkedId() == Typed);
    until_->setEnabled(choices_->checkedId() == Typed);
    try {
        const TimeSpan chosen = span().value_or(TimeSpan{Instant(), Instant(info_.length)});
        const QString from = utcOffsetText(info_.clock.wallTime(chosen.from));
        const QString to = utcOffsetText(info_.clock.wallTime(chosen.to));
        summary_->setText(tr("%1, from %2 to %3")
                              .arg(Formatter::duration(chosen.length()),
                                   textOf(chosen.from) + (from == to ? "" : ' ' + from),
                                   textOf(chosen.to) + (from == to ? "" : ' ' + to)));
    } catch (const BadMoment& error) {
        summary_->setText(translatedMessage(error.what()));
    }
    emit changed();
}

} // namespace pulseward
