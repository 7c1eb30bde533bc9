#pragma once

#include "models/review/background_job.h"
#include "views/review/stay_page.h"

class QProgressBar;
class QStackedWidget;

namespace pulseward {

class NoticeBar;
class StayListPage;

/// The clinician's review desk: the list of stays, and one stay or recording at a time.
class ReviewWindow : public QWidget {
    Q_OBJECT

public:
    ReviewWindow(const QString& dataFolder, const Settings& settings);
    ~ReviewWindow() override;

    /// Ends in opened() or openFailed(), unless the user cancels it or opens something else.
    void open(const RecordRequest& request);
    /// Where nobody is there to be asked, a CSV file without a rate fails to open.
    void setAttended(bool attended) { attended_ = attended; }
    /// Null while no stay is open.
    Review* review();

signals:
    /// The list of stays has been read.
    void listed();
    void opened(const QStringList& warnings);
    void openFailed(const QString& error);
    void openCancelled();
    /// The desk is in that language now. Whoever made it keeps the choice.
    void languageChosen(pulseward::ScreenLanguage language);

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    void addPages();
    void changeLanguage(ScreenLanguage language);
    void chooseRecord();
    QWidget* newWaitingPage();
    void chooseFiles(const QString& title, const QStringList& filters);
    void openFiles(const QStringList& files);
    void askForRate(const RecordRequest& request);
    /// Returns false if it cannot be read, and then leaves what is shown.
    bool showStay(const RecordRequest& request, std::shared_ptr<ScratchStay> scratch, bool sameView);
    void announceOpened(const QStringList& warnings);
    void showKept(const QString& path);
    void showPage();
    void fail(const QString& error);
    void cancel();
    /// Asks first if that would lose a note that is being typed.
    void leaveStayFor(const std::function<void()>& action);
    void closeStay();

    StayPage::Desk desk_;
    bool attended_ = true;
    QString lastFolder_;
    NoticeBar* notices_ = nullptr;
    QStackedWidget* pages_;
    StayListPage* list_ = nullptr;
    LineLabel* waitingFor_ = nullptr;
    QProgressBar* progress_ = nullptr;
    QWidget* waiting_ = nullptr;
    std::unique_ptr<StayPage> stay_;
    BackgroundJob job_;
};

} // namespace pulseward
