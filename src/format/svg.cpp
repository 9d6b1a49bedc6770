#include "format/svg.hpp"

#include <array>
#include <charconv>
#include <cmath>
#include <utility>

namespace sure {
namespace {

using Point = std::complex<double>;

constexpr double kPanel = 360;
constexpr double kMargin = 30;
constexpr size_t kMostPanels = 6;
constexpr size_t kMostBraids = 7;
constexpr size_t kMostLetters = 400;

/// The palette of Okabe and Ito, which stays distinct for colour-blind readers.
const char* colour(size_t index) {
  constexpr std::array kColours{"#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#444444"};
  return kColours[index % kColours.size()];
}

/// Unlike printf, this ignores the host's locale.
std::string number(double value, int digits = 6) {
  std::array<char, 32> text{};
  return {text.data(), std::to_chars(text.begin(), text.end(), value, std::chars_format::general, digits).ptr};
}

std::string pair(Point p) { return number(p.real()) + "," + number(p.imag()); }

/// Names have only letters, digits and brackets, so no text here needs escaping.
std::string label(Point at, const std::string& text, const char* anchor = "start", int size = 13) {
  return "<text x='" + number(at.real()) + "' y='" + number(at.imag()) + "' text-anchor='" + anchor + "' font-size='" +
         std::to_string(size) + "'>" + text + "</text>\n";
}

std::string stroke(const std::string& path, const char* paint, double width) {
  return "<path d='" + path + "' fill='none' stroke='" + paint + "' stroke-width='" + number(width) + "'/>\n";
}

Point point_of(const Exact& z) {
  return {BigFloat(z.re, 53, MPFR_RNDN).to_double(), BigFloat(z.im, 53, MPFR_RNDN).to_double()};
}

Point point_of(const Root& root, size_t variable) {
  const BigComplex& center = root.printed.hull()[variable].center;
  return {center.re.to_double(), center.im.to_double()};
}

/// A square piece of the complex plane, just large enough for what is drawn in it.
class Plane {
 public:
  explicit Plane(std::string title) : title_(std::move(title)) {}

  void line(std::vector<Point> points, size_t paint) {
    std::erase_if(points, [&](Point p) { return !take_in(p); });
    if (!points.empty()) lines_.emplace_back(std::move(points), paint);
  }
  void dot(Point at, size_t paint) {
    if (take_in(at)) dots_.emplace_back(at, paint);
  }
  void roots(const std::vector<Root>& roots, size_t variable) {
    for (const Root& root : roots) dot(point_of(root, variable), root.printed.real() == Verdict::yes ? 1 : 0);
  }

  [[nodiscard]] std::string svg() const {
    const Point middle = is_empty_ ? 0 : (low_ + high_) / 2.0;
    const double extent = std::max({high_.real() - low_.real(), high_.imag() - low_.imag(), std::abs(middle) * 1e-9});
    const double side = extent > 0 ? extent * 1.15 : 2;
    const double inner = kPanel - 2 * kMargin;
    const auto place = [&](Point p) { return Point(kPanel / 2, kPanel / 2) + std::conj(p - middle) / side * inner; };
    const double far = kPanel - kMargin;
    std::string text =
        stroke("M" + pair({kMargin, kMargin}) + "H" + number(far) + "V" + number(far) + "H" + number(kMargin) + "Z",
               "#999", 1);
    const Point origin = place(0);
    if (origin.real() > kMargin && origin.real() < far)
      text += stroke("M" + pair({origin.real(), kMargin}) + "V" + number(far), "#ddd", 1);
    if (origin.imag() > kMargin && origin.imag() < far)
      text += stroke("M" + pair({kMargin, origin.imag()}) + "H" + number(far), "#ddd", 1);
    for (const auto& [points, paint] : lines_) {
      std::string path;
      for (const Point p : points) path += (path.empty() ? "M" : " ") + pair(place(p));
      text += stroke(path, colour(paint), lines_.size() > 60 ? 0.6 : 1.6);
    }
    for (const auto& [at, paint] : dots_) {
      text += "<circle cx='" + number(place(at).real()) + "' cy='" + number(place(at).imag()) + "' r='" +
              (dots_.size() > 150 ? "1.5" : "3.5") + "' fill='" + colour(paint) + "'/>\n";
    }
    const auto range = [&](double center) {
      return number(center - side / 2, 3) + " to " + number(center + side / 2, 3);
    };
    return text + label({kMargin, kMargin - 8}, title_) +
           label({kPanel / 2, far + 16}, "re " + range(middle.real()) + ", im " + range(middle.imag()), "middle", 11);
  }

 private:
  /// Leaves out what doubles cannot draw.
  bool take_in(Point p) {
    if (!(std::abs(p) < 1e300)) return false;
    if (std::exchange(is_empty_, false)) low_ = high_ = p;
    low_ = {std::min(low_.real(), p.real()), std::min(low_.imag(), p.imag())};
    high_ = {std::max(high_.real(), p.real()), std::max(high_.imag(), p.imag())};
    return true;
  }

