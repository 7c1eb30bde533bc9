#include "tests/benchmarks/browsing.h"

#include "models/review/review.h"
#include "models/settings.h"
#include "views/review/timeline.h"

#include <QApplication>
#include <QTest>

#include <ctime>
#include <stdexcept>

namespace pulseward {
namespace {

constexpr QSize kScreen(1920, 1080);
/// Finer than the zoom buttons' 2, so that the dearest scale of each level of summaries is met.
constexpr double kZoomStep = 1.3;
/// Of the stay. Each zoom lands this much further on, so that it finds little in a cache.
constexpr double kJump = 0.381966;

class Stopwatch : public QObject {
public:
    Stopwatch() { QCoreApplication::instance()->installEventFilter(this); }

    TimedStep time(const QString& name, const std::function<void()>& action) {
        painted_ = false;
        const auto start = std::chrono::steady_clock::now();
        const std::clock_t cpu = std::clock();
        action();
        QCoreApplication::processEvents();
        if (!painted_) {
            throw std::runtime_error("Nothing was painted: " + name.toStdString());
        }
        return {name, std::chrono::steady_clock::now() - start,
                Duration(static_cast<double>(std::clock() - cpu) / CLOCKS_PER_SEC)};
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        painted_ = painted_ || event->type() == QEvent::Paint;
        return false;
    }

private:
    bool painted_ = false;
};

} // namespace

std::vector<TimedStep> browseStay(const QString& path) {
    const Settings settings;
    std::unique_ptr<Review> review;
    std::unique_ptr<Timeline> timeline;
    QString failure;
    Stopwatch watch;
    std::vector<TimedStep> steps{watch.time("opening", [&] {
        review = std::make_unique<Review>(path);
        QObject::connect(review.get(), &Review::failed, [&](const QString& error) { failure = error; });
        timeline = std::make_unique<Timeline>(*review, settings);
        timeline->resize(kScreen);
        timeline->show();
        if (!QTest::qWaitForWindowExposed(timeline.get())) {
            throw std::runtime_error("The window did not open.");
        }
    })};
    const Duration whole = review->stay().info().length;
    double place = 0.0;
    for (const bool trends : {true, false}) {
        const auto move = [&](const char* how, Instant from, Duration length) {
            const QString name = QString("%1 of %2 s of %3")
                                     .arg(how)
                                     .arg(seconds(length))
                                     .arg(trends ? "trends" : "waveforms");
            steps.push_back(watch.time(name, [&] {
                (*review.*(trends ? &Review::setOverview : &Review::setDetail))({from, from + length});
            }));
        };
        for (Duration length = trends ? 1min : 1s; length < whole / kZoomStep; length *= kZoomStep) {
            place = std::fmod(place + kJump, 1.0);
            const Instant from(place * (whole - 1.1 * length));
            move("zoom", from, length);
            move("pan", from + 0.1 * length, length);
        }
        move("zoom", Instant(), whole);
    }
    if (!failure.isEmpty()) {
        throw std::runtime_error(failure.toStdString());
    }
    return steps;
}

} // namespace pulseward
