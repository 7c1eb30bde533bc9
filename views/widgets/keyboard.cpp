#include "views/widgets/keyboard.h"

#include "views/widgets/controls.h"

#include <QKeyEvent>
#include <QLineEdit>
#include <QPainter>

namespace pulseward {
namespace {

constexpr int kWideColumns = 10;
constexpr int kNarrowColumns = 6;
constexpr int kLetterRows = 3;
/// Longer than any sensor's address with its secret.
constexpr int kMostCharacters = 256;

/// The forms that a letter takes in names written in the Latin alphabet.
QString accentsOf(QChar letter) {
    for (const QStringView forms :
         {u"aáàâäãåāăąæ", u"cçćč", u"dďđð", u"eéèêëěēėęẽ", u"gğģ", u"iíìîïīįı", u"kķ", u"lłľĺļ", u"nñńňņ",
          u"oóòôöõøōőœơ", u"rřŕ", u"sßśšşș", u"tťțþ", u"uúùûüūůűųư", u"yýÿ", u"zźžż"}) {
        if (forms.contains(letter.toLower())) {
            QString others;
            for (const QChar form : forms) {
                others += letter.isUpper() ? (form == u'ı' ? QChar(u'İ') : form.toUpper()) : form;
            }
            return others.remove(letter);
        }
    }
    return {};
}

/// The text, under its title.
class EntryLine : public QLineEdit {
public:
    explicit EntryLine(const TextEntry& entry) : QLineEdit(entry.text) {
        setAccessibleName(entry.title);
        setEchoMode(entry.secret ? Password : Normal);
        setMaxLength(kMostCharacters);
        setContextMenuPolicy(Qt::NoContextMenu);
        setFrame(false);
        QPalette colours = palette();
        colours.setColor(QPalette::Base, Qt::transparent);
        colours.setColor(QPalette::Text, theme::kText);
        colours.setColor(QPalette::Highlight, theme::kButton);
        setPalette(colours);
    }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override {
        setFont(theme::font(height() * 0.38, QFont::DemiBold));
        setTextMargins(height() / 6 - 2, height() / 3, height() / 6, 0);
    }

    void paintEvent(QPaintEvent* event) override {
        QPainter painter(this);
        drawCard(painter, *this, theme::kPanel);
        const int pad = height() / 6;
        painter.setPen(theme::kMutedText);
        painter.setFont(fitted(theme::font(height() / 4.0), accessibleName(), width() - 2 * pad));
        drawLine(painter, {pad, pad / 3, width() - 2 * pad, height() / 3}, Qt::AlignLeft, accessibleName());
        painter.end();
        QLineEdit::paintEvent(event);
    }
};

/// QWERTY where ten keys fit across. Elsewhere the alphabet is in order, on two sheets.
class Keyboard : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(Keyboard)

public:
    explicit Keyboard(TextEntry entry) : entry_(std::move(entry)) {
        for (int i = 0; i < kWideColumns * (kLetterRows + 1); ++i) {
            keys_.append(new Button({}, [this, i] { type(keys_[i]->text()); }));
            keys_.last()->setParent(this);
        }
        line_->setParent(this);
        for (Button* key : {cancel_, done_, letters_, digits_, accents_, shift_, space_, delete_}) {
            key->setParent(this);
            key->setCheckable(true);
        }
        for (Button* key : {shift_, space_, delete_}) {
            key->showIconOnly();
        }
        done_->setChecked(true);
        delete_->setAutoRepeat(true);
        setFocusProxy(line_);
        setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
        connect(line_, &QLineEdit::returnPressed, done_, &Button::click);
        connect(line_, &QLineEdit::textChanged, this, &Keyboard::followText);
        connect(line_, &QLineEdit::cursorPositionChanged, this, &Keyboard::followText);
        followText();
    }

protected:
    void showEvent(QShowEvent* /*event*/) override { line_->setFocus(); }
    void resizeEvent(QResizeEvent* /*event*/) override { arrange(); }

    void keyPressEvent(QKeyEvent* event) override {
        event->key() == Qt::Key_Escape ? cancel_->click() : event->ignore();
    }

private:
    enum class Sheet { Letters, LastLetters, Digits };

    bool fits(int keys, int length) const { return keys * (theme::kTouchTarget + 1) <= length; }
    bool isWide() const { return fits(kWideColumns, width()); }
    bool hasDigitRow() const { return isWide() && fits(kLetterRows + 3, height()); }

    /// The letter before the cursor, or a space.
    QChar lastTyped() const {
        return line_->cursorPosition() > 0 ? line_->text().at(line_->cursorPosition() - 1) : QChar(' ');
    }

