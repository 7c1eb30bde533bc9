#include "views/bedside/limits_editor.h"

#include "algorithms/signal/samples.h"

#include <QBoxLayout>

namespace pulseward {

LimitsEditor::LimitsEditor(const SettingsStore& settings, Vital first, InForce inForce, Apply apply)
    : settings_(settings), inForce_(std::move(inForce)), apply_(std::move(apply)) {
    connect(&settings, &SettingsStore::changed, this, &LimitsEditor::follow);
    for (const Vital vital : kLimitedVitals) {
        vitals_->add(Formatter::name(vital), [this, vital] { edit(vital); });
    }
    adaptive_->setCheckable(true);
    applyButton_->setCheckable(true);

    QBoxLayout* fields = newFoldingColumn();
    for (const Side& side : {high_, low_}) {
        QBoxLayout* row = newRow();
        row->addWidget(side.inner);
        row->addWidget(side.outer);
        fields->addLayout(row);
    }
    QBoxLayout* form = newColumn();
    form->addLayout(fields, 1);
    form->addWidget(message_);
    QBoxLayout* middle = newFoldingRow();
    middle->addLayout(form, 4);
    middle->addWidget(keypad_, 3);
    QBoxLayout* actions = newRow();
    actions->addWidget(adaptive_);
    actions->addWidget(new Button(tr("Defaults"), [this] { load(defaultLimits()[vital_]); }));
    actions->addWidget(applyButton_);
    QBoxLayout* page = newColumn();
    setLayout(page);
    page->addWidget(vitals_);
    page->addLayout(middle, 1);
    page->addLayout(actions);
    edit(first);
}

void LimitsEditor::edit(Vital vital) {
    vital_ = vital;
    vitals_->choose(std::ranges::find(kLimitedVitals, vital) - kLimitedVitals.begin());
    reload();
}

void LimitsEditor::reload() {
    before_ = inForce_(vital_);
    load(before_);
}

void LimitsEditor::follow() {
    const VitalLimits inForce = inForce_(vital_);
    const bool nothingToKeep = draft() == before_ || draft() == inForce;
    inForce != before_&& nothingToKeep ? reload() : refresh();
}

void LimitsEditor::load(const VitalLimits& limits) {
    loaded_ = limits;
    const VitalLimits usual = defaultLimits()[vital_];
    loadSide(low_, limits.low, usual.low.has_value());
    loadSide(high_, limits.high, usual.high.has_value());
    adaptive_->setEnabled(canAdapt(vital_));
    keypad_->select(usual.high ? high_.inner : low_.inner);
    refresh();
}

void LimitsEditor::loadSide(const Side& side, const std::optional<LimitPair>& pair, bool possible) {
    for (const auto& [field, limit] :
         {std::pair(side.inner, &LimitPair::inner), {side.outer, &LimitPair::outer}}) {
        field->setValue(pair ? std::optional(format().toShown(quantity(), *pair.*limit)) : std::nullopt,
                        format().decimals(quantity()));
        field->setEnabled(possible);
    }
}

/// An empty field gives NaN, which no limit can be.
double LimitsEditor::valueOf(const NumberField& field, double loaded) const {
    if (!field.isEdited()) {
        return loaded;
    }
    const double typed = format().toEngine(quantity(), field.value().value_or(kMissing));
    // In kPa or °F, the end of the range as it is shown may lie just outside it.
    for (const double end : {settableRange(vital_).lowest, settableRange(vital_).highest}) {
        if (format().number(quantity(), typed) == format().number(quantity(), end)) {
            return end;
        }
    }
    return typed;
}

std::optional<LimitPair> LimitsEditor::pairOf(const Side& side,
                                              const std::optional<LimitPair>& loaded) const {
    if (!side.inner->isEdited() && !side.outer->isEdited()) {
        return loaded;
    }
    const LimitPair before = loaded.value_or(LimitPair{kMissing, kMissing});
    return LimitPair{valueOf(*side.inner, before.inner), valueOf(*side.outer, before.outer)};
}

VitalLimits LimitsEditor::draft() const {
    VitalLimits limits = loaded_;
    limits.low = pairOf(low_, loaded_.low);
    limits.high = pairOf(high_, loaded_.high);
    return limits;
}

QString LimitsEditor::problemWith(const VitalLimits& limits) const {
    const ValueRange range = settableRange(vital_);
    const auto isSettable = [&](double value) { return value >= range.lowest && value <= range.highest; };
    for (const auto& pair : {limits.low, limits.high}) {
        if (pair && !(isSettable(pair->inner) && isSettable(pair->outer))) {
            return tr("Each limit must be from %1 to %2.")
                .arg(format().number(quantity(), range.lowest), format().measure(quantity(), range.highest));
        }
    }
    if (limits.low && limits.low->outer > limits.low->inner) {
        return tr("Very low cannot be above Low.");
    }
    if (limits.high && limits.high->outer < limits.high->inner) {
        return tr("Very high cannot be below High.");
    }
    return tr("Low must be below High.");
}

void LimitsEditor::refresh() {
    const VitalLimits limits = draft();
    const bool valid = areValid(vital_, limits);
    const bool changed = limits != inForce_(vital_);
    adaptive_->setChecked(limits.adaptive);
    adaptive_->setLabel(limits.adaptive ? tr("Adaptive: on") : tr("Adaptive: off"));
    applyButton_->setEnabled(valid && changed);
    applyButton_->setChecked(valid && changed);
    message_->setColour(changed ? theme::kText : theme::kMutedText);
    const QString unit = format().unit(quantity());
    const QString state = !valid    ? problemWith(limits)
                          : changed ? tr("Not in force until you touch Apply.")
                                    : tr("These limits are in force (%1).").arg(unit);
    message_->setText(
        state + '\n' +
        tr("Alarm after %1; if very high or low, %2.")
            .arg(Formatter::duration(limits.innerDelay), Formatter::duration(limits.outerDelay)));
}

} // namespace pulseward
