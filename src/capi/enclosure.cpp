#include <surepath/mpfr.h>

#include "capi/handles.hpp"

using namespace sure;
using namespace sure::capi;

namespace {

sure_verdict code_of(Verdict verdict) {
  if (verdict == Verdict::undecided) return SURE_UNDECIDED;
  return verdict == Verdict::yes ? SURE_YES : SURE_NO;
}

const PrintedDisc& disc_of(const sure_enclosure* enclosure, uint64_t coordinate) {
  return item(SURE_REQUIRED(enclosure).printed.discs(), coordinate, "coordinate");
}

}  // namespace

void sure_enclosure_free(sure_enclosure* enclosure) { delete enclosure; }

sure_status sure_enclosure_dimension(const sure_enclosure* enclosure, uint64_t* dimension, sure_error** error) {
  return give(dimension, error, [&] { return SURE_REQUIRED(enclosure).printed.discs().size(); });
}

sure_status sure_enclosure_strings(const sure_enclosure* enclosure, uint64_t coordinate, const char** re,
                                   const char** im, const char** radius, sure_error** error) {
  return guarded(error, [&] {
    SURE_REQUIRED(re) = SURE_REQUIRED(im) = SURE_REQUIRED(radius) = nullptr;
    const PrintedDisc& disc = disc_of(enclosure, coordinate);
    *re = disc.re.c_str();
    *im = disc.im.c_str();
    *radius = disc.radius.c_str();
  });
}

sure_status sure_enclosure_doubles(const sure_enclosure* enclosure, double* center, double* radius, uint64_t dimension,
                                   sure_error** error) {
  return guarded(error, [&] {
    check_dimension(dimension, SURE_REQUIRED(enclosure).printed.discs().size());
    const std::span centers(&SURE_REQUIRED(center), 2 * dimension);
    const std::span radii(&SURE_REQUIRED(radius), dimension);
    for (size_t i = 0; i < dimension; ++i) {
      const DoubleDisc disc = disc_of(enclosure, i).in_doubles();
      centers[2 * i] = disc.re;
      centers[2 * i + 1] = disc.im;
      radii[i] = disc.radius;
    }
  });
}

sure_status sure_enclosure_multiplicity(const sure_enclosure* enclosure, uint64_t* multiplicity, sure_error** error) {
  return give(multiplicity, error, [&] { return SURE_REQUIRED(enclosure).printed.multiplicity(); });
}

sure_status sure_enclosure_is_real(const sure_enclosure* enclosure, sure_verdict* verdict, sure_error** error) {
  return give(verdict, error, [&] { return code_of(SURE_REQUIRED(enclosure).printed.real()); });
}

sure_status sure_enclosure_is_positive(const sure_enclosure* enclosure, sure_verdict* verdict, sure_error** error) {
  return give(verdict, error, [&] { return code_of(SURE_REQUIRED(enclosure).printed.positive()); });
}

sure_status sure_enclosure_mpfi(const sure_enclosure* enclosure, uint64_t coordinate, mpfi_ptr re, mpfi_ptr im,
                                sure_error** error) {
  return guarded(error, [&] {
    const PrintedDisc& disc = disc_of(enclosure, coordinate);
    const mpq_class radius = parse_rational(disc.radius);
    for (const auto& [target, text] :
         {std::pair(&SURE_REQUIRED(re), &disc.re), std::pair(&SURE_REQUIRED(im), &disc.im)}) {
      const mpq_class middle = parse_rational(*text);
      mpfi_interv_q(target, mpq_class(middle - radius).get_mpq_t(), mpq_class(middle + radius).get_mpq_t());
    }
  });
}

sure_status sure_enclosure_mpfr(const sure_enclosure* enclosure, uint64_t coordinate, mpfr_ptr re, mpfr_ptr im,
                                mpfr_ptr radius, sure_error** error) {
  return guarded(error, [&] {
    const mpfr_prec_t bits = std::min(mpfr_get_prec(&SURE_REQUIRED(re)), mpfr_get_prec(&SURE_REQUIRED(im)));
    const Disc disc = disc_of(enclosure, coordinate).in_binary(bits);
    mpfr_set(&SURE_REQUIRED(radius), disc.radius.get(), MPFR_RNDU);
    mpfr_set(re, disc.center.re.get(), MPFR_RNDN);  // exact, like the next
    mpfr_set(im, disc.center.im.get(), MPFR_RNDN);
  });
}
