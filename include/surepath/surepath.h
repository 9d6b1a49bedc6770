/* surepath: certified homotopy continuation. This header includes all the others but the optional mpfr.h.
 * The rules that hold for every call are at the top of common.h. */
#ifndef SUREPATH_SUREPATH_H
#define SUREPATH_SUREPATH_H

#include <surepath/box.h>
#include <surepath/builder.h>
#include <surepath/certificate.h>
#include <surepath/circuit.h>
#include <surepath/common.h>
#include <surepath/disc.h>
#include <surepath/enclosure.h>
#include <surepath/exact.h>
#include <surepath/expansion.h>
#include <surepath/family.h>
#include <surepath/herds.h>
#include <surepath/homotopy.h>
#include <surepath/job.h>
#include <surepath/options.h>
#include <surepath/points.h>
#include <surepath/polydisc.h>
#include <surepath/result.h>
#include <surepath/tracker.h>

#endif
