#include "views/review/what_if_form.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>
#include <QStackedWidget>

namespace pulseward {
namespace {

using Field = AlarmSetting::Field;

constexpr int kLongestNumber = 8;
constexpr int kOptionWidth = 104;
/// The places in a switch's list.
constexpr int kAsItWas = 0;
constexpr int kOn = 1;

bool exists(AlarmSetting setting) {
    const bool isHigh = setting.field == Field::HighInner || setting.field == Field::HighOuter;
    return setting.field == Field::Adaptive ? canAdapt(setting.vital)
                                            : !isHigh || setting.vital != Vital::Spo2;
}

QLabel* newMutedLabel(const QString& text) {
    auto* label = new QLabel(text);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

} // namespace

bool WhatIfForm::Box::isFilled() const {
    return number != nullptr ? !number->text().trimmed().isEmpty() : choice->currentIndex() != kAsItWas;
}

WhatIfForm::WhatIfForm(const Settings& settings, std::function<void()> edited, std::function<void()> entered)
    : words_(settings), edited_(std::move(edited)), entered_(std::move(entered)), tabRow_(new QHBoxLayout),
      pages_(new QStackedWidget) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addLayout(tabRow_);
    column->addWidget(pages_);
    addVitalsPage(tr("Limits"), {Field::LowOuter, Field::LowInner, Field::HighInner, Field::HighOuter});
    addVitalsPage(tr("Delays"), {Field::InnerDelay, Field::OuterDelay, Field::Adaptive});
    addOptionsPage();
    tabs_.front().first->setChecked(true);
}

QGridLayout& WhatIfForm::addPage(const QString& title) {
    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    auto* grid = new QGridLayout;
    grid->setSpacing(4);
    column->setContentsMargins(0, 0, 2, 0);
    column->addLayout(grid);
    column->addStretch();
    auto* scroller = new QScrollArea;
    scroller->setWidgetResizable(true);
    scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setWidget(page);
    pages_->addWidget(scroller);

    auto* tab = new QPushButton(title);
    tab->setAccessibleName(title);
    tab->setCheckable(true);
    tab->setAutoExclusive(true);
    connect(tab, &QPushButton::toggled, this, [this, scroller](bool chosen) {
        if (chosen) {
            pages_->setCurrentWidget(scroller);
        }
    });
    tabRow_->addWidget(tab);
    tabs_.emplace_back(tab, title);
    return *grid;
}

void WhatIfForm::addVitalsPage(const QString& title, std::initializer_list<Field> fields) {
    QGridLayout& grid = addPage(title);
    const bool ofLimits = *fields.begin() == Field::LowOuter;
    int column = 1;
    for (const Field field : fields) {
        const QString unit = ofLimits ? QString() : words_.unit({field});
        const QString caption = SettingWords::caption(field);
        QLabel* heading = newMutedLabel(unit.isEmpty() ? caption : tr("%1 (%2)").arg(caption, unit));
        heading->setWordWrap(true);
        heading->setAlignment(Qt::AlignHCenter | Qt::AlignBottom);
        grid.addWidget(heading, 0, column);
        grid.setColumnStretch(column++, 1);
    }
    int row = 1;
    for (const Vital vital : kLimitedVitals) {
        auto* name = new QHBoxLayout;
        name->addWidget(new QLabel(Formatter::name(vital)));
        name->addWidget(newMutedLabel(ofLimits ? words_.unit({Field::LowOuter, vital}) : QString()), 1);
        grid.addLayout(name, row, 0);
        column = 1;
        for (const Field field : fields) {
            if (exists({field, vital})) {
                grid.addWidget(addBox({field, vital}), row, column);
            }
            ++column;
        }
        ++row;
    }
}

void WhatIfForm::addOptionsPage() {
    QGridLayout& grid = addPage(tr("Options"));
    grid.setColumnStretch(0, 1);
    grid.setColumnMinimumWidth(1, kOptionWidth);
    int row = 0;
    for (const Field field :
         {Field::BradycardiaBelow, Field::TachycardiaAbove, Field::VtachAbove, Field::OnApnea,
          Field::ApneaAfter, Field::OnImmobility, Field::ImmobileAfter, Field::OnFall, Field::OnConvulsion,
          Field::OnGettingUp, Field::OnLyingDown, Field::WalkingPressureRise, Field::WalkingHeartRateRise}) {
        auto* caption = new QLabel(SettingWords::caption(field));
        caption->setWordWrap(true);
        grid.addWidget(caption, row, 0);
        grid.addWidget(addBox({field}), row, 1);
        grid.addWidget(newMutedLabel(words_.unit({field})), row++, 2);
    }
    QLabel* always = newMutedLabel(tr("Asystole, fibrillation and no pulse are always on."));
    always->setWordWrap(true);
    grid.addWidget(always, row, 0, 1, -1);
}

QWidget* WhatIfForm::addBox(AlarmSetting setting) {
    Box& box = boxes_.emplace_back(Box{setting, pages_->count() - 1});
    QWidget* widget = nullptr;
    if (SettingWords::isSwitch(setting.field)) {
        widget = box.choice = new QComboBox;
        box.choice->addItems({QString(), tr("On"), tr("Off")});
        connect(box.choice, &QComboBox::currentIndexChanged, this, [this] { showEdit(); });
    } else {
        widget = box.number = new QLineEdit;
        box.number->setMaxLength(kLongestNumber);
        // Centred text would hide the grey value while the box has the focus.
        box.number->setAlignment(Qt::AlignRight);
        connect(box.number, &QLineEdit::textChanged, this, [this] { showEdit(); });
        connect(box.number, &QLineEdit::returnPressed, this, [this] { entered_(); });
    }
    widget->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    widget->setAccessibleName(SettingWords::name(setting));
    return widget;
}

void WhatIfForm::setSetups(std::vector<AlarmSetup> setups) {
    setups_ = std::move(setups);
    for (const Box& box : boxes_) {
        QStringList values;
        for (const AlarmSetup& setup : setups_) {
            values << words_.number(box.setting, valueOf(box.setting, setup));
        }
        values.removeDuplicates();
        const QString was = values.size() == 1 ? values.first() : tr("varied");
        const QString tip = tr("At the bed: %1 %2").arg(values.join(tr(", then ")), words_.unit(box.setting));
        if (box.number != nullptr) {
            box.number->setPlaceholderText(was);
            box.number->setToolTip(tip);
        } else {
            box.choice->setItemText(kAsItWas, values.size() == 1 ? tr("Was %1").arg(was) : tr("Varied"));
            box.choice->setToolTip(tip);
        }
    }
}

void WhatIfForm::clear() {
    for (const Box& box : boxes_) {
        if (box.number != nullptr) {
            box.number->clear();
        } else {
            box.choice->setCurrentIndex(kAsItWas);
        }
    }
}

void WhatIfForm::showEdit() {
    std::vector<int> filled(tabs_.size());
    for (const Box& box : boxes_) {
        filled[static_cast<std::size_t>(box.page)] += box.isFilled() ? 1 : 0;
        QWidget* widget = box.number != nullptr ? static_cast<QWidget*>(box.number) : box.choice;
        if (const QString look =
                box.isFilled() ? "QLineEdit, QComboBox { border-color: palette(text); }" : "";
            look != widget->styleSheet()) {
            widget->setStyleSheet(look);
        }
    }
    for (std::size_t i = 0; i < tabs_.size(); ++i) {
        const auto& [tab, title] = tabs_[i];
        tab->setText(filled[i] == 0 ? title : tr("%1 (%2)").arg(title).arg(filled[i]));
    }
    edited_();
}

WhatIfForm::Draft WhatIfForm::draft() const {
    Draft draft;
    for (const Box& box : boxes_) {
        if (!box.isFilled()) {
            continue;
        }
        const SettingWords::Parsed parsed =
            box.number != nullptr ? words_.parse(box.setting, box.number->text())
                                  : SettingWords::Parsed{box.choice->currentIndex() == kOn ? 1.0 : 0.0};
        if (!parsed.problem.isEmpty()) {
            return {.problem = parsed.problem};
        }
        draft.changes[box.setting] = parsed.value;
    }
    for (const AlarmSetup& setup : setups_) {
        const Limits limits = withChanges(setup, draft.changes).limits;
        for (const Vital vital : kLimitedVitals) {
            if (const QString problem = words_.problemWith(vital, limits[vital]); !problem.isEmpty()) {
                return {.problem = problem,
                        .problemFrom = &setup == &setups_.front() ? std::nullopt : std::optional(setup.time)};
            }
        }
    }
    return draft;
}

} // namespace pulseward
