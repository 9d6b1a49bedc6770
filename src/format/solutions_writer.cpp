#include "format/solutions_writer.hpp"

#include <algorithm>

#include "format/result_writer.hpp"
#include "format/text.hpp"

namespace sure {
namespace {

/// The same number as PHCpack writes one: a sign or a blank, then d.ddd...E+dd with at least 15 digits.
std::string in_scientific_form(std::string_view decimal) {
  const bool negative = decimal.starts_with('-');
  if (negative) decimal.remove_prefix(1);
  const size_t mark = std::min(decimal.find('e'), decimal.size());
  std::string digits(decimal.substr(0, mark));
  long exponent = mark < decimal.size() ? std::stol(std::string(decimal.substr(mark + 1))) : 0;
  exponent += static_cast<long>(std::min(digits.find('.'), digits.size())) - 1;
  std::erase(digits, '.');
  const size_t zeros = digits.find_first_not_of('0');
  exponent = zeros == std::string::npos ? 0 : exponent - static_cast<long>(zeros);
  digits.erase(0, zeros);
  digits.resize(std::max<size_t>(digits.size(), 15), '0');
  return (negative ? "-" : " ") + digits.insert(1, ".") + (exponent < 0 ? "E-" : "E+") +
         (std::labs(exponent) < 10 ? "0" : "") + std::to_string(std::labs(exponent));
}

std::string phcpack_solution(const PrintedBox& box, const Names& names) {
  const auto pair = [](std::string_view re, std::string_view im) {
    return " : " + in_scientific_form(re) + "  " + in_scientific_form(im) + "\n";
  };
  std::string text = "t" + pair("1", "0") + "m : " + std::to_string(box.multiplicity()) + "\nthe solution for t :\n";
  const std::vector<PrintedDisc>& discs = box.discs();
  for (size_t i = 0; i < names.size(); ++i) text += " " + names[i] + pair(discs[i].re, discs[i].im);
  const auto widest = std::max_element(discs.begin(), discs.end(), [](const PrintedDisc& a, const PrintedDisc& b) {
    return parse_rational(a.radius) < parse_rational(b.radius);
  });
  // The layout needs a condition number and a residual. These make PHCpack's filters agree with what is proved.
  return text + "== err : " + in_scientific_form(widest->radius) +
         " = rco :  " + (box.multiplicity() == 1 ? "1" : "0") + ".000E+00 = res :  0.000E+00 ==\n";
}

std::string phcpack_list(const std::vector<Root>& roots, const Names& names) {
  std::string text = "THE SOLUTIONS :\n" + std::to_string(roots.size()) + " " + std::to_string(names.size()) + "\n" +
                     std::string(75, '=') + "\n";
  for (size_t k = 0; k < roots.size(); ++k)
    text += "solution " + std::to_string(k + 1) + " :\n" + phcpack_solution(roots[k].printed, names);
  return text;
}

/// The layout has no place for a multiplicity, so a root stands that many times.
std::string bertini_list(const std::vector<Root>& roots) {
  std::string text;
  uint64_t count = 0;
  for (const Root& root : roots) {
    for (uint64_t copy = 0; copy < root.printed.multiplicity(); ++copy, ++count) {
      for (const PrintedDisc& disc : root.printed.discs()) text += disc.re + " " + disc.im + "\n";
      text += "\n";
    }
  }
  return std::to_string(count) + "\n\n" + text;
}

std::string csv_header(const Names& names) {
  std::string text;
  for (const std::string& name : names) {
    const char* const quote = name.find(',') != std::string::npos ? "\"" : "";
    for (const char* const part : {"re(", "im(", "radius("}) text.append(quote).append(part + name + ")" + quote + ",");
  }
  // A column that has a variable's name would be read back as that variable.
  const auto unused = [&](std::string title) {
    const auto is_title = [&](const std::string& name) { return same_but_for_case(name, title); };
    while (std::any_of(names.begin(), names.end(), is_title)) title += '_';
    return title;
  };
  return text + unused("multiplicity") + "," + unused("real") + "\n";
}

std::string csv_list(const std::vector<Root>& roots, const Names& names) {
  std::string text = csv_header(names);
  for (const Root& root : roots) {
    for (const PrintedDisc& disc : root.printed.discs()) text += disc.re + "," + disc.im + "," + disc.radius + ",";
    text += std::to_string(root.printed.multiplicity()) + "," + name_of(root.printed.real()) + "\n";
  }
  return text;
}

}  // namespace

std::string write_solutions(const Result& result, SolutionLayout layout) {
  const Names& names = result.system->variables();
  if (layout == SolutionLayout::csv) return csv_list(result.roots, names);
  return layout == SolutionLayout::phcpack ? phcpack_list(result.roots, names) : bertini_list(result.roots);
}

}  // namespace sure
