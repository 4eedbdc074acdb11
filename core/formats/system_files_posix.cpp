#include "formats/system_files.h"

#include <array>
#include <atomic>
#include <cerrno>
#include <cstdlib>
#include <fcntl.h>
#include <sys/stat.h>
#include <system_error>
#include <unistd.h>
#include <utility>

namespace lw {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void throwSystemError(int code = errno)
{
    throw std::system_error(code == EDQUOT ? ENOSPC : code, std::generic_category());
}

class FileDescriptor {
public:
    FileDescriptor(const fs::path& path, int flags) : m_descriptor(::open(path.c_str(), flags | O_CLOEXEC, 0666))
    {
        if (m_descriptor < 0)
            throwSystemError();
    }
    ~FileDescriptor()
    {
        if (m_descriptor >= 0)
            ::close(m_descriptor);
    }
    FileDescriptor(const FileDescriptor&) = delete;
    FileDescriptor& operator=(const FileDescriptor&) = delete;

    [[nodiscard]] int get() const { return m_descriptor; }

    void write(std::string_view bytes) const
    {
        while (!bytes.empty()) {
            const ssize_t written = ::write(m_descriptor, bytes.data(), bytes.size());
            if (written >= 0)
                bytes.remove_prefix(static_cast<std::size_t>(written));
            else if (errno != EINTR)
                throwSystemError();
        }
    }

    /// A network file system may report a full disk only here.
    void close()
    {
        if (::close(std::exchange(m_descriptor, -1)) != 0)
            throwSystemError();
    }

private:
    int m_descriptor;
};

/// Such as /dev/stdout's target. It stands for a stream even when a shell has pointed it at a regular file.
bool namesOpenDescriptor(const fs::path& path)
{
    return path.native().starts_with("/proc/") || path.native().starts_with("/dev/fd/");
}

/// Unlike fs::canonical, this also follows a link whose target does not exist yet.
fs::path followLinks(fs::path path)
{
    constexpr int mostLinks = 40;
    for (int links = 0; !namesOpenDescriptor(path) && fs::is_symlink(fs::symlink_status(path)); ++links) {
        if (links == mostLinks)
            throwSystemError(ELOOP);
        path = path.parent_path() / fs::read_symlink(path);
    }
    return path;
}

void replaceFile(const fs::path& target, const struct stat* old, std::string_view bytes)
{
    static std::atomic<unsigned> serial = 0;
    fs::path temporary;
    do {
        temporary = target.parent_path() /
                    (".linewright-" + std::to_string(::getpid()) + "-" + std::to_string(serial++) + ".tmp");
    } while (fs::exists(fs::symlink_status(temporary)));

    FileDescriptor file(temporary, O_WRONLY | O_CREAT | O_EXCL);
    try {
        if (old != nullptr) {
            // Not every user or file system can keep these, and that is no reason to lose the work.
            [[maybe_unused]] const int ownerKept = ::fchown(file.get(), old->st_uid, old->st_gid);
            ::fchmod(file.get(), old->st_mode & 0777U);
        }
        file.write(bytes);
        if (::fsync(file.get()) != 0 && errno != EINVAL)
            throwSystemError();
        file.close();
        fs::rename(temporary, target);
    } catch (const std::system_error&) {
        ::unlink(temporary.c_str());
        throw;
    }
}

} // namespace

std::string readBytes(const fs::path& path, std::size_t enough)
{
    const FileDescriptor file(path, O_RDONLY);
    std::string bytes;
    std::array<char, 65536> buffer{};
    while (bytes.size() <= enough) {
        const ssize_t count = ::read(file.get(), buffer.data(), buffer.size());
        if (count == 0)
            break;
        if (count > 0)
            bytes.append(buffer.data(), static_cast<std::size_t>(count));
        else if (errno != EINTR)
            throwSystemError();
    }
    return bytes;
}

void replaceBytes(const fs::path& path, std::string_view bytes)
{
    const fs::path target = followLinks(path);
    struct stat old = {};
    const bool exists = ::stat(target.c_str(), &old) == 0;
    if (namesOpenDescriptor(target) || (exists && !S_ISREG(old.st_mode))) {
        FileDescriptor stream(target, O_WRONLY | O_APPEND);
        stream.write(bytes);
        stream.close();
        return;
    }
    // Renaming would get round a file's own write protection.
    if (exists && ::access(target.c_str(), W_OK) != 0)
        throwSystemError();
    replaceFile(target, exists ? &old : nullptr, bytes);
}

fs::path settingsFolder()
{
    const char* config = std::getenv("XDG_CONFIG_HOME");
    const char* home = std::getenv("HOME");
    return config != nullptr && *config != '\0' ? config : fs::path(home != nullptr ? home : "") / ".config";
}

} // namespace lw
