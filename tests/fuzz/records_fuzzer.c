/* The reader of checkpoints: each line gets its right checksum, and is then taken in or blamed. */
#include <inttypes.h>

#include "target.h"

int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  sure_circuit* circuit = NULL;
  sure_job* job = NULL;
  sure_error* error = NULL;
  char* header = NULL;
  sure_circuit_parse("x^2 - y; y^2 - 2", &circuit, NULL);
  sure_job_new(circuit, 0, 1, NULL, &job, NULL);
  require(sure_job_follow_for_another(job, 0, 0, &header, NULL) == SURE_OK, "a job has a header", "");

  char* const text = malloc(strlen(header) + 20 * (size + 1));
  char* end = text + sprintf(text, "%s", header);
  uint64_t hash = 0xcbf29ce484222325U;
  for (size_t k = 0; k < size; ++k) {
    if (data[k] == '\n') {
      end += sprintf(end, " %" PRIx64, hash);
      hash = 0xcbf29ce484222325U;
    } else {
      hash = (hash ^ data[k]) * 0x100000001b3U;
    }
    *end++ = (char)data[k];
  }
  *end = 0;
  sure_job_take_records(job, text, &error);
  was_refused(error);

  free(text);
  sure_string_free(header);
  sure_job_free(job);
  sure_circuit_free(circuit);
  return 0;
}
