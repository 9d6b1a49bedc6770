#include "support/api.h"

static void assert_reads_as(const char* bytes, size_t length, const char* expected) {
  sure_circuit* circuit = NULL;
  char* text = NULL;
  sure_error* error = NULL;
  if (sure_circuit_parse_bytes(bytes, length, SURE_FORMAT_DETECT, &circuit, &error) != SURE_OK)
    fail_msg("%s", sure_error_message(error));
  OK(sure_circuit_to_text(circuit, &text, NULL));
  assert_string_equal(text, expected);
  sure_string_free(text);
  sure_circuit_free(circuit);
}

TEST(each_format_is_read_exactly) {
  const char* const cases[][2] = {
      {"y^2 = 0.1*x # c\n\nx + 1e-2", "variables y, x\ny^2 - 1/10*x\nx + 1/100\n"},
      {"parameters t\ns := x + y\ns^3/4 - (1 + 2*I)*t*y;  s",
       "variables x, y\nparameters t\ns1 := y + x\n(-1 - 2*I)*y*t + 1/4*s1^3\ns1\n"},
      {"-x^2 + 2^-1*x/3*2 - -1", "variables x\n-x^2 + 1/3*x + 1\n"},
      {"(x +\n 1)^(1 + 1) -\n x^(2)", "variables x\n2*x + 1\n"},
      {"x - y, y\n-x;\n - y", "variables x, y\n-y + x\ny\n-x\n-y\n"},
      {"sin (x)^2/x - pi", "variables x\n-pi + sin(x)^2*(1/x)\n"},
      {"variables pi\npi - log(-1)", "variables pi\n-I*(log(-1)/I) + pi\n"},
      {"variables i, pi\ni*pi == 1", "variables i, pi\ni*pi - 1\n"},
      {" 2\r\n e**2 + 1.5E+00*b\r\n - 2*i; b\r\n-1.0D-1;\r\nTITLE : caf\xE9 (((",
       "variables e, b\ne^2 + 3/2*b - 2*I\nb - 1/10\n"},
      {"_xx[1], z \r\n0\r\n_xx[1]^2-21/5*z,\r\nz-123456789012345678901234567890",
       "variables _xx[1], z\n_xx[1]^2 - 21/5*z\nz - 123456789012345678901234567890\n"},
      {"\xEF\xBB\xBFx\xC2\xA0\xE2\x88\x92 1\r\xCE\xB1", "variables x, \xCE\xB1\nx - 1\n\xCE\xB1\n"},
  };
  for (size_t k = 0; k < COUNT(cases); ++k) assert_reads_as(cases[k][0], strlen(cases[k][0]), cases[k][1]);
  assert_reads_as("\xFF\xFEx\0-\0\x32\0", 8, "variables x\nx - 2\n");
}

TEST(bertini_files_are_read_and_never_confused_with_plain_ones) {
  const char* const cases[][2] = {
      {"% a; b\r\nCONFIG\r\n TrackType: 0; FinalTol:1e-12\r\nEND;\r\nINPUT\r\nfunction g, f;\r\nvariable_group y;"
       "variable_group x;\r\nf = x - 0.1; % f = 0;\r\ng = y\r\n - I;\r\nEND;\r\nnotes (((",
       "variables y, x\ny - I\nx - 1/10\n"},
      {"f = b*i - 2e1; b = a^n; a = e1; n = 1 + 1; constant n, unused; subfunction b; function f; variable e1, i;",
       "variables e1, i\ne1^2*i - 20\n"},
      {"parameter p, q; variable_group x; function f; q = 2; f = x^q - p;", "variables x\nparameters p\nx^2 - p\n"},
      {"variable_group\n x;\nfunction\n f;\nf = x;", "variables x\nx\n"},
      /* These are plain. */
      {"variables function variable_group\nfunction = 1; variable_group",
       "variables function, variable_group\nfunction - 1\nvariable_group\n"},
      {"CONFIG\nEND;\nINPUT\nfunction\nf;",
       "variables CONFIG, END, INPUT, function, f\nCONFIG\nEND\nINPUT\nfunction\nf\n"},
      {"x # 5%; function f;", "variables x\nx\n"},
  };
  for (size_t k = 0; k < COUNT(cases); ++k) assert_reads_as(cases[k][0], strlen(cases[k][0]), cases[k][1]);
}

#define BERTINI "variable_group x; function f;\n"

