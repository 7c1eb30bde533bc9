#pragma once

#include "models/bed.h"
#include "models/mailbox.h"
#include "models/signaller.h"
#include "models/sound/sounder.h"

#include <condition_variable>
#include <thread>

namespace pulseward {

class LinkWatchdog;

/// Feeds a source to the engine on a thread of its own, paced by a steady clock. Any thread may call it.
class Acquisition {
public:
    /// `wakeReader` is called, from another thread, when the mailbox has something new.
    Acquisition(std::unique_ptr<Source> source, const Settings& settings, Bed::Options options,
                std::function<void()> wakeReader);

    void start();
    Mailbox& mailbox() { return mailbox_; }
    Signaller& signaller() { return signaller_; }
    Sounder& sounder() { return sounder_; }

    /// A speed of 0 pauses.
    void setSpeed(double speed);
    void setLimits(const Limits& limits);
    /// The reading is given the signal time at which it reaches the engine.
    void enterCuffReading(const CuffReading& reading);
    void ask(const Request& request);
    /// Takes an occurrence from outside the engine, as it starts and again as it ends.
    void reportOutside(const Alarm& alarm);

private:
    using Clock = std::chrono::steady_clock;

    struct Requests {
        std::optional<double> speed;
        std::optional<Limits> limits;
        std::vector<CuffReading> cuffReadings;
    };

    void run(const std::stop_token& stop);
    void runToEnd(const std::stop_token& stop, LinkWatchdog& watchdog);
    void obeyRequests();
    void passOnAsked();
    Instant nextStop() const;
    void commandCuff(bool engineAdvanced);
    /// False once the source or the duration has run out.
    bool step(Instant until, LinkWatchdog& watchdog);
    void publish();
    void tellListener(const EngineOutput& output);
    void wakeReader();

    const std::unique_ptr<Source> source_;
    const Bed::Options options_;
    const std::function<void()> wakeReader_;
    Mailbox mailbox_;
    std::mutex listenerMutex_;

    std::mutex requestMutex_;
    std::condition_variable_any sleep_;
    Requests requests_;
    std::vector<Request> asked_;

    // Only the acquisition thread touches these.
    Engine engine_;
    Delivery delivery_;
    double speed_;
    Instant reached_;
    /// How far the source had been read when the engine last advanced.
    Instant advancedAt_;
    Instant due_;
    const Instant end_;

    Signaller signaller_;
    Sounder sounder_;
    std::jthread thread_;
};

} // namespace pulseward
