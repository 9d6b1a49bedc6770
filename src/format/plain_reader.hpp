// Systems in the plain syntax (docs/input.md).
#pragma once

#include "format/source_draft.hpp"

namespace sure {

System read_plain_system(SourceDraft& source);

}  // namespace sure
