#include "solve/zero.hpp"

#include "base/error.hpp"
#include "track/isolation.hpp"

namespace sure {
namespace {

[[noreturn]] void give_up(const std::string& what) { throw Error(ErrorKind::not_proved, "could not prove " + what); }

void check_size(const Program& program, size_t size) {
  if (size != program.unknowns)
    throw Error(ErrorKind::argument, "the point needs " + counted(program.unknowns, "coordinate"));
}

}  // namespace

const Program& CompiledSystem::program() const {
  const std::lock_guard lock(mutex_);
  system_->require_square();
  if (!program_) program_ = std::make_unique<Program>(timeless(*system_));
  return *program_;
}

Zero Zero::tested(const Map& map, const ExactPoint& center, const std::vector<mpq_class>& radii,
                  const Settings& settings) {
  check_size(map->program(), center.size());
  const Ladder ladder = settings.ladder();
  // The test runs on a binary polydisc that contains the given one, and its zero must lie in one that the given
  // contains.
  Polydisc around = enclose(center, ladder.max_bits + 11);
  Polydisc within = around;
  for (size_t i = 0; i < center.size(); ++i) {
    if (sgn(radii[i]) <= 0) throw Error(ErrorKind::argument, "a radius must be above zero");
    around[i].radius = add_up(BigFloat(radii[i], 53, MPFR_RNDU), around[i].radius);
    within[i].radius = sub_down(BigFloat(radii[i], 53, MPFR_RNDD), within[i].radius);
  }
  Team team = settings.team();
  const auto is_inside = [&](const MooreBox& box) { return contains(within, box.inner()); };
  std::optional<MooreBox> box =
      Isolation(map->program(), ladder).climb({around, Search::as_given, {}, {}}, kDoubleRung, team, is_inside);
  if (!box || !is_inside(*box)) give_up("that the polydisc is a Moore box");
  return {map, *std::move(box)};
}

Zero Zero::near(const Map& map, const ExactPoint& point, const Settings& settings) {
  check_size(map->program(), point.size());
  const Ladder ladder = settings.ladder();
  Team team = settings.team();
  std::optional<MooreBox> box = Isolation(map->program(), ladder)
                                    .climb({enclose(point, ladder.max_bits), Search::nearby, {}, {}}, kDoubleRung, team,
                                           [](const MooreBox&) { return true; });
  if (!box) give_up("a simple zero near the point");
  return {map, *std::move(box)};
}

Zero Zero::refined(double contraction, const Settings& settings) const {
  if (!(contraction > 0 && contraction < 1))
    throw Error(ErrorKind::argument, "the contraction must lie between 0 and 1");
  const Ladder ladder = settings.ladder();
  Team team = settings.team();
  Isolation isolation(map_->program(), ladder);
  for (Rung rung = kDoubleRung;; ++rung) {
    IsolationTask centred{box_.inner(), Search::nearby, {}, {}};
    isolation.run(std::array{&centred}, rung, team);
    if (centred.box && same_zero(box_, *centred.box) == Verdict::yes) {
      const MooreBox tight = *centred.box;
      // Too small a box fails on its residual and too large a one on its Jacobian, so the search goes down from 1.
      IsolationTask trial{tight.inner(), Search::as_given, {}, {}};
      for (long halvings = 0; contains(trial.start, tight.inner()); halvings += 1 + halvings / 64) {
        for (Disc& disc : trial.start) {
          disc.radius = shifted(std::max(BigFloat(1.0), modulus_up(disc.center)), -halvings);
        }
        isolation.run(std::array{&trial}, rung, team);
        if (trial.box && trial.box->contraction() <= contraction && same_zero(tight, *trial.box) == Verdict::yes) {
          return with_box(*std::move(trial.box));
        }
      }
    }
    if (!ladder.has_rung_above(rung)) give_up("a box with that contraction");
  }
}

Root Zero::sharpened(const Settings& settings) const {
  const bool is_real = map_->system()->is_real();
  Team team = settings.team();
  std::optional<PrintedBox> printed;
  const auto suffices = [&](const MooreBox& box) {
    printed = PrintedBox::of(box, is_real);
    return printed && printed->has_digits(settings.digits) && (!is_real || printed->real() != Verdict::undecided);
  };
  MooreBox box = Isolation(map_->program(), settings.ladder()).sharpen(box_, {}, team, suffices);
  if (!suffices(box) || !printed) give_up("that many digits within the highest precision allowed");
  return {std::move(box), *std::move(printed)};
}

bool Zero::is_same_as(const Zero& other, const Settings& settings) const {
  if (map_->system() != other.map_->system() && !have_same_equations(*map_->system(), *other.map_->system())) {
    throw Error(ErrorKind::argument, "the boxes belong to different systems");
  }
  Team team = settings.team();
  Isolation isolation(map_->program(), settings.ladder());
  // This box's zero is inside the other's outer polydisc, or outside its inner one.
  const auto is_decided = [&](const MooreBox& box) { return same_zero(box, other.box_) != Verdict::undecided; };
  const Verdict verdict = same_zero(isolation.sharpen(box_, {}, team, is_decided), other.box_);
  if (verdict == Verdict::undecided) give_up("whether the zeros are the same");
  return verdict == Verdict::yes;
}

}  // namespace sure
