// The generic kernels against exact rationals, compiled once for each instruction set.
#include "track/kernel.hpp"

#include "number/containment_tests.hpp"
#include "number/double_double_lanes.hpp"
#include "number/multiprecision.hpp"
#include "proof/term_tests.hpp"

namespace {

template <class R>
int run_for(const char* name) {
  using namespace sure::HWY_NAMESPACE;
  return sure::test::run(name, {cmocka_unit_test(operations_keep_their_error_bound<R>),
                                cmocka_unit_test(moduli_are_upper_bounds<R>),
                                cmocka_unit_test((products_contain_the_exact_ones<R, 0>)),
                                cmocka_unit_test((products_contain_the_exact_ones<R, 3>)),
                                cmocka_unit_test((products_contain_the_exact_ones<R, 6>)),
                                cmocka_unit_test((sums_contain_the_exact_ones<R, 0>)),
                                cmocka_unit_test((sums_contain_the_exact_ones<R, 3>)),
                                cmocka_unit_test((sums_contain_the_exact_ones<R, 6>)),
                                cmocka_unit_test((functions_contain_the_true_ones<R, 0>)),
                                cmocka_unit_test((functions_contain_the_true_ones<R, 6>)),
                                cmocka_unit_test(nan_is_never_lost<R>),
                                cmocka_unit_test(y_and_z_bound_the_exact_values<R>),
                                cmocka_unit_test(a_true_tube_is_accepted<R>),
                                cmocka_unit_test(a_tube_with_a_jump_is_rejected<R>),
                                cmocka_unit_test(a_tube_must_begin_at_the_anchor<R>),
                                cmocka_unit_test(the_end_point_must_be_in_the_tube<R>),
                                cmocka_unit_test(moore_refuses_none_and_two_zeros<R>),
                                cmocka_unit_test(stored_numbers_keep_their_rounding<R>),
                                cmocka_unit_test(each_term_of_z_is_needed<R>),
                                cmocka_unit_test(y_and_z_cover_cancellation_between_equations<R>),
                                cmocka_unit_test(boxes_and_tubes_hold_for_each_parameter<R>),
                                cmocka_unit_test(a_step_uses_only_what_was_bounded_for_it<R>),
                                cmocka_unit_test(the_gap_at_a_junction_covers_its_rounding<R>)});
}

}  // namespace

int main() {
  using namespace sure;
  if (!is_available(Simd::TEST_SIMD)) return 77;
  int failures =
      run_for<HWY_NAMESPACE::DoubleLanes>("doubles") + run_for<HWY_NAMESPACE::DoubleDoubleLanes>("double-doubles");
#ifdef HWY_COMPILE_ONLY_SCALAR
  const PrecisionScope scope(128);
  failures += run_for<Multiprecision>("MPFR");
#endif
  return failures == 0 ? 0 : 1;
}
