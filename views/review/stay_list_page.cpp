#include "views/review/stay_list_page.h"

#include "views/widgets/language.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QShortcut>
#include <QTimer>

namespace pulseward {
namespace {

constexpr auto kListEvery = 5s;
constexpr int kRowHeight = 40;
/// Narrower than this, the names would be cut short for the sake of the clinician's.
constexpr int kAllColumnsWidth = 1000;

} // namespace

StayListPage::StayListPage(QString dataFolder, ScreenLanguage language)
    : dataFolder_(std::move(dataFolder)), search_(new QLineEdit),
      table_(new RowTable(tr("Stays"), kRowHeight)), empty_(newEmptyState()) {
    auto* title = new Label(tr("Stays"), theme::kText);
    title->setFont(theme::font(22, QFont::DemiBold));
    count_->setWordWrap(false);
    search_->setAccessibleName(tr("Search"));
    search_->setPlaceholderText(tr("Search by name, ID, clinician, date or source"));
    search_->addAction(deskIcon("search", theme::kMutedText), QLineEdit::LeadingPosition);
    search_->setMaximumWidth(520);
    auto* header = new QHBoxLayout;
    header->setSpacing(2 * kDeskGap);
    header->addWidget(title);
    header->addWidget(search_, 100);
    header->addWidget(count_);
    header->addStretch(1);
    header->addWidget(newResearchNotice());
    header->addWidget(newLanguageButton(language));
    header->addWidget(newMainButton(
        tr("Open…"), [this] { emit filesWanted(); }, "folder"));
    header->addStrut(kRowHeight);
    auto* page = new QVBoxLayout(this);
    page->setContentsMargins({});
    page->addLayout(header);
    page->addWidget(table_, 1);
    page->addWidget(empty_, 1);
    empty_->hide();
    setUpTable();
    setFocusProxy(search_);

    connect(search_, &QLineEdit::textChanged, this, [this](const QString& text) {
        found_.setSearch(text);
        showRows();
    });
    connect(search_, &QLineEdit::returnPressed, this, [this] { choose(table_->currentIndex()); });
    connect(new QShortcut(QKeySequence::Find, this), &QShortcut::activated, this, [this] {
        search_->setFocus();
        search_->selectAll();
    });
    connect(&job_, &BackgroundJob::failed, this, [this](const QString& error) {
        stays_.setStays({});
        showRows();
        emptyTitle_->setText(tr("The stays cannot be listed"));
        emptyAdvice_->setText(error);
        emit listed();
    });
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &StayListPage::reload);
    timer->start(kListEvery);
}

QWidget* StayListPage::newLanguageButton(ScreenLanguage language) {
    auto* menu = new QMenu(this);
    menu->addAction(languageCaption())->setEnabled(false);
    for (const ScreenLanguage choice : kScreenLanguages) {
        QAction* action =
            menu->addAction(ownNameOf(choice), this, [this, choice] { emit languageChosen(choice); });
        action->setCheckable(choice == language);
        action->setChecked(choice == language);
    }
    auto* button = new QPushButton;
    connect(button, &QPushButton::clicked, menu,
            [menu, button] { menu->popup(button->mapToGlobal(button->rect().bottomLeft())); });
    button->setIcon(deskIcon("language", theme::kText));
    button->setAccessibleName(tr("Language"));
    button->setToolTip(tr("Language"));
    return button;
}

void StayListPage::setUpTable() {
    table_->setModel(&found_);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    table_->setSortingEnabled(true);
    table_->sortByColumn(StayListModel::kBegan, Qt::DescendingOrder);
    table_->setStyleSheet(QString("QTableView::item { padding: 0 8px; border-bottom: 1px solid %1; }"
                                  "QTableView::item:selected { background: %2; }"
                                  "QHeaderView::section { padding: 9px 11px; }")
                              .arg(theme::kRule.name(), theme::kButton.name()));
    table_->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    table_->horizontalHeader()->setStretchLastSection(true);
    connect(table_, &QAbstractItemView::activated, this, &StayListPage::choose);
    connect(&found_, &QAbstractItemModel::layoutChanged, this, &StayListPage::showRows, Qt::QueuedConnection);
}

