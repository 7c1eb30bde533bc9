#include "views/bedside/bedside_window.h"

#include "models/bed_space.h"
#include "models/staff.h"
#include "views/bedside/badge_check.h"
#include "views/bedside/clinician_view.h"
#include "views/bedside/idle_watch.h"
#include "views/bedside/patient_view.h"
#include "views/widgets/controls.h"
#include "views/widgets/language.h"

#include <QIcon>

namespace pulseward {
namespace {

/// Whether the page reaches past a demo, to real sensors, the staff or what is stored for a patient. Such a
/// page holds no Bed.
bool isAboutTheWard(PageId id) {
    return id == PageId::Sensors || id == PageId::Patient || id == PageId::Staff ||
           id == PageId::FirstBadge || id == PageId::Storage;
}

} // namespace

struct BedsideWindow::Parts {
    Parts(BedsideWindow& owner, BedSpace& bedSpace, SettingsStore& store, Staff& badges, Scanners& readers)
        : window(owner), space(bedSpace), settings(store), staff(badges), scanners(readers) {
        clinicianView.setParent(&window);
        connect(&space, &BedSpace::bedReplaced, &clinicianView, [this] { followBed(); });
        // Whoever has just set up the first badge goes on as staff.
        connect(&staff, &Staff::changed, &clinicianView, [this] { trusted = trusted || !locked; });
        // Queued, since the button that was touched is on a page that is made anew.
        connect(
            &settings, &SettingsStore::changed, &clinicianView, [this] { followLanguage(); },
            Qt::QueuedConnection);
        showTitle();
        open(space.isDemo() ? PageId::Monitor : (hasBadges() ? PageId::Lock : PageId::FirstBadge));
    }

    bool hasBadges() const { return !staff.names().isEmpty(); }

    void showTitle() {
        window.setWindowTitle(space.isDemo() ? tr("Pulseward: %1").arg(space.bed().source().name)
                                             : tr("Pulseward"));
    }

    void followBed() {
        showTitle();
        const PageId id = clinicianView.current();
        const bool staysAsItIs = isAboutTheWard(id);
        if (!staysAsItIs) {
            clinicianView.showPage(PageId::Monitor, nullptr);
        }
        clinicianView.followBed();
        patientView.reset();
        if (locked) {
            lock();
        } else if (!staysAsItIs) {
            open(id, vital);
        }
    }

    /// Only widgets are made anew. The bed, which monitors and sounds, knows nothing of it.
    void followLanguage() {
        if (std::exchange(language, settings.get().language) == settings.get().language) {
            return;
        }
        useLanguage(language);
        const PageId id = clinicianView.current();
        clinicianView.showPage(PageId::Monitor, nullptr);
        followBed();
        if (!locked) {
            open(id, vital);
        }
    }

    void open(PageId id, Vital first = Vital::HeartRate) {
        if (id == PageId::Lock) {
            lock();
            return;
        }
        vital = first;
        clinicianView.showPage(id, makePage(id));
    }

    QWidget* makePage(PageId id) {
        const auto close = [this] { open(PageId::Monitor); };
        if (id == PageId::Monitor || id == PageId::More) {
            return id == PageId::More ? clinicianView.newMorePage() : nullptr;
        }
        if (isAboutTheWard(id) && hasBadges() && !trusted) {
            const auto accepted = [this, id](const QString& name) {
                trust(name);
                open(id);
            };
            return new BadgeCheck(bedsideBadges(space, staff, scanners), {accepted, close});
        }
        return newPage(id, {space.bed(), settings, vital, close, [this](PageId next) { open(next); }, space,
                            staff, scanners});
    }

    /// What is done from now on is logged under the name on this badge. Without a name, nobody is trusted.
    void trust(const QString& name) {
        trusted = !name.isEmpty();
        space.setUser(name);
    }

    void lock() {
        locked = true;
        trust({});
        clinicianView.showPage(PageId::Monitor, nullptr);
        clinicianView.hide();
        patientView = std::make_unique<PatientView>(space, settings, staff, scanners,
                                                    [this](const QString& name) { unlock(name); });
        patientView->setParent(&window);
        patientView->setGeometry(window.contentsRect());
        patientView->show();
        patientView->setFocus(); // Otherwise a stray key would press its first button.
    }

    void unlock(const QString& name) {
        trust(name);
        patientView->hide();
        locked = false;
        clinicianView.show();
        clinicianView.setFocus();
        idle.restart();
        open(PageId::Monitor);
    }

    void staffHaveLeft() {
        if (locked || !hasBadges()) {
            return;
        }
        if (!space.isDemo()) {
            lock();
        } else if (trusted) {
            trust({});
            if (isAboutTheWard(clinicianView.current())) {
                open(PageId::Monitor);
            }
        }
    }

    BedsideWindow& window;
    BedSpace& space;
    SettingsStore& settings;
    Staff& staff;
    Scanners& scanners;
    ScreenLanguage language = settings.get().language;
    bool locked = false;
    /// Whether a badge has been shown since the screen was last locked or left alone.
    bool trusted = false;
    Vital vital = Vital::HeartRate;
    IdleWatch idle{space, staff, scanners, [this] { staffHaveLeft(); }};
    /// It goes on while it is hidden, so that its traces are whole when it is unlocked.
    ClinicianView clinicianView{space, settings, [this](PageId id, Vital first) { open(id, first); }};
    /// Made anew at each locking.
    std::unique_ptr<PatientView> patientView;
};

BedsideWindow::BedsideWindow(BedSpace& space, SettingsStore& settings, Staff& staff, Scanners& scanners) {
    useLanguage(settings.get().language);
    QPalette colours(theme::kButton, theme::kBackground);
    colours.setColor(QPalette::Base, theme::kBackground);
    setPalette(colours);
    setWindowIcon(QIcon(":/icons/pulseward.svg"));
    setMinimumSize(320, 480);
    resize(1280, 800);
    parts_ = std::make_unique<Parts>(*this, space, settings, staff, scanners);
    parts_->idle.setParent(this);
}

BedsideWindow::~BedsideWindow() = default;

void BedsideWindow::resizeEvent(QResizeEvent* /*event*/) {
    parts_->clinicianView.setGeometry(contentsRect());
    if (parts_->patientView) {
        parts_->patientView->setGeometry(contentsRect());
    }
}

} // namespace pulseward
