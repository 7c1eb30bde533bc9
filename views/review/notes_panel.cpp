#include "views/review/notes_panel.h"

#include "devices/file_error.h"
#include "views/review/desk_parts.h"
#include "views/review/entry_list.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QShortcut>

namespace pulseward {

NotesPanel::NotesPanel(Review& review, const Settings& settings, const QString& author,
                       std::function<void(const Note&)> store)
    : StayPanel(review, settings), store_(std::move(store)),
      list_(new EntryList(tr("Notes so far"), EntryList::Detail::Wrapped,
                          [this, &review](int row) { review.goTo(list_->entries()[row].time); })),
      text_(new QPlainTextEdit), author_(new QLineEdit(author)),
      add_(newMainButton(tr("Add note"), [this] { add(); })), remark_(new Label) {
    text_->setAccessibleName(tr("New note"));
    text_->setPlaceholderText(tr("A note about the moment that the waveforms show"));
    text_->setTabChangesFocus(true);
    text_->setFixedHeight(84);
    author_->setAccessibleName(tr("Your name"));
    author_->setPlaceholderText(tr("Your name"));
    auto* row = new QHBoxLayout;
    row->addWidget(author_, 1);
    row->addWidget(add_);
    column().addWidget(list_, 1);
    column().addWidget(text_);
    column().addLayout(row);
    column().addWidget(remark_);
    setFocusProxy(text_);
    setRemark({});

    connect(text_, &QPlainTextEdit::textChanged, this, &NotesPanel::updateForm);
    connect(author_, &QLineEdit::textChanged, this, &NotesPanel::updateForm);
    connect(&review, &Review::spansChanged, this, &NotesPanel::updateForm);
    connect(author_, &QLineEdit::returnPressed, add_, &QPushButton::click);
    connect(new QShortcut(Qt::CTRL | Qt::Key_Return, this), &QShortcut::activated, add_, &QPushButton::click);
    updateForm();
}

void NotesPanel::setRemark(const QString& remark) {
    remark_->setColour(theme::kMutedText);
    remark_->setText(remark.isEmpty() ? tr("A note cannot be changed once it is added.") : remark);
}

bool NotesPanel::hasDraft() const {
    return !text_->toPlainText().trimmed().isEmpty();
}

void NotesPanel::takeDraftFrom(const NotesPanel& other) {
    text_->setPlainText(other.text_->toPlainText());
    author_->setText(other.author_->text());
}

void NotesPanel::reload() {
    QList<ListEntry> entries;
    for (const Note& note : stay().notes()) {
        QString title = note.author.isEmpty() ? tr("No badge") : note.author;
        if (note.written.isValid()) {
            title = tr("%1, %2").arg(title, StayWords::dateAndTime(note.written));
        }
        entries.append({note.time, moment(note.time), title, note.text});
    }
    list_->setEntries(entries, tr("No notes so far."));
}

Instant NotesPanel::shownTime() const {
    return review().detail().from + review().detail().length() / 2;
}

void NotesPanel::updateForm() {
    add_->setText(tr("Add at %1").arg(moment(shownTime())));
    add_->setEnabled(hasDraft() && !author_->text().trimmed().isEmpty());
}

void NotesPanel::add() {
    try {
        store_({shownTime(), author_->text().trimmed(), text_->toPlainText().trimmed(),
                QDateTime::currentDateTime()});
    } catch (const FileError& error) {
        remark_->setColour(theme::kText);
        remark_->setText(tr("The note was not added. %1").arg(error.what()));
        return;
    }
    text_->clear();
    setRemark({});
    review().refresh();
}

} // namespace pulseward