  std::string title_;
  std::vector<std::pair<std::vector<Point>, size_t>> lines_;
  std::vector<std::pair<Point, size_t>> dots_;
  bool is_empty_ = true;
  Point low_;
  Point high_;
};

/// Time runs down the page, and the strand with the smaller imaginary part passes in front.
std::string braid_diagram(const BraidWord& word, size_t strands, const std::string& title) {
  const size_t letters = std::min(word.size(), kMostLetters);
  const double across = (kPanel - 2 * kMargin) / static_cast<double>(std::max<size_t>(strands, 1));
  const double down = (kPanel - 2 * kMargin) / static_cast<double>(std::max<size_t>(letters, 1));
  const double width = std::clamp(std::min(across, down) / 6, 0.3, 2.5);
  Permutation at = identity(strands);
  std::string text = label({kMargin, kMargin - 8}, title + (letters < word.size() ? ", its beginning" : ""));
  for (size_t row = 0; row < std::max<size_t>(letters, 1); ++row) {
    const double top = kMargin + down * static_cast<double>(row);
    const auto curve = [&](size_t from, size_t to) {
      const double a = kMargin + across * (static_cast<double>(from) + 0.5);
      const double b = kMargin + across * (static_cast<double>(to) + 0.5);
      return "M" + pair({a, top}) + "C" + pair({a, top + down / 2}) + " " + pair({b, top + down / 2}) + " " +
             pair({b, top + down});
    };
    const size_t right = letters == 0 ? 0 : static_cast<size_t>(std::abs(word[row]));
    for (size_t position = 0; position < strands; ++position) {
      if (right == 0 || (position != right && position + 1 != right))
        text += stroke(curve(position, position), colour(at[position]), width);
    }
    if (right == 0) continue;
    const size_t front = word[row] > 0 ? right - 1 : right;
    const size_t back = 2 * right - 1 - front;
    text += stroke(curve(back, front), colour(at[back]), width) + stroke(curve(front, back), "white", 4 * width) +
            stroke(curve(front, back), colour(at[front]), width);
    std::swap(at[front], at[back]);
  }
  return text;
}

std::string page(const std::vector<std::string>& panels) {
  constexpr size_t kColumns = 3;
  const size_t rows = (panels.size() + kColumns - 1) / kColumns;
  const std::string width = number(kPanel * static_cast<double>(std::min(panels.size(), kColumns)));
  const std::string height = number(kPanel * static_cast<double>(rows));
  std::string text = "<svg xmlns='http://www.w3.org/2000/svg' width='" + width + "' height='" + height +
                     "' viewBox='0 0 " + width + " " + height +
                     "' font-family='sans-serif'>\n<rect width='100%' height='100%' fill='white'/>\n";
  for (size_t k = 0; k < panels.size(); ++k) {
    const size_t row = k / kColumns;
    text += "<g transform='translate(" +
            pair(kPanel * Point(static_cast<double>(k % kColumns), static_cast<double>(row))) + ")'>\n" + panels[k] +
            "</g>\n";
  }
  return text + "</svg>\n";
}

/// The first parameter along every leg, and at the branch points or the values of a sweep.
std::string parameter_plane(const Study& study) {
  const std::string what = study.job == Job::track   ? "the route of "
                           : study.job == Job::sweep ? "the values of "
                                                     : "the loops of ";
  Plane plane(what + study.family->parameters()[0]);
  for (size_t k = 0; k < study.loops.size(); ++k) {
    std::vector<Point> points;
    for (const int64_t index : study.loops[k].legs) {
      if (index < 0) continue;
      const ProvedLeg& proved = study.legs[static_cast<size_t>(index)];
      const Leg leg{{study.fibres[proved.from].at[0]}, {study.fibres[proved.to].at[0]}, proved.shape};
      const long samples = leg.shape == LegShape::segment ? 1 : 16;
      for (long sample = samples; sample >= 0; --sample)
        points.push_back(point_of(leg.at(mpq_class(sample) / samples)[0]));
    }
    plane.line(std::move(points), study.job == Job::track ? 6 : k);
  }
  for (size_t k = 0; k < (study.job == Job::sweep ? study.fibres.size() : 1); ++k)
    plane.dot(point_of(study.fibres[k].at[0]), k == 0 ? 6 : 0);
  for (size_t k = 0; k < study.lassos.size(); ++k) plane.dot(point_of(study.lassos[k].center), k);
  return plane.svg();
}

}  // namespace

std::string draw(const Result& result) {
  std::vector<std::string> panels;
  for (size_t i = 0; i < std::min(result.system->variables().size(), kMostPanels); ++i) {
    Plane plane(result.system->variables()[i] + " at the roots, real ones in red");
    plane.roots(result.roots, i);
    panels.push_back(plane.svg());
  }
  return page(panels);
}

std::string draw(const Study& study) {
  const size_t variable = study.braid_variable.value_or(0);
  const std::vector<Root>& starts = study.fibres[0].result.roots;
  const std::string what = study.job == Job::track   ? "the paths of "
                           : study.job == Job::sweep ? "all values of "
                                                     : "at the base: ";
  Plane plane(what + study.family->variables()[variable]);
  for (const ProvedLeg& leg : study.legs) {
    for (size_t k = 0; k < leg.traces.size(); ++k) plane.line(leg.traces[k], k);
  }
  for (size_t k = 1; k < study.fibres.size() && study.job == Job::sweep; ++k)
    plane.roots(study.fibres[k].result.roots, variable);
  for (size_t k = 0; k < starts.size() && study.job != Job::sweep; ++k) plane.dot(point_of(starts[k], variable), k);
  std::vector<std::string> panels{parameter_plane(study), plane.svg()};
  for (size_t k = 0; k < std::min(study.loops.size(), kMostBraids); ++k) {
    const std::string title = study.job == Job::track ? "the braid" : "the braid of loop " + std::to_string(k + 1);
    if (const std::optional<BraidWord>& braid = study.loops[k].braid)
      panels.push_back(braid_diagram(*braid, starts.size(), title));
  }
  return page(panels);
}

}  // namespace sure
