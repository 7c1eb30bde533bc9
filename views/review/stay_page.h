#pragma once

#include "models/review/record_request.h"
#include "models/review/review.h"
#include "models/review/scratch_stay.h"
#include "models/settings.h"

#include <QWidget>

#include <memory>

class QBoxLayout;

namespace pulseward {

class Label;
class LineLabel;
class NotesPanel;
class PanelDock;

/// One stay on the desk: its header, its timeline and the panels. It follows a stay that is being written.
class StayPage : public QWidget {
    Q_OBJECT

public:
    /// What outlasts a page.
    struct Desk {
        QString dataFolder;
        Settings settings{};
        /// Who wrote the last note.
        QString author{};
    };

    /// With a `scratch`, that is what is shown. Throws FileError.
    StayPage(Desk& desk, RecordRequest request, std::shared_ptr<ScratchStay> scratch, QWidget* parent);
    ~StayPage() override;

    Review& review() { return review_; }
    const RecordRequest& request() const { return request_; }
    /// Whether a note has been typed and not added.
    bool hasDraft() const;
    /// Shows the times, the panel and the unfinished note that `other` shows.
    void takeOverFrom(const StayPage& other);

signals:
    void backWanted();
    void cuffFileWanted();
    /// The scratch stay has been copied to the data folder, and should be shown from there.
    void kept(const QString& path);
    void failed(const QString& error);

private:
    QBoxLayout* newHeader();
    void addPanels();
    void showInfo();
    /// Where notes go. Throws FileError.
    QString lastingPath();
    void store(const Note& note);
    void keep();

    Desk& desk_;
    RecordRequest request_;
    std::shared_ptr<ScratchStay> scratch_;
    QString keptPath_;
    Review review_;
    /// Holds all that refers to the review, so that it goes first.
    std::unique_ptr<QWidget> body_;
    LineLabel* title_ = nullptr;
    LineLabel* summary_ = nullptr;
    Label* origin_ = nullptr;
    PanelDock* dock_ = nullptr;
    NotesPanel* notes_ = nullptr;
    int notesNumber_ = 0;
};

} // namespace pulseward
