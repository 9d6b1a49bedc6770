/* Taylor expansions with a proved remainder, on a polydisc in at most 8 variables. Its centre is point `index` of
 * `centers`, and its radii, real and above zero, are point `index` of `radii`. A circuit here has no parameter, and any
 * number of equations, which stand for their left sides. The remainder aims at the options' digits, relative to the
 * size of the function. Each call returns SURE_ERROR_NOT_PROVED if the polydisc may meet a pole or a cut, or if its
 * test fails. */
#ifndef SUREPATH_EXPANSION_H
#define SUREPATH_EXPANSION_H

#include <surepath/common.h>

SURE_BEGIN_DECLARATIONS

SURE_API sure_status sure_expand(const sure_circuit* circuit, uint64_t equation, const sure_points* centers,
                                 const sure_points* radii, uint64_t index, const sure_options* options,
                                 sure_expansion** expansion, sure_error** error);

/* Proves that, for all values of the first variables in their discs, the k equations have exactly one solution in the
 * discs of the last k variables. Expands `variable`, which is one of those, in the first ones. */
SURE_API sure_status sure_expand_implicit(const sure_circuit* circuit, uint64_t variable, const sure_points* centers,
                                          const sure_points* radii, uint64_t index, const sure_options* options,
                                          sure_expansion** expansion, sure_error** error);

/* Weierstrass division: dividend = quotient * divisor + remainder. With w the last variable less its centre, one term
 * c w^m of the divisor must outweigh all its others together on the polydisc. The remainder has a degree below m in w.
 */
SURE_API sure_status sure_expand_division(const sure_circuit* circuit, uint64_t dividend, uint64_t divisor,
                                          const sure_points* centers, const sure_points* radii, uint64_t index,
                                          const sure_options* options, sure_expansion** quotient,
                                          sure_expansion** remainder, sure_error** error);

/* Weierstrass preparation, on the same condition: equation = polynomial * unit. The polynomial is monic of degree m in
 * w, and the unit has no zero on the polydisc. */
SURE_API sure_status sure_expand_preparation(const sure_circuit* circuit, uint64_t equation, const sure_points* centers,
                                             const sure_points* radii, uint64_t index, const sure_options* options,
                                             sure_expansion** polynomial, sure_expansion** unit, sure_error** error);

/* The quotient across a removable singularity, such as sin(z)/z at 0. Beside the condition of a division, the first m
 * derivatives by w of both equations must simplify to zero at w = 0. */
SURE_API sure_status sure_expand_quotient(const sure_circuit* circuit, uint64_t dividend, uint64_t divisor,
                                          const sure_points* centers, const sure_points* radii, uint64_t index,
                                          const sure_options* options, sure_expansion** quotient, sure_error** error);

/* Evaluates an equation in C[u]/(Q). `algebra` has the one variable u. Its first equation is the polynomial Q, and the
 * others are the values of the circuit's variables, in order. The disc is one for u, on which the leading term of Q
 * outweighs the others. The value is a polynomial of lower degree than Q. */
SURE_API sure_status sure_expand_modulo(const sure_circuit* circuit, uint64_t equation, const sure_circuit* algebra,
                                        const sure_points* centers, const sure_points* radii, uint64_t index,
                                        const sure_options* options, sure_expansion** value, sure_error** error);

SURE_API void sure_expansion_free(sure_expansion* expansion);

/* Moves the terms of a total degree above `order` into the remainder. */
SURE_API sure_status sure_expansion_truncate(const sure_expansion* expansion, uint64_t order,
                                             sure_expansion** truncated, sure_error** error);

SURE_API sure_status sure_expansion_dimension(const sure_expansion* expansion, uint64_t* dimension, sure_error** error);
SURE_API sure_status sure_expansion_term_count(const sure_expansion* expansion, uint64_t* terms, sure_error** error);

/* A coefficient as exact decimals, and the `dimension` powers of x - centre that it goes with. The terms come by
 * increasing degree. */
SURE_API sure_status sure_expansion_term(const sure_expansion* expansion, uint64_t term, uint64_t* powers,
                                         uint64_t dimension, const char** re, const char** im, sure_error** error);

/* A decimal bound on the distance between the function and the sum of the terms, on the whole polydisc. So each true
 * Taylor coefficient is within this bound, divided by the radii to its powers, of the one that is given or of 0. */
SURE_API sure_status sure_expansion_remainder(const sure_expansion* expansion, const char** remainder,
                                              sure_error** error);

SURE_END_DECLARATIONS

#endif