    QString characters() const {
        if (choosesAccent_) {
            return accentsOf(lastTyped());
        }
        if (sheet_ == Sheet::Digits) {
            return isWide() ? "1234567890:/-._?=&@+abcdef()#%" : "123:/-456._?7890=&";
        }
        if (isWide()) {
            return QString(hasDigitRow() ? "1234567890" : "") + "qwertyuiopasdfghjkl'zxcvbnm,.-";
        }
        return sheet_ == Sheet::Letters ? "abcdefghijklmnopqr" : "stuvwxyz-'.,()@+#%";
    }

    void type(const QString& character) {
        if (choosesAccent_) {
            line_->backspace();
        }
        line_->insert(character);
    }

    void followText() {
        choosesAccent_ = false;
        capital_ = entry_.isName && QStringView(u" -'").contains(lastTyped());
        arrange();
    }

    void turnTo(Sheet sheet) {
        sheet_ = sheet;
        choosesAccent_ = false;
        arrange();
    }

    void toggle(bool& mode) {
        mode = !mode;
        arrange();
    }

    bool offersLastLetters() const { return !isWide() && sheet_ == Sheet::Letters; }

    void arrange() {
        const int columns = isWide() ? kWideColumns : kNarrowColumns;
        const int rows = kLetterRows + (hasDigitRow() ? 3 : 2);
        // The gaps give way before the keys do.
        const int gap = std::clamp(std::min((width() - columns * theme::kTouchTarget) / (columns - 1),
                                            (height() - rows * theme::kTouchTarget) / (rows - 1)),
                                   1, gapOf(*this));
        const auto place = [&](QWidget* part, int column, int row, int span) {
            const auto corner = [&](int x, int y) {
                return QPoint((width() + gap) * x / columns, (height() + gap) * y / rows);
            };
            part->setGeometry(
                {corner(column, row), corner(column + span, row + 1) - QPoint(gap + 1, gap + 1)});
        };
        place(cancel_, 0, 0, 1);
        place(line_, 1, 0, columns - 2);
        place(done_, columns - 1, 0, 1);

        const QString shown = characters();
        for (int i = 0; i < keys_.size(); ++i) {
            if (i < shown.size()) {
                keys_[i]->setLabel(capital_ && !choosesAccent_ ? shown[i].toUpper() : shown[i]);
                place(keys_[i], i % columns, 1 + i / columns, 1);
            }
            keys_[i]->setVisible(i < shown.size());
        }

        int column = 0;
        for (Button* key : {shift_, letters_, digits_, space_, accents_, delete_}) {
            const int span = key == space_ ? columns - 5 : 1;
            place(key, column, rows - 1, span);
            column += span;
        }
        letters_->setLabel(isWide() ? "abc" : (offersLastLetters() ? "s–z" : "a–r"));
        digits_->setChecked(sheet_ == Sheet::Digits);
        shift_->setChecked(capital_);
        const QString accents = entry_.secret ? QString() : accentsOf(lastTyped());
        accents_->setText(accents.isEmpty() ? "áé" : accents.left(3));
        accents_->setEnabled(!accents.isEmpty());
        accents_->setChecked(choosesAccent_);
    }

    // Either callback may delete the keyboard, so a copy is called.
    void finish() const {
        if (const auto done = entry_.done) {
            done(line_->text());
        }
    }

    void cancel() const {
        if (const auto cancelled = entry_.cancelled) {
            cancelled();
        }
    }

    TextEntry entry_;
    Sheet sheet_ = entry_.secret || entry_.startsOnDigits ? Sheet::Digits : Sheet::Letters;
    bool capital_ = false;
    bool choosesAccent_ = false;
    EntryLine* line_ = new EntryLine(entry_);
    QList<Button*> keys_;
    Button* cancel_ = new Button(
        tr("Cancel"), [this] { cancel(); }, "cancel");
    Button* done_ = new Button(
        tr("Done"), [this] { finish(); }, "apply");
    Button* letters_ =
        new Button({}, [this] { turnTo(offersLastLetters() ? Sheet::LastLetters : Sheet::Letters); });
    Button* digits_ =
        new Button("123", [this] { turnTo(sheet_ == Sheet::Digits ? Sheet::Letters : Sheet::Digits); });
    Button* accents_ = new Button(tr("Accents"), [this] { toggle(choosesAccent_); });
    Button* shift_ = new Button(
        tr("Shift"), [this] { toggle(capital_); }, "shift");
    Button* space_ = new Button(
        tr("Space"), [this] { line_->insert(" "); }, "space");
    Button* delete_ = new Button(
        tr("Delete"), [this] { line_->backspace(); }, "delete");
};

} // namespace

QWidget* newKeyboard(TextEntry entry) {
    return new Keyboard(std::move(entry));
}

} // namespace pulseward
