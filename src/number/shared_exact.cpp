#include "number/shared_exact.hpp"

#include "number/constant_budget.hpp"

namespace sure {

SharedExact::SharedExact(Exact value) {
  if (value.is_real() && value.re.get_den() == 1 && mpz_cmpabs_ui(value.re.get_num_mpz_t(), kLargestSmall) <= 0) {
    small_ = value.re.get_num().get_si();
  } else {
    share(std::move(value));
  }
}

void SharedExact::share(Exact value) {
  const size_t hash = value.hash();
  const bool is_free = value.bits() <= ConstantBudget::kFreeBits;
  large_ = std::make_shared<const Large>(Large{std::move(value), hash, is_free});
}

const Exact& SharedExact::value() const {
  if (large_) return large_->value;
  // Never destroyed: a host's threads may still run at exit, and it may have replaced GMP's allocator since.
  static const ExactPoint* const integers = [] {
    auto* table = new ExactPoint;
    for (long k = -kLargestSmall; k <= kLargestSmall; ++k) table->emplace_back(k);
    return table;
  }();
  return (*integers)[static_cast<size_t>(small_ + kLargestSmall)];
}

SharedExact SharedExact::plus(const SharedExact& other) const {
  if (!large_ && !other.large_) return small_ + other.small_;
  return value() + other.value();
}

SharedExact SharedExact::times(const SharedExact& other) const {
  if (!large_ && !other.large_) return small_ * other.small_;
  if (is_one() && other.large_->is_free) return other;
  if (other.is_one() && large_->is_free) return *this;
  return value() * other.value();
}

}  // namespace sure
