#pragma once

#include "models/review/background_job.h"
#include "models/settings.h"
#include "views/review/desk_parts.h"
#include "views/review/stay_list_model.h"

class QLineEdit;

namespace pulseward {

/// The stays of a data folder, kept up to date while they are in view.
class StayListPage : public QWidget {
    Q_OBJECT

public:
    StayListPage(QString dataFolder, ScreenLanguage language);

signals:
    /// The folder has been read, or could not be.
    void listed();
    void stayChosen(const QString& path);
    void filesWanted();
    void languageChosen(pulseward::ScreenLanguage language);

protected:
    void showEvent(QShowEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    /// The down arrow leads from the search to the list.
    void keyPressEvent(QKeyEvent* event) override;

private:
    void setUpTable();
    QWidget* newEmptyState();
    QWidget* newLanguageButton(ScreenLanguage language);
    void reload();
    void take(std::vector<ListedStay> stays);
    void showRows();
    void choose(const QModelIndex& index);

    QString dataFolder_;
    StayListModel stays_;
    StaySearch found_{stays_};
    QLineEdit* search_;
    RowTable* table_;
    Label* count_ = new Label;
    Label* emptyTitle_ = new Label({}, theme::kText);
    Label* emptyAdvice_ = new Label;
    QWidget* empty_;
    BackgroundJob job_;
};

} // namespace pulseward
