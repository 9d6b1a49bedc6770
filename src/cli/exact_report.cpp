#include "cli/exact_report.hpp"

#include <array>
#include <map>

#include "cli/report.hpp"

namespace cli {
namespace {

constexpr size_t kLongestShown = 2000;

Owned<sure_coefficients> exact_part(const sure_result* result, sure_exact_part part, uint64_t index = 0) {
  return make<sure_coefficients>(sure_result_exact_part, result, part, index);
}

/// The sum of each coefficient times its symbol. Without symbols, a polynomial in u.
std::string spelled(const Owned<sure_coefficients>& coefficients, const std::vector<std::string>& symbols = {}) {
  const auto count = get<uint64_t>(sure_coefficients_count, coefficients.get());
  std::string text;
  for (uint64_t place = 0; place < count && text.size() <= kLongestShown; ++place) {
    const uint64_t k = symbols.empty() ? count - 1 - place : place;
    const char* re = nullptr;
    const std::string im = get<const char*>(sure_coefficients_strings, coefficients.get(), k, &re);
    std::string number = re;
    if (im != "0" && number == "0") {
      number = im + "*I";
    } else if (im != "0") {
      number.insert(0, "(").append(im[0] == '-' ? " - " + im.substr(1) : " + " + im).append("*I)");
    }
    if (number == "0") continue;
    const bool is_negative = number[0] == '-';
    if (is_negative) number.erase(0, 1);
    const std::string symbol = !symbols.empty() ? symbols[k] : k == 0 ? "" : k == 1 ? "u" : "u^" + std::to_string(k);
    text += text.empty() ? (is_negative ? "-" : "") : is_negative ? " - " : " + ";
    if (number != "1" || symbol.empty()) text += number + (symbol.empty() ? "" : "*");
    text += symbol;
  }
  return text.size() > kLongestShown ? "too long for this table; see --json or --algebra" : text.empty() ? "0" : text;
}

void add_root(std::string& list, uint64_t root) { list += (list.empty() ? "" : ", ") + std::to_string(root + 1); }

std::string representation(const sure_result* result, bool has_univariate) {
  const std::vector<std::string> names =
      input_names(make<sure_circuit>(sure_result_circuit, result).get(), SURE_VARIABLES);
  std::string text = "Exactly, with u = " + spelled(exact_part(result, SURE_EXACT_FORM), names) + " a root of Q:\n";
  text += "  Q: " + spelled(exact_part(result, SURE_EXACT_MINIMAL)) + "\n";
  for (size_t i = 0; i < names.size(); ++i) {
    text += "  " + names[i] + (has_univariate ? ": " : " * Q': ") +
            spelled(exact_part(result, has_univariate ? SURE_EXACT_UNIVARIATE : SURE_EXACT_NUMERATOR, i)) + "\n";
  }
  std::vector<std::string> roots(get<uint64_t>(sure_result_factor_count, result));
  for (uint64_t k = 0; k < get<uint64_t>(sure_result_root_count, result); ++k)
    add_root(roots[get<uint64_t>(sure_result_root_factor, result, k)], k);
  for (size_t f = 0; f < roots.size(); ++f)
    text += "  factor of Q for " + roots[f] + ": " + spelled(exact_part(result, SURE_EXACT_FACTOR, f)) + "\n";
  return text + "\n";
}

std::string signs_of(const sure_result* result, uint64_t polynomial) {
  constexpr std::array kWords{"zero", "positive", "negative", "not zero"};
  std::map<sure_sign, std::string> roots;
  for (uint64_t k = 0; k < get<uint64_t>(sure_result_root_count, result); ++k)
    add_root(roots[get<sure_sign>(sure_result_sign, result, polynomial, k)], k);
  std::string text;
  for (const auto& [sign, list] : roots)
    text.append(text.empty() ? "" : "; ").append(kWords.at(sign)).append(" at ").append(list);
  return text;
}

}  // namespace

bool is_exact(const sure_result* result) {
  int32_t exact = 0;
  call(sure_result_is_exact, result, &exact, nullptr);
  return exact != 0;
}

std::string report_on_exact(const sure_result* result, const std::vector<std::string>& questions, bool has_univariate,
                            bool quiet) {
  int32_t exact = 0;
  const std::string reason = get<const char*>(sure_result_is_exact, result, &exact);
  if (exact == 0) return "Not proved: the exact roots, since " + reason + ".\n";
  const auto roots = get<uint64_t>(sure_result_root_count, result);
  if (roots == 0) return "";
  std::string text = quiet ? "" : representation(result, has_univariate);
  text += "Proved: each box holds one point, known exactly. Q has degree " + std::to_string(roots) + " and " +
          counted(get<uint64_t>(sure_result_factor_count, result), "irreducible factor") + ".\n";
  for (size_t i = 0; i < questions.size(); ++i)
    text += "Proved: " + questions[i] + " is " + signs_of(result, i) + ".\n";
  return text;
}

}  // namespace cli
