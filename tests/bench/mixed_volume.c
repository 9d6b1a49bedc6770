/* usage: mixed_volume FILE    Prints the mixed volume, found on one thread. */
#include <stdio.h>

#include <surepath/surepath.h>

int main(int count, char** words) {
  sure_circuit* circuit = NULL;
  sure_options* options = NULL;
  sure_error* error = NULL;
  char* volume = NULL;
  const int failed = count != 2 || sure_circuit_read(words[1], SURE_FORMAT_DETECT, &circuit, &error) ||
                     sure_options_new(&options, &error) || sure_options_set_threads(options, 1, &error) ||
                     sure_circuit_mixed_volume(circuit, options, &volume, &error);
  fprintf(failed ? stderr : stdout, "%s\n", failed ? sure_error_message(error) : volume);
  sure_string_free(volume);
  sure_error_free(error);
  sure_options_free(options);
  sure_circuit_free(circuit);
  return failed ? 2 : 0;
}