TEST(bad_input_gets_its_place_and_cause) {
  const struct {
    const char* text;
    uint64_t line, column;
    const char* cause;
  } cases[] = {
      {"x + y\nx * * y", 2, 5, "found '*'"},
      {"x y + 1", 1, 3, "operator is missing"},
      {"x + (y - 1\nx - y", 1, 5, "never closed"},
      {"x + y)", 1, 6, "closes nothing"},
      {"x^2^3", 1, 4, "ambiguous"},
      {"x^0.5", 1, 3, "whole number"},
      {"x + log(0)", 1, 8, "no value"},
      {"x/(1 - 1)", 1, 10, "division by zero"},
      {"variables x\nx + z", 2, 5, "'z' is not among"},
      {"variables x, x", 1, 14, "already in use"},
      {"x + i", 1, 5, "ambiguous"},
      {"\xCE\xB1 + tan(x)", 1, 5, "the functions are exp"},
      {"x^2 + y^2 = 0,25", 1, 14, "decimal comma"},
      {"x^2 + y^2\n  - 1", 2, 3, "continue the one above"},
      {"x*y\n+y", 2, 1, "continue the one above"},
      {"x - 1\xC2\xB7"
       "5",
       1, 6, "expected an operator"},
      {"x + $", 1, 5, "found '$'"},
      {"x +", 1, 4, "end of the input"},
      {"# nothing", 1, 10, "no equation"},
      {"3\nx; y;", 2, 6, "announces 3 polynomials"},
      {"x,y\n65521\nx,y", 2, 1, "characteristic"},
      {"parameter t\nx - t", 1, 11, "operator is missing"},
      {"hom_variable_group x, y;", 1, 1, "set one coordinate to 1"},
      {BERTINI "pathvariable t;", 2, 1, "declare it with 'parameter'"},
      {BERTINI " random r;", 2, 2, "give it a value"},
      {BERTINI "f = tan(x);", 2, 5, "the functions are exp"},
      {BERTINI "f = x - y;", 2, 9, "'y' is neither declared nor defined"},
      {BERTINI "constant c; f = c;", 2, 17, "'c' is declared but has no value"},
      {BERTINI "constant c; c = x; f = c;", 2, 10, "depends on a variable"},
      {BERTINI "g = x;", 1, 28, "'f' is declared but has no value"},
      {BERTINI "f = x; f = 1;", 2, 8, "defined twice"},
      {BERTINI "function f;", 2, 10, "declared twice"},
      {BERTINI "f = x; x = 1;", 2, 8, "already in use"},
      {BERTINI "f = a; a = 1 + f;", 2, 16, "in terms of itself"},
      {BERTINI "a = x\nf = a;", 3, 1, "expected an operator or ';'"},
      {BERTINI "f = x - 1", 2, 10, "found the end of the input"},
      {BERTINI "f = x^x;", 2, 7, "whole number"},
      {BERTINI "Constant c;", 2, 1, "no declaration"},
      {"CONFIG\nMPType: 2;\nINPUT\n" BERTINI, 3, 1, "or 'END;'"},
      {"variable_group x;", 1, 18, "no equation"},
      {"x^99999999999", 1, 3, "degree is above"},
      {"x - 9^9999999999", 1, 7, "bits"},
      {"x - 1e99999999999999999999", 1, 5, "bits"},
  };
  for (size_t k = 0; k < COUNT(cases); ++k) {
    sure_circuit* circuit = NULL;
    sure_error* error = NULL;
    const sure_status status = sure_circuit_parse(cases[k].text, &circuit, &error);
    assert_contains(sure_error_message(error), cases[k].cause);
    assert_int_equal(status, k + 3 < COUNT(cases) ? SURE_ERROR_SYNTAX : SURE_ERROR_LIMIT);
    assert_int_equal(sure_error_line(error), cases[k].line);
    assert_int_equal(sure_error_column(error), cases[k].column);
    sure_error_free(error);
  }
}

TEST(deep_brackets_do_not_overflow_the_stack) {
  enum { DEPTH = 50000 };
  static char text[2 * DEPTH + 2];
  memset(text, '(', DEPTH);
  text[DEPTH] = 'x';
  memset(text + DEPTH + 1, ')', DEPTH);
  assert_reads_as(text, strlen(text), "variables x\nx\n");
}

