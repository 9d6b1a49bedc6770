/* A builder makes a circuit node by node. Equal subexpressions are shared, and nothing is expanded. */
#ifndef SUREPATH_BUILDER_H
#define SUREPATH_BUILDER_H

#include <surepath/common.h>

SURE_BEGIN_DECLARATIONS

/* An expression in one builder. It needs no freeing. */
typedef uint64_t sure_node;

SURE_API sure_status sure_builder_new(sure_builder** builder, sure_error** error);
SURE_API void sure_builder_free(sure_builder* builder);

/* Variables and parameters are ordered as they are made. Each name is one that the plain syntax can spell. */
SURE_API sure_status sure_builder_variable(sure_builder* builder, const char* name, sure_node* node,
                                           sure_error** error);
SURE_API sure_status sure_builder_parameter(sure_builder* builder, const char* name, sure_node* node,
                                            sure_error** error);

SURE_API sure_status sure_builder_constant(sure_builder* builder, double re, double im, sure_node* node,
                                           sure_error** error);

/* Any constant of the plain syntax, such as "1/3", "1e-400" or "2 - 0.1*I". */
SURE_API sure_status sure_builder_constant_string(sure_builder* builder, const char* text, sure_node* node,
                                                  sure_error** error);

SURE_API sure_status sure_builder_add(sure_builder* builder, sure_node a, sure_node b, sure_node* node,
                                      sure_error** error);
SURE_API sure_status sure_builder_subtract(sure_builder* builder, sure_node a, sure_node b, sure_node* node,
                                           sure_error** error);
SURE_API sure_status sure_builder_multiply(sure_builder* builder, sure_node a, sure_node b, sure_node* node,
                                           sure_error** error);

/* `b` must not be the constant zero. */
SURE_API sure_status sure_builder_divide(sure_builder* builder, sure_node a, sure_node b, sure_node* node,
                                         sure_error** error);

SURE_API sure_status sure_builder_negate(sure_builder* builder, sure_node a, sure_node* node, sure_error** error);
SURE_API sure_status sure_builder_power(sure_builder* builder, sure_node a, uint64_t exponent, sure_node* node,
                                        sure_error** error);

/* log and sqrt are the principal branches. */
typedef int32_t sure_function;
enum {
  SURE_FUNCTION_EXP = 0,
  SURE_FUNCTION_LOG = 1,
  SURE_FUNCTION_SQRT = 2,
  SURE_FUNCTION_SIN = 3,
  SURE_FUNCTION_COS = 4,
  SURE_FUNCTION_SINH = 5,
  SURE_FUNCTION_COSH = 6
};

SURE_API sure_status sure_builder_function(sure_builder* builder, sure_function kind, sure_node a, sure_node* node,
                                           sure_error** error);
SURE_API sure_status sure_builder_pi(sure_builder* builder, sure_node* node, sure_error** error);

/* The circuit of the equations `equations[k] = 0`. The builder can be used further. */
SURE_API sure_status sure_builder_circuit(const sure_builder* builder, const sure_node* equations, uint64_t count,
                                          sure_circuit** circuit, sure_error** error);

SURE_END_DECLARATIONS

#endif
