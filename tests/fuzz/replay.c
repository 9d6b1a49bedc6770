/* usage: NAME_fuzzer ROUNDS FILE...    Runs a target on the files, then on so many seeded mutations of them.
 * The input that aborts is left in failed-input, in the working folder. */
#include <fcntl.h>
#include <signal.h>
#include <unistd.h>

#include "target.h"

enum { ROOM = 1 << 16, LONGEST_PIECE = 24 };

typedef struct {
  size_t size;
  uint8_t bytes[ROOM];
} Input;

static Input current;

static void save_current(int signal_number) {
  const int file = open("failed-input", O_WRONLY | O_CREAT | O_TRUNC, 0666);
  if (file >= 0 && write(file, current.bytes, current.size) < 0) unlink("failed-input");
  _Exit(128 + signal_number);
}

static size_t below(size_t bound) {
  static uint64_t state = 1;
  state = state * 6364136223846793005U + 1442695040888963407U;
  return (size_t)(state >> 33) % bound;
}

static void replace(size_t at, size_t length, const void* piece, size_t piece_length) {
  if (length > current.size - at) length = current.size - at;
  if (current.size - length + piece_length > ROOM) return;
  memmove(current.bytes + at + piece_length, current.bytes + at + length, current.size - at - length);
  memcpy(current.bytes + at, piece, piece_length);
  current.size = current.size - length + piece_length;
}

static void mutate(const Input* other) {
  static const char signs[] = "0123456789+-*/^=,;:.()[]{}#\"\n\t eEiIjxy";
  size_t at = below(current.size + 1);
  const uint8_t byte = (uint8_t)below(256);
  const size_t from = below(other->size + 1), length = below(LONGEST_PIECE);
  switch (below(5)) {
    case 0:
      replace(at, below(2), &byte, 1);
      break;
    case 1:
      replace(at, below(2), &signs[below(sizeof signs - 1)], 1);
      break;
    case 2:
      replace(at, length, "", 0);
      break;
    case 3:
      replace(at, 0, other->bytes + from, length < other->size - from ? length : other->size - from);
      break;
    default: /* Another digit leaves the syntax whole, so the input gets far. */
      while (at < current.size && (current.bytes[at] < '0' || current.bytes[at] > '9')) ++at;
      replace(at, 1, &signs[below(10)], 1);
  }
}

/* On a copy of just its size, so that a sanitizer sees a read past the end. */
static void run_current(void) {
  uint8_t* copy = malloc(current.size > 0 ? current.size : 1);
  require(copy != NULL, "there is memory", "");
  LLVMFuzzerTestOneInput(memcpy(copy, current.bytes, current.size), current.size);
  free(copy);
}

int main(int count, char** words) {
  require(count > 2, "there are rounds and files", "");
  const size_t files = (size_t)count - 2;
  Input* seeds = calloc(files, sizeof(Input));
  require(seeds != NULL, "there is memory", "");
  signal(SIGABRT, save_current);
  for (size_t k = 0; k < files; ++k) {
    FILE* file = fopen(words[k + 2], "rb");
    require(file != NULL, "a seed opens", words[k + 2]);
    seeds[k].size = fread(seeds[k].bytes, 1, ROOM, file);
    fclose(file);
    current = seeds[k];
    run_current();
  }
  for (long round = strtol(words[1], NULL, 10); round > 0; --round) {
    current = seeds[below(files)];
    for (size_t changes = 1 + below(3); changes > 0; --changes) mutate(&seeds[below(files)]);
    run_current();
  }
  free(seeds);
  return 0;
}
