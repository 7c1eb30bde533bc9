#pragma once

#include <QWidget>

namespace pulseward {

class Pager;

/// Short texts under their headings, as many at a time as fit whole. They are shown as plain text.
class TextList : public QWidget {
public:
    struct Entry {
        QString heading;
        QString text;

        bool operator==(const Entry&) const = default;
    };

    explicit TextList(const QString& name);

    /// `whenEmpty` stands in their place if there are none.
    void setEntries(const QList<Entry>& entries, const QString& whenEmpty);
    /// For the caller to put in a layout.
    Pager* pager() const { return pager_; }

protected:
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void arrange();
    int rowHeight() const;

    QList<Entry> entries_;
    QList<Entry> shown_;
    QString whenEmpty_;
    Pager* pager_;
};

} // namespace pulseward
