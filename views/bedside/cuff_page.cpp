#include "views/bedside/page.h"
#include "views/bedside/pages.h"
#include "views/widgets/keypad.h"

#include <QBoxLayout>

namespace pulseward {
namespace {

/// Typing moves on to the next field once another digit would make more than this.
constexpr double kHighestMmHg = 300;

/// Takes a reading from another cuff, to calibrate the continuous pressure.
class CuffPage : public Page {
    Q_DECLARE_TR_FUNCTIONS(CuffPage)

public:
    explicit CuffPage(const PageContext& context)
        : Page(context.bed, context.settings), close_(context.close) {
        QBoxLayout* fields = newFoldingColumn();
        for (NumberField* field : {sys_, dia_, map_}) {
            field->setValue(std::nullopt, format().decimals(Quantity::MmHg));
            fields->addWidget(field);
        }
        keypad_->select(sys_);
        use_->setCheckable(true);

        QBoxLayout* middle = newFoldingRow();
        middle->addLayout(fields, 4);
        middle->addWidget(keypad_, 5);
        QBoxLayout* actions = newRow();
        actions->addWidget(new Button(tr("Cancel"), close_));
        actions->addWidget(use_);
        QBoxLayout* page = newColumn();
        setLayout(page);
        page->addWidget(
            new Label(tr("Type a cuff reading taken just now, in %1.").arg(format().unit(Quantity::MmHg)),
                      theme::kText));
        page->addLayout(middle, 1);
        page->addWidget(message_);
        page->addLayout(actions);
    }

private:
    std::optional<Pressure> pressureIn(const NumberField& field) const {
        const std::optional<double> value = field.value();
        return value ? std::optional(Pressure{format().toEngine(Quantity::MmHg, *value)}) : std::nullopt;
    }

    std::optional<CuffReading> typedReading() const {
        const std::optional<Pressure> sys = pressureIn(*sys_);
        const std::optional<Pressure> dia = pressureIn(*dia_);
        if (!sys || !dia) {
            return std::nullopt;
        }
        return CuffReading{.time = bed().now(), .sys = *sys, .dia = *dia, .map = pressureIn(*map_)};
    }

    QString problemWith(CuffReading reading) const {
        if (reading.sys <= reading.dia) {
            return tr("Systolic must be above diastolic.");
        }
        reading.map.reset();
        return reading.isPlausible() ? tr("The mean must lie between diastolic and systolic.")
                                     : tr("That cannot be a pressure in %1. Check the numbers.")
                                           .arg(format().unit(Quantity::MmHg));
    }

    QString lastReading() const {
        if (bed().cuffReadings().empty()) {
            return tr("No cuff reading so far.");
        }
        const CuffReading& last = bed().cuffReadings().back();
        return tr("Last reading: %1/%2 at %3.")
            .arg(format().number(Quantity::MmHg, last.sys.mmHg),
                 format().measure(Quantity::MmHg, last.dia.mmHg),
                 Formatter::timeOfDay(bed().wallTime(last.time)));
    }

    void refresh() override {
        const std::optional<CuffReading> reading = typedReading();
        const bool wrong = reading && !reading->isPlausible();
        use_->setEnabled(reading && !wrong && !bed().hasEnded());
        use_->setChecked(use_->isEnabled());
        message_->setColour(wrong ? theme::kText : theme::kMutedText);
        message_->setText(bed().hasEnded() ? tr("Monitoring has stopped, so no reading can be used.")
                          : wrong          ? problemWith(*reading)
                                           : lastReading());
    }

    void typed(const NumberField& field) {
        if (&field != map_ && field.isComplete(kHighestMmHg)) {
            keypad_->select(&field == sys_ ? dia_ : map_);
        }
        refresh();
    }

    void use() {
        const CuffReading reading = *typedReading();
        bed().enterCuffReading(reading.sys, reading.dia, reading.map);
        close_();
    }

    std::function<void()> close_;
    Keypad* keypad_ = new Keypad([this](NumberField& field) { typed(field); });
    NumberField* sys_ = keypad_->addField(Formatter::name(Vital::Sys));
    NumberField* dia_ = keypad_->addField(Formatter::name(Vital::Dia));
    NumberField* map_ = keypad_->addField(tr("Mean (optional)"));
    Label* message_ = new Label;
    Button* use_ = new Button(tr("Use this reading"), [this] { use(); });
};

} // namespace

QWidget* newCuffPage(const PageContext& context) {
    return new CuffPage(context);
}

} // namespace pulseward
