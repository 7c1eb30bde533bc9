#include "views/review/desk_parts.h"
#include "views/review/panels.h"
#include "views/review/vitals_model.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QPushButton>
#include <QTimer>

#include <algorithm>

namespace pulseward {
namespace {

constexpr std::array<std::chrono::seconds, 7> kIntervals{1s, 10s, 1min, 5min, 15min, 1h, 4h};
/// The first interval is the shortest that needs no more rows than this.
constexpr double kMostRowsAtFirst = 300;

class VitalsPanel : public StayPanel {
    Q_DECLARE_TR_FUNCTIONS(VitalsPanel)

public:
    VitalsPanel(Review& review, const Settings& settings) : StayPanel(review, settings) {
        interval_->setAccessibleName(tr("Interval"));
        for (const std::chrono::seconds interval : kIntervals) {
            interval_->addItem(tr("Every %1").arg(Formatter::duration(interval)));
        }
        interval_->setCurrentIndex(-1);
        QPushButton* copy = newDeskButton(tr("Copy"), [this] { table_->copyRows(); });
        copy->setToolTip(tr("Copies the selected rows, or all if none is selected"));
        auto* row = new QHBoxLayout;
        row->addWidget(interval_, 1);
        row->addWidget(copy);
        column().addLayout(row);
        column().addWidget(table_, 1);
        table_->setModel(model_);
        table_->horizontalHeader()->setStretchLastSection(true);
        table_->horizontalHeader()->setSectionsClickable(false);
        // With the table's selection, the heading would look at every row of three days on each repaint.
        table_->horizontalHeader()->setSelectionModel(new QItemSelectionModel(model_, this));
        setFocusProxy(table_);

        connect(interval_, &QComboBox::currentIndexChanged, this, [this](int index) {
            model_->setInterval(kIntervals.at(static_cast<std::size_t>(index)));
            fitColumns();
            follow();
        });
        connect(table_, &QAbstractItemView::pressed, this, &VitalsPanel::goTo);
        connect(table_, &QAbstractItemView::activated, this, &VitalsPanel::goTo);
        connect(table_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
                [this](const QModelIndex& current, const QModelIndex& before) {
                    // Getting the focus makes the first row current, which nobody has chosen.
                    if (before.isValid()) {
                        goTo(current);
                    }
                });
        connect(&review, &Review::spansChanged, this, &VitalsPanel::follow);
    }

private:
    void reload() override {
        if (interval_->currentIndex() < 0) {
            const auto* fitting = std::lower_bound(kIntervals.begin(), kIntervals.end() - 1,
                                                   stay().info().length / kMostRowsAtFirst);
            interval_->setCurrentIndex(static_cast<int>(fitting - kIntervals.begin()));
        }
        model_->grow();
        fitColumns();
        follow();
    }

    void fitColumns() {
        const auto widthOf = [this](const QString& text) {
            return fontMetrics().horizontalAdvance(text) + 14;
        };
        table_->setColumnWidth(0, widthOf(moment(stay().whole().to) + "00"));
        for (int column = 1; column < model_->columnCount(); ++column) {
            const Vital vital = VitalsModel::vitalOf(column);
            table_->setColumnWidth(
                column, widthOf(quantityOf(vital) == Quantity::MmHg ? "00.0/00.0 (00.0)" : "00000"));
            table_->setColumnHidden(column,
                                    isArterial(vital) && !findRole(stay().info().channels, Role::Arterial));
        }
    }

    void goTo(const QModelIndex& index) {
        if (index.isValid()) {
            leading_ = true;
            review().goTo(model_->timeOf(index.row()));
            leading_ = false;
        }
    }

    /// Scrolls to what the waveforms show, when that has changed.
    void follow() {
        const std::pair shown(review().detail(), interval_->currentIndex());
        if (isVisible() && std::exchange(followed_, shown) != shown && !leading_) {
            const int row = model_->rowNearest(shown.first.from + shown.first.length() / 2);
            // A table that has only just been shown or filled cannot scroll yet.
            QTimer::singleShot(0, this, [this, row] {
                table_->scrollTo(model_->index(row, 0), QAbstractItemView::PositionAtCenter);
            });
        }
    }

    VitalsModel* model_ = new VitalsModel(review(), format(), this);
    QComboBox* interval_ = new QComboBox;
    RowTable* table_ = new RowTable(tr("Vital signs"), 26);
    std::pair<TimeSpan, int> followed_{{}, -1};
    bool leading_ = false;
};

} // namespace

QWidget* newVitalsPanel(Review& review, const Settings& settings) {
    return new VitalsPanel(review, settings);
}

} // namespace pulseward
