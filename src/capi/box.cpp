#include "capi/handles.hpp"

using namespace sure;
using namespace sure::capi;

sure_status sure_box_test(const sure_circuit* circuit, const sure_points* centers, const sure_points* radii,
                          uint64_t index, const sure_options* options, sure_box** box, sure_error** error) {
  return give(box, error, [&] {
    check_dimension(SURE_REQUIRED(radii).dimension, SURE_REQUIRED(centers).dimension);
    std::vector<mpq_class> lengths;
    for (const Exact& radius : point_of(radii, index)) {
      if (!radius.is_real()) refuse("a radius must be real");
      lengths.push_back(radius.re);
    }
    return new sure_box{
        Zero::tested(SURE_REQUIRED(circuit).compiled, point_of(centers, index), lengths, settings_of(options))};
  });
}

sure_status sure_box_near(const sure_circuit* circuit, const sure_points* points, uint64_t index,
                          const sure_options* options, sure_box** box, sure_error** error) {
  return give(box, error, [&] {
    return new sure_box{Zero::near(SURE_REQUIRED(circuit).compiled, point_of(points, index), settings_of(options))};
  });
}

sure_status sure_box_refine(const sure_box* box, double contraction, const sure_options* options, sure_box** refined,
                            sure_error** error) {
  return give(refined, error,
              [&] { return new sure_box{SURE_REQUIRED(box).zero.refined(contraction, settings_of(options))}; });
}

sure_status sure_box_sharpen(const sure_box* box, const sure_options* options, sure_box** sharpened,
                             sure_error** error) {
  return give(sharpened, error, [&] {
    const Zero& zero = SURE_REQUIRED(box).zero;
    return new sure_box{zero.with_box(zero.sharpened(settings_of(options)).box())};
  });
}

void sure_box_free(sure_box* box) { delete box; }

sure_status sure_box_enclosure(const sure_box* box, const sure_options* options, sure_enclosure** enclosure,
                               sure_error** error) {
  return give(enclosure, error,
              [&] { return new sure_enclosure{SURE_REQUIRED(box).zero.sharpened(settings_of(options)).printed}; });
}

sure_status sure_box_same_root(const sure_box* a, const sure_box* b, const sure_options* options, int32_t* same,
                               sure_error** error) {
  return give(same, error,
              [&] { return SURE_REQUIRED(a).zero.is_same_as(SURE_REQUIRED(b).zero, settings_of(options)) ? 1 : 0; });
}

sure_status sure_box_contraction(const sure_box* box, double* contraction, sure_error** error) {
  return give(contraction, error, [&] { return SURE_REQUIRED(box).zero.box().contraction(); });
}

sure_status sure_box_polydisc(const sure_box* box, sure_points** center, sure_points** radii, sure_error** error) {
  return guarded(error, [&] {
    SURE_REQUIRED(center) = SURE_REQUIRED(radii) = nullptr;
    const Polydisc outer = SURE_REQUIRED(box).zero.box().outer();
    auto middle = std::make_unique<sure_points>(sure_points{outer.size(), {ExactPoint()}});
    auto lengths = std::make_unique<sure_points>(*middle);
    for (const Disc& disc : outer) {
      middle->points[0].push_back(to_exact(disc.center));
      lengths->points[0].emplace_back(disc.radius.to_rational());
    }
    *center = middle.release();
    *radii = lengths.release();
  });
}
