// Records of paths as lines of text, exact to the bit (docs/formats.md, "Checkpoints").
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "solve/path_record.hpp"

namespace sure {

/// With its line break.
std::string write_record(const PathRecord& record);

/// Empty if the line is torn or damaged, as its checksum shows. Throws if it is whole and yet no record of such a job.
std::optional<PathRecord> read_record(std::string_view line, size_t unknowns, const Ladder& ladder);

}  // namespace sure
