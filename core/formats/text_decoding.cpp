#include "formats/files.h"

#include "base/error.h"
#include "base/text.h"

#include <boost/locale/utf.hpp>

#include <algorithm>
#include <cstdint>
#include <iconv.h>
#include <optional>

namespace lw {
namespace {

using namespace std::string_view_literals;

/// Not by iconv, whose converters a small system may lack.
bool isUtf8(std::string_view bytes)
{
    namespace utf = boost::locale::utf;
    for (std::string_view::iterator next = bytes.begin(); next != bytes.end();) {
        const utf::code_point character = utf::utf_traits<char>::decode(next, bytes.end());
        if (character == utf::illegal || character == utf::incomplete)
            return false;
    }
    return true;
}

/// To UTF-8. Nothing if the bytes are not valid in the encoding `from`.
std::optional<std::string> convertEncoding(std::string_view bytes, const char* from)
{
    iconv_t converter = iconv_open("UTF-8", from);
    if (reinterpret_cast<std::intptr_t>(converter) == -1)
        return std::nullopt;
    std::string text(3 * bytes.size(), '\0');
    char* input = const_cast<char*>(bytes.data());
    char* output = text.data();
    std::size_t inputLeft = bytes.size();
    std::size_t outputLeft = text.size();
    iconv(converter, &input, &inputLeft, &output, &outputLeft);
    iconv_close(converter);
    if (inputLeft != 0)
        return std::nullopt;
    text.resize(text.size() - outputLeft);
    return text;
}

/// By the byte-order mark, or else by where the zero bytes of ASCII characters fall.
const char* wideEncoding(std::string_view bytes)
{
    if (bytes.starts_with("\xFF\xFE\0\0"sv))
        return "UTF-32LE";
    if (bytes.starts_with("\0\0\xFE\xFF"sv))
        return "UTF-32BE";
    if (bytes.starts_with("\xFF\xFE"))
        return "UTF-16LE";
    if (bytes.starts_with("\xFE\xFF"))
        return "UTF-16BE";

    const std::size_t pairs = std::min<std::size_t>(bytes.size() / 2, 512);
    std::size_t zeroFirst = 0;
    std::size_t zeroSecond = 0;
    for (std::size_t i = 0; i < pairs; ++i) {
        zeroFirst += bytes[2 * i] == 0 ? 1 : 0;
        zeroSecond += bytes[2 * i + 1] == 0 ? 1 : 0;
    }
    if (2 * zeroSecond > pairs)
        return "UTF-16LE";
    return 2 * zeroFirst > pairs ? "UTF-16BE" : nullptr;
}

constexpr std::string_view utf8Mark = "\xEF\xBB\xBF";

std::optional<std::string> asUtf8(std::string_view bytes)
{
    if (const char* encoding = wideEncoding(bytes))
        return convertEncoding(bytes, encoding);
    if (bytes.starts_with(utf8Mark))
        bytes.remove_prefix(utf8Mark.size());
    if (isUtf8(bytes))
        return std::string(bytes);
    if (auto text = convertEncoding(bytes, "WINDOWS-1252"))
        return text;
    // Some other code page, as in an instrument's comments. Its ASCII, and so its numbers, still come through.
    return convertEncoding(bytes, "ISO-8859-1");
}

} // namespace

std::string decodeText(std::string_view bytes, std::string_view source)
{
    const std::optional<std::string> decoded = asUtf8(bytes);
    if (!decoded || decoded->find('\0') != std::string::npos)
        throw InputError(std::string(source), translate("core", "This is not a text file, or it is damaged."));

    std::string_view rest = *decoded;
    while (rest.starts_with(utf8Mark))
        rest.remove_prefix(utf8Mark.size());
    if (rest.ends_with('\x1A')) // DOS marks the end of a file so.
        rest.remove_suffix(1);

    std::string text;
    text.reserve(rest.size());
    for (std::size_t i = 0; i < rest.size(); ++i) {
        if (rest[i] != '\r')
            text += rest[i];
        else if (!rest.substr(i).starts_with("\r\n"))
            text += '\n';
    }
    return text;
}

std::string singleLine(std::string_view text)
{
    std::string line(text);
    std::ranges::replace_if(
        line, [](unsigned char byte) { return byte < 0x20 || byte == 0x7F; }, ' ');
    return line;
}

} // namespace lw
