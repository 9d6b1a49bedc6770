#include "base/input_limits.hpp"
#include "capi/handles.hpp"
#include "exact/mixed_cells.hpp"
#include "format/file.hpp"
#include "format/system_reader.hpp"
#include "format/system_writer.hpp"

using namespace sure;
using namespace sure::capi;

namespace {

sure_circuit* parse(std::string_view bytes, sure_format format, const std::string& path) {
  constexpr std::array kFormats{SystemFormat::detect, SystemFormat::plain, SystemFormat::phcpack, SystemFormat::msolve,
                                SystemFormat::bertini};
  if (format < 0 || static_cast<size_t>(format) >= kFormats.size())
    refuse("there is no format " + std::to_string(format));
  Warnings warnings;
  auto circuit = std::make_unique<sure_circuit>(
      in_source(path, [&] { return read_system(bytes, kFormats[static_cast<size_t>(format)], &warnings); }));
  for (const Warning& warning : warnings) circuit->warnings.push_back(with_place(warning.cause, warning.place, path));
  return circuit.release();
}

}  // namespace

const Names& sure::capi::names_of(const sure_circuit* circuit, sure_role role) {
  if (role != SURE_VARIABLES && role != SURE_PARAMETERS) refuse("there is no role " + std::to_string(role));
  const System& system = SURE_REQUIRED(circuit).system();
  return role == SURE_VARIABLES ? system.variables() : system.parameters();
}

sure_status sure_circuit_parse(const char* text, sure_circuit** circuit, sure_error** error) {
  return give(circuit, error, [&] { return parse(text_of(text, "text"), SURE_FORMAT_DETECT, ""); });
}

sure_status sure_circuit_parse_bytes(const char* bytes, uint64_t length, sure_format format, sure_circuit** circuit,
                                     sure_error** error) {
  return give(circuit, error, [&] { return parse(bytes_of(bytes, length), format, ""); });
}

sure_status sure_circuit_read(const char* path, sure_format format, sure_circuit** circuit, sure_error** error) {
  return give(circuit, error, [&] {
    const std::string name(text_of(path, "path"));
    return parse(read_file(name, kMaxSystemBytes), format, name);
  });
}

sure_status sure_circuit_substitute(const sure_circuit* circuit, const sure_points* values, uint64_t index,
                                    sure_circuit** substituted, sure_error** error) {
  return give(substituted, error,
              [&] { return new sure_circuit(SURE_REQUIRED(circuit).system().at(point_of(values, index))); });
}

void sure_circuit_free(sure_circuit* circuit) { delete circuit; }

sure_status sure_circuit_warning_count(const sure_circuit* circuit, uint64_t* count, sure_error** error) {
  return give(count, error, [&] { return SURE_REQUIRED(circuit).warnings.size(); });
}

sure_status sure_circuit_warning(const sure_circuit* circuit, uint64_t index, const char** message,
                                 sure_error** error) {
  return give(message, error, [&] { return item(SURE_REQUIRED(circuit).warnings, index, "warning").c_str(); });
}

sure_status sure_circuit_equation_count(const sure_circuit* circuit, uint64_t* count, sure_error** error) {
  return give(count, error, [&] { return SURE_REQUIRED(circuit).system().equations().size(); });
}

sure_status sure_circuit_input_count(const sure_circuit* circuit, sure_role role, uint64_t* count, sure_error** error) {
  return give(count, error, [&] { return names_of(circuit, role).size(); });
}

sure_status sure_circuit_input_name(const sure_circuit* circuit, sure_role role, uint64_t index, const char** name,
                                    sure_error** error) {
  return give(name, error, [&] { return item(names_of(circuit, role), index, "name").c_str(); });
}

sure_status sure_circuit_degree(const sure_circuit* circuit, uint64_t equation, uint64_t* degree, sure_error** error) {
  return give(degree, error, [&] { return item(SURE_REQUIRED(circuit).system().degrees(), equation, "equation"); });
}

sure_status sure_circuit_bezout_number(const sure_circuit* circuit, char** number, sure_error** error) {
  return give(number, error, [&] { return new_string(SURE_REQUIRED(circuit).system().bezout_number().get_str()); });
}

sure_status sure_circuit_mixed_volume(const sure_circuit* circuit, const sure_options* options, char** number,
                                      sure_error** error) {
  return give(number, error, [&] {
    const System& system = SURE_REQUIRED(circuit).system();
    system.require_square(std::nullopt);
    Team team = settings_of(options).team();
    return new_string(mixed_volume_of(system, team).get_str());
  });
}

sure_status sure_circuit_to_text(const sure_circuit* circuit, char** text, sure_error** error) {
  return give(text, error, [&] { return new_string(write_system(SURE_REQUIRED(circuit).system())); });
}
