/* A circuit is a system with exact constants, kept as it was written. It never changes. Degrees, the Bezout number and
 * the mixed volume are errors unless it is polynomial in the variables. */
#ifndef SUREPATH_CIRCUIT_H
#define SUREPATH_CIRCUIT_H

#include <surepath/common.h>

SURE_BEGIN_DECLARATIONS

typedef int32_t sure_format;
enum {
  SURE_FORMAT_DETECT = 0,
  SURE_FORMAT_PLAIN = 1,
  SURE_FORMAT_PHCPACK = 2,
  SURE_FORMAT_MSOLVE = 3,
  SURE_FORMAT_BERTINI = 4
};

/* Which of a circuit's inputs are meant. */
typedef int32_t sure_role;
enum { SURE_VARIABLES = 0, SURE_PARAMETERS = 1 };

/* Reads a string in any format. Equations in the plain syntax end at a line's end or at ';'. */
SURE_API sure_status sure_circuit_parse(const char* text, sure_circuit** circuit, sure_error** error);

/* Reads the bytes of a file, in UTF-8 or UTF-16. */
SURE_API sure_status sure_circuit_parse_bytes(const char* bytes, uint64_t length, sure_format format,
                                              sure_circuit** circuit, sure_error** error);

/* Reads a file; "-" is the standard input. */
SURE_API sure_status sure_circuit_read(const char* path, sure_format format, sure_circuit** circuit,
                                       sure_error** error);

/* The circuit with point `index` of `values` in place of its parameters. */
SURE_API sure_status sure_circuit_substitute(const sure_circuit* circuit, const sure_points* values, uint64_t index,
                                             sure_circuit** substituted, sure_error** error);

SURE_API void sure_circuit_free(sure_circuit* circuit);

/* What was legal in the circuit's text but is likely a slip, such as a variable that is unused or misspelt. Show these
 * to the user. Each message starts with its place, as an error's does. A circuit that was not read has none. */
SURE_API sure_status sure_circuit_warning_count(const sure_circuit* circuit, uint64_t* count, sure_error** error);
SURE_API sure_status sure_circuit_warning(const sure_circuit* circuit, uint64_t index, const char** message,
                                          sure_error** error);

SURE_API sure_status sure_circuit_equation_count(const sure_circuit* circuit, uint64_t* count, sure_error** error);
SURE_API sure_status sure_circuit_input_count(const sure_circuit* circuit, sure_role role, uint64_t* count,
                                              sure_error** error);
SURE_API sure_status sure_circuit_input_name(const sure_circuit* circuit, sure_role role, uint64_t index,
                                             const char** name, sure_error** error);

/* An upper bound on an equation's degree in the variables; exact when the equation is cheap to expand. */
SURE_API sure_status sure_circuit_degree(const sure_circuit* circuit, uint64_t equation, uint64_t* degree,
                                         sure_error** error);

/* The product of the degrees, in decimal. */
SURE_API sure_status sure_circuit_bezout_number(const sure_circuit* circuit, char** number, sure_error** error);

/* The mixed volume of the Newton polytopes with the origin added, in decimal: a bound on the isolated roots for any
 * values of the parameters. An equation that is too large to expand counts with the simplex of its degree. The circuit
 * needs as many equations as variables. This has no limit on its work; the options give threads and cancellation. */
SURE_API sure_status sure_circuit_mixed_volume(const sure_circuit* circuit, const sure_options* options, char** number,
                                               sure_error** error);

/* The system in the plain syntax, exactly. */
SURE_API sure_status sure_circuit_to_text(const sure_circuit* circuit, char** text, sure_error** error);

SURE_END_DECLARATIONS

#endif
