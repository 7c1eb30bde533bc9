#include "models/settings_file.h"

#include "algorithms/alarms/option_ranges.h"
#include "devices/file_error.h"
#include "devices/text/text_file.h"
#include "devices/text/toml_text.h"
#include "models/storage/replace_file.h"

#include <QFile>
#include <QLocale>
#include <QTextStream>

#include <algorithm>
#include <cmath>
#include <span>
#include <toml++/toml.h>

namespace pulseward {
namespace {

constexpr int kVersion = 1;

using Names = std::span<const std::string_view>;
// In the order of their enumerations, and of kLimitedVitals.
constexpr std::array<std::string_view, 2> kPressureUnits{"mmHg", "kPa"};
constexpr std::array<std::string_view, 2> kTemperatureUnits{"C", "F"};
constexpr std::array<std::string_view, 3> kLanguageCodes{"en", "de", "es"};
constexpr std::array<std::string_view, 2> kDiastolicFormulas{"geometric", "heart_rate"};
constexpr std::array<std::string_view, kLimitedVitals.size()> kVitalNames{"hr",  "spo2", "resp", "temp",
                                                                          "sys", "dia",  "map"};

constexpr std::array kVolumes{1.0, 2.0, 3.0, 4.0, 5.0};
static_assert(kVolumes.front() == kLowestAlarmVolume && kVolumes.back() == kHighestAlarmVolume);

constexpr ValueRange kFingerIntervalSecondsRange{seconds(FingerCuffSettings::kShortestInterval),
                                                 seconds(FingerCuffSettings::kLongestInterval)};

/// Calls `visit(key, value, range)` for each number of the alarm options, and `visit(key, value)` for each
/// switch.
void forEachOption(auto& options, const auto& visit) {
    constexpr ValueRange kImmobileSecondsRange{kImmobileHoursRange.lowest * seconds(1h),
                                               kImmobileHoursRange.highest * seconds(1h)};
    visit("bradycardia_below", options.bradycardiaBelow, kBradycardiaRange);
    visit("tachycardia_above", options.tachycardiaAbove, kTachycardiaRange);
    visit("vtach_above", options.vtachAbove, kVtachRange);
    visit("apnea_after_s", options.apneaAfter, kApneaSecondsRange);
    visit("immobile_after_s", options.immobileAfter, kImmobileSecondsRange);
    visit("walking_pressure_rise", options.walkingPressureRise, kWalkingPressureRiseRange);
    visit("walking_hr_rise", options.walkingHeartRateRise, kWalkingHeartRateRiseRange);
    visit("apnea", options.onApnea);
    visit("fall", options.onFall);
    visit("convulsion", options.onConvulsion);
    visit("immobility", options.onImmobility);
    visit("got_up", options.onGettingUp);
    visit("lay_down", options.onLyingDown);
}

QString text(std::string_view name) {
    return QString::fromUtf8(name.data(), std::ssize(name));
}

QString text(double number) {
    return QString::number(number, 'f', QLocale::FloatingPointShortest);
}

QString text(Duration duration) {
    return text(seconds(duration));
}

QString text(std::same_as<bool> auto flag) {
    return flag ? "true" : "false";
}

QString listed(const auto& choices) {
    QStringList texts;
    for (const auto& choice : choices) {
        texts << text(choice);
    }
    return texts.join(", ");
}

bool spells(const toml::node& node, std::string_view word) {
    return text(node.value_or(std::string_view())).trimmed().compare(text(word), Qt::CaseInsensitive) == 0;
}

/// Reads values from one table, and says on which line one is wrong.
class Section {
public:
    Section(QString path, const toml::table& table) : path_(std::move(path)), table_(table) {}

    [[noreturn]] void fail(const QString& cause) const { fail(table_, cause); }

    void allowOnly(Names keys) const {
        for (const auto& [key, node] : table_) {
            if (std::ranges::find(keys, key.str()) == keys.end()) {
                fail(node, QString("\"%1\" is not one of %2").arg(text(key.str()), listed(keys)));
            }
        }
    }

    bool has(std::string_view key) const { return table_.contains(key); }
    bool says(std::string_view key, std::string_view word) const {
        return has(key) && spells(table_.at(key), word);
    }

    Section section(std::string_view key) const {
        require(table_.at(key).is_table(), key, "a table");
        return {path_, *table_.at(key).as_table()};
    }

    double number(std::string_view key, double fallback) const {
        require(!has(key) || table_.at(key).is_number(), key, "a number");
        return has(key) ? table_[key].value_or(std::numeric_limits<double>::infinity()) : fallback;
    }

    double numberAmong(std::string_view key, std::span<const double> choices, double fallback) const {
        const double value = number(key, fallback);
        require(!has(key) || std::ranges::count(choices, value) > 0, key, "one of " + listed(choices));
        return value;
    }

    bool flag(std::string_view key, bool fallback) const {
        require(!has(key) || table_.at(key).is_boolean(), key, "true or false");
        return table_[key].value_or(fallback);
    }

    // Each leaves `value` as it is if the key is missing.
    void read(std::string_view key, bool& value) const { value = flag(key, value); }

