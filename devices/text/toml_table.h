#pragma once

#include "algorithms/signal/units.h"
#include "devices/file_error.h"
#include "devices/text/toml_text.h"

#include <QStringList>

#include <toml++/toml.h>

#include <map>
#include <optional>
#include <vector>

namespace pulseward {

/// Thrown inside a parser only; readToml() adds the file's name.
struct TomlMistake {
    toml::source_index line;
    QString cause;
};

/// One table of a TOML file. It remembers which keys were asked for, so that any other is a mistake.
class TomlTable {
public:
    static constexpr double kLatestSecond = 365.0 * 24 * 3600;

    explicit TomlTable(const toml::table& table) : table_(table) {}

    [[noreturn]] void fail(const QString& cause) const {
        throw TomlMistake{table_.source().begin.line, cause};
    }

    [[noreturn]] void fail(const char* key, const QString& demand) const {
        const toml::node* node = table_.get(key);
        if (node == nullptr) {
            fail(QString("\"%1\" is missing.").arg(key));
        }
        throw TomlMistake{node->source().begin.line, QString("\"%1\" must be %2.").arg(key, demand)};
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
        if (!name) {
            return std::nullopt;
        }
        const QString typed = QString::fromStdString(*name).trimmed();
        for (const auto& [word, value] : choices) {
            if (typed.compare(QString::fromStdString(word), Qt::CaseInsensitive) == 0) {
                return value;
            }
        }
        fail(key, demand);
    }

    TomlTable table(const char* key) {
        static const toml::table kEmpty;
        const toml::node* node = find(key);
        if (node != nullptr && !node->is_table()) {
            fail(key, QString("a table, headed [%1]").arg(key));
        }
        return TomlTable(node != nullptr ? *node->as_table() : kEmpty);
    }

    std::vector<TomlTable> tables(const char* key) {
        std::vector<TomlTable> sections;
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
                throw TomlMistake{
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

/// What `read` makes of the text's top table. Throws FileError, naming the file, the line and the cause.
template <typename Reader>
auto readToml(const QString& text, const QString& file, Reader read) {
    const auto errorAt = [&](toml::source_index line, const QString& cause) {
        return FileError(file, QString("line %1: %2").arg(line).arg(cause));
    };
    try {
        const toml::table table = toml::parse(strictToml(text, file));
        return read(TomlTable(table));
    } catch (const toml::parse_error& error) {
        throw errorAt(error.source().begin.line, QString("This is not valid TOML. %1.").arg(error.what()));
    } catch (const TomlMistake& mistake) {
        throw errorAt(mistake.line, mistake.cause);
    }
}

} // namespace pulseward
