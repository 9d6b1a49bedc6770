// LAPACK from OpenBLAS, loaded on first use.
#pragma once

namespace sure {

/// The routine with this symbol, or null if there is no library.
void* lapack_routine(const char* symbol);

}  // namespace sure
