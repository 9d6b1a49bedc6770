// Include this in src/proof alone; a test enforces that. Without the definition nobody can make a proved type.
#pragma once

namespace sure {

struct ProofKey {};

}  // namespace sure
