#pragma once

#include "views/widgets/controls.h"

#include <optional>

namespace pulseward {

/// A number that is typed on a Keypad. It is checked while it takes the keys.
class NumberField : public Button {
public:
    explicit NumberField(const QString& caption);

    /// The first key after this replaces the value.
    void setValue(std::optional<double> value, int decimals);
    /// As typed, or exactly as it was set if it has not been typed in.
    std::optional<double> value() const;
    bool isEdited() const { return edited_; }
    /// Whether any further digit would be refused or take it past `highest`.
    bool isComplete(double highest) const;
    bool takesDecimals() const { return decimals_ > 0; }

    void beginEntry() { replaces_ = true; }
    /// A digit, '.', or '\b' to take the last one back.
    void type(char key);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void setDigits(const QString& digits);

    QString digits_;
    std::optional<double> given_;
    int decimals_ = 0;
    bool edited_ = false;
    bool replaces_ = true;
};

/// Digit keys that type into whichever of its fields was touched last.
class Keypad : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(Keypad)

public:
    /// `typed` is called after each key.
    explicit Keypad(std::function<void(NumberField&)> typed);

    /// The caller puts the field in a layout.
    NumberField* addField(const QString& caption);
    void select(NumberField* field);
    QSize sizeHint() const override;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    Button* addKey(const QString& text, char key, const QString& icon = {});

    std::function<void(NumberField&)> typed_;
    QList<Button*> keys_;
    Button* point_;
    NumberField* selected_ = nullptr;
};

} // namespace pulseward
