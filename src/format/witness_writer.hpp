// What a certificate says about a cluster beside its box (docs/formats.md).
#pragma once

#include "proof/cluster.hpp"

namespace sure {

std::string json_witness(const ClusterWitness& witness);

}  // namespace sure
