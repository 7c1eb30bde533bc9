#include "models/ward/bed_feed.h"

#include "models/bed_space.h"
#include "models/bed_tap.h"
#include "models/ward/occurrence_watch.h"

#include <QUuid>

#include <algorithm>
#include <condition_variable>
#include <thread>
#include <utility>

namespace pulseward {
namespace {

using Clock = std::chrono::steady_clock;

constexpr std::chrono::seconds kStateEvery = 1s;
/// Numbers are withdrawn when signal time has stood still for this long, whether or not anything says why.
constexpr std::chrono::seconds kStaleAfter = 3s;
/// A fast replay gives a state at least this often in its own time, or a short one would give none.
constexpr Duration kLongestUnstated = 5s;

using Tiding = std::variant<BedDetails, AlarmEvent>;

/// What waits for the followers. Its lock is taken last of all, and guards the sessions too.
struct Outbox {
    std::mutex mutex;
    std::condition_variable_any changed;
    std::vector<Tiding> waiting;
    bool stateIsDue = false;

    void hurry() {
        stateIsDue = true;
        changed.notify_one();
    }
};

/// What is known of one Bed. It may outlive the feed, once it is closed.
class Session : public BedTap {
public:
    using SampleSink = std::function<void(const Session&, const std::vector<SampleBlock>&)>;

    Session(std::shared_ptr<Outbox> outbox, const Bed& bed, BedDetails details, SampleSink passOn)
        : outbox_(std::move(outbox)), passOn_(std::move(passOn)), clock_(bed.clock()),
          details_(std::move(details)),
          start_(bed.wallTime(bed.now()).addMSecs(-qRound64(milliseconds(bed.now().time_since_epoch())))),
          observations_(bed.observations()) {
        state_.session = details_.session;
        state_.now = state_.vitals.time = bed.now();
        statedAt_ = bed.now() + bed.source().preRoll;
        state_.sensors = bed.sensors();
        if (!bed.cuffReadings().empty()) {
            state_.lastCuff = bed.cuffReadings().back();
        }
    }

    // These four need the outbox's lock held.
    void open() { announceDetails(); }

    void close() {
        tell(occurrences_.close(state_.now));
        closed_ = true;
    }

    bool isClosed() const { return closed_; }

    BedState nextState() {
        const bool current = !silent_ && !behind_ && !paused_ && Clock::now() - advancedAt_ < kStaleAfter;
        if (!current) {
            state_.vitals = withoutNumbers(state_.vitals);
            state_.cuff = withoutLiveValues({.cuff = state_.cuff}).cuff;
        }
        ++state_.number;
        statedAt_ = std::max(statedAt_, state_.now);
        state_.revision = details_.revision;
        state_.wall = wallAtNow();
        state_.news2 = scoreNews2(state_.vitals, observations_,
                                  {state_.lastCuff ? &*state_.lastCuff : nullptr, state_.lastCuff ? 1U : 0U});
        return state_;
    }

    void takeSetup(const std::optional<Patient>* patient, const Limits& limits) {
        const std::scoped_lock lock(outbox_->mutex);
        bool changed = std::exchange(details_.limits, limits) != limits;
        changed |= patient != nullptr && std::exchange(details_.patient, *patient) != *patient;
        if (changed) {
            announceDetails();
        }
    }

    /// What only the GUI thread knows.
    void takeBedside(const Bed& bed) {
        const std::scoped_lock lock(outbox_->mutex);
        observations_ = bed.observations();
        paused_ = bed.isPaused();
    }

    void takeChannels(const Channels& channels) override {
        const std::scoped_lock lock(outbox_->mutex);
        details_.channels = channels;
        announceDetails();
    }

    void takeOutput(const EngineOutput& output, const EngineState& engine) override {
        const std::scoped_lock lock(outbox_->mutex);
        if (std::exchange(state_.now, engine.now) != engine.now) {
            advancedAt_ = Clock::now();
        }
        if (details_.origin != Origin::Live && engine.now - statedAt_ >= kLongestUnstated) {
            outbox_->hurry();
        }
        behind_ = engine.behind;
        state_.cuff = engine.engine.cuff;
        state_.lastTurn = engine.engine.motion.lastTurn;
        if (!output.vitals.empty()) {
            state_.vitals = output.vitals.back();
        }
        for (const CuffReading& reading : output.cuffReadings) {
            if (!state_.lastCuff || reading.time >= state_.lastCuff->time) {
                state_.lastCuff = reading;
            }
        }
    }

    void takeSamples(const std::vector<SampleBlock>& blocks) override { passOn_(*this, blocks); }

    void takeSensors(const std::vector<SensorStatus>& sensors, const QDateTime& start) override {
        const std::scoped_lock lock(outbox_->mutex);
        state_.sensors = sensors;
        start_ = start;
    }

    void takeSilence(bool silent) override {
        const std::scoped_lock lock(outbox_->mutex);
        silent_ = silent;
        outbox_->hurry();
    }

    void takeSignals(const SignalNews& news) override {
        const std::scoped_lock lock(outbox_->mutex);
        if (state_.signalState.pausedFor.has_value() != news.state.pausedFor.has_value()) {
            outbox_->hurry();
        }
        state_.signalState = news.state;
        state_.held.clear();
        std::ranges::copy_if(news.active, std::back_inserter(state_.held),
                             [](const Alarm& alarm) { return alarm.outcome == Outcome::Held; });
        tell(occurrences_.follow(news, state_.now));
    }

private:
    QDateTime wallAtNow() const {
        return start_.addMSecs(qRound64(milliseconds(state_.now.time_since_epoch())));
    }

    void post(Tiding tiding) {
        if (!closed_) {
            outbox_->waiting.push_back(std::move(tiding));
            outbox_->hurry();
        }
    }

