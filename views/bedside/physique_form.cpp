#include "views/bedside/physique_form.h"

#include "algorithms/alarms/limits.h"
#include "views/widgets/keypad.h"

#include <QBoxLayout>

namespace pulseward {
namespace {

// Anything beyond these is a slip or another unit.
constexpr ValueRange kAgeYears{kYoungestYears, kOldestYears};
constexpr ValueRange kHeightCm{100, 250};
constexpr ValueRange kWeightKg{20, 400};

constexpr std::array<std::optional<Sex>, 3> kSexes{Sex::Female, Sex::Male, std::nullopt};

class PhysiqueForm : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(PhysiqueForm)

public:
    PhysiqueForm(const Physique& known, bool ageIsFixed, std::function<void(const Physique&)> applied,
                 const std::function<void()>& cancelled)
        : applied_(std::move(applied)), sex_(known.sex) {
        age_->setDisabled(ageIsFixed);
        age_->setValue(known.ageYears, 0);
        height_->setValue(known.heightCm, 0);
        weight_->setValue(known.weightKg, 1);
        keypad_->select(ageIsFixed ? height_ : age_);
        apply_->setCheckable(true);

        QBoxLayout* fields = newFoldingColumn();
        for (NumberField* field : {age_, height_, weight_}) {
            fields->addWidget(field);
        }
        const std::array names{tr("Female"), tr("Male"), tr("Unknown")};
        for (std::size_t i = 0; i < kSexes.size(); ++i) {
            sexes_->add(names[i], [this, i] {
                sex_ = kSexes[i];
                refresh();
            });
        }
        QBoxLayout* body = newColumn();
        body->addLayout(fields, 1);
        body->addWidget(sexes_);
        QBoxLayout* middle = newFoldingRow();
        middle->addLayout(body, 1);
        middle->addWidget(keypad_, 1);
        QBoxLayout* actions = newRow();
        actions->addWidget(new Button(tr("Cancel"), cancelled));
        actions->addWidget(apply_);
        QBoxLayout* page = newColumn();
        setLayout(page);
        page->addLayout(middle, 1);
        page->addWidget(message_);
        page->addLayout(actions);
        refresh();
    }

private:
    QString problem() const {
        for (const auto& [field, range, words] :
             {std::tuple(age_, kAgeYears, tr("Age must be %1 to %2: adults only.")),
              std::tuple(height_, kHeightCm, tr("Height must be %1 to %2 cm.")),
              std::tuple(weight_, kWeightKg, tr("Weight must be %1 to %2 kg."))}) {
            const double value = field->value().value_or(range.lowest);
            if (value < range.lowest || value > range.highest) {
                return words.arg(range.lowest).arg(range.highest);
            }
        }
        return {};
    }

    void refresh() {
        const QString wrong = problem();
        sexes_->choose(std::ranges::find(kSexes, sex_) - kSexes.begin());
        apply_->setEnabled(wrong.isEmpty());
        apply_->setChecked(wrong.isEmpty());
        message_->setColour(wrong.isEmpty() ? theme::kMutedText : theme::kText);
        message_->setText(wrong.isEmpty() ? tr("Leave empty what is not known.") : wrong);
    }

    void apply() {
        const std::optional<double> age = age_->value();
        applied_(
            {age ? std::optional(qRound(*age)) : std::nullopt, sex_, height_->value(), weight_->value()});
    }

    std::function<void(const Physique&)> applied_;
    std::optional<Sex> sex_;
    Keypad* keypad_ = new Keypad([this](NumberField& /*field*/) { refresh(); });
    NumberField* age_ = keypad_->addField(tr("Age, years"));
    NumberField* height_ = keypad_->addField(tr("Height, cm"));
    NumberField* weight_ = keypad_->addField(tr("Weight, kg"));
    ButtonRow* sexes_ = new ButtonRow;
    Label* message_ = new Label;
    Button* apply_ = new Button(tr("Apply"), [this] { apply(); });
};

} // namespace

QWidget* newPhysiqueForm(const Physique& known, bool ageIsFixed, std::function<void(const Physique&)> applied,
                         const std::function<void()>& cancelled) {
    return new PhysiqueForm(known, ageIsFixed, std::move(applied), cancelled);
}

} // namespace pulseward
