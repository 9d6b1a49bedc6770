/* The roots as algebraic numbers. With u = the sum of form[i] x[i], they are the points x[i] = numerator[i](u) / Q'(u)
 * at the roots u of the minimal polynomial Q. Its irreducible factors group the roots that are conjugate.
 *
 * All but the first two functions fail with SURE_ERROR_NOT_PROVED on a result whose exact roots could not be proved,
 * and with SURE_ERROR_ARGUMENT on one from another job. */
#ifndef SUREPATH_EXACT_H
#define SUREPATH_EXACT_H

#include <surepath/common.h>

SURE_BEGIN_DECLARATIONS

typedef int32_t sure_exact_part;
enum {
  SURE_EXACT_FORM = 0,       /* the weight of each variable; the index is 0 */
  SURE_EXACT_MINIMAL = 1,    /* monic and squarefree; the index is 0 */
  SURE_EXACT_NUMERATOR = 2,  /* the index is a variable */
  SURE_EXACT_UNIVARIATE = 3, /* a variable itself, modulo Q; needs sure_result_with_univariate */
  SURE_EXACT_FACTOR = 4      /* monic; the index is a factor */
};

/* SURE_SIGN_NOT_ZERO is for a root or a polynomial that is not real. */
typedef int32_t sure_sign;
enum { SURE_SIGN_ZERO = 0, SURE_SIGN_POSITIVE = 1, SURE_SIGN_NEGATIVE = 2, SURE_SIGN_NOT_ZERO = 3 };

typedef int32_t sure_algebra;
enum { SURE_ALGEBRA_SINGULAR = 0, SURE_ALGEBRA_GP = 1, SURE_ALGEBRA_SAGE = 2 };

/* sure_solve, and then the exact roots. Each enclosure then holds one point, whose reality and positivity are decided.
 * With more equations than variables, the roots and multiplicities are those of all the equations together.
 * If the exact roots cannot be proved, the result is that of sure_solve. */
SURE_API sure_status sure_solve_exactly(const sure_circuit* circuit, const sure_options* options, sure_result** result,
                                        sure_error** error);

/* Sets `exact` to 1 or 0. `report`, which may be NULL, receives why not, or "". */
SURE_API sure_status sure_result_is_exact(const sure_result* result, int32_t* exact, const char** report,
                                          sure_error** error);

/* A copy that has the univariate representation too. That is about deg Q times as long as the other. */
SURE_API sure_status sure_result_with_univariate(const sure_result* result, const sure_options* options,
                                                 sure_result** extended, sure_error** error);

/* A copy that has the sign of each equation of `polynomials` at each root, in place of any earlier signs.
 * Variables are matched by name. */
SURE_API sure_status sure_result_with_signs(const sure_result* result, const sure_circuit* polynomials,
                                            const sure_options* options, sure_result** extended, sure_error** error);
SURE_API sure_status sure_result_sign(const sure_result* result, uint64_t polynomial, uint64_t root, sure_sign* sign,
                                      sure_error** error);

SURE_API sure_status sure_result_exact_part(const sure_result* result, sure_exact_part part, uint64_t index,
                                            sure_coefficients** coefficients, sure_error** error);

/* The factors are irreducible over the rationals if the system is real, and else over the Gaussian rationals. */
SURE_API sure_status sure_result_factor_count(const sure_result* result, uint64_t* factors, sure_error** error);
SURE_API sure_status sure_result_root_factor(const sure_result* result, uint64_t root, uint64_t* factor,
                                             sure_error** error);

/* A basis of a root's local dual space has as many functionals as the root's multiplicity. Each term of one is a
 * polynomial in the root's u, times the derivative of these `dimension` orders divided by their factorials. */
SURE_API sure_status sure_result_dual_term_count(const sure_result* result, uint64_t root, uint64_t functional,
                                                 uint64_t* terms, sure_error** error);
SURE_API sure_status sure_result_dual_term(const sure_result* result, uint64_t root, uint64_t functional, uint64_t term,
                                           uint64_t* orders, uint64_t dimension, sure_coefficients** coefficients,
                                           sure_error** error);

/* All of it as assignments that an algebra system reads. */
SURE_API sure_status sure_result_to_algebra(const sure_result* result, sure_algebra target, char** text,
                                            sure_error** error);

/* Of a polynomial, they come lowest degree first, and the last may be 0. Each part is a text such as "5" or "-2/3". */
SURE_API sure_status sure_coefficients_count(const sure_coefficients* coefficients, uint64_t* count,
                                             sure_error** error);
SURE_API sure_status sure_coefficients_strings(const sure_coefficients* coefficients, uint64_t index, const char** re,
                                               const char** im, sure_error** error);
SURE_API void sure_coefficients_free(sure_coefficients* coefficients);

SURE_END_DECLARATIONS

#endif
