#include <inttypes.h>
#include <sys/resource.h>
#include <unistd.h>

#include "support/api.h"

static sure_job* job_for(const char* text) {
  sure_circuit* circuit = circuit_of(text);
  sure_job* job = NULL;
  OK(sure_job_new(circuit, 0, 1, NULL, &job, NULL));
  sure_circuit_free(circuit);
  return job;
}

static char* finished(sure_job* job) {
  sure_result* result = NULL;
  OK(sure_job_finish(job, &result, NULL));
  char* json = json_of(result);
  sure_result_free(result);
  assert_int_equal(sure_job_finish(job, &result, NULL), SURE_ERROR_ARGUMENT);
  sure_job_free(job);
  return json;
}

TEST(records_from_another_job_give_the_same_result) {
  sure_job* own = job_for(katsura4);
  sure_job* other = job_for(katsura4);
  char* records = NULL;
  sure_enclosure* root = NULL;
  uint64_t open = 0;
  OK(sure_job_follow_for_another(other, 2, 4, &records, NULL));
  OK(sure_job_follow(own, 0, 3, NULL));
  OK(sure_job_take_records(own, records, NULL));
  OK(sure_job_next_open_path(own, 0, &open, NULL));
  assert_int_equal(open, 6);
  OK(sure_job_root(own, 6, &root, NULL));
  assert_null(root);
  OK(sure_job_root(own, 5, &root, NULL));
  assert_non_null(root);
  assert_int_equal(sure_job_follow(own, 6, 3, NULL), SURE_ERROR_ARGUMENT);
  char* texts[2] = {finished(own), finished(other)};
  assert_string_equal(texts[0], texts[1]);
  sure_string_free(texts[0]);
  sure_string_free(texts[1]);
  sure_string_free(records);
  sure_enclosure_free(root);
}

/* Gives the job one record with the right checksum. */
static sure_status take_forged(sure_job* job, const char* fields) {
  char* header = NULL;
  char text[2000];
  uint64_t hash = 0xcbf29ce484222325U;
  for (const char* c = fields; *c != 0; ++c) hash = (hash ^ (unsigned char)*c) * 0x100000001b3U;
  OK(sure_job_follow_for_another(job, 0, 0, &header, NULL));
  snprintf(text, sizeof text, "%s%s %" PRIx64 "\n", header, fields, hash);
  sure_string_free(header);
  return sure_job_take_records(job, text, NULL);
}

TEST(false_records_give_no_false_root) {
  sure_job* job = job_for("x^3 - x");
  sure_result* result = NULL;
  const char* const malformed[] = {"0 1 0 2 0 0 1p0 0 0", "0 1 0 0 99 0 1p0 0 0",         "0 1 0 0 0 0 1p0 0 -1p0",
                                   "0 1 0 0 0 0 1p0 0",   "0 1 0 0 0 0 1p9999999999 0 0", "0 1 0 0 0 0 g 0 0"};
  for (size_t k = 0; k < COUNT(malformed); ++k) assert_int_equal(take_forged(job, malformed[k]), SURE_ERROR_SYNTAX);
  assert_int_equal(take_forged(job, "3"), SURE_ERROR_ARGUMENT);
  /* Two paths claim the root 1, and the third ends at infinity. */
  OK(take_forged(job, "0 1 0 0 0 0 1p0 0 0"));
  OK(take_forged(job, "1 1 0 0 0 0 1p0 0 0"));
  OK(take_forged(job, "2 1 0 1 0 0 0 0 0 1p0 0 0"));
  OK(sure_job_finish(job, &result, NULL));
  assert_int_equal(root_count(result), 3);
  assert_int_equal(boxes_holding(result, "-1", "0") * boxes_holding(result, "0", "0"), 1);
  assert_true(verifies(result));
  sure_result_free(result);
  sure_job_free(job);
}

TEST(a_limit_on_the_checkpoints_size_does_not_end_the_host) {
  char path[] = "checkpoint-XXXXXX";
  close(mkstemp(path));
  sure_job* job = job_for(katsura4);
  OK(sure_job_open_checkpoint(job, path, NULL));
  struct rlimit usual;
  getrlimit(RLIMIT_FSIZE, &usual);
  setrlimit(RLIMIT_FSIZE, &(struct rlimit){1, usual.rlim_max});
  const sure_status status = sure_job_follow(job, 0, 8, NULL);
  setrlimit(RLIMIT_FSIZE, &usual);
  unlink(path);
  sure_job_free(job);
  assert_int_equal(status, SURE_ERROR_IO);
}

TEST(a_job_without_paths_has_its_answer) {
  char* json = finished(job_for("x + y - 1; x + y - 2"));
  assert_contains(json, "inconsistent");
  sure_string_free(json);
}

RUN(T(records_from_another_job_give_the_same_result), T(false_records_give_no_false_root),
    T(a_limit_on_the_checkpoints_size_does_not_end_the_host), T(a_job_without_paths_has_its_answer))
