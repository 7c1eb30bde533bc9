#include "views/review/desk_parts.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QProgressDialog>
#include <QPushButton>
#include <QScrollArea>

#include <algorithm>

namespace pulseward {
namespace {

QPixmap iconPicture(const QString& name, const QColor& colour) {
    constexpr int kSide = 48;
    QPixmap picture(kSide, kSide);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    drawIcon(painter, picture.rect(), name, colour);
    return picture;
}

} // namespace

QIcon deskIcon(const QString& name, const QColor& colour) {
    QIcon icon(iconPicture(name, colour));
    icon.addPixmap(iconPicture(name, theme::kBackground), QIcon::Normal, QIcon::On);
    return icon;
}

QPushButton* newDeskButton(const QString& text, const std::function<void()>& action, const QString& icon) {
    auto* button = new QPushButton(text);
    button->setAccessibleName(text);
    if (!icon.isEmpty()) {
        button->setIcon(deskIcon(icon));
    }
    QObject::connect(button, &QPushButton::clicked, button, action);
    return button;
}

QPushButton* newMainButton(const QString& text, const std::function<void()>& action, const QString& icon) {
    QPushButton* button = newDeskButton(text, action);
    button->setProperty("primary", true);
    if (!icon.isEmpty()) {
        button->setIcon(deskIcon(icon, theme::kBackground));
    }
    return button;
}

QLabel* newResearchNotice() {
    auto* notice =
        new Label(QCoreApplication::translate("Desk", "Research software,\nnot a certified medical device"));
    notice->setWordWrap(false);
    notice->setFont(theme::font(11));
    notice->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    return notice;
}

QString literalTip(const QString& text) {
    return text.isEmpty() ? QString() : "<p style='white-space:pre-wrap'>" + text.toHtmlEscaped() + "</p>";
}

QString clipboardCell(const QString& text) {
    const QString line = text.simplified();
    return !line.isEmpty() && QStringView(u"=+-@\"").contains(line[0]) ? '\'' + line : line;
}

LineLabel::LineLabel(const QFont& font, const QColor& colour) : Label({}, colour) {
    setFont(font);
    setWordWrap(false);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

void LineLabel::setLine(const QString& text) {
    setText(text.simplified());
    setToolTip(literalTip(text));
}

void LineLabel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    drawLine(painter, rect(), alignment() & Qt::AlignHorizontal_Mask, text());
}

RowTable::RowTable(const QString& name, int rowHeight) {
    setAccessibleName(name);
    setSelectionBehavior(SelectRows);
    setShowGrid(false);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(rowHeight);
    horizontalHeader()->setHighlightSections(false);
}

void RowTable::copyRows() const {
    std::vector<bool> chosen(static_cast<std::size_t>(model()->rowCount()),
                             !selectionModel()->hasSelection());
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        std::fill_n(chosen.begin() + range.top(), range.height(), true);
    }
    QString text;
    const auto addLine = [&](const auto& cell) {
        for (int column = 0; column < model()->columnCount(); ++column) {
            if (!isColumnHidden(column)) {
                text += clipboardCell(cell(column).toString()) + '\t';
            }
        }
        text.back() = '\n';
    };
    // It shows itself only if the copy takes long, and then keeps the window alive.
    constexpr int kShownAfterMs = 500;
    constexpr int kRowsAtATime = 500;
    QProgressDialog progress(QCoreApplication::translate("Desk", "Copying the rows…"),
                             QCoreApplication::translate("Desk", "Cancel"), 0,
                             static_cast<int>(chosen.size()), window());
    progress.setWindowModality(Qt::WindowModal);
    progress.setMinimumDuration(kShownAfterMs);
    addLine([&](int column) { return model()->headerData(column, Qt::Horizontal); });
    for (int row = 0; row < std::ssize(chosen); ++row) {
        if (chosen[static_cast<std::size_t>(row)]) {
            addLine([&](int column) { return model()->index(row, column).data(); });
        }
        if (row % kRowsAtATime == 0) {
            progress.setValue(row);
        }
        if (progress.wasCanceled()) {
            return;
        }
    }
    QApplication::clipboard()->setText(text);
}

void RowTable::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Copy)) {
        copyRows();
    } else {
        QTableView::keyPressEvent(event);
    }
}

NoticeBar::NoticeBar() {
    setObjectName("notices");
    setStyleSheet(QString("#notices { background: %1; border: 1px solid %2; border-radius: 8px; }"
                          "QScrollArea, QLabel { background: transparent; }")
                      .arg(theme::kPanel.name(), theme::kMutedText.name()));
    text_->setAccessibleName(tr("Notices"));
    text_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* scroller = new QScrollArea;
    scroller->setWidget(text_);
    scroller->setWidgetResizable(true);
    scroller_ = scroller;
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(12, 4, 4, 4);
    row->addWidget(scroller, 1);
    row->addWidget(newDeskButton(tr("Dismiss"), [this] { clear(); }));
    hide();
}

void NoticeBar::add(const QString& notice) {
    constexpr int kMostLines = 4;
    if (notices_.contains(notice)) {
        return;
    }
    notices_ << notice;
    text_->setText(notices_.join('\n'));
    scroller_->setFixedHeight(std::min(static_cast<int>(notices_.size()) + 1, kMostLines) *
                              text_->fontMetrics().lineSpacing());
    show();
}

void NoticeBar::clear() {
    notices_.clear();
    text_->clear();
    hide();
}

} // namespace pulseward
