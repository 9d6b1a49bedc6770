// Systems from Bertini's input files (docs/input.md).
#pragma once

#include "format/source_draft.hpp"

namespace sure {

/// Whether some statement declares functions or a group of variables. `text` is decoded.
bool is_bertini_system(std::string_view text);

/// Blanks keep the lines and columns, and hide a ';' in a comment.
std::string without_bertini_comments(std::string text);

/// The text must be without comments.
System read_bertini_system(SourceDraft& source);

}  // namespace sure
