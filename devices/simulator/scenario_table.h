#pragma once

#include "algorithms/signal/units.h"

#include <QStringList>

#include <toml++/toml.h>

#include <map>
#include <optional>
#include <vector>

namespace pulseward {

/// Thrown inside the parser only; parseScenario() adds the file's name.
struct ScenarioMistake {
    toml::source_index line;
    QString cause;
};

/// One table of a scenario file. It remembers which keys were asked for, so that any other is a mistake.
class ScenarioTable {
public:
    static constexpr double kLatestSecond = 365.0 * 24 * 3600;

    explicit ScenarioTable(const toml::table& table) : table_(table) {}

    [[noreturn]] void fail(const QString& cause) const {
        throw ScenarioMistake{table_.source().begin.line, cause};
    }

    [[noreturn]] void fail(const char* key, const QString& demand) const {
        const toml::node* node = table_.get(key);
        if (node == nullptr) {
            fail(QString("\"%1\" is missing.").arg(key));
        }
        throw ScenarioMistake{node->source().begin.line, QString("\"%1\" must be %2.").arg(key, demand)};
    }

    template <typename T>
    std::optional<T> exactly(const char* key, const QString& demand) {
        const toml::node* node = find(key);
        if (node != nullptr && !node->is<T>()) {
            fail(key, demand);
        }
        return node != nullptr ? node->value_exact<T>() : std::nullopt;
    }

    void readFlag(const char* key, bool& flag) { flag = exactly<bool>(key, "true or false").value_or(flag); }

    std::optional<double> number(const char* key, double lowest, double highest) {
        const toml::node* node = find(key);
        if (node == nullptr) {
            return std::nullopt;
        }
        const std::optional<double> value = node->value<double>();
        if (!value || !(*value >= lowest && *value <= highest)) {
            fail(key, QString("a number from %1 to %2").arg(lowest).arg(highest, 0, 'f', 0));
        }
        return value;
    }

    std::optional<Duration> time(const char* key, double lowest = 0.0, double highest = kLatestSecond) {
        const std::optional<double> value = number(key, lowest, highest);
        return value ? std::optional(Duration(*value)) : std::nullopt;
    }

    template <typename T>
    std::optional<T> choice(const char* key, const std::map<std::string, T>& choices) {
        QStringList names;
        for (const auto& entry : choices) {
            names << '"' + QString::fromStdString(entry.first) + '"';
        }
        const QString demand = "one of " + names.join(", ");
        const auto name = exactly<std::string>(key, demand);
        if (name && !choices.contains(*name)) {
            fail(key, demand);
        }
        return name ? std::optional(choices.at(*name)) : std::nullopt;
    }

    ScenarioTable table(const char* key) {
        static const toml::table kEmpty;
        const toml::node* node = find(key);
        if (node != nullptr && !node->is_table()) {
            fail(key, QString("a table, headed [%1]").arg(key));
        }
        return ScenarioTable(node != nullptr ? *node->as_table() : kEmpty);
    }

    std::vector<ScenarioTable> tables(const char* key) {
        std::vector<ScenarioTable> sections;
        if (const toml::node* node = find(key)) {
            const toml::array* list = node->as_array();
            if (list == nullptr || !(list->empty() || list->is_array_of_tables())) {
                fail(key, QString("a list of tables, each headed [[%1]]").arg(key));
            }
            for (const toml::node& element : *list) {
                sections.emplace_back(*element.as_table());
            }
        }
        return sections;
    }

    void rejectUnknownKeys() const {
        for (const auto& [key, node] : table_) {
            const QString name = QString::fromStdString(std::string(key.str()));
            if (!known_.contains(name)) {
                throw ScenarioMistake{
                    key.source().begin.line,
                    QString("Unknown key \"%1\". Known here: %2.").arg(name, known_.join(", "))};
            }
        }
    }

private:
    const toml::node* find(const char* key) {
        known_ << key;
        return table_.get(key);
    }

    const toml::table& table_;
    QStringList known_;
};

} // namespace pulseward
