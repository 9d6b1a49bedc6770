// The results and certificates of track, sweep and monodromy, as JSON (docs/formats.md).
#pragma once

#include "monodromy/study.hpp"

namespace sure {

std::string write_result(const Study& study);
std::string write_certificate(const Study& study);

}  // namespace sure
