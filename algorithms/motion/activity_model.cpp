#include "algorithms/motion/activity_model.h"

#include "algorithms/motion/impact_features.h"
#include "algorithms/motion/window_features.h"

#include <charconv>
#include <numeric>
#include <set>

namespace pulseward {
namespace {

constexpr std::string_view kSignature = "pulseward-activity-model";
constexpr std::string_view kVersion = "1";
/// Far more than any fit gives, and small enough that z cannot overflow.
constexpr double kLargestWeight = 1e6;

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view kBlanks = " \t\r";
    text.remove_prefix(std::min(text.find_first_not_of(kBlanks), text.size()));
    return text.substr(0, text.find_last_not_of(kBlanks) + 1);
}

std::string inQuotes(std::string_view text) {
    constexpr std::size_t kLongestQuote = 40;
    return std::string(1, '"').append(text.substr(0, kLongestQuote)).append(1, '"');
}

class ModelParser {
public:
    ModelParser() {
        for (const auto& [site, states] : {std::pair{"[wrist", &model_.wrist}, {"[chest", &model_.chest}}) {
            const std::string start = site;
            sections_.push_back({start + " resting]", &states->resting, kWindowFeatureNames});
            sections_.push_back({start + " walking]", &states->walking, kWindowFeatureNames});
            sections_.push_back({start + " convulsing]", &states->convulsing, kWindowFeatureNames});
            sections_.push_back({start + " falling]", &states->falling, kImpactFeatureNames});
        }
    }

    void read(std::string_view line) {
        ++lineNumber_;
        line = trimmed(line.substr(0, line.find('#')));
        if (line.empty()) {
            return;
        }
        const std::string_view name = line.substr(0, line.find_first_of(" \t"));
        const std::string_view value = trimmed(line.substr(name.size()));
        if (!begun_) {
            begin(name, value);
        } else if (ended_) {
            fail("there is text after \"end\"");
        } else if (line == "end") {
            ended_ = true;
        } else if (line.front() == '[') {
            open(line);
        } else {
            set(name, value);
        }
    }

    ActivityModel finish() const {
        if (!ended_) {
            throw ActivityModelError(begun_ ? "The file is cut short: its last line must be \"end\""
                                            : "The file is empty");
        }
        for (const Section& section : sections_) {
            if (section.classifier->weights.empty()) {
                throw ActivityModelError("There is no section " + section.heading);
            }
            for (const char* name : {"threshold", "bias"}) {
                if (!section.given.contains(name)) {
                    throw ActivityModelError(section.heading + " has no " + name);
                }
            }
        }
        return model_;
    }

private:
    struct Section {
        std::string heading;
        LogisticClassifier* classifier;
        std::span<const std::string_view> features;
        std::set<std::string_view> given{};
    };

    [[noreturn]] void fail(const std::string& cause) const {
        throw ActivityModelError("Line " + std::to_string(lineNumber_) + ": " + cause);
    }

    void begin(std::string_view name, std::string_view version) {
        if (name != kSignature) {
            fail("this is not an activity model, which starts with " + inQuotes(kSignature));
        }
        if (version != kVersion) {
            fail("the version is " + inQuotes(version) + ", and this program reads " + inQuotes(kVersion));
        }
        begun_ = true;
    }

    void open(std::string_view heading) {
        const auto found = std::ranges::find(sections_, heading, &Section::heading);
        if (found == sections_.end()) {
            fail(inQuotes(heading) + " is not a section, such as [wrist walking]");
        }
        if (!found->classifier->weights.empty()) {
            fail(found->heading + " is given twice");
        }
        section_ = &*found;
        section_->classifier->weights.resize(section_->features.size());
    }

    void set(std::string_view name, std::string_view text) {
        if (section_ == nullptr) {
            fail(inQuotes(name) + " comes before any section");
        }
        if (!section_->given.insert(name).second) {
            fail(inQuotes(name) + " is given twice in " + section_->heading);
        }
        double value = 0.0;
        const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
        if (error != std::errc() || end != text.data() + text.size() ||
            !(std::abs(value) <= kLargestWeight)) {
            fail(inQuotes(name) + " needs a number within a million of 0, not " + inQuotes(text));
        }
        LogisticClassifier& classifier = *section_->classifier;
        const auto feature = std::ranges::find(section_->features, name);
        if (name == "bias") {
            classifier.bias = value;
        } else if (name == "threshold") {
            if (value <= 0.0 || value >= 1.0) {
                fail("a threshold is a probability above 0 and below 1, not " + inQuotes(text));
            }
            classifier.threshold = value;
        } else if (feature != section_->features.end()) {
            classifier.weights[static_cast<std::size_t>(feature - section_->features.begin())] = value;
        } else {
            fail(inQuotes(name) + " is not a feature of " + section_->heading);
        }
    }

    ActivityModel model_;
    std::vector<Section> sections_;
    Section* section_ = nullptr;
    std::size_t lineNumber_ = 0;
    bool begun_ = false;
    bool ended_ = false;
};

} // namespace

double LogisticClassifier::probability(std::span<const double> features) const {
    return 1.0 /
           (1.0 + std::exp(-std::inner_product(weights.begin(), weights.end(), features.begin(), bias)));
}

ActivityModel parseActivityModel(std::string_view text) {
    constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";
    if (text.starts_with(kByteOrderMark)) {
        text.remove_prefix(kByteOrderMark.size());
    }
    ModelParser parser;
    while (!text.empty()) {
        const std::string_view line = text.substr(0, text.find('\n'));
        parser.read(line);
        text.remove_prefix(std::min(line.size() + 1, text.size()));
    }
    return parser.finish();
}

std::shared_ptr<const ActivityModel> builtInActivityModel() {
    static const auto kModel = std::make_shared<const ActivityModel>(parseActivityModel(
#include "activity_model.inc"
        ));
    return kModel;
}

} // namespace pulseward
