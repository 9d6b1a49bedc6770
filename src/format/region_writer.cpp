#include "format/region_writer.hpp"

#include "format/witness_writer.hpp"
#include "number/decimal.hpp"

namespace sure {

JsonObject start_polydisc(const std::vector<ExactDisc>& discs) {
  std::vector<PrintedDisc> texts;
  texts.reserve(discs.size());
  for (const ExactDisc& disc : discs)
    texts.push_back({disc.center.re.get_str(), disc.center.im.get_str(), disc.radius.get_str()});
  return start_polydisc(texts);
}

JsonObject start_polydisc(const std::vector<PrintedDisc>& discs) {
  // Numbers need no escapes, and there may be tens of millions.
  std::string centers = "[";
  std::string radii = "[";
  for (const PrintedDisc& disc : discs) {
    const std::string_view separator = radii.size() > 1 ? ", " : "";
    centers.append(separator).append("[\"").append(disc.re).append("\", \"").append(disc.im).append("\"]");
    radii.append(separator).append("\"").append(disc.radius).append("\"");
  }
  JsonObject object;
  object.add("center", centers += "]").add("radius", radii += "]");
  return object;
}

std::vector<PrintedDisc> printed(const OpenRegion& region) {
  std::vector<PrintedDisc> discs;
  for (const ExactDisc& exact : region.discs) {
    const BigFloat radius(exact.radius, 53, MPFR_RNDU);
    const double spread = std::max(exact.center.log2_modulus() - radius.log2(), 0.0);
    const Disc center = enclose(exact.center, 64 + static_cast<mpfr_prec_t>(spread));
    const BigFloat tolerance = shifted(radius, -6);
    Decimal re = to_decimal(center.center.re, tolerance, tolerance);
    Decimal im = to_decimal(center.center.im, tolerance, tolerance);
    const BigFloat reach = add_up(add_up(radius, center.radius), add_up(re.error, im.error));
    discs.push_back({std::move(re.text), std::move(im.text), to_decimal_up(reach).text});
  }
  return discs;
}

std::string json_open_regions(const std::vector<OpenRegion>& regions) {
  const auto write = [](const OpenRegion& region) {
    return start_polydisc(printed(region)).add_string("reason", name_of(region.obstacle)).finish();
  };
  return json_list(regions, write, true);
}

std::string json_neighbourhoods(const std::vector<Cluster>& neighbourhoods) {
  const auto write = [](const Cluster& cluster) {
    return start_polydisc(cluster.discs())
        .add_count("multiplicity", cluster.multiplicity())
        .add("witness", json_witness(cluster.witness()))
        .finish();
  };
  return json_list(neighbourhoods, write, true);
}

}  // namespace sure
