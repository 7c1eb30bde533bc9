// Reads an ECG from standard input, one sample a line in mV at 250 Hz, and prints the heart rate each second.

#include <algorithms/engine.h>

#include <iostream>

int main() {
    using namespace pulseward;
    Engine engine({namedChannel("II", "mV", 250)});
    std::int64_t number = 0;
    for (double millivolts = 0.0; std::cin >> millivolts; ++number) {
        engine.push({.channel = 0, .first = number, .values = {millivolts}});
        for (const Vitals& vitals : engine.takeOutput().vitals) {
            if (const auto rate = vitals[Vital::HeartRate].value()) {
                std::cout << seconds(vitals.time) << " s: " << *rate << " /min\n";
            }
        }
    }
}
