/* Systems and points as people type, paste and save them. */
#include "support/api.h"

/* The caller frees it. */
static char* text_of(const char* bytes) {
  sure_circuit* circuit = circuit_of(bytes);
  char* text = NULL;
  OK(sure_circuit_to_text(circuit, &text, NULL));
  sure_circuit_free(circuit);
  return text;
}

TEST(a_pasted_system_is_the_clean_one) {
  const char* const cases[][2] = {
      {"2x + 3 y^2; 2(x + 1)(y - 1)x", "2*x + 3*y^2; 2*(x + 1)*(y - 1)*x"},
      {"-2x^2y + 1.5D-3x; (1/2)y", "-2*x^2*y + 3/2000*x; y/2"},
      {"x²y − 2⁻¹·x¹⁰; (x + y)³", "x^2*y - x^10/2; (x + y)^3"},
      {"x + 2i + 3j + 4im + 5*im + 6I", "x + 20*I"},
      {"variables i, j, im\n2i + 3j + 4im", "variables i, j, im\n2*i + 3*j + 4*im"},
      {"２ｘ\u3000－\u2009１\u200B\u2028y\xA0× 3 # caf\xE9", "2*x - 1; 3*y"},
      {"```text\n\x1B[1;32mx\x1B[0m - 1\n```\n", "x - 1"},
      {"µ₁ - x[1]x_1", "μ₁ - x[1]*x_1"},
      {"x^2\n + y^2\n   - 1\nx\n * y\n = 2", "x^2 + y^2 - 1; x*y - 2"},
      {"x + y = 1\n - x + y = 2", "x + y - 1; -x + y - 2"},
      {"x - \\\n 1 \\\n-y", "x - 1 - y"},
      {"variables x,\n y,\nx - 1,\ny;;\n", "x - 1; y"},
      {"[x^2 - 1, y\n-2,]", "x^2 - 1; y - 2"},
      {"F = [x-1,2*y];", "x - 1; 2*y"},
      {"(x == 1, (y))", "x - 1; y"},
      {"variables y, x\n[x - 1//2; y\n -1]", "variables y, x\nx - 1/2; y - 1"},
      {"2-element Vector{Expression}:\n (1.0 + 2.0*im)*x\n y", "(1 + 2*I)*x; y"},
      {"Expression[x, y]", "x; y"},
      {"Out[3]= {x^2 y (1 + x) == 1.5`20.*^-3, 1/2 x + 2. I \\\ny}", "x^2*y*(1 + x) - 0.0015; x/2 + 2*I*y"},
      {"# mine\n2 # two\n 2x² − i;; y\n- 1;", "2*x^2 - I; y - 1"},
      {"# mine\nx, y,\n0;\n[2x², y − 1,]:", "2*x^2; y - 1"},
      {"variable_group x, y,; function f, g; f = 2x²; g = y − 2i;", "2*x^2; y - 2*I"},
  };
  for (size_t k = 0; k < COUNT(cases); ++k) {
    char *pasted = text_of(cases[k][0]), *clean = text_of(cases[k][1]);
    assert_string_equal(pasted, clean);
    sure_string_free(pasted);
    sure_string_free(clean);
  }
}

TEST(an_ambiguous_form_gets_its_cause_and_cure) {
  const char* const cases[][2] = {
      {"x^2 + y^2 - 4\nxy - 1", "line 2, column 1: 'xy' is ambiguous; for a product, write 'x*y'"},
      {"variables x1, x2\nx1x2", "write 'x1*x2'"},
      {"alpha, y\n0\nalhpa, y", "did you mean 'alpha'?"},
      {"1/2x", "column 4: a quotient such as 1/2x is ambiguous; write (1/2)*x or 1/(2*x)"},
      {"x/2(y + 1)", "ambiguous"},
      {"{1/2x}", "ambiguous"},
      {"x - 1/2i", "write I/2"},
      {"x - 2i^2", "write (2*I)^2"},
      {"x²^3", "write (a^b)^c"},
      {"2j + j^2", "write '2*j' or '2*I'"},
      {"j^2 + 2j", "write '2*j' or '2*I'"},
      {"a + 2d+1; a - d", "write '2*d+1' or"},
      {"2x + 2e-3; e", "write '2*e-3' or '2*10^-3'"},
      {"1. x + y\n2. x - y", "operator is missing"},
      {"x + y = 1   (2)", "operator is missing"},
      {"x = 1.234(5)", "operator is missing"},
      {"x - 1_000", "operator is missing"},
      {"x - 1 000", "operator is missing"},
      {"x - 1 //2", "a comment starts with '#'"},
      {"(0,5*x + 1)", "decimal comma"},
      {"[x - 0,5]", "decimal comma"},
      {"x + y\n - x + y", "line 2, column 2: this line may continue the one above"},
      {"[x, y]\n[x - 1]", "nothing more after the list"},
      {"[x, y", "column 1: this list is never closed"},
      {"{x - Sqrt[2]}", "Mathematica's function"},
      {"x - π", "write pi"},
      {"x\xB2 - 1", "not in UTF-8"},
      {"x ≤ 1", "found '<U+2264>'"},
      {"{\\rtf1 x}", "save it as plain text"},
      {"\xFF\xFE\x78\x03\x78", "middle of a character"},
  };
  for (size_t k = 0; k < COUNT(cases); ++k) {
    sure_circuit* circuit = NULL;
    sure_error* error = NULL;
    const sure_status status = sure_circuit_parse(cases[k][0], &circuit, &error);
    assert_contains(sure_error_message(error), cases[k][1]);
    assert_int_equal(status, SURE_ERROR_SYNTAX);
    sure_error_free(error);
  }
}

