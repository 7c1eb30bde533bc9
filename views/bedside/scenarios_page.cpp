#include "devices/simulator/scenario.h"
#include "models/bed_space.h"
#include "views/bedside/page.h"
#include "views/bedside/pages.h"
#include "views/widgets/language.h"
#include "views/widgets/pager.h"

#include <QBoxLayout>
#include <QPainter>

namespace pulseward {
namespace {

/// A scenario's name over its story.
class ScenarioButton : public Button {
public:
    using Button::Button;

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        drawFace(painter);
        const int pad = theme::scaled(*this, 12);
        painter.setFont(theme::font(std::max(13.0, 18 * theme::scaleOf(*this)), QFont::DemiBold));
        const QRect top(pad, pad / 2, width() - 2 * pad, painter.fontMetrics().height());
        drawLine(painter, top, Qt::AlignLeft, text());
        painter.setFont(theme::font(*this, 14));
        painter.drawText(QRect(top.bottomLeft(), QPoint(top.right(), height())), Qt::TextWordWrap,
                         accessibleDescription());
    }
};

class ScenariosPage : public Page {
    Q_DECLARE_TR_FUNCTIONS(ScenariosPage)

public:
    explicit ScenariosPage(const PageContext& context) : Page(context.bed, context.settings) {
        for (const QString& name : builtInScenarios()) {
            auto* button = new ScenarioButton(name, [context, name] {
                context.close();
                context.space.startScenario(name);
            });
            button->setParent(list_);
            button->setDetail(translatedMessage(loadScenario(name).description));
            button->setCheckable(true);
            button->setChecked(name == bed().source().name);
            buttons_.append(button);
        }
        QBoxLayout* page = newColumn();
        setLayout(page);
        page->addWidget(new Label(tr("A touch starts a new simulated patient.")));
        page->addWidget(list_, 1);
        page->addWidget(pager_);
    }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { refresh(); }

private:
    void refresh() override {
        const int gap = gapOf(*this);
        const QSize space = list_->size() + QSize(gap, gap);
        const int columns = theme::isCompact(*this) ? 1 : 2;
        const int rows = std::max(1, space.height() / std::max(68, theme::scaled(*this, 80)));
        const QSize cell(space.width() / columns, space.height() / rows);
        const auto [first, shown] = pager_->fit(static_cast<int>(buttons_.size()), rows * columns);
        for (int i = 0; i < buttons_.size(); ++i) {
            const int place = i - first;
            buttons_[i]->setVisible(place >= 0 && place < shown);
            buttons_[i]->setGeometry(place % columns * cell.width(), place / columns * cell.height(),
                                     cell.width() - gap, cell.height() - gap);
        }
    }

    QWidget* list_ = new QWidget;
    QList<Button*> buttons_;
    Pager* pager_ = new Pager({}, [this] { refresh(); });
};

} // namespace

QWidget* newScenariosPage(const PageContext& context) {
    return new ScenariosPage(context);
}

} // namespace pulseward
