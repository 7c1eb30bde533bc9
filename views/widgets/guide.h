#pragma once

#include <QWidget>

namespace pulseward {

/// A prompt in letters that a patient can read from the bed, beside a picture.
class Guide : public QWidget {
protected:
    Guide();

    /// An `urgent` detail, such as a countdown, is large; any other is an explanation.
    void setWords(const QString& prompt, const QString& detail, bool urgent);
    virtual void drawPicture(QPainter& painter, const QRect& box) const = 0;

    void paintEvent(QPaintEvent* event) override;

private:
    bool urgent_ = false;
};

} // namespace pulseward
