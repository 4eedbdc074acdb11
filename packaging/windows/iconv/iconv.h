#pragma once

// Windows has no iconv. This is as much of it as core/formats/text_decoding.cpp needs: whole texts, from UTF-16,
// UTF-32, Windows-1252 or ISO 8859-1, to UTF-8.

#include <cstddef>

using iconv_t = struct IconvEncodings*;

iconv_t iconv_open(const char* to, const char* from);
/// Converts all of the input, or none of it.
std::size_t iconv(iconv_t encodings, char** input, std::size_t* inputLeft, char** output, std::size_t* outputLeft);
int iconv_close(iconv_t encodings);
