// Keeps a short text such as 1e999999*x + 1e999999*y + ... from asking for gigabytes of constants.
#pragma once

#include <cstddef>

namespace sure {

/// While one lives, the large constants that its thread computes count against it, and going past it is an error.
class ConstantBudget {
 public:
  /// Constants of up to this many bits are not counted: each costs about as much as the term that holds it.
  static constexpr size_t kFreeBits = 4096;

  /// Many times what a text needs if its constants are written out.
  static constexpr double kBitsPerByte = 256;

  static double bits_for_text(size_t bytes) { return 0x1p29 + kBitsPerByte * static_cast<double>(bytes); }

  explicit ConstantBudget(double bits);
  ~ConstantBudget();
  ConstantBudget(const ConstantBudget&) = delete;
  ConstantBudget& operator=(const ConstantBudget&) = delete;

  /// Counts one constant against the thread's innermost budget, if it has one.
  static void spend(size_t bits);

 private:
  double left_;
  ConstantBudget* outer_;
};

}  // namespace sure
