#pragma once

#include <QAbstractButton>
#include <QLabel>
#include <QPaintEngine>
#include <QPainter>
#include <QWidget>

namespace pulseward {

/// A surface that notes the lines of text that a widget draws, and whether each is whole.
class TextInspector : public QPaintDevice, private QPaintEngine {
public:
    explicit TextInspector(QWidget& widget) : QPaintEngine(AllFeatures), widget_(widget) {
        widget.render(this, {}, {}, {});
    }

    QPaintEngine* paintEngine() const override { return const_cast<TextInspector*>(this); }

    QStringList cut;

private:
    int metric(PaintDeviceMetric metric) const override {
        switch (metric) {
        case PdmWidth:
            return widget_.width();
        case PdmHeight:
            return widget_.height();
        case PdmDpiX:
        case PdmDpiY:
        case PdmPhysicalDpiX:
        case PdmPhysicalDpiY:
            return widget_.logicalDpiX();
        case PdmDevicePixelRatioScaled:
            return static_cast<int>(devicePixelRatioFScale());
        default:
            return 1;
        }
    }

    void drawTextItem(const QPointF& start, const QTextItem& item) override {
        const QString text = item.text();
        const QRectF ink = QFontMetricsF(item.font()).tightBoundingRect(text).translated(start);
        QRectF room = painter()->transform().inverted().mapRect(QRectF(widget_.rect()));
        if (painter()->hasClipping()) {
            room &= painter()->clipBoundingRect();
        }
        const auto* label = qobject_cast<const QLabel*>(&widget_);
        const auto* button = qobject_cast<const QAbstractButton*>(&widget_);
        const QString whole = widget_.accessibleName() + widget_.accessibleDescription() +
                              (button != nullptr ? button->text() : QString());
        const bool elided = text.contains(u'…') && !whole.contains(text) &&
                            (label == nullptr || !label->text().contains(text));
        if (!text.trimmed().isEmpty() && (elided || !room.adjusted(-2, -2, 2, 2).contains(ink))) {
            cut << text;
        }
    }

    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override { return true; }
    Type type() const override { return User; }
    // All but text is dropped.
    void updateState(const QPaintEngineState& /*state*/) override {}
    void drawPixmap(const QRectF& /*to*/, const QPixmap& /*pixmap*/, const QRectF& /*from*/) override {}
    void drawPath(const QPainterPath& /*path*/) override {}
    void drawPolygon(const QPointF* /*points*/, int /*count*/, PolygonDrawMode /*mode*/) override {}
    void drawPolygon(const QPoint* /*points*/, int /*count*/, PolygonDrawMode /*mode*/) override {}

    QWidget& widget_;
};

/// The texts of the window's buttons and labels that end in an ellipsis or reach past their room.
inline QStringList cutTexts(const QWidget& window, const QStringList& exceptNames = {}) {
    QStringList cut;
    for (QWidget* widget : window.findChildren<QWidget*>()) {
        const auto* label = qobject_cast<QLabel*>(widget);
        if (!widget->isVisible() || exceptNames.contains(widget->accessibleName()) ||
            (label == nullptr && qobject_cast<QAbstractButton*>(widget) == nullptr)) {
            continue;
        }
        cut << TextInspector(*widget).cut;
        // Lines that are wholly out of view are not drawn at all.
        if (label != nullptr && label->wordWrap() && !label->text().isEmpty() &&
            label->heightForWidth(label->width()) > label->height() + label->fontMetrics().descent()) {
            cut << label->text();
        }
    }
    return cut;
}

} // namespace pulseward