TEST(a_likely_slip_gets_one_warning_and_a_clean_system_none) {
  const char* const cases[][2] = {
      {"variables x, y\nx; x - 1", "line 1, column 14: the variable 'y' is never used"},
      {"parameters t\nx", "the parameter 't' is never used"},
      {"x + y - y; x", "'y' is used, but no equation depends on it"},
      {"s := x\nx", "'s' is defined, but never used"},
      {"x, y\n0\nx, x", "'y' is never used"},
      {"variable_group x; function f; f = x; g = x;", "'g' is defined, but never used"},
      {"x1*x2 - 1; x_1 + x2 + x1", "column 12: 'x_1' is a variable of its own; did you mean 'x1'?"},
      {"x1*x2 - 1; xl + x2 + x1", "did you mean 'x1'?"},
      {"x*y - 1; \u0445 + y + x", "did you mean 'x'?"},
      {"2\nalpha*b; alhpa + alpha + b;", "did you mean 'alpha'?"},
      {"x*y; x + y + z", "'z' occurs only once"},
      {"xy - 1; x - 2", "for a product, write 'x*y'"},
      {"a*b; ab - 1; a + b", "for a product, write 'a*b'"},
      {"2e-3*x + e; e - 1", "'2e-3' is read as '2*10^-3'"},
      {"x + y\n- 1\nx - y", "line 2, column 1: this line is read as the rest"},
      {"x + y\n-1\nx - y", "line 2, column 1: this line is read as an equation"},
      {"2\nx - 1\ny", "this number is read as an equation"},
      {"1\nx - 1;\nx - 2;", "line 3, column 1: this is ignored"},
      {"x1 + x2; x10 + y1; x1*y1; x2", NULL},
      {"theta1 + theta2; theta1*phi; cosa; cosb*sinb; cosb", NULL},
      {"variables x, y, xy, e\nx + 1e-3; y + 2.5e-03; xy; e", NULL},
      {"1\nx - 1;\nTITLE : a; b", NULL},
  };
  for (size_t k = 0; k < COUNT(cases); ++k) {
    sure_circuit* circuit = circuit_of(cases[k][0]);
    uint64_t count = 9;
    const char* warning = NULL;
    OK(sure_circuit_warning_count(circuit, &count, NULL));
    if (count != (cases[k][1] != NULL)) fail_msg("%s has %d warnings", cases[k][0], (int)count);
    assert_int_equal(sure_circuit_warning(circuit, 0, &warning, NULL), count > 0 ? SURE_OK : SURE_ERROR_ARGUMENT);
    if (count > 0) assert_contains(warning, cases[k][1]);
    sure_circuit_free(circuit);
  }
}

