/* A certificate is a self-contained JSON text that anyone can recheck. It never changes. */
#ifndef SUREPATH_CERTIFICATE_H
#define SUREPATH_CERTIFICATE_H

#include <surepath/common.h>

SURE_BEGIN_DECLARATIONS

/* Has the result's roots, and its paths if they were proved and their tubes kept.
 * A result of sure_track or sure_monodromy needs its tubes. */
SURE_API sure_status sure_certificate_from_result(const sure_result* result, sure_certificate** certificate,
                                                  sure_error** error);

/* These check only that the text is a certificate of a known version. "-" is the standard input. */
SURE_API sure_status sure_certificate_parse(const char* bytes, uint64_t length, sure_certificate** certificate,
                                            sure_error** error);
SURE_API sure_status sure_certificate_read(const char* path, sure_certificate** certificate, sure_error** error);

SURE_API void sure_certificate_free(sure_certificate* certificate);

SURE_API sure_status sure_certificate_text(const sure_certificate* certificate, const char** text, sure_error** error);

/* The file holds either its old content or the whole certificate, whatever happens meanwhile. */
SURE_API sure_status sure_certificate_write(const sure_certificate* certificate, const char* path, sure_error** error);

/* Rechecks every claim from scratch, and sets `holds` to 1 or 0; both come with SURE_OK.
 * `report`, which may be NULL, receives what was confirmed or the claim that failed. */
SURE_API sure_status sure_certificate_verify(const sure_certificate* certificate, const sure_options* options,
                                             int32_t* holds, char** report, sure_error** error);

SURE_END_DECLARATIONS

#endif
