#include "views/bedside/limits_editor.h"
#include "views/bedside/pages.h"

namespace pulseward {

QWidget* newLimitsPage(const PageContext& context) {
    SettingsStore& settings = context.settings;
    const auto inForce = [&settings](Vital vital) { return settings.get().limits[vital]; };
    const auto apply = [&settings](Vital vital, const VitalLimits& /*before*/, const VitalLimits& after) {
        Settings changed = settings.get();
        changed.limits[vital] = after;
        settings.set(changed);
    };
    return new LimitsEditor(settings, context.vital, inForce, apply);
}

} // namespace pulseward