QWidget* StayListPage::newEmptyState() {
    auto* empty = new QWidget;
    auto* column = new QVBoxLayout(empty);
    emptyTitle_->setFont(theme::font(20, QFont::DemiBold));
    emptyAdvice_->setFont(theme::font(14));
    auto* picture = new QLabel;
    picture->setPixmap(deskIcon("folder", theme::kMutedText).pixmap(48));
    column->addStretch(2);
    for (QLabel* label : std::initializer_list<QLabel*>{picture, emptyTitle_, emptyAdvice_}) {
        label->setAlignment(Qt::AlignCenter);
        column->addWidget(label);
    }
    column->addStretch(3);
    return empty;
}

void StayListPage::showEvent(QShowEvent* /*event*/) {
    reload();
}

void StayListPage::resizeEvent(QResizeEvent* /*event*/) {
    const bool wide = width() >= kAllColumnsWidth;
    count_->setVisible(wide);
    table_->setColumnHidden(StayListModel::kClinician, !wide);
    // In hundredths of the width. The last column takes the rest.
    const auto shares = wide ? std::array{19, 11, 12, 14, 9, 7, 18} : std::array{16, 10, 0, 20, 13, 11, 16};
    for (int column = 0; const int share : shares) {
        table_->setColumnWidth(column++, width() * share / 100);
    }
}

void StayListPage::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Down) {
        table_->setFocus();
    } else if (event->key() == Qt::Key_Escape) {
        search_->clear();
    } else {
        QWidget::keyPressEvent(event);
    }
}

void StayListPage::reload() {
    if (!isVisible() || job_.isRunning()) {
        return;
    }
    job_.start([this, folder = dataFolder_](const ReportProgress&) -> BackgroundJob::Finish {
        return [this, stays = listStays(folder)] { take(stays); };
    });
}

void StayListPage::take(std::vector<ListedStay> stays) {
    const QVariant chosen = table_->currentIndex().data(StayListModel::kPathRole);
    stays_.setStays(std::move(stays));
    for (int row = 0; row < found_.rowCount() && !table_->currentIndex().isValid(); ++row) {
        if (found_.index(row, 0).data(StayListModel::kPathRole) == chosen) {
            table_->selectRow(row);
        }
    }
    showRows();
    emit listed();
}

void StayListPage::showRows() {
    const int shown = found_.rowCount();
    table_->clearSpans();
    for (int row = 0; row < shown; ++row) {
        if (!found_.index(row, 0).data(StayListModel::kErrorRole).toString().isEmpty()) {
            table_->setSpan(row, StayListModel::kId, 1, StayListModel::kState - StayListModel::kId);
        }
    }
    if (!table_->selectionModel()->hasSelection()) {
        table_->setCurrentIndex(found_.index(0, 0));
    }
    table_->setVisible(shown > 0);
    empty_->setVisible(shown == 0);
    count_->setText(stays_.rowCount() == 0 ? QString() : tr("%1 of %2").arg(shown).arg(stays_.rowCount()));
    if (stays_.rowCount() > 0) {
        emptyTitle_->setText(tr("No stay matches"));
        emptyAdvice_->setText(
            tr("Try fewer words, or a date written as year-month-day. Esc clears the search."));
    } else {
        emptyTitle_->setText(tr("No stays yet"));
        emptyAdvice_->setText(
            tr("The bedside monitor records each stay in\n%1\n\nTo review a WFDB, EDF, BDF or CSV "
               "recording, or a stay from elsewhere,\ndrop it here or choose Open.")
                .arg(staysFolder(dataFolder_)));
    }
}

void StayListPage::choose(const QModelIndex& index) {
    if (index.isValid()) {
        emit stayChosen(index.data(StayListModel::kPathRole).toString());
    }
}

} // namespace pulseward
