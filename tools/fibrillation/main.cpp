// Fits kFibrillationCoefficients, and scores the detector on records that each fit has not seen.

#include "algorithms/ecg/fibrillation/fibrillation_episode.h"
#include "algorithms/ecg/fibrillation/wave_traits.h"
#include "tools/fibrillation/reference_records.h"

#include <Eigen/Cholesky>

#include <cstdio>
#include <map>
#include <utility>

namespace pulseward {
namespace {

constexpr std::size_t kFolds = 10;
constexpr int kTerms = std::tuple_size_v<FibrillationTerms>;
using Vector = Eigen::Matrix<double, kTerms, 1>;
using Matrix = Eigen::Matrix<double, kTerms, kTerms>;

struct Example {
    Vector terms;
    bool fibrillation = false;
    double weight = 0.0;
    std::size_t fold = 0;
};

/// Nothing where the window holds a mixture, or a rhythm that counts neither way.
std::optional<bool> labelAt(const ReferenceRecord& record, Instant time) {
    std::optional<bool> label = false;
    for (const ReferenceEpisode& episode : record.episodes) {
        if (episode.fibrillation && time > episode.from + gridSpan(WaveTraits::kWindow) &&
            time < episode.to) {
            return true;
        }
        if (time > episode.from - 1s && time < episode.to + 5s) {
            label.reset();
        }
    }
    return label;
}

void addExamples(const ReferenceRecord& record, std::size_t fold, std::vector<Example>& examples) {
    // No record counts for more than this many looks of each class, so that long ones do not rule the fit.
    constexpr double kMostPerRecord = 200.0;
    for (const bool label : {false, true}) {
        const std::size_t first = examples.size();
        for (const FibrillationLook& look : record.looks) {
            if (labelAt(record, look.time) == label) {
                for (const FibrillationLook::InLead& lead : look.leads) {
                    examples.push_back(
                        {Eigen::Vector<float, kTerms>(lead.terms.data()).cast<double>(), label, 0.0, fold});
                }
            }
        }
        // Fibrillation is rare among the looks, and its examples are worth more.
        const double most = label ? 3.0 : 1.0;
        const auto added = std::span(examples).subspan(first);
        for (Example& example : added) {
            example.weight = std::min(most, kMostPerRecord / static_cast<double>(added.size()));
        }
    }
}

/// A logistic regression with a slight ridge, by Newton's method.
FibrillationTerms fit(std::span<const Example> examples, std::optional<std::size_t> foldLeftOut) {
    constexpr double kRidge = 0.3;
    constexpr int kSteps = 15;
    Vector coefficients = Vector::Zero();
    for (int step = 0; step < kSteps; ++step) {
        Vector gradient = -kRidge * coefficients;
        Matrix curvature = kRidge * Matrix::Identity();
        for (const Example& example : examples) {
            if (example.fold != foldLeftOut) {
                const double p = 1.0 / (1.0 + std::exp(-coefficients.dot(example.terms)));
                gradient += example.weight * ((example.fibrillation ? 1.0 : 0.0) - p) * example.terms;
                curvature += example.weight * p * (1.0 - p) * example.terms * example.terms.transpose();
            }
        }
        coefficients += curvature.ldlt().solve(gradient);
    }
    FibrillationTerms result{};
    Eigen::Vector<float, kTerms>::Map(result.data()) = coefficients.cast<float>();
    return result;
}

struct Tally {
    int episodes = 0;
    int found = 0;
    int within10s = 0;
    int declared = 0;
    int falselyDeclared = 0;
};

void score(const ReferenceRecord& record, const FibrillationTerms& coefficients, Tally& tally) {
    FibrillationEpisode detector(coefficients);
    std::vector<Instant> showing;
    for (const FibrillationLook& look : record.looks) {
        const bool before = detector.since().has_value();
        detector.add(look);
        if (detector.since()) {
            showing.push_back(look.time);
        }
        if (detector.since() && !before) {
            ++tally.declared;
            tally.falselyDeclared +=
                std::ranges::none_of(record.episodes, [&](const ReferenceEpisode& episode) {
                    return look.time >= episode.from - 5s && look.time <= episode.to + 10s;
                });
        }
    }
    for (const ReferenceEpisode& episode : record.episodes) {
        if (episode.fibrillation && episode.to - episode.from >= 10s) {
            const auto first = std::ranges::lower_bound(showing, episode.from);
            ++tally.episodes;
            tally.found += first != showing.end() && *first <= episode.to;
            tally.within10s += first != showing.end() && *first <= episode.from + 10s;
        }
    }
}

void fitAndScore(const std::vector<ReferenceRecord>& records) {
    std::vector<Example> examples;
    for (std::size_t i = 0; i < records.size(); ++i) {
        addExamples(records[i], i % kFolds, examples);
    }
    std::map<QString, Tally> tallies;
    for (std::size_t fold = 0; fold < kFolds; ++fold) {
        const FibrillationTerms coefficients = fit(examples, fold);
        for (std::size_t i = fold; i < records.size(); i += kFolds) {
            score(records[i], coefficients, tallies[records[i].set]);
        }
    }
    std::printf("Cross-validated by record, in %zu folds:\n", kFolds);
    for (const auto& [set, tally] : tallies) {
        std::printf("%-14s episodes %d  found %d  within_10_s %d  declared %d  false %d\n", qPrintable(set),
                    tally.episodes, tally.found, tally.within10s, tally.declared, tally.falselyDeclared);
    }
    const char* separator = "kFibrillationCoefficients{";
    for (const float coefficient : fit(examples, std::nullopt)) {
        std::printf("%s%.2fF", std::exchange(separator, ", "), static_cast<double>(coefficient));
    }
    std::puts("}");
}

} // namespace
} // namespace pulseward

int main(int argc, char** argv) {
    if (argc != 2) {
        std::fputs("Usage: fit_fibrillation DATA_FOLDER\n", stderr);
        return 2;
    }
    try {
        pulseward::fitAndScore(pulseward::readReferenceRecords(QDir(QString::fromLocal8Bit(argv[1]))));
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
    return 0;
}
