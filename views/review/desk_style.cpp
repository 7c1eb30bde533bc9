#include "views/review/desk_style.h"

#include "views/widgets/theme.h"

#include <QApplication>
#include <QPalette>
#include <QToolTip>
#include <QWidget>

namespace pulseward {
namespace {

constexpr double kFontPixels = 13;
constexpr QColor kHover{0x33, 0x42, 0x52};

constexpr const char* kStyleSheet = R"(
QPushButton, QToolButton { background: @button; color: @text; border: 1px solid transparent;
    border-radius: 7px; padding: 6px 12px; font-weight: 600; }
QToolButton { padding: 5px 7px; }
QPushButton:hover, QToolButton:hover { background: @hover; }
QPushButton:focus, QToolButton:focus { border-color: @muted; outline: none; }
QPushButton:checked, QToolButton:checked, QPushButton:default, QPushButton[primary="true"] {
    background: @text; color: @background; }
QPushButton:pressed, QToolButton:pressed { background: @muted; color: @background; }
QPushButton:disabled, QToolButton:disabled { background: @rule; color: @disabled; }

QLineEdit, QPlainTextEdit, QAbstractSpinBox, QComboBox { background: @panel; color: @text;
    border: 1px solid @hover; border-radius: 7px; padding: 5px 7px; }
QLineEdit:focus, QPlainTextEdit:focus, QAbstractSpinBox:focus, QComboBox:focus { border-color: @muted; }
QLineEdit:disabled, QAbstractSpinBox:disabled, QComboBox:disabled { color: @disabled; border-color: @rule; }
QComboBox { padding-right: 12px; combobox-popup: 0; }
QComboBox::drop-down, QDateTimeEdit::drop-down { border: none; width: 22px; }
QAbstractSpinBox::up-button, QAbstractSpinBox::down-button { border: none; width: 16px; }
QComboBox::down-arrow, QAbstractSpinBox::down-arrow { image: url(:/icons/arrow-down.svg); width: 11px;
    height: 11px; }
QAbstractSpinBox::up-arrow { image: url(:/icons/arrow-up.svg); width: 11px; height: 11px; }

QCheckBox::indicator, QRadioButton::indicator { width: 14px; height: 14px; border: 1px solid @muted;
    border-radius: 4px; background: @panel; }
QRadioButton::indicator { border-radius: 8px; }
QCheckBox::indicator:checked, QRadioButton::indicator:checked { background: @text;
    image: url(:/icons/ticked.svg); }
QCheckBox::indicator:disabled, QRadioButton::indicator:disabled { border-color: @disabled; }

QAbstractItemView { background: @panel; border: none; border-radius: 8px; outline: none;
    gridline-color: @rule; selection-background-color: @hover; selection-color: @text; }
QHeaderView { background: transparent; border-radius: 0; }
QHeaderView::section { background: transparent; color: @muted; border: none;
    border-bottom: 1px solid @rule; padding: 6px 4px; }
QHeaderView::down-arrow { image: url(:/icons/arrow-down.svg); width: 11px; height: 11px; }
QHeaderView::up-arrow { image: url(:/icons/arrow-up.svg); width: 11px; height: 11px; }
QScrollArea { border: none; }
QDialog { border: 1px solid @hover; }
QDialogButtonBox { dialogbuttonbox-buttons-have-icons: 0; }
QAbstractScrollArea::corner { background: transparent; }

QScrollBar { background: transparent; border: none; }
QScrollBar:vertical { width: 10px; }
QScrollBar:horizontal { height: 10px; }
QScrollBar::handle { background: @hover; border-radius: 3px; margin: 2px; }
QScrollBar::handle:vertical { min-height: 28px; }
QScrollBar::handle:horizontal { min-width: 28px; }
QScrollBar::handle:hover { background: @muted; }
QScrollBar::add-line, QScrollBar::sub-line { width: 0; height: 0; }
QScrollBar::add-page, QScrollBar::sub-page { background: none; }

QProgressBar { background: @panel; color: @text; border: none; border-radius: 4px; text-align: center; }
QProgressBar::chunk { background: @disabled; border-radius: 4px; }
QSplitter::handle { background: transparent; }
QSplitter::handle:hover { background: @rule; }
QGroupBox { border: none; margin-top: 22px; font-weight: 600; }
QGroupBox::title { subcontrol-origin: margin; color: @muted; }
QMenu { background: @panel; border: 1px solid @hover; padding: 4px; }
QMenu::item { padding: 6px 18px; border-radius: 5px; }
QMenu::item:selected { background: @hover; }
QToolTip { background: @button; color: @text; border: 1px solid @hover; padding: 4px; }
)";

QPalette darkPalette() {
    QPalette palette(theme::kButton, theme::kBackground);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText,
                            QPalette::HighlightedText, QPalette::Link}) {
        palette.setColor(role, theme::kText);
        palette.setColor(QPalette::Disabled, role, theme::kDisabledText);
    }
    palette.setColor(QPalette::Base, theme::kPanel);
    palette.setColor(QPalette::AlternateBase, theme::kRule);
    palette.setColor(QPalette::ToolTipBase, theme::kButton);
    palette.setColor(QPalette::Highlight, theme::kDisabledText);
    palette.setColor(QPalette::PlaceholderText, theme::kMutedText);
    return palette;
}

} // namespace

void applyDeskStyle(QWidget& window) {
    QApplication::setStyle("Fusion");
    QApplication::setPalette(darkPalette());
    QApplication::setFont(theme::font(kFontPixels));
    QToolTip::setPalette(darkPalette());
    QString sheet = kStyleSheet;
    for (const auto& [name, colour] :
         {std::pair{"@background", theme::kBackground}, std::pair{"@panel", theme::kPanel},
          std::pair{"@button", theme::kButton}, std::pair{"@hover", kHover}, std::pair{"@rule", theme::kRule},
          std::pair{"@text", theme::kText}, std::pair{"@muted", theme::kMutedText},
          std::pair{"@disabled", theme::kDisabledText}}) {
        sheet.replace(name, colour.name());
    }
    window.setFont(theme::font(kFontPixels));
    window.setStyleSheet(sheet);
}

} // namespace pulseward