    void read(std::string_view key, double& value, ValueRange range) const {
        value = number(key, value);
        require(range.lowest <= value && value <= range.highest, key,
                QString("from %1 to %2").arg(text(range.lowest), text(range.highest)));
    }

    void read(std::string_view key, int& value, int most) const {
        const double count = number(key, value);
        require(0 <= count && count <= most && count == std::floor(count), key,
                QString("a whole number from 0 to %1").arg(most));
        value = static_cast<int>(count);
    }

    void read(std::string_view key, Duration& value, ValueRange range) const {
        double count = seconds(value);
        read(key, count, range);
        value = Duration(count);
    }

    template <typename Enum>
    Enum choice(std::string_view key, Names names, Enum fallback) const {
        const auto found = std::ranges::find_if(names, [&](auto name) { return says(key, name); });
        require(!has(key) || found != names.end(), key, "one of " + listed(names));
        return has(key) ? static_cast<Enum>(found - names.begin()) : fallback;
    }

private:
    [[noreturn]] void fail(const toml::node& node, const QString& cause) const {
        throw FileError(path_, QString("line %1: %2").arg(node.source().begin.line).arg(cause));
    }

    void require(bool holds, std::string_view key, const QString& expected) const {
        if (!holds) {
            fail(table_.at(key), QString("%1 must be %2").arg(text(key), expected));
        }
    }

