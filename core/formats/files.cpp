#include "formats/files.h"

#include "base/error.h"
#include "base/text.h"
#include "formats/system_files.h"

#include <cerrno>
#include <system_error>

namespace lw {
namespace {

/// Windows' own codes overlap those of errno.
int errorNumber(const std::error_code& code)
{
    return code.category() == std::generic_category() ? code.value() : 0;
}

std::string readFailure(const std::error_code& code)
{
    switch (errorNumber(code)) {
    case ENOENT:
        return translate("core", "There is no such file.");
    case EISDIR:
        return translate("core", "This is a folder, not a file.");
    case EACCES:
        return translate("core", "You do not have permission to read this file.");
    case ETXTBSY:
        return translate("core", "Another program has this file open. Close it there, and try again.");
    default:
        return translate("core", "The file cannot be read: %1.").arg(code.message());
    }
}

std::string writeFailure(const std::error_code& code)
{
    switch (errorNumber(code)) {
    case ENOENT:
        return translate("core", "The file cannot be written, because its folder does not exist.");
    case EISDIR:
        return translate("core", "This is a folder, not a file.");
    case EACCES:
    case EPERM:
    case EROFS:
        return translate("core", "The file cannot be written, because it or its folder is read-only.");
    case ENOSPC:
        return translate("core", "The file cannot be written, because the disk is full.");
    case ETXTBSY:
        return translate("core", "Another program has this file open. Close it there, and try again.");
    default:
        return translate("core", "The file cannot be written: %1.").arg(code.message());
    }
}

} // namespace

std::string readText(const std::filesystem::path& path, std::size_t maxBytes)
{
    try {
        if (const std::string bytes = readBytes(path, maxBytes); bytes.size() <= maxBytes)
            return decodeText(bytes, path.string());
    } catch (const std::system_error& error) {
        throw InputError(path.string(), readFailure(error.code()));
    }
    refuseFileSize(path.string(), maxBytes);
}

void refuseFileSize(const std::string& field, std::size_t maxBytes)
{
    throw InputError(field, translate("core", "The file is larger than the file size limit of %1 MiB.")
                                .arg(static_cast<double>(maxBytes) / (1024 * 1024)));
}

void writeFile(const std::filesystem::path& path, std::string_view bytes)
{
    try {
        replaceBytes(path, bytes);
    } catch (const std::system_error& error) {
        throw InputError(path.string(), writeFailure(error.code()));
    }
}

} // namespace lw
