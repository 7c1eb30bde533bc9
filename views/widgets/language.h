#pragma once

// The language of the screen. The catalogues in translations/ have three parts, so that nothing that is
// stored or sent is ever translated: tr() sees only the texts of views/, and the functions here give the
// others.

#include "algorithms/signal/phrase.h"
#include "models/settings.h"

#include <QString>

namespace pulseward {

inline constexpr std::array kScreenLanguages{ScreenLanguage::English, ScreenLanguage::German,
                                             ScreenLanguage::Spanish};

/// Sets the words, numbers and dates of all that is written from now on. GUI thread only.
void useLanguage(ScreenLanguage language);

/// In that language itself, so that its speakers find it on any screen.
QString ownNameOf(ScreenLanguage language);
/// The heading of a choice of language. It says that the translations are machine-made.
QString languageCaption();

/// A text marked PULSEWARD_TEXT.
QString translatedText(const Text& text);
/// A message that devices/ or models/ wrote in English with tr(), here or on another computer, with its
/// places filled in. Anything else is returned as it is.
QString translatedMessage(const QString& english);

} // namespace pulseward
