// Results and certificates as JSON (docs/formats.md).
#pragma once

#include "solve/result.hpp"

namespace sure {

inline constexpr long kResultVersion = 1;
inline constexpr long kCertificateVersion = 1;

std::string write_result(const Result& result);
std::string write_certificate(const Result& result);

}  // namespace sure
