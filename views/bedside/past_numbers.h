#pragma once

#include "views/widgets/formatter.h"

#include <QWidget>

namespace pulseward {

/// A table of the numbers and the limits at some moment of the past. It is small and without colour, so that
/// it cannot be taken for the present numbers.
class PastNumbers : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(PastNumbers)

public:
    PastNumbers();

    /// What is absent was not recorded.
    void setNumbers(const std::optional<Vitals>& vitals, const std::optional<Limits>& limits,
                    const Formatter& format);
    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    /// The captions, and then the same cells for each vital sign.
    QList<QStringList> table_;
};

} // namespace pulseward
