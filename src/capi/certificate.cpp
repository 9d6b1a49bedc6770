#include "verify/certificate.hpp"

#include "capi/handles.hpp"
#include "format/file.hpp"
#include "format/result_writer.hpp"
#include "format/study_writer.hpp"
#include "format/text.hpp"

using namespace sure;
using namespace sure::capi;

struct sure_certificate {
  std::string text;
  std::string path;  ///< for messages
};

namespace {

sure_certificate* parse(std::string_view bytes, const std::string& path) {
  return in_source(path, [&] {
    std::string text = decode_text(bytes);
    verify::check_header(text);
    return new sure_certificate{std::move(text), path};
  });
}

}  // namespace

sure_status sure_certificate_from_result(const sure_result* result, sure_certificate** certificate,
                                         sure_error** error) {
  return give(certificate, error, [&] {
    return new sure_certificate{written(result, [](const auto& found) { return write_certificate(found); }), ""};
  });
}

sure_status sure_certificate_parse(const char* bytes, uint64_t length, sure_certificate** certificate,
                                   sure_error** error) {
  return give(certificate, error, [&] { return parse(bytes_of(bytes, length), ""); });
}

sure_status sure_certificate_read(const char* path, sure_certificate** certificate, sure_error** error) {
  return give(certificate, error, [&] {
    const std::string name(text_of(path, "path"));
    return parse(read_file(name), name);
  });
}

void sure_certificate_free(sure_certificate* certificate) { delete certificate; }

sure_status sure_certificate_text(const sure_certificate* certificate, const char** text, sure_error** error) {
  return give(text, error, [&] { return SURE_REQUIRED(certificate).text.c_str(); });
}

sure_status sure_certificate_write(const sure_certificate* certificate, const char* path, sure_error** error) {
  return guarded(error,
                 [&] { write_file_atomically(std::string(text_of(path, "path")), SURE_REQUIRED(certificate).text); });
}

sure_status sure_certificate_verify(const sure_certificate* certificate, const sure_options* options, int32_t* holds,
                                    char** report, sure_error** error) {
  if (report != nullptr) *report = nullptr;
  if (holds != nullptr) *holds = 0;
  return give(holds, error, [&] {
    const sure_certificate& self = SURE_REQUIRED(certificate);
    Team team = settings_of(options).team();
    const verify::Report verdict = in_source(self.path, [&] { return verify::verify_certificate(self.text, team); });
    if (report != nullptr) *report = new_string(verdict.text);
    return verdict.holds ? 1 : 0;
  });
}
