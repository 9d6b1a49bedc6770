// The functions of one argument that a circuit can hold.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace sure {

/// log and sqrt are the principal branches, cut along the real numbers up to 0. pi ignores its argument.
enum class Function : uint8_t { none, reciprocal, exp, log, sqrt, sin, cos, sinh, cosh, pi };

inline constexpr std::array<std::string_view, 10> kFunctionNames{"",    "1/",  "exp",  "log",  "sqrt",
                                                                 "sin", "cos", "sinh", "cosh", "pi"};

inline std::string_view name_of(Function function) { return kFunctionNames[static_cast<size_t>(function)]; }

/// The function that is written as this name with an argument in brackets, or `none`.
inline Function function_named(std::string_view name) {
  for (auto k = static_cast<size_t>(Function::exp); k < static_cast<size_t>(Function::pi); ++k) {
    if (kFunctionNames[k] == name) return static_cast<Function>(k);
  }
  return Function::none;
}

inline bool has_cut(Function function) { return function == Function::log || function == Function::sqrt; }
inline bool is_entire(Function function) { return function != Function::reciprocal && !has_cut(function); }

}  // namespace sure
