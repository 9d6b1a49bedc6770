#include "linalg/lapack.hpp"

#include <dlfcn.h>

#include <initializer_list>

namespace sure {
namespace {

/// Linking OpenBLAS would start its pool of spinning threads in every host, though most systems never need it.
/// Once loaded it stays, since its threads do.
void* load_lapack() {
  for (const char* name : {"libopenblas.so.0", "libopenblas.so", "liblapack.so.3"}) {
    if (void* const hosts_own = dlopen(name, RTLD_LAZY | RTLD_LOCAL | RTLD_NOLOAD)) return hosts_own;
    void* const library = dlopen(name, RTLD_LAZY | RTLD_LOCAL);
    if (library == nullptr) continue;
    // The job's own threads already fill the cores that it was given.
    if (void* const set_threads = dlsym(library, "openblas_set_num_threads"))
      reinterpret_cast<void (*)(int)>(set_threads)(1);
    return library;
  }
  return nullptr;
}

}  // namespace

void* lapack_routine(const char* symbol) {
  static void* const library = load_lapack();
  return library != nullptr ? dlsym(library, symbol) : nullptr;
}

}  // namespace sure