TEST(degrees_see_through_cancellation) {
  sure_circuit* circuit = circuit_of("x^3 + x - x^3\n (x + y)^2 - (x - y)*(x + y) - 2*y*(x + y) + 5\n (x*y + 1)^3");
  const uint64_t expected[] = {1, 0, 6};
  for (uint64_t k = 0; k < 3; ++k) {
    uint64_t degree = 99;
    OK(sure_circuit_degree(circuit, k, &degree, NULL));
    assert_int_equal(degree, expected[k]);
  }
  sure_circuit_free(circuit);
}

TEST(every_list_of_points_gives_the_same_points) {
  const char* const lists[] = {
      "1.5+2i, -3\n0,0\n",
      "(1.5+2j),(-3+0j)\n0,0",
      "1.5,2,-3,0\n0,0,0,0",
      "# a comment\nY,Re(x),X_IM\n-3,1.5,2\n0,0,0",
      "my roots\nid;y;x_re;x_im\n7;-3;1,5;2\n8;0;0;0\n;;;\n",
      "\"y\"\t\"x\"\n-3\t1.5 + 2im\n0\t0",
      "2\n\n0.15e1 2\n-3 0\n\n0 0;\n0 0;\n",
      ("THE SOLUTIONS :\nthe solution for t :\n x : 9 9\n y : 9 9\nTHE SOLUTIONS :\n2 2\n===\nsolution 1 :\nt : 1 0\nm "
       ": 1\n"
       "the solution for t :\n y : -3.0E+00 0.0E+00\n x : 1.5E+00 2.0E+00\n== err : 0 ==\nthe solution for t :\n x : 0 "
       "0\n y : 0 0\n=="),
      ("{\"variables\": [\"y\", \"x\"], \"roots\": [{\"center\": [[\"-3\", \"0\"], [\"1.5\", \"2\"]]}, {\"center\": "
       "[[\"0\", \"0\"], [\"0\", \"0\"]]}]}"),
  };
  sure_circuit* circuit = circuit_of("x; y");
  for (size_t k = 0; k < COUNT(lists); ++k) {
    sure_points* points = NULL;
    uint64_t count = 0;
    OK(sure_points_parse(circuit, SURE_VARIABLES, lists[k], strlen(lists[k]), &points, NULL));
    OK(sure_points_count(points, &count, NULL));
    assert_int_equal(count, 2);
    for (uint64_t i = 0; i < 2; ++i) {
      char* text = NULL;
      OK(sure_points_coordinate(points, 0, i, &text, NULL));
      assert_string_equal(text, i == 0 ? "3/2 + 2*I" : "-3");
      sure_string_free(text);
    }
    sure_points_free(points);
  }
  sure_circuit_free(circuit);
}

TEST(a_bad_list_of_points_is_refused) {
  const char* const cases[][2] = {
      {"1,2\n3", "line 2, column 1: expected 2 cells"},
      {"1/2i,0", "ambiguous"},
      {"x,y\n#DIV/0!,1\n1,2", "line 2"},
      {"1,2,3", "found 3"},
      {"1,NaN", "column 3: expected a number"},
      {"x,z\n1,2", "no column 'y'"},
      {"3\n\n1 0\n2 0\n", "do not make"},
      {"the solution for t :\n x : 1 0\n z : 1 0", "line 3"},
      {"the solution for t :\n x : 1 0\n y : 1 0\n z : 1 0", "more coordinates"},
      {"{\"roots\": [{\"center\": [[\"1\", \"0\"]]}]}", "roots[0].center: expected a list of 2"},
      {"", "no point"},
  };
  sure_circuit* circuit = circuit_of("x; y");
  for (size_t k = 0; k < COUNT(cases); ++k) {
    sure_points* points = NULL;
    sure_error* error = NULL;
    assert_int_equal(sure_points_parse(circuit, SURE_VARIABLES, cases[k][0], strlen(cases[k][0]), &points, &error),
                     SURE_ERROR_SYNTAX);
    assert_contains(sure_error_message(error), cases[k][1]);
    sure_error_free(error);
  }
  sure_circuit_free(circuit);
}

RUN(T(each_format_is_read_exactly), T(bertini_files_are_read_and_never_confused_with_plain_ones),
    T(bad_input_gets_its_place_and_cause), T(deep_brackets_do_not_overflow_the_stack),
    T(degrees_see_through_cancellation), T(every_list_of_points_gives_the_same_points),
    T(a_bad_list_of_points_is_refused))
