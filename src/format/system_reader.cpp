#include "format/system_reader.hpp"

#include <algorithm>
#include <utility>

#include "base/input_limits.hpp"
#include "format/bertini_reader.hpp"
#include "format/expression.hpp"
#include "format/file.hpp"
#include "format/plain_reader.hpp"
#include "number/constant_budget.hpp"

namespace sure {
namespace {

/// Removes the next line that is neither blank nor a comment, and returns it without its comment.
std::string_view take_header_line(std::string_view& rest) {
  std::string_view line = take_line(rest);
  while (line.starts_with('#')) line = take_line(rest);
  return trimmed(line.substr(0, line.find('#')));
}

std::string_view take_msolve_line(std::string_view& rest) {
  const std::string_view line = take_header_line(rest);
  return line.ends_with(',') || line.ends_with(';') ? trimmed(line.substr(0, line.size() - 1)) : line;
}

bool is_phcpack_header(std::string_view line) {
  const std::vector<std::string_view> counts = words(line);
  return !counts.empty() && counts.size() <= 2 && std::all_of(counts.begin(), counts.end(), is_digits);
}

/// Whatever follows the last polynomial is ignored: there PHCpack keeps titles, references and solutions.
System read_phcpack(SourceDraft& source) {
  const std::string_view text = source.text();
  std::string_view rest = text;
  const std::string_view header = take_header_line(rest);
  if (!is_phcpack_header(header)) fail_at(text, header, "a PHCpack file starts with the number of polynomials");
  const std::vector<std::string_view> counts = words(header);
  const auto count = [&](size_t k) { return std::strtoull(std::string(counts[k]).c_str(), nullptr, 10); };
  Terms equations;
  ExpressionReader reader(source, rest, {}, [&](const std::string& name) {
    if (name == "i" || name == "I") return Term{Exact(0, 1), kOne};
    const Term* known = source.find(name);
    return known != nullptr ? *known : source.adopt(name);
  });
  for (const uint64_t announced = count(0); equations.size() < announced;) {
    if (reader.peek(true).empty()) {
      reader.fail("the first line announces " + counted(announced, "polynomial") + ", but the file ends after " +
                  std::to_string(equations.size()));
    }
    equations.push_back(reader.read());
    if (!reader.take(";", true)) reader.fail_expecting("an operator or ';'");
    while (reader.take(";", true)) continue;
  }
  if (counts.size() == 2 && count(1) != source.variable_count()) {
    fail_at(text, counts[1],
            "the polynomials have " + counted(source.variable_count(), "variable") + ", not this many");
  }
  const std::string_view after = reader.peek(true);
  if (const size_t end = after.find_first_of(";:"); end != std::string_view::npos && after[end] == ';')
    source.warn(after, "this is ignored, since the first line announces " + counted(count(0), "polynomial"));
  return source.finish(equations);
}

/// The names on the first line of an msolve file. A comma inside an index belongs to its name.
std::vector<std::string_view> msolve_names(std::string_view line) {
  std::vector<std::string_view> names;
  while (const size_t length = name_length(line)) {
    names.push_back(line.substr(0, length));
    line = trimmed(line.substr(length));
    if (line.empty() || line == ",") return names;
    if (!line.starts_with(',')) break;
    line = trimmed(line.substr(1));
  }
  return {};
}

System read_msolve(SourceDraft& source) {
  const std::string_view text = source.text();
  std::string_view rest = text;
  const std::string_view first = take_msolve_line(rest);
  for (const std::string_view name : msolve_names(first)) source.declare(name, false);
  if (source.variable_count() == 0)
    fail_at(text, first, "an msolve file starts with its variables, separated by commas");
  const std::string_view characteristic = take_msolve_line(rest);
  if (characteristic != "0") {
    fail_at(text, characteristic,
            "the characteristic must be 0: roots are found over the complex numbers, not modulo a prime");
  }
  ExpressionReader reader(source, rest, {}, [&](const std::string& name) {
    const Term* known = source.find(name);
    if (known == nullptr) source.fail_unknown(name, "is not among the variables on the first line");
    return *known;
  });
  Terms equations;
  const bool is_bracketed = reader.take("[", true);
  const auto is_at_end = [&] { return reader.peek(true).empty() || (is_bracketed && reader.peek(true)[0] == ']'); };
  while (!is_at_end()) {
    equations.push_back(reader.read());
    if (!reader.take(",", true) && !reader.take(";", true) && !is_at_end()) reader.fail_expecting("an operator or ','");
  }
  if (is_bracketed && !reader.take("]", true)) reader.fail_expecting("']'");
  if (!reader.take(":", true)) reader.take(";", true);
  if (!reader.peek(true).empty()) reader.fail_expecting("nothing more after the list of equations");
  return source.finish(equations);
}

SystemFormat detect_format(std::string_view text) {
  std::string_view rest = text;
  if (is_phcpack_header(take_header_line(rest)) && rest.find(';') != std::string_view::npos)
    return SystemFormat::phcpack;
  rest = text;
  if (!msolve_names(take_msolve_line(rest)).empty() && is_digits(take_msolve_line(rest))) return SystemFormat::msolve;
  return is_bertini_system(text) ? SystemFormat::bertini : SystemFormat::plain;
}

}  // namespace

System read_system(std::string_view bytes, SystemFormat format, Warnings* warnings) {
  check_file_size(bytes.size(), kMaxSystemBytes, "the system");
  std::string text = decode_text(bytes);
  if (format == SystemFormat::detect) format = detect_format(text);
  if (format == SystemFormat::bertini) text = without_bertini_comments(std::move(text));
  const ConstantBudget budget(ConstantBudget::bits_for_text(text.size()));
  SourceDraft source(text, warnings);
  switch (format) {
    case SystemFormat::phcpack:
      return read_phcpack(source);
    case SystemFormat::msolve:
      return read_msolve(source);
    case SystemFormat::bertini:
      return read_bertini_system(source);
    default:
      return read_plain_system(source);
  }
}

}  // namespace sure
