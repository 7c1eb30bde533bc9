#pragma once

// What a stay's log says of what people do.

#include "algorithms/alarms/news2.h"
#include "algorithms/requests.h"
#include "algorithms/signal/phrase.h"
#include "models/settings.h"

namespace pulseward {

/// One for each thing that bears on monitoring and has changed, with its old and its new value.
std::vector<Phrase> wordsForChanges(const Settings& before, const Settings& after);
std::vector<Phrase> wordsForChanges(const NurseObservations& before, const NurseObservations& after);
/// Nothing for a request that only passes on a setting or a step.
std::optional<Phrase> wordsForRequest(const Request& request);

} // namespace pulseward
