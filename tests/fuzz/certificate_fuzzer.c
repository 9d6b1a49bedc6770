/* The JSON reader and the verifier: any bytes get a verdict, or an error that blames them. */
#include "target.h"

/* A forged claim can take long to refute, so the verifier is stopped after some of its reports of progress. */
static int32_t stop_soon(void* calls, uint64_t done, uint64_t total) {
  (void)done;
  (void)total;
  return ++*(int*)calls > 20;
}

int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  sure_certificate* certificate = NULL;
  sure_error* error = NULL;
  sure_certificate_parse((const char*)data, size, &certificate, &error);
  if (was_refused(error)) return 0;

  sure_options* options = NULL;
  int calls = 0;
  sure_options_new(&options, NULL);
  sure_options_set_threads(options, 1, NULL);
  sure_options_set_progress_callback(options, stop_soon, &calls, NULL);
  int32_t holds = 0;
  char* report = NULL;
  if (sure_certificate_verify(certificate, options, &holds, &report, &error) == SURE_ERROR_CANCELLED) {
    sure_error_free(error);
  } else if (!was_refused(error)) {
    require_text(report);
  }
  require(!holds || report != NULL, "a certificate holds only with a report", "");
  sure_string_free(report);
  sure_options_free(options);
  sure_certificate_free(certificate);
  return 0;
}
