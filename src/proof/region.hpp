// Boxes and the polydisc that a job was asked about, in exact numbers.
#pragma once

#include <array>

#include "proof/cluster.hpp"

namespace sure {

enum class Obstacle { boundary, singularity, work_limit, unresolved };

/// A polydisc that may hold roots which are not listed.
struct OpenRegion {
  std::vector<ExactDisc> discs;
  Obstacle obstacle;
};

/// The name in the JSON output.
inline const char* name_of(Obstacle obstacle) {
  return std::array{"near the boundary", "pole or cut", "work limit", "not resolved"}[static_cast<size_t>(obstacle)];
}

/// Yes if the closed polydisc contains the box, and no if they are disjoint.
Verdict lies_in(const std::vector<ExactDisc>& box, const std::vector<ExactDisc>& polydisc);
inline Verdict lies_in(const PrintedBox& box, const std::vector<ExactDisc>& polydisc) {
  return lies_in(exactly(box.discs()), polydisc);
}

/// The multiplicities of the boxes that lie in the polydisc, added up.
uint64_t multiplicity_in(const std::vector<const PrintedBox*>& boxes, const std::vector<ExactDisc>& polydisc);

}  // namespace sure