    void announceDetails() {
        ++details_.revision;
        post(details_);
    }

    void tell(std::vector<AlarmEvent> events) {
        for (AlarmEvent& event : events) {
            event.session = details_.session;
            // A live bed's signal time stands still when its monitoring does, but the time of day goes on.
            event.wall = details_.origin == Origin::Live && silent_ ? clock_() : wallAtNow();
            post(std::move(event));
        }
    }

    const std::shared_ptr<Outbox> outbox_;
    const SampleSink passOn_;
    const std::function<QDateTime()> clock_;
    BedDetails details_;
    BedState state_;
    /// The time of day that signal time counts from.
    QDateTime start_;
    NurseObservations observations_;
    OccurrenceWatch occurrences_;
    Clock::time_point advancedAt_ = Clock::now();
    Instant statedAt_;
    bool silent_ = false;
    bool behind_ = false;
    bool paused_ = false;
    bool closed_ = false;
};

/// Calls the followers. It may outlive the feed, which then leaves it without any.
struct Courier {
    std::shared_ptr<Outbox> outbox = std::make_shared<Outbox>();
    /// Held while a follower is called, and taken before the outbox's.
    std::mutex mutex;
    std::vector<BedFollower*> followers;
    /// Changed by the GUI thread alone, under the outbox's lock.
    std::shared_ptr<Session> session;

    template <typename News>
    void pass(const News& news) const {
        for (BedFollower* follower : followers) {
            follower->follow(news);
        }
    }

    /// Passes on what waits, and then the samples if they are the present session's.
    void deliver(const Session* from = nullptr, const std::vector<SampleBlock>& blocks = {}) {
        const std::scoped_lock calling(mutex);
        std::vector<Tiding> tidings;
        std::optional<BedState> state;
        bool samplesCount = false;
        {
            const std::scoped_lock lock(outbox->mutex);
            tidings.swap(outbox->waiting);
            if (std::exchange(outbox->stateIsDue, false) && !session->isClosed()) {
                state = session->nextState();
            }
            samplesCount = from == session.get();
        }
        for (const Tiding& tiding : tidings) {
            if (const auto* details = std::get_if<BedDetails>(&tiding)) {
                pass(*details);
            } else if (const auto* event = std::get_if<AlarmEvent>(&tiding)) {
                pass(*event);
            }
        }
        if (state) {
            pass(*state);
        }
        if (samplesCount) {
            pass(blocks);
        }
    }

    void run(const std::stop_token& stop) {
        Clock::time_point next = Clock::now() + kStateEvery;
        while (!stop.stop_requested()) {
            {
                std::unique_lock lock(outbox->mutex);
                outbox->changed.wait_until(lock, stop, next, [this] { return outbox->stateIsDue; });
                if (const Clock::time_point now = Clock::now(); now >= next) {
                    next = std::max(next + kStateEvery, now + std::chrono::milliseconds(kStateEvery) / 2);
                    outbox->stateIsDue = true;
                }
            }
            deliver();
        }
    }
};

} // namespace

struct BedFeed::State {
    BedSpace& space;
    SettingsStore& settings;
    BedPlace place;
    std::shared_ptr<Courier> courier = std::make_shared<Courier>();
    QObject context{};
    std::jthread thread{};

    void beginSession() {
        Bed& bed = space.bed();
        const QString id = QUuid::createUuid().toString(QUuid::WithoutBraces);
        const auto session = std::make_shared<Session>(
            courier->outbox, bed,
            BedDetails{.session = id,
                       .place = place,
                       .origin = bed.source().origin,
                       .stayId = space.stayId().isEmpty() ? id : space.stayId(),
                       .patient = space.patient(),
                       .limits = settings.get().limits,
                       .channels = bed.source().channels},
            [weak = std::weak_ptr(courier)](const Session& from, const std::vector<SampleBlock>& blocks) {
                if (const std::shared_ptr<Courier> alive = weak.lock()) {
                    alive->deliver(&from, blocks);
                }
            });
        {
            const std::scoped_lock lock(courier->outbox->mutex);
            if (courier->session) {
                courier->session->close();
            }
            courier->session = session;
            session->open();
        }
        bed.setTap(session);
        for (const auto signal : {&Bed::vitalsChanged, &Bed::playbackChanged}) {
            QObject::connect(&bed, signal, &context, [session, &bed] { session->takeBedside(bed); });
        }
    }
};

BedFeed::BedFeed(BedSpace& space, SettingsStore& settings, BedPlace place,
                 std::vector<BedFollower*> followers)
    : state_(new State{space, settings, std::move(place)}) {
    State& state = *state_;
    state.courier->followers = std::move(followers);
    state.beginSession();
    QObject::connect(&space, &BedSpace::bedReplaced, &state.context, [&state] { state.beginSession(); });
    QObject::connect(&space, &BedSpace::patientChanged, &state.context, [&state] {
        state.courier->session->takeSetup(&state.space.patient(), state.settings.get().limits);
    });
    // The space's patient may be the next one already, so it is not looked at here.
    QObject::connect(&settings, &SettingsStore::changed, &state.context,
                     [&state] { state.courier->session->takeSetup(nullptr, state.settings.get().limits); });
    state.thread = std::jthread([&state](const std::stop_token& stop) { state.courier->run(stop); });
}

BedFeed::~BedFeed() {
    state_->thread = {};
    Courier& courier = *state_->courier;
    {
        const std::scoped_lock lock(courier.outbox->mutex);
        courier.session->close();
    }
    courier.deliver();
    const std::scoped_lock calling(courier.mutex);
    courier.followers.clear();
}

} // namespace pulseward
