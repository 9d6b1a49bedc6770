/* What the fuzz targets share. They use the public headers alone, and abort when a promise is broken. */
#ifndef SUREPATH_TESTS_FUZZ_TARGET_H
#define SUREPATH_TESTS_FUZZ_TARGET_H

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <surepath/surepath.h>

int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size);

static inline void require(int holds, const char* promise, const char* detail) {
  if (holds) return;
  fprintf(stderr, "broken promise: %s\n%s\n", promise, detail);
  abort();
}

/* Whatever the input, a message is one line of UTF-8 without control characters. */
static inline void require_text(const char* message) {
  int owed = 0;
  for (const unsigned char* at = (const unsigned char*)message; *at != 0; ++at) {
    require(*at >= ' ' && *at != 0x7F && (owed > 0) == ((*at & 0xC0) == 0x80), "a message is text", message);
    owed = owed > 0 ? owed - 1 : (*at >= 0xC0) + (*at >= 0xE0) + (*at >= 0xF0);
  }
  require(owed == 0 && message[0] != 0, "a message is whole", message);
}

/* Frees the error, which must blame the input. Returns whether there was one. */
static inline int was_refused(sure_error* error) {
  if (error == NULL) return 0;
  const sure_status status = sure_error_status(error);
  require(status == SURE_ERROR_SYNTAX || status == SURE_ERROR_LIMIT || status == SURE_ERROR_ARGUMENT,
          "bad input is refused as such", sure_error_message(error));
  require_text(sure_error_message(error));
  sure_error_free(error);
  return 1;
}

#endif
