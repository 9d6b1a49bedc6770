// Results and certificates as JSON (docs/formats.md).
#pragma once

#include "format/json_writer.hpp"
#include "solve/result.hpp"

namespace sure {

inline constexpr long kResultVersion = 1;
inline constexpr long kCertificateVersion = 1;

std::string write_result(const Result& result);
std::string write_certificate(const Result& result);

// The parts that other writers share.
const char* name_of(Verdict verdict);
JsonObject start_result(const Result& result);
JsonObject start_certificate(const System& system, const Result& result);
std::string json_homotopy(const Recipe& recipe);
std::string json_roots(const std::vector<Root>& roots);
std::string json_tubes(const std::vector<ChartTube>& tubes);
std::string json_unproved(const Result& result);

}  // namespace sure
