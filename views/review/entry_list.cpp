#include "views/review/entry_list.h"

#include "views/review/desk_parts.h"

#include <QKeyEvent>
#include <QPainter>
#include <QStyledItemDelegate>

namespace pulseward {
namespace {

constexpr int kPad = 8;
constexpr int kIndent = 16;
constexpr int kLine = 19;
constexpr int kWrapped = Qt::TextWordWrap;

class EntryPainter : public QStyledItemDelegate {
public:
    EntryPainter(EntryList& list, EntryList::Detail detail)
        : QStyledItemDelegate(&list), list_(list), wraps_(detail == EntryList::Detail::Wrapped) {}

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        // The width that is left if a scroll bar appears.
        const QRect room(0, 0, list_.width() - 2 * kIndent - kPad, 0);
        const QString& detail = list_.entries()[index.row()].detail;
        const int height =
            wraps_ ? option.fontMetrics.boundingRect(room, flags(detail), detail).height() : kLine;
        return {0, 2 * kPad + kLine + height};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const ListEntry& entry = list_.entries()[index.row()];
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(Qt::NoPen);
        if (option.state.testFlag(QStyle::State_Selected)) {
            painter->setBrush(theme::kButton);
            painter->drawRoundedRect(option.rect, kPad, kPad);
        } else if (index.row() > 0) {
            painter->fillRect(option.rect.x() + kIndent, option.rect.y(),
                              option.rect.width() - kIndent - kPad, 1, theme::kRule);
        }
        QRect box = option.rect.adjusted(kIndent, kPad, -kPad, -kPad);
        if (entry.mark.isValid()) {
            painter->setBrush(entry.mark);
            painter->drawRoundedRect(option.rect.x() + 6, box.top(), 3, box.height(), 1, 1);
        }
        QRect line(box.topLeft(), QSize(box.width(), kLine));
        painter->setFont(option.font);
        painter->setPen(theme::kMutedText);
        line.setRight(line.right() - drawLine(*painter, line, Qt::AlignRight, entry.when) - kPad);
        box.setTop(line.bottom() + 1);
        if (wraps_) {
            painter->setPen(theme::kText);
            painter->drawText(box, flags(entry.detail), entry.detail);
            painter->setPen(theme::kMutedText);
        } else {
            drawLine(*painter, box, Qt::AlignLeft, list_.entryModel().detail(index.row()));
            painter->setPen(theme::kText);
        }
        painter->setFont(theme::font(13, QFont::DemiBold));
        drawLine(*painter, line, Qt::AlignLeft, entry.title);
        painter->restore();
    }

private:
    /// A word too long for a line must not be cut off.
    int flags(const QString& detail) const {
        const int room = list_.width() - 2 * kIndent - kPad;
        return list_.fontMetrics().boundingRect({0, 0, room, 0}, kWrapped, detail).width() > room
                   ? static_cast<int>(Qt::TextWrapAnywhere)
                   : kWrapped;
    }

    EntryList& list_;
    bool wraps_;
};

} // namespace

void EntryModel::setEntries(QList<ListEntry> entries) {
    const int before = rowCount();
    const int after = static_cast<int>(entries.size());
    if (after < before) {
        beginRemoveRows({}, after, before - 1);
        entries_.resize(after);
        endRemoveRows();
    } else if (after > before) {
        beginInsertRows({}, before, after - 1);
        entries_ += entries.mid(before);
        endInsertRows();
    }
    if (entries != entries_) {
        entries_ = std::move(entries);
        emit dataChanged(index(0), index(after - 1));
    }
}

int EntryModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(entries_.size());
}

QVariant EntryModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const ListEntry& entry = entries_[index.row()];
    // This is what Ctrl+C copies, and what a screen reader says.
    if (role == Qt::DisplayRole) {
        return QStringList{entry.when, clipboardCell(entry.title), clipboardCell(detail(index.row()))}.join(
            '\t');
    }
    return role == Qt::ToolTipRole ? literalTip(entry.title + '\n' + detail(index.row())) : QVariant();
}

EntryList::EntryList(const QString& name, Detail detail, std::function<void(int)> chosen)
    : chosen_(std::move(chosen)) {
    setAccessibleName(name);
    setModel(model_);
    setItemDelegate(new EntryPainter(*this, detail));
    setUniformItemSizes(detail == Detail::OneLine);
    setWordWrap(detail == Detail::Wrapped);
    setResizeMode(Adjust);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(this, &QAbstractItemView::pressed, this,
            [this](const QModelIndex& index) { chosen_(index.row()); });
    connect(model_, &QAbstractItemModel::dataChanged, this, [this] { scheduleDelayedItemsLayout(); });
}

void EntryList::setEntries(QList<ListEntry> entries, const QString& whenEmpty) {
    whenEmpty_ = whenEmpty;
    setAccessibleDescription(entries.isEmpty() ? whenEmpty : QString());
    model_->setEntries(std::move(entries));
    viewport()->update();
}

void EntryList::selectRow(int row) {
    selectionModel()->setCurrentIndex(model_->index(row), QItemSelectionModel::ClearAndSelect);
    if (row < 0) {
        clearSelection();
    }
}

void EntryList::keyPressEvent(QKeyEvent* event) {
    const QModelIndex before = currentIndex();
    QListView::keyPressEvent(event);
    const bool confirmed = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (currentIndex().isValid() && (confirmed || currentIndex() != before)) {
        chosen_(currentIndex().row());
    }
}

void EntryList::paintEvent(QPaintEvent* event) {
    QListView::paintEvent(event);
    if (entries().isEmpty()) {
        QPainter painter(viewport());
        painter.setPen(theme::kMutedText);
        painter.drawText(viewport()->rect().adjusted(kIndent, 0, -kIndent, 0), Qt::AlignCenter | kWrapped,
                         whenEmpty_);
    }
}

} // namespace pulseward
