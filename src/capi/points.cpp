#include <surepath/mpfr.h>

#include "base/limits.hpp"
#include "capi/handles.hpp"
#include "format/expression.hpp"
#include "format/file.hpp"
#include "format/points_reader.hpp"
#include "number/constant_budget.hpp"

using namespace sure;
using namespace sure::capi;

namespace {

sure_points* parse(const Names& names, std::string_view bytes, const std::string& path) {
  return new sure_points{names.size(), in_source(path, [&] { return read_points(bytes, names); })};
}

template <class Coordinate>
sure_status append(sure_points* points, const void* coordinates, uint64_t dimension, sure_error** error,
                   Coordinate coordinate) {
  return guarded(error, [&] {
    check_dimension(dimension, SURE_REQUIRED(points).dimension);
    if (coordinates == nullptr) refuse("the argument 'coordinates' is NULL");
    ExactPoint point;
    for (size_t k = 0; k < dimension; ++k) point.push_back(coordinate(k));
    points->points.push_back(std::move(point));
  });
}

mpq_class exact_from_mpfr(mpfr_srcptr number) {
  if (mpfr_number_p(&SURE_REQUIRED(number)) == 0) refuse("a number is NaN or infinite");
  if (mpfr_zero_p(number) == 0 && static_cast<size_t>(std::labs(mpfr_get_exp(number))) > kMaxConstantBits) {
    throw Error(ErrorKind::limit, "the exponent of a number is too large");
  }
  return BigFloat(number).to_rational();
}

}  // namespace

Exact sure::capi::constant_of(const char* text) {
  const std::string decoded = decode_text(text_of(text, "text"));
  const ConstantBudget budget(ConstantBudget::bits_for_text(decoded.size()));
  return in_source("", [&] { return read_constant(decoded, trimmed(decoded)); });
}

sure_status sure_points_new(uint64_t dimension, sure_points** points, sure_error** error) {
  return give(points, error, [&] {
    if (dimension == 0 || dimension > kMaxVariables)
      refuse("the dimension must be from 1 to " + std::to_string(kMaxVariables));
    return new sure_points{dimension, {}};
  });
}

sure_status sure_points_parse(const sure_circuit* circuit, sure_role role, const char* bytes, uint64_t length,
                              sure_points** points, sure_error** error) {
  return give(points, error, [&] { return parse(names_of(circuit, role), bytes_of(bytes, length), ""); });
}

sure_status sure_points_read(const sure_circuit* circuit, sure_role role, const char* path, sure_points** points,
                             sure_error** error) {
  return give(points, error, [&] {
    const std::string name(text_of(path, "path"));
    return parse(names_of(circuit, role), read_file(name), name);
  });
}

void sure_points_free(sure_points* points) { delete points; }

sure_status sure_points_append(sure_points* points, const double* coordinates, uint64_t dimension, sure_error** error) {
  return append(points, coordinates, dimension, error, [&](size_t k) {
    return Exact(exact_from_double(coordinates[2 * k]), exact_from_double(coordinates[2 * k + 1]));
  });
}

sure_status sure_points_append_strings(sure_points* points, const char* const* coordinates, uint64_t dimension,
                                       sure_error** error) {
  return append(points, coordinates, dimension, error, [&](size_t k) { return constant_of(coordinates[k]); });
}

sure_status sure_points_append_mpfr(sure_points* points, const mpfr_srcptr* coordinates, uint64_t dimension,
                                    sure_error** error) {
  return append(points, coordinates, dimension, error, [&](size_t k) {
    return Exact(exact_from_mpfr(coordinates[2 * k]), exact_from_mpfr(coordinates[2 * k + 1]));
  });
}

sure_status sure_points_count(const sure_points* points, uint64_t* count, sure_error** error) {
  return give(count, error, [&] { return SURE_REQUIRED(points).points.size(); });
}

sure_status sure_points_dimension(const sure_points* points, uint64_t* dimension, sure_error** error) {
  return give(dimension, error, [&] { return SURE_REQUIRED(points).dimension; });
}

sure_status sure_points_approximate(const sure_points* points, uint64_t index, double* coordinates, uint64_t dimension,
                                    sure_error** error) {
  return guarded(error, [&] {
    const ExactPoint& point = point_of(points, index);
    check_dimension(dimension, point.size());
    double* next = &SURE_REQUIRED(coordinates);
    for (const Disc& disc : enclose(point, 53)) {
      *next++ = disc.center.re.to_double();
      *next++ = disc.center.im.to_double();
    }
  });
}

sure_status sure_points_coordinate(const sure_points* points, uint64_t index, uint64_t coordinate, char** text,
                                   sure_error** error) {
  return give(text, error,
              [&] { return new_string(to_text(item(point_of(points, index), coordinate, "coordinate"))); });
}
