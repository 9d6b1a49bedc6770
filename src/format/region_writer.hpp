// The fields of a job on a polydisc.
#pragma once

#include "format/json_writer.hpp"
#include "proof/region.hpp"

namespace sure {

/// `center` and `radius`, exactly.
JsonObject start_polydisc(const std::vector<ExactDisc>& discs);
JsonObject start_polydisc(const std::vector<PrintedDisc>& discs);

/// In short decimals. It contains the region.
std::vector<PrintedDisc> printed(const OpenRegion& region);

std::string json_open_regions(const std::vector<OpenRegion>& regions);
std::string json_neighbourhoods(const std::vector<Cluster>& neighbourhoods);

}  // namespace sure