/* Each case has the names as a system, a file, and its coordinates joined by '|' or else a part of its error. */
TEST(pasted_points_are_read_or_refused_with_the_cure) {
  const char* const cases[][3] = {
      {"x; y", "[[1.5, -2], [3, 4]]", "3/2|-2|3|4|"},
      {"x; y", "[(1,2),(3,4),]", "1|2|3|4|"},
      {"x; y", "(1, 2)\n(3, 4)", "1|2|3|4|"},
      {"x; y", "[{y: 1, x: 2*I}]", "2*I|1|"},
      {"x; y", "[[y == (1/2), x == 3]]", "3|1/2|"},
      {"x; y", "{{y -> 1.*^-3, x -> 1.5 + 2. I}}", "3/2 + 2*I|1/1000|"},
      {"x; y", "1-element Vector{Vector{ComplexF64}}:\n ComplexF64[1.0 + 2.0im, 3.0 - 0.0im]", "1 + 2*I|3|"},
      {"t", "ts = [1, 2//3, −3]", "1|2/3|-3|"},
      {"x; y", "My roots, March 2024\n,\n1,2\n3,4", "1|2|3|4|"},
      {"x; y", "My roots\n1 2", "1|2|"},
      {"x; y", "```csv\n1.5,2;\n3,4;\n```", "3/2|2|3|4|"},
      {"x; y", "Wurzeln\n;1,5;(2,5+1i)\n;1,234;0", "3/2|5/2 + I|617/500|0|"},
      {"x; y", "\tx\ty\n0\t1\t2", "1|2|"},
      {"t", "t\n1,5\n2", "3/2|2|"},
      {"t", "1,0\n2,0", "1|2|"},
      {"t", "1,5\n2,25", "add the header 't' for a decimal comma"},
      {"t", "(1.0,2.0)", "expected 1 coordinate"},
      {"t", "id,t\n1,\n2,", "line 2, column 2: this cell is empty"},
      {"t", "NaN\n1", "found 'NaN'"},
      {"x; y", "(1,2) (3,4)", "a point or a complex number"},
      {"x; y", "u,v\n1,2", "no column 'x'"},
      {"x; y", "abc,1\n1,2", "found 'abc'"},
      {"x; y", "x\ty\n\t2\n1\t1", "line 2, column 1: this cell is empty"},
      {"x; y", "(4),1", "negative to a spreadsheet"},
      {"x; y", "\"1,234\",1", "'1,234' is ambiguous"},
      {"x; y", "1.234;2,5", "one decimal sign"},
      {"x; y", "1.234,5;1", "separators of thousands"},
      {"x; y", "2024-01-05,1", "the date"},
      {"x; y", "1.23(4),1", "expected a number"},
      {"x; y", "[[1, 2], [3]]", "column 10: expected 2 coordinates"},
      {"x; y", "{{x -> 1, x -> 2}}", "has a value already"},
      {"x; y", "PK\3\4", "save it as plain text or CSV"},
  };
  for (size_t k = 0; k < COUNT(cases); ++k) {
    sure_circuit* circuit = circuit_of(cases[k][0]);
    sure_points* points = NULL;
    sure_error* error = NULL;
    char all[200] = "", *text = NULL;
    sure_points_parse(circuit, SURE_VARIABLES, cases[k][1], strlen(cases[k][1]), &points, &error);
    const uint64_t size = strlen(cases[k][0]) == 1 ? 1 : 2;
    for (uint64_t i = 0; sure_points_coordinate(points, i / size, i % size, &text, NULL) == SURE_OK; ++i) {
      snprintf(all + strlen(all), sizeof all - strlen(all), "%s|", text);
      sure_string_free(text);
    }
    if (strchr(cases[k][2], '|') == NULL) {
      assert_contains(sure_error_message(error), cases[k][2]);
    } else {
      assert_string_equal(error != NULL ? sure_error_message(error) : all, cases[k][2]);
    }
    sure_error_free(error);
    sure_points_free(points);
    sure_circuit_free(circuit);
  }
}

/* Names are the only text of a user that reaches JSON, CSV, SVG and the algebra systems. */
TEST(no_name_has_a_sign_that_means_something_in_an_output) {
  const char* const names[] = {"a<b", "a&b", "a\"b", "a'b", "a\\b", "a\nb", "=a",
                               "-a",  "@a",  "a;b",  "a,b", "a[<]", "a\xC3"};
  sure_builder* builder = NULL;
  sure_node node = 0;
  OK(sure_builder_new(&builder, NULL));
  for (size_t k = 0; k < COUNT(names); ++k)
    assert_int_equal(sure_builder_variable(builder, names[k], &node, NULL), SURE_ERROR_ARGUMENT);
  sure_builder_free(builder);
}

RUN(T(a_pasted_system_is_the_clean_one), T(an_ambiguous_form_gets_its_cause_and_cure),
    T(a_likely_slip_gets_one_warning_and_a_clean_system_none), T(pasted_points_are_read_or_refused_with_the_cure),
    T(no_name_has_a_sign_that_means_something_in_an_output))
