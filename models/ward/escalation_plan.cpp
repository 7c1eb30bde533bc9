#include "models/ward/escalation_plan.h"

#include "devices/file_error.h"
#include "devices/text/text_file.h"
#include "devices/text/toml_text.h"
#include "models/ward/mqtt_link.h"

#include <algorithm>
#include <toml++/toml.h>

namespace pulseward {
namespace {

constexpr int kPlanVersion = 1;
constexpr double kShortestWaitSeconds = 1.0;
constexpr double kLongestWaitSeconds = 3600.0;

void require(bool condition, const toml::node& node, const std::string& cause) {
    if (!condition) {
        throw toml::parse_error(cause.c_str(), node.source());
    }
}

/// A misspelt key must not silently leave someone uncalled.
const toml::table& tableWith(const toml::node& node, std::initializer_list<std::string_view> keys) {
    require(node.is_table(), node, "a table is needed here");
    for (const auto& [key, value] : *node.as_table()) {
        require(std::ranges::find(keys, key.str()) != keys.end(), value,
                "there is no setting \"" + std::string(key.str()) + '"');
    }
    return *node.as_table();
}

QString textAt(const toml::table& table, const std::string& key) {
    const toml::node* node = table.get(key);
    require(!node || node->is_string(), node ? *node : table, key + " needs text in quotes");
    return QString::fromStdString(table[key].value_or(std::string())).trimmed();
}

bool flagAt(const toml::table& table, const std::string& key) {
    const toml::node* node = table.get(key);
    require(!node || node->is_boolean(), node ? *node : table, key + " needs true or false");
    return table[key].value_or(false);
}

QUrl webhookIn(const toml::table& table, const QUrl& otherwise, bool allowPlain) {
    if (!table.contains("webhook")) {
        return otherwise;
    }
    const QString text = textAt(table, "webhook");
    QUrl url(text, QUrl::StrictMode);
    if (!text.isEmpty()) {
        const toml::node& node = *table.get("webhook");
        require(url.isValid() && !url.host().isEmpty() && (url.scheme() == "https" || url.scheme() == "http"),
                node, "webhook needs an https:// address");
        require(url.scheme() == "https" || allowPlain || isLoopback(url.host()), node,
                "http:// to another computer needs allow_plain = true");
    }
    return url;
}

void readWaits(const toml::node& node, EscalationPlan& plan) {
    const toml::table& waits = tableWith(node, {"high", "medium", "low"});
    for (const Priority priority : {Priority::High, Priority::Medium, Priority::Low}) {
        const toml::node* wait = waits.get(nameOf(priority));
        if (wait && QString::fromStdString(wait->value_or(std::string())).trimmed().toLower() == "never") {
            plan.waits.erase(priority);
        } else if (wait) {
            const double span = wait->value_or(0.0);
            require(span >= kShortestWaitSeconds && span <= kLongestWaitSeconds, *wait,
                    "a wait is from 1 to 3600 seconds, or \"never\"");
            plan.waits[priority] = Duration(span);
        }
    }
}

EscalationPlan planOf(const toml::table& top) {
    require(top["version"].value_or(0) == kPlanVersion, top, "this Pulseward needs version = 1");
    tableWith(top, {"version", "webhook", "token", "allow_plain", "patient_name", "wait_s", "caregiver"});
    EscalationPlan plan{.namesPatient = flagAt(top, "patient_name"), .token = textAt(top, "token").toUtf8()};
    require(std::ranges::all_of(plan.token, [](char c) { return c > ' ' && c <= '~'; }), top,
            "token needs ASCII without spaces");
    if (const toml::node* waits = top.get("wait_s")) {
        readWaits(*waits, plan);
    }
    const bool allowPlain = flagAt(top, "allow_plain");
    const QUrl common = webhookIn(top, {}, allowPlain);
    const toml::array* caregivers = top["caregiver"].as_array();
    require(caregivers && !caregivers->empty(), top, "at least one [[caregiver]] is needed");
    for (const toml::node& node : *caregivers) {
        const toml::table& table = tableWith(node, {"name", "contact", "webhook"});
        plan.caregivers.push_back(
            {textAt(table, "name"), textAt(table, "contact"), webhookIn(table, common, allowPlain)});
        require(!plan.caregivers.back().name.isEmpty(), node, "a caregiver needs a name");
    }
    return plan;
}

} // namespace

EscalationPlan readEscalationPlan(const QString& path) {
    try {
        return planOf(toml::parse(strictToml(readTextFile(path), path)));
    } catch (const toml::parse_error& error) {
        throw FileError(path, QString("line %1: %2")
                                  .arg(error.source().begin.line)
                                  .arg(QString::fromStdString(std::string(error.description()))));
    }
}

} // namespace pulseward
