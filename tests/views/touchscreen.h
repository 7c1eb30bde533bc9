#pragma once

#include "tests/support/patience.h"
#include "views/bedside/number_tile.h"
#include "views/widgets/theme.h"

#include <QLabel>
#include <QTest>

namespace pulseward {

/// Works a window as a user would: by touching what can be seen.
struct Touchscreen {
    virtual ~Touchscreen() = default;
    virtual const QWidget& screen() const = 0;

    QWidget* find(const QString& name, bool tile = false) const {
        for (QWidget* widget : screen().findChildren<QWidget*>()) {
            if (widget->isVisible() && widget->accessibleName() == name &&
                tile == (dynamic_cast<NumberTile*>(widget) != nullptr)) {
                return widget;
            }
        }
        return nullptr;
    }

    void touch(const QWidget* widget) const {
        QVERIFY(widget != nullptr);
        QTest::mouseClick(screen().windowHandle(), Qt::LeftButton, {},
                          widget->mapTo(&screen(), widget->rect().center()));
        QCoreApplication::processEvents();
    }

    /// What is not in view is looked for under More.
    void touch(const QStringList& names) const {
        for (const QString& name : names) {
            // A compact screen offers More only from the monitor.
            for (const char* step : {"More", "Monitor", "More"}) {
                if (find(name) == nullptr && find(step) != nullptr) {
                    touch(find(step));
                }
            }
            QVERIFY2(find(name) != nullptr, qPrintable(name));
            touch(find(name));
        }
    }

    void type(const QString& keys) const {
        for (const QChar key : keys) {
            touch({key == '.' ? QString("Decimal point") : QString(key)});
        }
    }

    QString wordsOf(const QString& name) const { return find(name)->accessibleDescription(); }
    QString tile(const QString& name) const { return find(name, true)->accessibleDescription(); }

    /// Whether these words are anywhere on the screen.
    bool shows(const QString& words) const {
        return std::ranges::any_of(screen().findChildren<QWidget*>(), [&](QWidget* widget) {
            const auto* label = qobject_cast<QLabel*>(widget);
            return widget->isVisible() &&
                   (label != nullptr ? label->text()
                                     : widget->accessibleName() + ' ' + widget->accessibleDescription())
                       .contains(words);
        });
    }

    QRect placeOf(const QWidget* widget) const {
        return {widget->mapTo(&screen(), QPoint()), widget->size()};
    }
};

/// The first thing on the screen that is too small to touch, cut off, or on top of another.
inline QString layoutFault(const Touchscreen& user) {
    QList<QAbstractButton*> buttons = user.screen().findChildren<QAbstractButton*>();
    buttons.removeIf([](const QWidget* button) { return !button->isVisible(); });
    for (const QAbstractButton* button : buttons) {
        const QString name = button->accessibleName();
        if (name.isEmpty()) {
            return "a control has no name";
        }
        if (button->isEnabled() && std::min(button->width(), button->height()) < theme::kTouchTarget) {
            return name + " is too small";
        }
        if (button->visibleRegion().boundingRect() != button->rect()) {
            return name + " is cut off";
        }
        for (const QAbstractButton* other : buttons) {
            if (other != button && user.placeOf(other).intersects(user.placeOf(button))) {
                return name + " overlaps " + other->accessibleName();
            }
        }
    }
    return {};
}

} // namespace pulseward
