#pragma once

#include "views/review/panels.h"

class QLineEdit;
class QPlainTextEdit;
class QPushButton;

namespace pulseward {

class EntryList;
class Label;

/// The stay's notes, and a form for one about the moment in the middle of the waveforms.
class NotesPanel : public StayPanel {
    Q_DECLARE_TR_FUNCTIONS(NotesPanel)

public:
    /// If `store` throws FileError, the note stays in the form.
    NotesPanel(Review& review, const Settings& settings, const QString& author,
               std::function<void(const Note&)> store);

    /// A line under the form.
    void setRemark(const QString& remark);
    /// Whether a note has been typed and not added.
    bool hasDraft() const;
    void takeDraftFrom(const NotesPanel& other);

private:
    void reload() override;
    Instant shownTime() const;
    void updateForm();
    void add();

    std::function<void(const Note&)> store_;
    EntryList* list_;
    QPlainTextEdit* text_;
    QLineEdit* author_;
    QPushButton* add_;
    Label* remark_;
};

} // namespace pulseward
