#pragma once

// Works a scan panel as a user would.

#include <QAbstractButton>
#include <QLineEdit>
#include <QTest>

namespace pulseward::testing {

template <typename Widget = QWidget>
Widget* findVisible(const QWidget& window, const QString& name = {}) {
    for (Widget* widget : window.findChildren<Widget*>()) {
        if (widget->isVisible() && (name.isEmpty() || widget->accessibleName() == name)) {
            return widget;
        }
    }
    return nullptr;
}

inline void touchButtons(const QWidget& window, const QStringList& names) {
    for (const QString& name : names) {
        auto* button = findVisible<QAbstractButton>(window, name);
        QVERIFY2(button != nullptr, qPrintable(name));
        QTest::mouseClick(button, Qt::LeftButton);
        QCoreApplication::processEvents();
    }
}

inline void enterText(const QWidget& window, const QString& text) {
    auto* line = findVisible<QLineEdit>(window);
    QVERIFY(line != nullptr);
    line->setText(text);
    touchButtons(window, {"Done"});
}

/// The picture is read on another thread, so wait for what follows.
inline void scanImageFile(const QWidget& window, const QString& path) {
    touchButtons(window, {"Image file", "Type a path"});
    enterText(window, path);
}

/// The keys of a keyboard-style scanner. They carry their times, so a slow machine does not make typing of
/// them.
inline void sendKeys(QObject* target, const QString& text, int msPerKey = 5) {
    static quint64 nowMs = 0;
    nowMs += 1000;
    for (const QChar character : text) {
        const int key = character == '\r'   ? Qt::Key_Return
                        : character == '\t' ? int{Qt::Key_Tab}
                                            : character.toUpper().unicode();
        nowMs += static_cast<quint64>(msPerKey);
        for (const QEvent::Type type : {QEvent::KeyPress, QEvent::KeyRelease}) {
            QKeyEvent event(type, key, Qt::NoModifier, character);
            event.setTimestamp(nowMs);
            QCoreApplication::sendEvent(target, &event);
        }
    }
}

} // namespace pulseward::testing
