#include "views/bedside/page.h"
#include "views/bedside/pages.h"
#include "views/widgets/controls.h"

#include <QBoxLayout>

namespace pulseward {
namespace {

/// Shows what each method of continuous pressure gives, and lets the clinician choose one.
class PressureSourcesPage : public Page {
    Q_DECLARE_TR_FUNCTIONS(PressureSourcesPage)

public:
    explicit PressureSourcesPage(const PageContext& context) : Page(context.bed, context.settings, 250ms) {
        QBoxLayout* page = newColumn();
        setLayout(page);
        setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
        page->addWidget(message_);
        addRow(*page, std::nullopt, tr("Automatic"));
        for (const PressureMethod method : kPressureMethods) {
            addRow(*page, method, format().phrase({titleOf(method)}));
        }
        page->addStretch();
        // Its height is taken before it is shown.
        PressureSourcesPage::refresh();
    }

private:
    struct Row {
        std::optional<PressureMethod> method;
        QWidget* whole;
        Button* choose;
        Label* numbers;
    };

    void addRow(QBoxLayout& page, std::optional<PressureMethod> method, const QString& name) {
        const Row& row = rows_.emplace_back(
            Row{method, new QWidget, new Button(name, [this, method] { bed().ask(ChoosePressure{method}); }),
                new Label});
        row.choose->setCheckable(true);
        QBoxLayout* layout = newRow();
        row.whole->setLayout(layout);
        layout->addWidget(row.choose, 2);
        layout->addWidget(row.numbers, 3);
        page.addWidget(row.whole);
    }

    QString numbersOf(const MethodPressure& source) const {
        if (const auto absence = source.sys.absence()) {
            return Formatter::reason(*absence, Vital::Sys);
        }
        const auto number = [this](const Reading& reading) {
            return reading.value() ? format().number(Quantity::MmHg, *reading.value()) : QString("--");
        };
        const QString numbers = tr("%1/%2 (%3) %4")
                                    .arg(number(source.sys), number(source.dia), number(source.map),
                                         format().unit(Quantity::MmHg));
        return source.method == bed().vitals().pressureMethod ? tr("%1 · in use").arg(numbers) : numbers;
    }

    void refresh() override {
        const PressureSources& sources = bed().status().pressureSources;
        for (const Row& row : rows_) {
            const auto source = std::ranges::find(sources.methods, row.method, &MethodPressure::method);
            const bool isThere = source != sources.methods.end();
            row.whole->setVisible(isThere || !row.method);
            row.choose->setChecked(row.method == sources.chosen);
            row.choose->setEnabled(!bed().hasEnded());
            row.numbers->setText(isThere ? numbersOf(*source) : tr("The first below that has a number"));
            const bool isInUse =
                isThere && source->sys.value() && row.method == bed().vitals().pressureMethod;
            row.numbers->setColour(isInUse ? theme::colourOf(Vital::Sys) : theme::kMutedText);
        }
        message_->setText(
            sources.disagreement
                ? format().phrase(*sources.disagreement)
                : tr("Choose the source of pressure. Another stands in while it has no number."));
    }

    Label* message_ = new Label({}, theme::kText);
    std::vector<Row> rows_;
};

} // namespace

QWidget* newPressureSourcesPage(const PageContext& context) {
    return new PressureSourcesPage(context);
}

} // namespace pulseward
