#include "base/float_environment.hpp"

namespace sure {

FloatEnvironment::FloatEnvironment()
    : saved_min_exponent_(mpfr_get_emin()), saved_max_exponent_(mpfr_get_emax()), saved_flags_(mpfr_flags_save()) {
  std::fegetenv(&saved_);
  reset();
}

FloatEnvironment::~FloatEnvironment() {
  mpfr_set_emin(saved_min_exponent_);
  mpfr_set_emax(saved_max_exponent_);
  mpfr_flags_restore(saved_flags_, MPFR_FLAGS_ALL);
  std::fesetenv(&saved_);
}

void FloatEnvironment::reset() {
  std::fesetenv(FE_DFL_ENV);
  mpfr_set_emin(-kExponentRange);
  mpfr_set_emax(kExponentRange);
}

}  // namespace sure
