/* The rules of the whole API, its statuses and its errors.
 *
 * Errors     Every call that can fail returns a status and takes `sure_error** error` last. If that is not NULL, a
 *            failure stores a new error there, which you free; success leaves it alone. A failed call sets its
 *            output handles and strings to NULL. The library never aborts, exits, prints or throws.
 * Nulls      `options` may be NULL for the defaults, and every `_free` takes NULL. Any other NULL is reported as
 *            SURE_ERROR_ARGUMENT unless the function allows it.
 * Ownership  You own each handle and each `char*` that a call gives you, and free it once. Handles keep alive what
 *            they need, so they may be freed in any order. A `const char*` is lent until its handle is freed.
 * Threads    There is no global state. Any number of threads may use one handle through const pointers at once;
 *            a call that takes it without const needs it alone. Callbacks run only on the thread that made the call.
 * Numbers    Input is exact: a double means its binary value, and the string "0.1" means 1/10. Output in doubles is
 *            rounded outward. A complex number is two doubles, re then im. Text is UTF-8 and ignores the locale.
 *            The host's rounding mode and flush-to-zero have no effect, and its floating-point state is restored.
 * Growth     Later releases add functions and constants and change none, so expect values that you do not know.
 */
#ifndef SUREPATH_COMMON_H
#define SUREPATH_COMMON_H

#include <stdint.h>

#define SURE_VERSION_MAJOR 1
#define SURE_VERSION_MINOR 0
#define SURE_VERSION_PATCH 0

#if defined(__GNUC__)
#define SURE_API __attribute__((visibility("default")))
#else
#define SURE_API
#endif

/* clang-format off */
#ifdef __cplusplus
#define SURE_BEGIN_DECLARATIONS extern "C" {
#define SURE_END_DECLARATIONS }
#else
#define SURE_BEGIN_DECLARATIONS
#define SURE_END_DECLARATIONS
#endif
/* clang-format on */

SURE_BEGIN_DECLARATIONS

typedef int32_t sure_status;
enum {
  SURE_OK = 0,
  SURE_ERROR_ARGUMENT = 1,   /* a NULL, a wrong size, a NaN, a system of the wrong shape, a file that is not there */
  SURE_ERROR_SYNTAX = 2,     /* a text that cannot be read */
  SURE_ERROR_LIMIT = 3,      /* input past a stated limit */
  SURE_ERROR_NOT_PROVED = 4, /* the one thing asked for could not be proved; it may still be true */
  SURE_ERROR_CANCELLED = 5,  /* a callback asked to stop */
  SURE_ERROR_IO = 6,
  SURE_ERROR_MEMORY = 7,
  SURE_ERROR_INTERNAL = 8
};

/* SURE_NO and SURE_YES are proved. */
typedef int32_t sure_verdict;
enum { SURE_NO = 0, SURE_YES = 1, SURE_UNDECIDED = 2 };

typedef struct sure_error sure_error;
typedef struct sure_box sure_box;
typedef struct sure_builder sure_builder;
typedef struct sure_certificate sure_certificate;
typedef struct sure_circuit sure_circuit;
typedef struct sure_coefficients sure_coefficients;
typedef struct sure_enclosure sure_enclosure;
typedef struct sure_expansion sure_expansion;
typedef struct sure_homotopy sure_homotopy;
typedef struct sure_job sure_job;
typedef struct sure_options sure_options;
typedef struct sure_points sure_points;
typedef struct sure_result sure_result;
typedef struct sure_tracker sure_tracker;

/* The version of the library that is loaded, such as "1.0.0". */
SURE_API const char* sure_version(void);

/* A few words for a status, for callers that took no error. */
SURE_API const char* sure_status_name(sure_status status);

/* One line with the place, if there is one, and the cause. "" for NULL. */
SURE_API const char* sure_error_message(const sure_error* error);

/* SURE_OK for NULL. */
SURE_API sure_status sure_error_status(const sure_error* error);

/* The place of an error in a text, counted from 1 and in characters; 0 if it has none. */
SURE_API uint64_t sure_error_line(const sure_error* error);
SURE_API uint64_t sure_error_column(const sure_error* error);

SURE_API void sure_error_free(sure_error* error);
SURE_API void sure_string_free(char* string);

SURE_END_DECLARATIONS

#endif
