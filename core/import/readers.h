#pragma once

#include "import/file_pieces.h"
#include "import/stated_stack.h"
#include "import/xml_tree.h"

#include <string_view>

// One reader for each format. They throw InputError, and leave it to the caller to name the file.
namespace lw {

StatedStack readKicadBoard(FilePieces& file);
StatedStack readAltiumStackup(std::string_view text);
StatedStack readAltiumXml(const XmlElement& root);
StatedStack readIpc2581(const XmlElement& root);
StatedStack readItf(std::string_view text);

/// By whichever of those the content calls for, whatever the file's name.
StatedStack readStatedStack(FilePieces& file);

} // namespace lw
