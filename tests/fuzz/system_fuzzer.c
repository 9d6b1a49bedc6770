/* Systems in all four syntaxes. What is read must survive the trip through a certificate's text. */
#include "target.h"

static uint64_t count_of(const sure_circuit* circuit, sure_role role) {
  uint64_t count = 0;
  sure_circuit_input_count(circuit, role, &count, NULL);
  return count;
}

static uint64_t equations_of(const sure_circuit* circuit) {
  uint64_t count = 0;
  sure_circuit_equation_count(circuit, &count, NULL);
  return count;
}

static void require_same_shape(const sure_circuit* a, const sure_circuit* b, const char* text) {
  require(equations_of(a) == equations_of(b), "the equations read back", text);
  for (sure_role role = SURE_VARIABLES; role <= SURE_PARAMETERS; ++role) {
    require(count_of(a, role) == count_of(b, role), "the inputs read back", text);
    for (uint64_t k = 0; k < count_of(a, role); ++k) {
      const char *first = "", *second = "?";
      sure_circuit_input_name(a, role, k, &first, NULL);
      sure_circuit_input_name(b, role, k, &second, NULL);
      require(strcmp(first, second) == 0, "the names read back", text);
      require_text(first);
      require(strpbrk(first, "<>&'\"\\;=() ") == NULL, "a name means nothing in an output format", first);
    }
  }
}

static void check_circuit(const sure_circuit* circuit) {
  const char* warning = NULL;
  for (uint64_t k = 0; sure_circuit_warning(circuit, k, &warning, NULL) == SURE_OK; ++k) require_text(warning);
  char* text = NULL;
  sure_circuit* again = NULL;
  sure_error* error = NULL;
  require(sure_circuit_to_text(circuit, &text, NULL) == SURE_OK, "a circuit has a text", "");
  const sure_status status = sure_circuit_parse_bytes(text, strlen(text), SURE_FORMAT_PLAIN, &again, &error);
  require(status == SURE_OK || status == SURE_ERROR_LIMIT, sure_error_message(error), text);
  if (!was_refused(error)) require_same_shape(circuit, again, text);
  sure_circuit_free(again);
  sure_string_free(text);
}

int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  /* Detection would hide most broken files from a syntax's own reader, so the size picks one as well. */
  const sure_format formats[] = {SURE_FORMAT_DETECT, (sure_format)(SURE_FORMAT_PLAIN + size % 4)};
  for (size_t k = 0; k < 2; ++k) {
    sure_circuit* circuit = NULL;
    sure_error* error = NULL;
    sure_circuit_parse_bytes((const char*)data, size, formats[k], &circuit, &error);
    if (!was_refused(error)) check_circuit(circuit);
    sure_circuit_free(circuit);
  }
  return 0;
}
