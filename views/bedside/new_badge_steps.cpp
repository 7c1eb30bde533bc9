#include "views/bedside/new_badge_steps.h"

#include "devices/file_error.h"
#include "devices/scanner/label.h"
#include "models/staff.h"
#include "views/bedside/badge_check.h"
#include "views/widgets/controls.h"
#include "views/widgets/keyboard.h"
#include "views/widgets/language.h"
#include "views/widgets/scan_panel.h"

#include <QDir>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QTemporaryDir>

namespace pulseward {
namespace {

QString usualLabelPath(QString name) {
    const QDir documents(QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation));
    name.replace(QRegularExpression(R"([^\p{L}\p{N}]+)"), "-");
    return (documents.exists() ? documents : QDir::home())
        .filePath(QString("badge-%1.pdf").arg(name.toLower()));
}

/// The label is the badge, so it is never readable by others, nor written over another. Throws FileError.
void saveLabel(const PrintedLabel& label, const QString& path) {
    const QTemporaryDir folder;
    if (!folder.isValid()) {
        throw FileError(QDir::tempPath(), folder.errorString());
    }
    QFile draft(folder.filePath("badge.pdf"));
    writeLabel(label, draft.fileName());
    if (!draft.setPermissions(QFile::ReadOwner | QFile::WriteOwner) || !draft.copy(path)) {
        throw FileError(path, draft.errorString());
    }
}

class NewBadgeSteps : public Steps {
    Q_DECLARE_TR_FUNCTIONS(NewBadgeSteps)

public:
    NewBadgeSteps(BadgeContext context, std::function<void()> finished)
        : context_(std::move(context)), finished_(std::move(finished)) {
        askForName();
    }

private:
    using Step = void (NewBadgeSteps::*)();

    void refuse(const QString& headline, const QString& why, Step again) {
        showMessage("badge", headline, translatedMessage(why),
                    {{tr("Cancel"), finished_}, {tr("Try again"), [this, again] { (this->*again)(); }}});
    }

    /// Keeps what is typed in `text`, and goes on.
    void ask(TextEntry entry, QString& text, Step next) {
        entry.done = [this, &text, next](const QString& typed) {
            text = typed.trimmed();
            (this->*next)();
        };
        entry.cancelled = finished_;
        showStep(newKeyboard(std::move(entry)));
    }

    void askForName() {
        ask({.title = tr("Whose badge is it?"), .text = name_, .isName = true}, name_,
            &NewBadgeSteps::askWhichBadge);
    }

    void askWhichBadge() {
        if (name_.isEmpty()) {
            askForName();
            return;
        }
        showMessage("badge", tr("A badge for %1").arg(name_),
                    tr("Any badge with a barcode will do. Or make a new one, and print its label."),
                    {{tr("Cancel"), finished_},
                     {tr("Make new"), [this] { makeBadge(); }},
                     {tr("Scan badge"), [this] { askForBadge(); }}});
    }

    void askForBadge() {
        newCode_.clear();
        showStep(newScanPanel(
            context_.scanners, tr("Scan the badge of %1.").arg(name_), [this](const QString& text) {
                badge_ = badgeIn(text, context_).value_or(QString());
                badge_.isEmpty() ? refuse(tr("That is not a badge"),
                                          tr("It is a wristband or another label, or it was misread."),
                                          &NewBadgeSteps::askForBadge)
                                 : askForPin();
            }));
    }

    void makeBadge() {
        newCode_ = newBadgeCode();
        badge_ = badgeIn(newCode_, context_).value_or(newCode_);
        labelPath_ = usualLabelPath(name_);
        askForPin();
    }

    void askForPin() {
        const QString title =
            staff_.policy().needsPin ? tr("Choose a PIN") : tr("Choose a PIN, or leave it empty");
        ask({.title = title, .secret = true}, pin_, &NewBadgeSteps::askForPinAgain);
    }

    void askForPinAgain() {
        pinAgain_.clear();
        if (const QString fault = staff_.faultInPin(pin_); !fault.isEmpty()) {
            refuse(tr("That PIN cannot be used"), fault, &NewBadgeSteps::askForPin);
        } else if (pin_.isEmpty()) {
            comparePins();
        } else {
            ask({.title = tr("The same PIN again"), .secret = true}, pinAgain_, &NewBadgeSteps::comparePins);
        }
    }

    void comparePins() {
        if (pin_ != pinAgain_) {
            refuse(tr("The PINs differ"), tr("Type the same PIN twice."), &NewBadgeSteps::askForPin);
        } else {
            newCode_.isEmpty() ? add() : askForLabelPath();
        }
    }

    void askForLabelPath() {
        ask({.title = tr("Save the label as"), .text = labelPath_}, labelPath_, &NewBadgeSteps::saveAndAdd);
    }

    /// The label comes first: without it, a first badge would lock everyone out.
    void saveAndAdd() {
        labelPath_ = QDir::home().absoluteFilePath(labelPath_);
        if (!labelPath_.endsWith(".pdf", Qt::CaseInsensitive)) {
            labelPath_ += ".pdf";
        }
        try {
            saveLabel(badgeLabel(newCode_, name_), labelPath_);
        } catch (const FileError& error) {
            refuse(tr("The label was not saved"), QString::fromUtf8(error.what()),
                   &NewBadgeSteps::askForLabelPath);
            return;
        }
        add();
    }

    void add() {
        if (const QString fault = staff_.add(name_, badge_, pin_); !fault.isEmpty()) {
            if (!newCode_.isEmpty()) {
                QFile::remove(labelPath_);
            }
            refuse(tr("The badge was not added"), fault, &NewBadgeSteps::askForName);
            return;
        }
        QString detail = newCode_.isEmpty()
                             ? tr("Scan it to unlock the screen.")
                             : tr("Print %1, then delete that file. Until then, unlock by typing\n%2")
                                   .arg(labelPath_, newCode_);
        if (!pin_.isEmpty() && !staff_.policy().needsPin) {
            detail += '\n' + tr("The PIN is asked for once you choose Badge and PIN under Staff, Locking.");
        }
        showMessage("apply", tr("%1 has a badge").arg(name_), detail, {{tr("Done"), finished_, "apply"}});
    }

    BadgeContext context_;
    Staff& staff_ = context_.staff;
    std::function<void()> finished_;
    QString name_;
    QString badge_;
    /// Empty unless the badge is made here.
    QString newCode_;
    QString labelPath_;
    QString pin_;
    QString pinAgain_;
};

} // namespace

QWidget* newBadgeSteps(const BadgeContext& context, std::function<void()> finished) {
    return new NewBadgeSteps(context, std::move(finished));
}

} // namespace pulseward
