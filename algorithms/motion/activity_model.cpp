#include "algorithms/motion/activity_model.h"

#include "algorithms/motion/impact_features.h"
#include "algorithms/motion/window_features.h"

#include <charconv>
#include <set>

namespace pulseward {
namespace {

constexpr std::string_view kSignature = "pulseward-activity-model";
constexpr std::string_view kVersion = "1";
/// Far more than any fit gives, and small enough that z cannot overflow.
constexpr double kLargestNumber = 1e6;

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view kBlanks = " \t\r";
    text.remove_prefix(std::min(text.find_first_not_of(kBlanks), text.size()));
    return text.substr(0, text.find_last_not_of(kBlanks) + 1);
}

std::string_view firstWord(std::string_view text) {
    return text.substr(0, text.find_first_of(" \t"));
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
        const std::string_view name = firstWord(line);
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
            set(name, numbersIn(value));
        }
    }

    ActivityModel finish() const {
        if (!ended_) {
            throw ActivityModelError(begun_ ? "The file is cut short: its last line must be \"end\""
                                            : "The file is empty");
        }
        for (const Section& section : sections_) {
            if (!section.opened) {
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
        bool opened = false;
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
        if (found->opened) {
            fail(found->heading + " is given twice");
        }
        section_ = &*found;
        section_->opened = true;
    }

    std::vector<double> numbersIn(std::string_view text) const {
        std::vector<double> numbers;
        while (!text.empty()) {
            const std::string_view word = firstWord(text);
            const char* last = word.data() + word.size();
            const auto [end, error] = std::from_chars(word.data(), last, numbers.emplace_back());
            if (error != std::errc() || end != last || !(std::abs(numbers.back()) <= kLargestNumber)) {
                fail(inQuotes(word) + " is not a number within a million of 0");
            }
            text = trimmed(text.substr(word.size()));
        }
        return numbers;
    }

    void set(std::string_view name, const std::vector<double>& numbers) {
        if (section_ == nullptr) {
            fail(inQuotes(name) + " comes before any section");
        }
        const bool ranged = numbers.size() == 3;
        if (!section_->given.insert(name).second && !ranged) {
            fail(inQuotes(name) + " is given twice in " + section_->heading);
        }
        if (name != "bias" && name != "threshold") {
            addTerm(name, numbers);
        } else if (numbers.size() != 1) {
            fail(inQuotes(name) + " needs one number");
        } else if (name == "bias") {
            section_->classifier->bias = numbers[0];
        } else if (numbers[0] > 0.0 && numbers[0] < 1.0) {
            section_->classifier->threshold = numbers[0];
        } else {
            fail("a threshold is a probability, above 0 and below 1");
        }
    }

    void addTerm(std::string_view name, const std::vector<double>& numbers) {
        const auto found = std::ranges::find(section_->features, name);
        if (found == section_->features.end()) {
            fail(inQuotes(name) + " is not a feature of " + section_->heading);
        }
        const auto feature = static_cast<std::size_t>(found - section_->features.begin());
        if (numbers.size() == 1) {
            section_->classifier->terms.push_back({feature, numbers[0]});
        } else if (numbers.size() == 3 && numbers[1] < numbers[2]) {
            section_->classifier->terms.push_back({feature, numbers[0], numbers[1], numbers[2]});
        } else {
            fail(inQuotes(name) + " needs a weight, and may then have a range from low to high");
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
    double z = bias;
    for (const Term& term : terms) {
        z += term.weight * std::clamp(features[term.feature], term.from, term.to);
    }
    return 1.0 / (1.0 + std::exp(-z));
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
