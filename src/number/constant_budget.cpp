#include "number/constant_budget.hpp"

#include <utility>

#include "base/error.hpp"

namespace sure {
namespace {

thread_local ConstantBudget* innermost_budget = nullptr;

}  // namespace

ConstantBudget::ConstantBudget(double bits) : left_(bits), outer_(std::exchange(innermost_budget, this)) {}

ConstantBudget::~ConstantBudget() { innermost_budget = outer_; }

void ConstantBudget::spend(size_t bits) {
  if (bits <= kFreeBits || innermost_budget == nullptr) return;
  innermost_budget->left_ -= static_cast<double>(bits);
  if (innermost_budget->left_ < 0) {
    throw Error(ErrorKind::limit, "the large constants need more bits in all than the limit for an input of this size");
  }
}

}  // namespace sure
