// The pages that list what people have written and done in this stay.

#include "models/storage/stay_reader.h"
#include "views/bedside/page.h"
#include "views/bedside/pages.h"
#include "views/bedside/stay_query.h"
#include "views/widgets/keyboard.h"
#include "views/widgets/pager.h"
#include "views/widgets/text_list.h"

#include <QBoxLayout>
#include <QLocale>

#include <algorithm>
#include <utility>

namespace pulseward {
namespace {

/// A list from the stay, the latest first.
class JournalPage : public Page {
    Q_DECLARE_TR_FUNCTIONS(JournalPage)

protected:
    JournalPage(const PageContext& context, const QString& name)
        : Page(context.bed, context.settings, 1s), list_(new TextList(name)) {
        setLayout(newColumn());
        layout()->addWidget(overview_);
        QBoxLayout* column = newColumn();
        overview_->setLayout(column);
        column->addWidget(list_, 1);
        column->addLayout(actions_);
        actions_->addWidget(list_->pager(), 3);
        list_->setEntries({},
                          isRecorded() ? tr("Reading the stay…") : tr("This stay is not being recorded."));
    }

    static QString headingOf(const StayReader& stay, Instant time, const QString& who) {
        return tr("%1  ·  %2")
            .arg(QLocale().toString(stay.info().clock.wallTime(time), tr("d MMM HH:mm:ss")),
                 who.isEmpty() ? tr("No badge") : who);
    }

    /// How to read the list, and then show it.
    virtual StayQuery::Read reading() = 0;
    virtual void showFailure(const QString& words) { list_->setEntries({}, words); }

    bool isRecorded() const { return !bed().stayPath().isEmpty(); }
    QWidget& overview() const { return *overview_; }
    TextList& list() const { return *list_; }
    QBoxLayout& actions() const { return *actions_; }

private:
    void refresh() override {
        if (isRecorded() && !query_.isBusy()) {
            query_.ask(bed().stayPath(), reading());
        }
    }

    QWidget* overview_ = new QWidget;
    TextList* list_;
    QBoxLayout* actions_ = newRow();
    StayQuery query_{
        [this](const QString& error) { showFailure(tr("The stay cannot be read: %1").arg(error)); }};
};

class LogPage : public JournalPage {
    Q_DECLARE_TR_FUNCTIONS(LogPage)

public:
    explicit LogPage(const PageContext& context) : JournalPage(context, tr("Who did what")) {}

private:
    StayQuery::Read reading() override {
        return [this, format = format()](const StayReader& stay) {
            QList<TextList::Entry> entries;
            for (const LogEntry& entry : stay.log()) {
                entries.prepend({headingOf(stay, entry.time, entry.who), format.phrase(entry.what)});
            }
            return [this, entries] { list().setEntries(entries, tr("Nothing has been done so far.")); };
        };
    }
};

class NotesPage : public JournalPage {
    Q_DECLARE_TR_FUNCTIONS(NotesPage)

public:
    explicit NotesPage(const PageContext& context) : JournalPage(context, tr("Notes of this stay")) {
        auto* add = new Button(
            tr("Add note"), [this] { openKeyboard(); }, "plus");
        add->setEnabled(isRecorded());
        actions().addWidget(add, 1);
    }

private:
    void openKeyboard() {
        overview().hide();
        keyboard_ = newKeyboard({.title = tr("A note cannot be changed later"),
                                 .done = [this](const QString& text) { closeKeyboard(text.trimmed()); },
                                 .cancelled = [this] { closeKeyboard({}); }});
        layout()->addWidget(keyboard_);
        rescale(*this);
    }

    void closeKeyboard(const QString& text) {
        setFocus(); // Otherwise it passes to a button, which a stray key would press.
        keyboard_->hide();
        keyboard_->deleteLater();
        overview().show();
        if (!text.isEmpty()) {
            unsaved_.push_back({bed().now(), {}, text});
            bed().addNote(text);
            showNotes();
        }
    }

    StayQuery::Read reading() override {
        return [this](const StayReader& stay) {
            const std::vector<Note> notes = stay.notes();
            QList<TextList::Entry> entries;
            for (const Note& note : notes) {
                entries.prepend({headingOf(stay, note.time, note.author), note.text});
            }
            return [this, notes, entries] {
                std::erase_if(unsaved_, [&](const Note& typed) {
                    return std::ranges::any_of(notes, [&](const Note& note) {
                        return note.text == typed.text && note.time > typed.time - kTickLength;
                    });
                });
                saved_ = entries;
                showNotes();
            };
        };
    }

    void showFailure(const QString& words) override {
        saved_ = {{tr("Notes are missing here"), words}};
        showNotes();
    }

    void showNotes() {
        QList<TextList::Entry> entries = saved_;
        for (const Note& note : unsaved_) {
            entries.prepend({tr("NOT SAVED YET"), note.text});
        }
        list().setEntries(entries, tr("No notes so far."));
    }

    QWidget* keyboard_ = nullptr;
    QList<TextList::Entry> saved_;
    /// A note counts as saved only once it has been read back from the stay.
    std::vector<Note> unsaved_;
};

} // namespace

QWidget* newNotesPage(const PageContext& context) {
    return new NotesPage(context);
}

QWidget* newLogPage(const PageContext& context) {
    return new LogPage(context);
}

} // namespace pulseward
