#include "formats/system_files.h"

#include <algorithm>
#include <array>
#include <atomic>
#include <cstdlib>
#include <memory>
#include <system_error>
#include <vector>
#include <windows.h>

namespace lw {
namespace {

namespace fs = std::filesystem;

using Handle = std::unique_ptr<void, decltype(&CloseHandle)>;

[[noreturn]] void fail(std::errc code)
{
    throw std::system_error(std::make_error_code(code));
}

[[noreturn]] void fail(DWORD code = GetLastError())
{
    switch (code) {
    case ERROR_FILE_NOT_FOUND:
    case ERROR_PATH_NOT_FOUND:
        fail(std::errc::no_such_file_or_directory);
    case ERROR_ACCESS_DENIED:
    case ERROR_WRITE_PROTECT:
        fail(std::errc::permission_denied);
    case ERROR_DISK_FULL:
    case ERROR_HANDLE_DISK_FULL:
        fail(std::errc::no_space_on_device);
    case ERROR_SHARING_VIOLATION:
    case ERROR_LOCK_VIOLATION:
        fail(std::errc::text_file_busy);
    default:
        throw std::system_error(static_cast<int>(code), std::system_category());
    }
}

bool hasAttribute(const fs::path& path, DWORD attribute)
{
    const DWORD attributes = GetFileAttributesW(path.c_str());
    return attributes != INVALID_FILE_ATTRIBUTES && (attributes & attribute) != 0;
}

/// Gives nothing, and leaves the cause in GetLastError, if the file cannot be opened.
Handle openFile(const fs::path& path, DWORD access, DWORD disposition, PSECURITY_DESCRIPTOR permissions = nullptr)
{
    if (hasAttribute(path, FILE_ATTRIBUTE_DIRECTORY))
        fail(std::errc::is_a_directory);
    SECURITY_ATTRIBUTES security = {sizeof(SECURITY_ATTRIBUTES), permissions, FALSE};
    HANDLE file = CreateFileW(path.c_str(), access, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, &security,
                              disposition, FILE_ATTRIBUTE_NORMAL, nullptr);
    return {file == INVALID_HANDLE_VALUE ? nullptr : file, &CloseHandle};
}

void writeAll(const Handle& file, std::string_view bytes)
{
    constexpr std::size_t mostAtOnce = 1 << 24;
    for (DWORD written = 0; !bytes.empty(); bytes.remove_prefix(written)) {
        if (!WriteFile(file.get(), bytes.data(), static_cast<DWORD>(std::min(bytes.size(), mostAtOnce)), &written,
                       nullptr))
            fail();
    }
}

/// The file that a symbolic link leads to.
fs::path finalPath(const Handle& file)
{
    std::wstring name(32768, L'\0');
    name.resize(GetFinalPathNameByHandleW(file.get(), name.data(), static_cast<DWORD>(name.size()), 0));
    if (name.empty())
        fail();
    return name;
}

/// Empty for a new file, and on a file system that has none.
std::vector<char> permissionsOf(const fs::path& path)
{
    DWORD size = 0;
    GetFileSecurityW(path.c_str(), DACL_SECURITY_INFORMATION, nullptr, 0, &size);
    std::vector<char> permissions(size);
    if (size > 0 && !GetFileSecurityW(path.c_str(), DACL_SECURITY_INFORMATION, permissions.data(), size, &size))
        permissions.clear();
    return permissions;
}

/// A virus scanner or a search indexer may hold either file for a moment.
void renamePatiently(const fs::path& from, const fs::path& to)
{
    for (int triesLeft = 10; !MoveFileExW(from.c_str(), to.c_str(), MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH);
         --triesLeft) {
        const DWORD code = GetLastError();
        if (code != ERROR_ACCESS_DENIED && code != ERROR_SHARING_VIOLATION)
            fail(code);
        if (triesLeft == 0)
            fail(std::errc::text_file_busy);
        Sleep(50);
    }
}

void replaceFile(const fs::path& target, std::string_view bytes)
{
    static std::atomic<unsigned> serial = 0;
    std::vector<char> permissions = permissionsOf(target);
    fs::path temporary = target;
    Handle file(nullptr, &CloseHandle);
    while (!file) {
        temporary.replace_filename(".linewright-" + std::to_string(GetCurrentProcessId()) + "-" +
                                   std::to_string(serial++) + ".tmp");
        file = openFile(temporary, GENERIC_WRITE, CREATE_NEW, permissions.empty() ? nullptr : permissions.data());
        if (!file && GetLastError() != ERROR_FILE_EXISTS)
            fail();
    }
    try {
        writeAll(file, bytes);
        if (!FlushFileBuffers(file.get()))
            fail();
        file.reset();
        renamePatiently(temporary, target);
    } catch (const std::system_error&) {
        file.reset();
        DeleteFileW(temporary.c_str());
        throw;
    }
}

} // namespace

std::string readBytes(const fs::path& path, std::size_t enough)
{
    const Handle file = openFile(path, GENERIC_READ, OPEN_EXISTING);
    if (!file)
        fail();
    std::string bytes;
    std::array<char, 65536> buffer{};
    for (DWORD count = 1; count > 0 && bytes.size() <= enough; bytes.append(buffer.data(), count)) {
        if (!ReadFile(file.get(), buffer.data(), buffer.size(), &count, nullptr) && GetLastError() != ERROR_BROKEN_PIPE)
            fail();
    }
    return bytes;
}

void replaceBytes(const fs::path& path, std::string_view bytes)
{
    // Opening the old file also proves that it may be written: renaming would get round its own protection.
    Handle old = openFile(path, GENERIC_WRITE, OPEN_EXISTING);
    if (!old && GetLastError() != ERROR_FILE_NOT_FOUND)
        fail();
    if (old && GetFileType(old.get()) != FILE_TYPE_DISK)
        return writeAll(old, bytes);
    const fs::path target = old && hasAttribute(path, FILE_ATTRIBUTE_REPARSE_POINT) ? finalPath(old) : path;
    old.reset();
    replaceFile(target, bytes);
}

fs::path settingsFolder()
{
    for (const wchar_t* variable : {L"XDG_CONFIG_HOME", L"APPDATA"}) {
        if (const wchar_t* folder = _wgetenv(variable); folder != nullptr && *folder != L'\0')
            return folder;
    }
    return {};
}

} // namespace lw
