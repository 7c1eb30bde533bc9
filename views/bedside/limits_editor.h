#pragma once

#include "views/widgets/formatter.h"
#include "views/widgets/keypad.h"

namespace pulseward {

/// Edits one vital sign's limits at a time. Apply takes only valid limits, and the editor calls none in force
/// until its owner says so.
class LimitsEditor : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(LimitsEditor)

public:
    using InForce = std::function<VitalLimits(Vital)>;
    /// `before` were in force when the editing began.
    using Apply = std::function<void(Vital, const VitalLimits& before, const VitalLimits& after)>;

    LimitsEditor(const SettingsStore& settings, Vital first, InForce inForce, Apply apply);

    /// Call it when the limits in force may have changed. What has been typed is kept.
    void follow();
    /// Drops what has been typed.
    void reload();

private:
    struct Side {
        NumberField* inner;
        NumberField* outer;
    };

    Quantity quantity() const { return quantityOf(vital_); }
    Formatter format() const { return Formatter(settings_.get()); }

    void edit(Vital vital);
    void load(const VitalLimits& limits);
    void loadSide(const Side& side, const std::optional<LimitPair>& pair, bool possible);
    double valueOf(const NumberField& field, double loaded) const;
    std::optional<LimitPair> pairOf(const Side& side, const std::optional<LimitPair>& loaded) const;
    VitalLimits draft() const;
    QString problemWith(const VitalLimits& limits) const;
    void refresh();

    const SettingsStore& settings_;
    InForce inForce_;
    Apply apply_;
    VitalLimits before_;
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
    Button* applyButton_ = new Button(tr("Apply"), [this] { apply_(vital_, VitalLimits(before_), draft()); });
};

} // namespace pulseward
