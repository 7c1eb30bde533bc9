#include "models/storage/database.h"

#include "devices/file_error.h"
#include "models/storage/damaged_file.h"

#include <QFile>
#include <QFileInfo>
#include <QScopeGuard>

#include <cerrno>
#include <fcntl.h>
#include <sqlite3.h>
#include <sys/stat.h>
#include <system_error>
#include <unistd.h>
#include <utility>

namespace pulseward {
namespace {

/// Longer than any transaction of ours, even on a slow card.
constexpr int kBusyMs = 5000;
/// A writer has signal to store, so it gives readers only a moment to let go of the log.
constexpr int kWaitForReadersMs = 250;
/// SQLite's own default: 4 MB.
constexpr int kCheckpointPages = 1000;
/// A log this long shows that readers overlap, so that it never gets to start again by itself.
constexpr int kOverduePages = 2000;
/// Far above any row of ours. It bounds what a damaged file can make us allocate.
constexpr int kLongestValueBytes = 64 << 20;

QString systemCause(int error) {
    return error == ENOSPC || error == EDQUOT
               ? QString("the disk is full")
               : QString::fromStdString(std::generic_category().message(error));
}

QString causeOf(int result, sqlite3* connection) {
    QString detail = QString::fromUtf8(sqlite3_errmsg(connection));
    const int error = sqlite3_system_errno(connection);
    switch (result & 0xff) {
    case SQLITE_FULL:
        return "the disk is full";
    case SQLITE_NOTADB:
        return "it is not a Pulseward stay (not an SQLite file)";
    case SQLITE_CORRUPT:
    case SQLITE_ERROR:
    case SQLITE_TOOBIG:
        return "the file is damaged (" + detail + ")";
    case SQLITE_BUSY:
    case SQLITE_LOCKED:
        return "another program has locked the file";
    case SQLITE_READONLY:
        return "the file or its folder cannot be written to";
    case SQLITE_CANTOPEN:
        return "the file cannot be opened: " + (error != 0 ? systemCause(error) : detail);
    case SQLITE_IOERR:
        return error == ENOSPC || error == EDQUOT
                   ? systemCause(error)
                   : "the disk failed: " + (error != 0 ? systemCause(error) : detail);
    default:
        return detail;
    }
}

void createPrivately(const QString& path) {
    // SQLite gives the journals the permissions of the file.
    const int file = ::open(QFile::encodeName(path).constData(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC,
                            S_IRUSR | S_IWUSR);
    if (file < 0) {
        throw FileError(path, "the file cannot be made: " + systemCause(errno));
    }
    ::close(file);
}

bool canWrite(const QString& path) {
    return faccessat(AT_FDCWD, QFile::encodeName(path).constData(), W_OK, AT_EACCESS) == 0;
}

int checkpointBriefly(sqlite3* connection, int mode) {
    sqlite3_busy_timeout(connection, kWaitForReadersMs);
    const int result = sqlite3_wal_checkpoint_v2(connection, nullptr, mode, nullptr, nullptr);
    sqlite3_busy_timeout(connection, kBusyMs);
    return result;
}

/// The commit has succeeded by now, whatever becomes of the checkpoint.
int afterCommit(void* /*context*/, sqlite3* connection, const char* /*name*/, int pages) {
    if (pages >= kCheckpointPages) {
        checkpointBriefly(connection,
                          pages >= kOverduePages ? SQLITE_CHECKPOINT_RESTART : SQLITE_CHECKPOINT_PASSIVE);
    }
    return SQLITE_OK;
}

int bindValue(sqlite3_stmt* statement, int place, const SqlValue& value) {
    if (const auto* integer = std::get_if<std::int64_t>(&value)) {
        return sqlite3_bind_int64(statement, place, *integer);
    }
    if (const auto* real = std::get_if<double>(&value)) {
        return sqlite3_bind_double(statement, place, *real);
    }
    if (const auto* text = std::get_if<QString>(&value)) {
        const QByteArray utf8 = text->toUtf8();
        return sqlite3_bind_text64(statement, place, utf8.constData(),
                                   static_cast<sqlite3_uint64>(utf8.size()), SQLITE_TRANSIENT, SQLITE_UTF8);
    }
    if (const auto* blob = std::get_if<QByteArray>(&value)) {
        return sqlite3_bind_blob64(statement, place, blob->constData(),
                                   static_cast<sqlite3_uint64>(blob->size()), SQLITE_STATIC);
    }
    return sqlite3_bind_null(statement, place);
}

} // namespace

bool SqlRow::isNull(int column) const {
    return sqlite3_column_type(statement_, column) == SQLITE_NULL;
}

std::int64_t SqlRow::integer(int column) const {
    return sqlite3_column_int64(statement_, column);
}

double SqlRow::real(int column) const {
    return sqlite3_column_double(statement_, column);
}

QString SqlRow::text(int column) const {
    return QString::fromUtf8(blob(column));
}

QByteArray SqlRow::blob(int column) const {
    const auto* bytes = static_cast<const char*>(sqlite3_column_blob(statement_, column));
    return {bytes, sqlite3_column_bytes(statement_, column)};
}

Database::Database(QString path, Access access) : path_(std::move(path)) {
    if (access == Access::Create) {
        createPrivately(path_);
    }
    try {
        open(access);
    } catch (...) {
        disconnect();
        if (access == Access::Create) {
            QFile::remove(path_);
        }
        throw;
    }
}

Database::~Database() {
    disconnect();
}

void Database::open(Access access) {
    const QFileInfo file(QFileInfo(path_).canonicalFilePath());
    if (!file.isFile()) {
        throw FileError(path_, file.exists() ? "it is not a file" : "there is no such file");
    }
    if (access != Access::Read) {
        connect("", SQLITE_OPEN_READWRITE);
        script("PRAGMA synchronous = FULL; PRAGMA journal_size_limit = 8388608");
        sqlite3_wal_hook(connection_, afterCommit, nullptr);
        if (access == Access::Create) {
            useWriteAheadLog();
        }
        return;
    }
    const bool hasLog = QFileInfo(file.filePath() + "-wal").size() > 0;
    const bool hasIndex = QFileInfo::exists(file.filePath() + "-shm");
    if (hasLog && hasIndex) {
        // It is being written, or was until a crash. A connection that could write would fold the log in.
        connect("", SQLITE_OPEN_READONLY);
    } else if (hasLog) {
        // A copy that nobody writes. Without locks, the log's index can be built in memory.
        connect("?vfs=unix-none", SQLITE_OPEN_READONLY);
        sqlite3_db_config(connection_, SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, 1, nullptr);
        script("PRAGMA locking_mode = EXCLUSIVE");
    } else if (canWrite(file.filePath()) && canWrite(file.path())) {
        // Only a connection that could write removes the empty log that reading may make.
        connect("", SQLITE_OPEN_READWRITE);
    } else {
        connect(hasIndex ? "" : "?immutable=1", SQLITE_OPEN_READONLY);
    }
    script("PRAGMA query_only = ON");
}

void Database::connect(const char* parameters, int flags) {
    const QByteArray name = QFile::encodeName(QFileInfo(path_).absoluteFilePath());
    const QByteArray uri = "file://" + name.toPercentEncoding("/") + parameters;
    check(sqlite3_open_v2(uri.constData(), &connection_, flags | SQLITE_OPEN_URI, nullptr));
    sqlite3_busy_timeout(connection_, kBusyMs);
    // The file may come from anyone, so nothing in its schema gets to run.
    sqlite3_db_config(connection_, SQLITE_DBCONFIG_DEFENSIVE, 1, nullptr);
    for (const int feature :
         {SQLITE_DBCONFIG_TRUSTED_SCHEMA, SQLITE_DBCONFIG_ENABLE_TRIGGER, SQLITE_DBCONFIG_ENABLE_VIEW}) {
        sqlite3_db_config(connection_, feature, 0, nullptr);
    }
    sqlite3_drop_modules(connection_, nullptr);
    sqlite3_limit(connection_, SQLITE_LIMIT_LENGTH, kLongestValueBytes);
    script("PRAGMA cell_size_check = ON");
}

void Database::disconnect() {
    for (const auto& [sql, statement] : prepared_) {
        sqlite3_finalize(statement);
    }
    sqlite3_close(connection_);
}

void Database::check(int result) const {
    if (const int kind = result & 0xff;
        kind == SQLITE_CORRUPT || kind == SQLITE_NOTADB || kind == SQLITE_ERROR) {
        throw DamagedFile(path_, causeOf(result, connection_));
    }
    if (result != SQLITE_OK) {
        throw FileError(path_, causeOf(result, connection_));
    }
}

void Database::script(const char* sql) {
    check(sqlite3_exec(connection_, sql, nullptr, nullptr, nullptr));
}

void Database::run(const char* sql, std::initializer_list<SqlValue> values) {
    query(sql, values, [](const SqlRow&) {});
}

void Database::query(const char* sql, std::initializer_list<SqlValue> values,
                     const std::function<void(const SqlRow&)>& eachRow) {
    auto kept = prepared_.find(std::string_view(sql));
    if (kept == prepared_.end()) {
        kept = prepared_.emplace(sql, nullptr).first;
    }
    // It is taken out while it runs, as `eachRow` may ask the same again.
    sqlite3_stmt* statement = std::exchange(kept->second, nullptr);
    if (statement == nullptr) {
        check(sqlite3_prepare_v3(connection_, sql, -1, SQLITE_PREPARE_PERSISTENT, &statement, nullptr));
    }
    const auto putBack = qScopeGuard([&] {
        sqlite3_reset(statement);
        sqlite3_clear_bindings(statement);
        sqlite3_finalize(std::exchange(kept->second, statement));
    });
    int place = 0;
    for (const SqlValue& value : values) {
        check(bindValue(statement, ++place, value));
    }
    int result = sqlite3_step(statement);
    for (; result == SQLITE_ROW; result = sqlite3_step(statement)) {
        eachRow(SqlRow(statement));
    }
    check(result == SQLITE_DONE ? SQLITE_OK : result);
}

void Database::between(const char* begin, const std::function<void()>& work) {
    run(begin);
    try {
        work();
        run("COMMIT");
    } catch (...) {
        // After some errors SQLite has rolled back by itself, and this fails harmlessly.
        sqlite3_exec(connection_, "ROLLBACK", nullptr, nullptr, nullptr);
        throw;
    }
}

void Database::transaction(const std::function<void()>& work) {
    between("BEGIN IMMEDIATE", work);
}

void Database::snapshot(const std::function<void()>& work) {
    if (sqlite3_get_autocommit(connection_) == 0) {
        work();
    } else {
        between("BEGIN", work);
    }
}

void Database::useWriteAheadLog() {
    script("PRAGMA journal_mode = WAL");
    // The log is opened, and the lock that claim() looks for is taken, by the first read.
    script("PRAGMA schema_version");
}

void Database::foldWriteAheadLog() {
    const int folded = checkpointBriefly(connection_, SQLITE_CHECKPOINT_TRUNCATE);
    check(folded == SQLITE_BUSY ? SQLITE_OK : folded);
    sqlite3_busy_timeout(connection_, 0);
    const int removed = sqlite3_exec(connection_, "PRAGMA journal_mode = DELETE", nullptr, nullptr, nullptr);
    sqlite3_busy_timeout(connection_, kBusyMs);
    check(removed == SQLITE_BUSY ? SQLITE_OK : removed);
}

bool Database::claim() {
    sqlite3_busy_timeout(connection_, 0);
    const int result = sqlite3_exec(connection_, "PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE; COMMIT",
                                    nullptr, nullptr, nullptr);
    sqlite3_busy_timeout(connection_, kBusyMs);
    check(result == SQLITE_BUSY ? SQLITE_OK : result);
    return result == SQLITE_OK;
}

} // namespace pulseward
