#include "format/path_records.hpp"

#include <charconv>
#include <limits>

#include "base/error.hpp"
#include "base/float_environment.hpp"

namespace sure {
namespace {

/// 64-bit FNV-1a, in hexadecimal.
std::string checksum_of(std::string_view text) {
  uint64_t hash = 0xcbf29ce484222325U;
  for (const char c : text) hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001b3U;
  std::array<char, 16> digits{};
  return {digits.data(), std::to_chars(digits.begin(), digits.end(), hash, 16).ptr};
}

/// The significand keeps its trailing zeros, since its length is the precision.
std::string to_hexadecimal(const BigFloat& value) {
  if (value.is_zero()) return "0";
  mpz_class significand;
  const mpfr_exp_t exponent = mpfr_get_z_2exp(significand.get_mpz_t(), value.get());
  return significand.get_str(16) + "p" + std::to_string(exponent);
}

class RecordFields {
 public:
  RecordFields(std::string_view text, const Ladder& ladder) : rest_(text), most_digits_(ladder.max_bits / 4 + 600) {}

  [[nodiscard]] bool is_done() const { return rest_.empty(); }

  template <class T>
  T count(T highest = std::numeric_limits<T>::max()) {
    return integer<T>(word(), 0, highest);
  }

  BigFloat number() {
    const std::string_view text = word();
    if (text == "0") return {};
    const size_t mark = text.find('p');
    mpz_class significand;
    if (mark > most_digits_ || significand.set_str(std::string(text.substr(0, mark)), 16) != 0) fail();
    BigFloat value(BigFloat::Bits{static_cast<mpfr_prec_t>(mpz_sizeinbase(significand.get_mpz_t(), 2))});
    const auto exponent = integer<mpfr_exp_t>(text.substr(mark + 1), -kExponentRange / 2, kExponentRange / 2);
    mpfr_set_z_2exp(value.get(), significand.get_mpz_t(), exponent, MPFR_RNDN);
    return value;
  }

  [[noreturn]] static void fail() { throw Error(ErrorKind::syntax, "this is no record of a path of this job"); }

 private:
  std::string_view word() {
    const std::string_view text = rest_.substr(0, rest_.find(' '));
    rest_.remove_prefix(std::min(text.size() + 1, rest_.size()));
    return text;
  }

  template <class T>
  static T integer(std::string_view text, T lowest, T highest) {
    T value{};
    const auto [end, code] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (code != std::errc() || end != text.data() + text.size() || value < lowest || value > highest) fail();
    return value;
  }

  std::string_view rest_;
  size_t most_digits_;
};

}  // namespace

std::string write_record(const PathRecord& record) {
  std::string line = std::to_string(record.id);
  const auto is_finite = [](const Disc& disc) {
    return disc.center.re.is_finite() && disc.center.im.is_finite() && disc.radius.is_finite();
  };
  if (!record.end.empty() && std::all_of(record.end.begin(), record.end.end(), is_finite)) {
    for (const uint64_t count : {record.steps, record.near_collisions, uint64_t{record.chart}, uint64_t{record.rung},
                                 uint64_t{record.highest_rung}})
      line.append(" ").append(std::to_string(count));
    for (const Disc& disc : record.end) {
      for (const BigFloat* part : {&disc.center.re, &disc.center.im, &disc.radius})
        line.append(" ").append(to_hexadecimal(*part));
    }
  }
  return line + " " + checksum_of(line) + "\n";
}

std::optional<PathRecord> read_record(std::string_view line, size_t unknowns, const Ladder& ladder) {
  if (line.ends_with('\r')) line.remove_suffix(1);
  const size_t last = line.rfind(' ');
  if (last == std::string_view::npos || line.substr(last + 1) != checksum_of(line.substr(0, last))) return std::nullopt;
  RecordFields fields(line.substr(0, last), ladder);
  PathRecord record;
  record.id = fields.count<size_t>();
  if (fields.is_done()) return record;
  record.steps = fields.count<uint32_t>();
  record.near_collisions = fields.count<uint32_t>();
  record.chart = fields.count(static_cast<Chart>(unknowns));
  record.rung = fields.count(ladder.rung_for(ladder.max_bits));
  record.highest_rung = fields.count(ladder.rung_for(ladder.max_bits));
  while (record.end.size() < unknowns + (record.chart != 0 ? 1 : 0)) {
    record.end.push_back({{fields.number(), fields.number()}, fields.number()});
    if (record.end.back().radius.is_negative()) RecordFields::fail();
  }
  if (!fields.is_done()) RecordFields::fail();
  return record;
}

}  // namespace sure
