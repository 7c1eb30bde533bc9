#include "views/bedside/page.h"
#include "views/bedside/pages.h"
#include "views/widgets/keypad.h"

#include <QBoxLayout>

namespace pulseward {
namespace {

/// Edits one vital sign's limits. Nothing is in force until Apply, which takes only valid limits.
class LimitsPage : public Page {
    Q_DECLARE_TR_FUNCTIONS(LimitsPage)

public:
    explicit LimitsPage(const PageContext& context) : Page(context.bed, context.settings) {
        for (const Vital vital : kLimitedVitals) {
            vitals_->add(Formatter::name(vital), [this, vital] { edit(vital); });
        }
        adaptive_->setCheckable(true);
        apply_->setCheckable(true);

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
        actions->addWidget(apply_);
        QBoxLayout* page = newColumn();
        setLayout(page);
        page->addWidget(vitals_);
        page->addLayout(middle, 1);
        page->addLayout(actions);
        edit(context.vital);
    }

private:
    struct Side {
        NumberField* inner;
        NumberField* outer;
    };

    Quantity quantity() const { return quantityOf(vital_); }
    const VitalLimits& inForce() const { return settings().get().limits[vital_]; }

    void edit(Vital vital) {
        vital_ = vital;
        vitals_->choose(std::ranges::find(kLimitedVitals, vital) - kLimitedVitals.begin());
        load(inForce());
    }

    void load(const VitalLimits& limits) {
        loaded_ = limits;
        const VitalLimits usual = defaultLimits()[vital_];
        loadSide(low_, limits.low, usual.low.has_value());
        loadSide(high_, limits.high, usual.high.has_value());
        adaptive_->setEnabled(canAdapt(vital_));
        keypad_->select(usual.high ? high_.inner : low_.inner);
        refresh();
    }

    void loadSide(const Side& side, const std::optional<LimitPair>& pair, bool possible) {
        for (const auto& [field, limit] :
             {std::pair(side.inner, &LimitPair::inner), {side.outer, &LimitPair::outer}}) {
            field->setValue(pair ? std::optional(format().toShown(quantity(), *pair.*limit)) : std::nullopt,
                            format().decimals(quantity()));
            field->setEnabled(possible);
        }
    }

    /// An empty field gives NaN, which no limit can be.
    double valueOf(const NumberField& field, double loaded) const {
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

    std::optional<LimitPair> pairOf(const Side& side, const std::optional<LimitPair>& loaded) const {
        if (!side.inner->isEdited() && !side.outer->isEdited()) {
            return loaded;
        }
        const LimitPair before = loaded.value_or(LimitPair{kMissing, kMissing});
        return LimitPair{valueOf(*side.inner, before.inner), valueOf(*side.outer, before.outer)};
    }

    VitalLimits draft() const {
        VitalLimits limits = loaded_;
        limits.low = pairOf(low_, loaded_.low);
        limits.high = pairOf(high_, loaded_.high);
        return limits;
    }

    QString problemWith(const VitalLimits& limits) const {
        const ValueRange range = settableRange(vital_);
        const auto isSettable = [&](double value) { return value >= range.lowest && value <= range.highest; };
        for (const auto& pair : {limits.low, limits.high}) {
            if (pair && !(isSettable(pair->inner) && isSettable(pair->outer))) {
                return tr("Each limit must be from %1 to %2.")
                    .arg(format().number(quantity(), range.lowest),
                         format().measure(quantity(), range.highest));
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

    void refresh() override {
        const VitalLimits limits = draft();
        const bool valid = areValid(vital_, limits);
        const bool changed = limits != inForce();
        adaptive_->setChecked(limits.adaptive);
        adaptive_->setLabel(limits.adaptive ? tr("Adaptive: on") : tr("Adaptive: off"));
        apply_->setEnabled(valid && changed);
        apply_->setChecked(valid && changed);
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

    void apply() {
        Settings changed = settings().get();
        changed.limits[vital_] = draft();
        settings().set(changed);
        load(inForce());
    }

    Vital vital_ = Vital::HeartRate;
    /// What the fields were filled from. A field that was not typed in keeps this value, unrounded.
    VitalLimits loaded_;
    ButtonRow* vitals_ = new ButtonRow;
    Keypad* keypad_ = new Keypad([this](NumberField&) { refresh(); });
    Side high_{keypad_->addField(tr("High")), keypad_->addField(tr("Very high"))};
    Side low_{keypad_->addField(tr("Low")), keypad_->addField(tr("Very low"))};
    Label* message_ = new Label;
    Button* adaptive_ = new Button({}, [this] {
        loaded_.adaptive = !loaded_.adaptive;
        refresh();
    });
    Button* apply_ = new Button(tr("Apply"), [this] { apply(); });
};

} // namespace

QWidget* newLimitsPage(const PageContext& context) {
    return new LimitsPage(context);
}

} // namespace pulseward