    QString path_;
    const toml::table& table_;
};

void readSide(const Section& vital, std::string_view key, std::optional<LimitPair>& side) {
    if (vital.says(key, "off")) {
        side.reset();
    } else if (vital.has(key)) {
        const Section pair = vital.section(key);
        pair.allowOnly(std::to_array<std::string_view>({"inner", "outer"}));
        if (!pair.has("inner") || !pair.has("outer")) {
            pair.fail(text(key) + " needs both inner and outer");
        }
        side = LimitPair{pair.number("inner", 0.0), pair.number("outer", 0.0)};
    }
}

void readLimits(const Section& section, Vital vital, VitalLimits& limits) {
    section.allowOnly(
        std::to_array<std::string_view>({"low", "high", "inner_delay_s", "outer_delay_s", "adaptive"}));
    readSide(section, "low", limits.low);
    readSide(section, "high", limits.high);
    limits.innerDelay = Duration(section.number("inner_delay_s", seconds(limits.innerDelay)));
    limits.outerDelay = Duration(section.number("outer_delay_s", seconds(limits.outerDelay)));
    limits.adaptive = section.flag("adaptive", limits.adaptive);
    if (!areValid(vital, limits)) {
        const ValueRange range = settableRange(vital);
        section.fail(QString("these limits must rise from low outer to high outer, within %1 to %2, with "
                             "delays of 0 to 1800 s; spo2 has no high limit, and spo2 and temp cannot adapt")
                         .arg(text(range.lowest), text(range.highest)));
    }
}

void readAlarmOptions(const Section& section, AlarmOptions& options) {
    std::vector<std::string_view> keys;
    forEachOption(options, [&](std::string_view key, const auto&...) { keys.push_back(key); });
    section.allowOnly(keys);
    forEachOption(options, [&](std::string_view key, auto& value, auto... range) {
        section.read(key, value, range...);
    });
}

toml::table parse(const QString& path) {
    try {
        return toml::parse(strictToml(readTextFile(path), path));
    } catch (const toml::parse_error& error) {
        throw FileError(path,
                        QString("line %1: %2").arg(error.source().begin.line).arg(text(error.description())));
    }
}

QString sideText(const std::optional<LimitPair>& side) {
    return side ? QString("{ inner = %1, outer = %2 }").arg(text(side->inner), text(side->outer)) : "\"off\"";
}

} // namespace

Settings readSettings(const QString& path) {
    const toml::table table = parse(path);
    const Section root(path, table);
    const double version = root.number("version", 0.0);
    if (version > kVersion) {
        throw FileError(path, QString("these settings are version %1, from a newer Pulseward; this one reads "
                                      "version %2")
                                  .arg(text(version), text(kVersion)));
    }
    if (version != kVersion) {
        throw FileError(path, QString("settings must start with \"version = %1\"").arg(kVersion));
    }
    root.allowOnly(std::to_array<std::string_view>(
        {"version", "pressure_unit", "temperature_unit", "ecg_gain", "sweep_mm_per_s", "alarm_volume",
         "beat_tone", "keep_stays_days", "language", "alarms", "cuff", "finger_cuff", "limits"}));

    Settings settings;
    settings.pressureUnit = root.choice("pressure_unit", kPressureUnits, settings.pressureUnit);
    settings.temperatureUnit = root.choice("temperature_unit", kTemperatureUnits, settings.temperatureUnit);
    settings.ecgGain = root.says("ecg_gain", "auto")
                           ? kAutoEcgGain
                           : root.numberAmong("ecg_gain", std::span(kEcgGains).subspan(1), settings.ecgGain);
    settings.sweepMmPerSecond = root.numberAmong("sweep_mm_per_s", kSweepSpeeds, settings.sweepMmPerSecond);
    settings.alarmVolume = static_cast<int>(root.numberAmong("alarm_volume", kVolumes, settings.alarmVolume));
    settings.beatTone = root.flag("beat_tone", settings.beatTone);
    root.read("keep_stays_days", settings.keepStaysDays, kMostKeepStaysDays);
    settings.language = root.choice("language", kLanguageCodes, settings.language);
    if (root.has("alarms")) {
        readAlarmOptions(root.section("alarms"), settings.alarmOptions);
    }
    if (root.has("cuff")) {
        const Section cuff = root.section("cuff");
        cuff.allowOnly(std::to_array<std::string_view>({"diastolic_formula", "match_deflation_devices"}));
        settings.cuff = {cuff.choice("diastolic_formula", kDiastolicFormulas, settings.cuff.diastolicFormula),
                         cuff.flag("match_deflation_devices", settings.cuff.matchDeflationDevices)};
    }
    if (root.has("finger_cuff")) {
        const Section finger = root.section("finger_cuff");
        finger.allowOnly(std::to_array<std::string_view>({"closed_loop", "calibration_interval_s"}));
        finger.read("closed_loop", settings.fingerCuff.closedLoop);
        finger.read("calibration_interval_s", settings.fingerCuff.calibrationInterval,
                    kFingerIntervalSecondsRange);
    }
    if (root.has("limits")) {
        const Section limits = root.section("limits");
        limits.allowOnly(kVitalNames);
        for (std::size_t i = 0; i < kVitalNames.size(); ++i) {
            if (limits.has(kVitalNames[i])) {
                readLimits(limits.section(kVitalNames[i]), kLimitedVitals[i],
                           settings.limits[kLimitedVitals[i]]);
            }
        }
    }
    return settings;
}

void writeSettings(const QString& path, const Settings& settings) {
    // The monitor would not start on such a file.
    if (!areValid(settings.alarmOptions) || std::ranges::count(kVolumes, settings.alarmVolume) == 0) {
        throw FileError(path, "the settings cannot be saved: an alarm option is out of range");
    }
    if (settings.keepStaysDays < 0 || settings.keepStaysDays > kMostKeepStaysDays) {
        throw FileError(path, "the settings cannot be saved: the days to keep stays are out of range");
    }
    const Duration interval = settings.fingerCuff.calibrationInterval;
    if (interval < FingerCuffSettings::kShortestInterval || interval > FingerCuffSettings::kLongestInterval) {
        throw FileError(path, "the settings cannot be saved: the finger cuff's interval is out of range");
    }
    QString content;
    QTextStream out(&content);
    out << "# Pulseward's settings. Limits are in /min, %, degrees Celsius and mmHg, whatever the screen "
           "shows.\n"
        << "version = " << kVersion << '\n'
        << "pressure_unit = \"" << text(kPressureUnits[static_cast<std::size_t>(settings.pressureUnit)])
        << "\"\n"
        << "temperature_unit = \""
        << text(kTemperatureUnits[static_cast<std::size_t>(settings.temperatureUnit)]) << "\"\n"
        << "ecg_gain = " << (settings.ecgGain == kAutoEcgGain ? "\"auto\"" : text(settings.ecgGain)) << '\n'
        << "sweep_mm_per_s = " << text(settings.sweepMmPerSecond) << '\n'
        << "alarm_volume = " << settings.alarmVolume << '\n'
        << "beat_tone = " << text(settings.beatTone) << '\n'
        << "keep_stays_days = " << settings.keepStaysDays << '\n';
    // Left out for English, so that releases without this key can still read the file.
    if (settings.language != ScreenLanguage::English) {
        out << "language = \"" << text(kLanguageCodes[static_cast<std::size_t>(settings.language)]) << "\"\n";
    }
    out << "\n[alarms]\n";
    forEachOption(settings.alarmOptions,
                  [&](const char* key, auto value, auto...) { out << key << " = " << text(value) << '\n'; });
    out << "\n[cuff]\n"
        << "diastolic_formula = \""
        << text(kDiastolicFormulas[static_cast<std::size_t>(settings.cuff.diastolicFormula)]) << "\"\n"
        << "match_deflation_devices = " << text(settings.cuff.matchDeflationDevices) << '\n'
        << "\n[finger_cuff]\n"
        << "closed_loop = " << text(settings.fingerCuff.closedLoop) << '\n'
        << "calibration_interval_s = " << text(interval) << '\n';
    for (std::size_t i = 0; i < kVitalNames.size(); ++i) {
        const VitalLimits& limits = settings.limits[kLimitedVitals[i]];
        out << "\n[limits." << text(kVitalNames[i]) << "]\n"
            << "low = " << sideText(limits.low) << '\n'
            << "high = " << sideText(limits.high) << '\n'
            << "inner_delay_s = " << text(seconds(limits.innerDelay)) << '\n'
            << "outer_delay_s = " << text(seconds(limits.outerDelay)) << '\n'
            << "adaptive = " << text(limits.adaptive) << '\n';
    }

    replaceFile(path, content.toUtf8(), Readers::Anyone, "the settings");
}

} // namespace pulseward
