// Generated from include/surepath by tools/generate_api.py. Do not edit.

use std::ffi::{c_char, c_void};

pub type mpfr_ptr = *mut c_void;
pub type mpfr_srcptr = *const c_void;
pub type mpfi_ptr = *mut c_void;

// common.h
#[repr(C)] pub struct sure_error { _opaque: super::Opaque }
#[repr(C)] pub struct sure_box { _opaque: super::Opaque }
#[repr(C)] pub struct sure_builder { _opaque: super::Opaque }
#[repr(C)] pub struct sure_certificate { _opaque: super::Opaque }
#[repr(C)] pub struct sure_circuit { _opaque: super::Opaque }
#[repr(C)] pub struct sure_coefficients { _opaque: super::Opaque }
#[repr(C)] pub struct sure_enclosure { _opaque: super::Opaque }
#[repr(C)] pub struct sure_expansion { _opaque: super::Opaque }
#[repr(C)] pub struct sure_homotopy { _opaque: super::Opaque }
#[repr(C)] pub struct sure_job { _opaque: super::Opaque }
#[repr(C)] pub struct sure_options { _opaque: super::Opaque }
#[repr(C)] pub struct sure_points { _opaque: super::Opaque }
#[repr(C)] pub struct sure_result { _opaque: super::Opaque }
#[repr(C)] pub struct sure_tracker { _opaque: super::Opaque }
pub type sure_status = i32;
pub type sure_verdict = i32;
pub const SURE_OK: sure_status = 0;
pub const SURE_ERROR_ARGUMENT: sure_status = 1;
pub const SURE_ERROR_SYNTAX: sure_status = 2;
pub const SURE_ERROR_LIMIT: sure_status = 3;
pub const SURE_ERROR_NOT_PROVED: sure_status = 4;
pub const SURE_ERROR_CANCELLED: sure_status = 5;
pub const SURE_ERROR_IO: sure_status = 6;
pub const SURE_ERROR_MEMORY: sure_status = 7;
pub const SURE_ERROR_INTERNAL: sure_status = 8;
pub const SURE_NO: sure_verdict = 0;
pub const SURE_YES: sure_verdict = 1;
pub const SURE_UNDECIDED: sure_verdict = 2;
extern "C" {
    pub fn sure_version() -> *const c_char;
    pub fn sure_status_name(status: sure_status) -> *const c_char;
    pub fn sure_error_message(error: *const sure_error) -> *const c_char;
    pub fn sure_error_status(error: *const sure_error) -> sure_status;
    pub fn sure_error_line(error: *const sure_error) -> u64;
    pub fn sure_error_column(error: *const sure_error) -> u64;
    pub fn sure_error_free(error: *mut sure_error);
    pub fn sure_string_free(string: *mut c_char);
}

// circuit.h
pub type sure_format = i32;
pub type sure_role = i32;
pub const SURE_FORMAT_DETECT: sure_format = 0;
pub const SURE_FORMAT_PLAIN: sure_format = 1;
pub const SURE_FORMAT_PHCPACK: sure_format = 2;
pub const SURE_FORMAT_MSOLVE: sure_format = 3;
pub const SURE_FORMAT_BERTINI: sure_format = 4;
pub const SURE_VARIABLES: sure_role = 0;
pub const SURE_PARAMETERS: sure_role = 1;
extern "C" {
    pub fn sure_circuit_parse(text: *const c_char, circuit: *mut *mut sure_circuit, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_circuit_parse_bytes(bytes: *const c_char, length: u64, format: sure_format, circuit: *mut *mut sure_circuit, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_circuit_read(path: *const c_char, format: sure_format, circuit: *mut *mut sure_circuit, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_circuit_substitute(circuit: *const sure_circuit, values: *const sure_points, index: u64, substituted: *mut *mut sure_circuit, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_circuit_free(circuit: *mut sure_circuit);
    pub fn sure_circuit_warning_count(circuit: *const sure_circuit, count: *mut u64, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_circuit_warning(circuit: *const sure_circuit, index: u64, message: *mut *const c_char, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_circuit_equation_count(circuit: *const sure_circuit, count: *mut u64, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_circuit_input_count(circuit: *const sure_circuit, role: sure_role, count: *mut u64, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_circuit_input_name(circuit: *const sure_circuit, role: sure_role, index: u64, name: *mut *const c_char, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_circuit_degree(circuit: *const sure_circuit, equation: u64, degree: *mut u64, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_circuit_bezout_number(circuit: *const sure_circuit, number: *mut *mut c_char, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_circuit_mixed_volume(circuit: *const sure_circuit, options: *const sure_options, number: *mut *mut c_char, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_circuit_to_text(circuit: *const sure_circuit, text: *mut *mut c_char, error: *mut *mut sure_error) -> sure_status;
}

// builder.h
pub type sure_node = u64;
pub type sure_function = i32;
pub const SURE_FUNCTION_EXP: sure_function = 0;
pub const SURE_FUNCTION_LOG: sure_function = 1;
pub const SURE_FUNCTION_SQRT: sure_function = 2;
pub const SURE_FUNCTION_SIN: sure_function = 3;
pub const SURE_FUNCTION_COS: sure_function = 4;
pub const SURE_FUNCTION_SINH: sure_function = 5;
pub const SURE_FUNCTION_COSH: sure_function = 6;
extern "C" {
    pub fn sure_builder_new(builder: *mut *mut sure_builder, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_builder_free(builder: *mut sure_builder);
    pub fn sure_builder_variable(builder: *mut sure_builder, name: *const c_char, node: *mut sure_node, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_builder_parameter(builder: *mut sure_builder, name: *const c_char, node: *mut sure_node, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_builder_constant(builder: *mut sure_builder, re: f64, im: f64, node: *mut sure_node, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_builder_constant_string(builder: *mut sure_builder, text: *const c_char, node: *mut sure_node, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_builder_add(builder: *mut sure_builder, a: sure_node, b: sure_node, node: *mut sure_node, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_builder_subtract(builder: *mut sure_builder, a: sure_node, b: sure_node, node: *mut sure_node, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_builder_multiply(builder: *mut sure_builder, a: sure_node, b: sure_node, node: *mut sure_node, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_builder_divide(builder: *mut sure_builder, a: sure_node, b: sure_node, node: *mut sure_node, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_builder_negate(builder: *mut sure_builder, a: sure_node, node: *mut sure_node, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_builder_power(builder: *mut sure_builder, a: sure_node, exponent: u64, node: *mut sure_node, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_builder_function(builder: *mut sure_builder, kind: sure_function, a: sure_node, node: *mut sure_node, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_builder_pi(builder: *mut sure_builder, node: *mut sure_node, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_builder_circuit(builder: *const sure_builder, equations: *const sure_node, count: u64, circuit: *mut *mut sure_circuit, error: *mut *mut sure_error) -> sure_status;
}

// points.h
extern "C" {
    pub fn sure_points_new(dimension: u64, points: *mut *mut sure_points, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_points_parse(circuit: *const sure_circuit, role: sure_role, bytes: *const c_char, length: u64, points: *mut *mut sure_points, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_points_read(circuit: *const sure_circuit, role: sure_role, path: *const c_char, points: *mut *mut sure_points, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_points_free(points: *mut sure_points);
    pub fn sure_points_append(points: *mut sure_points, coordinates: *const f64, dimension: u64, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_points_append_strings(points: *mut sure_points, coordinates: *const *const c_char, dimension: u64, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_points_count(points: *const sure_points, count: *mut u64, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_points_dimension(points: *const sure_points, dimension: *mut u64, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_points_approximate(points: *const sure_points, index: u64, coordinates: *mut f64, dimension: u64, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_points_coordinate(points: *const sure_points, index: u64, coordinate: u64, text: *mut *mut c_char, error: *mut *mut sure_error) -> sure_status;
}

// options.h
pub type sure_method = i32;
pub type sure_start = i32;
pub type sure_simd = i32;
pub type sure_braid = i32;
pub const SURE_METHOD_TUBE: sure_method = 0;
pub const SURE_METHOD_NO_PREDICTOR: sure_method = 1;
pub const SURE_METHOD_TANGENT: sure_method = 2;
pub const SURE_METHOD_HERMITE: sure_method = 3;
pub const SURE_START_AUTO: sure_start = 0;
pub const SURE_START_TOTAL_DEGREE: sure_start = 1;
pub const SURE_START_POLYHEDRAL: sure_start = 2;
pub const SURE_SIMD_BEST: sure_simd = 0;
pub const SURE_SIMD_PORTABLE: sure_simd = 1;
pub const SURE_SIMD_AVX2: sure_simd = 2;
pub const SURE_SIMD_AVX512: sure_simd = 3;
pub const SURE_SIMD_NEON: sure_simd = 4;
pub const SURE_BRAID_NONE: sure_braid = -2;
pub const SURE_BRAID_AUTOMATIC: sure_braid = -1;
pub type sure_progress_callback = Option<unsafe extern "C" fn(data: *mut c_void, done: u64, total: u64) -> i32>;
pub type sure_step_callback = Option<unsafe extern "C" fn(data: *mut c_void, path: u64, from_time: f64, to_time: f64) -> i32>;
extern "C" {
    pub fn sure_options_new(options: *mut *mut sure_options, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_options_free(options: *mut sure_options);
    pub fn sure_options_set_seed(options: *mut sure_options, seed: u64, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_options_set_threads(options: *mut sure_options, threads: u32, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_options_set_digits(options: *mut sure_options, digits: u32, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_options_set_max_precision(options: *mut sure_options, bits: u32, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_options_set_effort(options: *mut sure_options, effort: f64, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_options_set_prove_paths(options: *mut sure_options, prove_paths: i32, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_options_set_keep_tubes(options: *mut sure_options, keep_tubes: i32, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_options_set_sample(options: *mut sure_options, paths: u64, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_options_set_start(options: *mut sure_options, start: sure_start, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_options_set_method(options: *mut sure_options, method: sure_method, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_options_set_projective(options: *mut sure_options, projective: i32, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_options_set_braid(options: *mut sure_options, variable: sure_braid, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_options_set_idle_loops(options: *mut sure_options, loops: u32, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_options_set_simd(options: *mut sure_options, simd: sure_simd, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_options_set_progress_callback(options: *mut sure_options, callback: sure_progress_callback, data: *mut c_void, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_options_set_step_callback(options: *mut sure_options, callback: sure_step_callback, data: *mut c_void, error: *mut *mut sure_error) -> sure_status;
}

// result.h
pub type sure_statistic = i32;
pub type sure_layout = i32;
pub const SURE_STATISTIC_PATHS: sure_statistic = 0;
pub const SURE_STATISTIC_FAILED_PATHS: sure_statistic = 1;
pub const SURE_STATISTIC_PROVED_PATHS: sure_statistic = 2;
pub const SURE_STATISTIC_MEDIAN_STEPS: sure_statistic = 3;
pub const SURE_STATISTIC_MAX_STEPS: sure_statistic = 4;
pub const SURE_STATISTIC_TOTAL_STEPS: sure_statistic = 5;
pub const SURE_STATISTIC_NEAR_COLLISIONS: sure_statistic = 6;
pub const SURE_STATISTIC_HIGHEST_PRECISION: sure_statistic = 7;
pub const SURE_STATISTIC_REAL_ROOTS: sure_statistic = 8;
pub const SURE_STATISTIC_POSITIVE_ROOTS: sure_statistic = 9;
pub const SURE_STATISTIC_POINTS: sure_statistic = 10;
pub const SURE_STATISTIC_HERD_ITERATIONS: sure_statistic = 11;
pub const SURE_STATISTIC_CELLS: sure_statistic = 12;
pub const SURE_LAYOUT_CSV: sure_layout = 0;
pub const SURE_LAYOUT_PHCPACK: sure_layout = 1;
pub const SURE_LAYOUT_BERTINI: sure_layout = 2;
pub const SURE_NO_ROOT: u64 = 18446744073709551615;
extern "C" {
    pub fn sure_solve(circuit: *const sure_circuit, options: *const sure_options, result: *mut *mut sure_result, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_certify(circuit: *const sure_circuit, points: *const sure_points, options: *const sure_options, result: *mut *mut sure_result, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_result_free(result: *mut sure_result);
    pub fn sure_result_circuit(result: *const sure_result, circuit: *mut *mut sure_circuit, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_result_root_count(result: *const sure_result, count: *mut u64, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_result_root(result: *const sure_result, index: u64, enclosure: *mut *mut sure_enclosure, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_result_root_box(result: *const sure_result, index: u64, r#box: *mut *mut sure_box, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_result_is_complete(result: *const sure_result, complete: *mut i32, argument: *mut *const c_char, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_result_root_bound(result: *const sure_result, bound: *mut *mut c_char, name: *mut *const c_char, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_result_statistic(result: *const sure_result, statistic: sure_statistic, value: *mut u64, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_result_unproved_count(result: *const sure_result, groups: *mut u64, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_result_unproved(result: *const sure_result, group: u64, paths: *mut u64, reason: *mut *const c_char, explanation: *mut *const c_char, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_result_point(result: *const sure_result, index: u64, root: *mut u64, outcome: *mut *const c_char, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_result_to_json(result: *const sure_result, json: *mut *mut c_char, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_result_to_solutions(result: *const sure_result, layout: sure_layout, text: *mut *mut c_char, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_result_write_solutions(result: *const sure_result, layout: sure_layout, path: *const c_char, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_result_to_svg(result: *const sure_result, svg: *mut *mut c_char, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_result_write_svg(result: *const sure_result, path: *const c_char, error: *mut *mut sure_error) -> sure_status;
}

// enclosure.h
extern "C" {
    pub fn sure_enclosure_free(enclosure: *mut sure_enclosure);
    pub fn sure_enclosure_dimension(enclosure: *const sure_enclosure, dimension: *mut u64, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_enclosure_strings(enclosure: *const sure_enclosure, coordinate: u64, re: *mut *const c_char, im: *mut *const c_char, radius: *mut *const c_char, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_enclosure_doubles(enclosure: *const sure_enclosure, center: *mut f64, radius: *mut f64, dimension: u64, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_enclosure_multiplicity(enclosure: *const sure_enclosure, multiplicity: *mut u64, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_enclosure_is_real(enclosure: *const sure_enclosure, verdict: *mut sure_verdict, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_enclosure_is_positive(enclosure: *const sure_enclosure, verdict: *mut sure_verdict, error: *mut *mut sure_error) -> sure_status;
}

// box.h
extern "C" {
    pub fn sure_box_test(circuit: *const sure_circuit, centers: *const sure_points, radii: *const sure_points, index: u64, options: *const sure_options, r#box: *mut *mut sure_box, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_box_near(circuit: *const sure_circuit, points: *const sure_points, index: u64, options: *const sure_options, r#box: *mut *mut sure_box, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_box_refine(r#box: *const sure_box, contraction: f64, options: *const sure_options, refined: *mut *mut sure_box, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_box_sharpen(r#box: *const sure_box, options: *const sure_options, sharpened: *mut *mut sure_box, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_box_free(r#box: *mut sure_box);
    pub fn sure_box_enclosure(r#box: *const sure_box, options: *const sure_options, enclosure: *mut *mut sure_enclosure, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_box_same_root(a: *const sure_box, b: *const sure_box, options: *const sure_options, same: *mut i32, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_box_contraction(r#box: *const sure_box, contraction: *mut f64, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_box_polydisc(r#box: *const sure_box, center: *mut *mut sure_points, radii: *mut *mut sure_points, error: *mut *mut sure_error) -> sure_status;
}

// homotopy.h
extern "C" {
    pub fn sure_homotopy_total_degree(target: *const sure_circuit, options: *const sure_options, homotopy: *mut *mut sure_homotopy, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_homotopy_newton(target: *const sure_circuit, points: *const sure_points, index: u64, homotopy: *mut *mut sure_homotopy, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_homotopy_linear(start: *const sure_circuit, target: *const sure_circuit, gamma_re: f64, gamma_im: f64, homotopy: *mut *mut sure_homotopy, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_homotopy_from_circuit(circuit: *const sure_circuit, homotopy: *mut *mut sure_homotopy, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_homotopy_free(homotopy: *mut sure_homotopy);
    pub fn sure_homotopy_start_points(homotopy: *const sure_homotopy, points: *mut *mut sure_points, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_homotopy_track(homotopy: *const sure_homotopy, starts: *const sure_points, options: *const sure_options, result: *mut *mut sure_result, error: *mut *mut sure_error) -> sure_status;
}

// tracker.h
pub type sure_tracker_state = i32;
pub const SURE_TRACKER_RUNNING: sure_tracker_state = 0;
pub const SURE_TRACKER_ARRIVED: sure_tracker_state = 1;
pub const SURE_TRACKER_STOPPED: sure_tracker_state = 2;
extern "C" {
    pub fn sure_tracker_new(homotopy: *const sure_homotopy, starts: *const sure_points, index: u64, options: *const sure_options, tracker: *mut *mut sure_tracker, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_tracker_free(tracker: *mut sure_tracker);
    pub fn sure_tracker_step(tracker: *mut sure_tracker, state: *mut sure_tracker_state, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_tracker_run(tracker: *mut sure_tracker, state: *mut sure_tracker_state, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_tracker_time(tracker: *const sure_tracker, time: *mut f64, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_tracker_time_string(tracker: *const sure_tracker, time: *mut *mut c_char, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_tracker_step_count(tracker: *const sure_tracker, steps: *mut u64, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_tracker_stop_reason(tracker: *const sure_tracker, reason: *mut *const c_char, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_tracker_box_at(tracker: *const sure_tracker, time: f64, r#box: *mut *mut sure_box, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_tracker_box_at_string(tracker: *const sure_tracker, time: *const c_char, r#box: *mut *mut sure_box, error: *mut *mut sure_error) -> sure_status;
}

// family.h
pub type sure_part = i32;
pub type sure_list = i32;
pub const SURE_PART_FIBRE: sure_part = 0;
pub const SURE_PART_STOP: sure_part = 1;
pub const SURE_PART_BRANCH_POINTS: sure_part = 2;
pub const SURE_LIST_PERMUTATION: sure_list = 0;
pub const SURE_LIST_BRAID: sure_list = 1;
pub const SURE_LIST_ORBIT: sure_list = 2;
extern "C" {
    pub fn sure_track(family: *const sure_circuit, vertices: *const sure_points, starts: *const sure_points, options: *const sure_options, result: *mut *mut sure_result, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_track_circle(family: *const sure_circuit, circle: *const sure_points, starts: *const sure_points, options: *const sure_options, result: *mut *mut sure_result, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_sweep(family: *const sure_circuit, values: *const sure_points, base: *const sure_points, starts: *const sure_points, options: *const sure_options, result: *mut *mut sure_result, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_monodromy(family: *const sure_circuit, base: *const sure_points, starts: *const sure_points, options: *const sure_options, result: *mut *mut sure_result, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_result_parameters(result: *const sure_result, parameters: *mut *mut sure_points, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_result_part_count(result: *const sure_result, kind: sure_part, count: *mut u64, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_result_part(result: *const sure_result, kind: sure_part, index: u64, part: *mut *mut sure_result, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_result_list_count(result: *const sure_result, kind: sure_list, count: *mut u64, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_result_list(result: *const sure_result, kind: sure_list, index: u64, items: *mut i64, capacity: u64, length: *mut u64, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_result_loop(result: *const sure_result, index: u64, vertices: *mut *mut sure_points, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_result_group_order(result: *const sure_result, order: *mut *mut c_char, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_result_group_gap(result: *const sure_result, group: *mut *mut c_char, error: *mut *mut sure_error) -> sure_status;
}

// exact.h
pub type sure_exact_part = i32;
pub type sure_sign = i32;
pub type sure_algebra = i32;
pub const SURE_EXACT_FORM: sure_exact_part = 0;
pub const SURE_EXACT_MINIMAL: sure_exact_part = 1;
pub const SURE_EXACT_NUMERATOR: sure_exact_part = 2;
pub const SURE_EXACT_UNIVARIATE: sure_exact_part = 3;
pub const SURE_EXACT_FACTOR: sure_exact_part = 4;
pub const SURE_SIGN_ZERO: sure_sign = 0;
pub const SURE_SIGN_POSITIVE: sure_sign = 1;
pub const SURE_SIGN_NEGATIVE: sure_sign = 2;
pub const SURE_SIGN_NOT_ZERO: sure_sign = 3;
pub const SURE_ALGEBRA_SINGULAR: sure_algebra = 0;
pub const SURE_ALGEBRA_GP: sure_algebra = 1;
pub const SURE_ALGEBRA_SAGE: sure_algebra = 2;
extern "C" {
    pub fn sure_solve_exactly(circuit: *const sure_circuit, options: *const sure_options, result: *mut *mut sure_result, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_result_is_exact(result: *const sure_result, exact: *mut i32, report: *mut *const c_char, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_result_with_univariate(result: *const sure_result, options: *const sure_options, extended: *mut *mut sure_result, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_result_with_signs(result: *const sure_result, polynomials: *const sure_circuit, options: *const sure_options, extended: *mut *mut sure_result, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_result_sign(result: *const sure_result, polynomial: u64, root: u64, sign: *mut sure_sign, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_result_exact_part(result: *const sure_result, part: sure_exact_part, index: u64, coefficients: *mut *mut sure_coefficients, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_result_factor_count(result: *const sure_result, factors: *mut u64, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_result_root_factor(result: *const sure_result, root: u64, factor: *mut u64, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_result_dual_term_count(result: *const sure_result, root: u64, functional: u64, terms: *mut u64, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_result_dual_term(result: *const sure_result, root: u64, functional: u64, term: u64, orders: *mut u64, dimension: u64, coefficients: *mut *mut sure_coefficients, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_result_to_algebra(result: *const sure_result, target: sure_algebra, text: *mut *mut c_char, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_coefficients_count(coefficients: *const sure_coefficients, count: *mut u64, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_coefficients_strings(coefficients: *const sure_coefficients, index: u64, re: *mut *const c_char, im: *mut *const c_char, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_coefficients_free(coefficients: *mut sure_coefficients);
}

// certificate.h
extern "C" {
    pub fn sure_certificate_from_result(result: *const sure_result, certificate: *mut *mut sure_certificate, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_certificate_parse(bytes: *const c_char, length: u64, certificate: *mut *mut sure_certificate, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_certificate_read(path: *const c_char, certificate: *mut *mut sure_certificate, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_certificate_free(certificate: *mut sure_certificate);
    pub fn sure_certificate_text(certificate: *const sure_certificate, text: *mut *const c_char, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_certificate_write(certificate: *const sure_certificate, path: *const c_char, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_certificate_verify(certificate: *const sure_certificate, options: *const sure_options, holds: *mut i32, report: *mut *mut c_char, error: *mut *mut sure_error) -> sure_status;
}

// disc.h
extern "C" {
    pub fn sure_disc_count_rouche(circuit: *const sure_circuit, centers: *const sure_points, radii: *const sure_points, index: u64, options: *const sure_options, roots: *mut u64, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_disc_count_winding(circuit: *const sure_circuit, centers: *const sure_points, radii: *const sure_points, index: u64, options: *const sure_options, roots: *mut u64, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_disc_factor(circuit: *const sure_circuit, centers: *const sure_points, radii: *const sure_points, index: u64, options: *const sure_options, coefficients: *mut *mut sure_enclosure, error: *mut *mut sure_error) -> sure_status;
}

// expansion.h
extern "C" {
    pub fn sure_expand(circuit: *const sure_circuit, equation: u64, centers: *const sure_points, radii: *const sure_points, index: u64, options: *const sure_options, expansion: *mut *mut sure_expansion, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_expand_implicit(circuit: *const sure_circuit, variable: u64, centers: *const sure_points, radii: *const sure_points, index: u64, options: *const sure_options, expansion: *mut *mut sure_expansion, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_expand_division(circuit: *const sure_circuit, dividend: u64, divisor: u64, centers: *const sure_points, radii: *const sure_points, index: u64, options: *const sure_options, quotient: *mut *mut sure_expansion, remainder: *mut *mut sure_expansion, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_expand_preparation(circuit: *const sure_circuit, equation: u64, centers: *const sure_points, radii: *const sure_points, index: u64, options: *const sure_options, polynomial: *mut *mut sure_expansion, unit: *mut *mut sure_expansion, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_expand_quotient(circuit: *const sure_circuit, dividend: u64, divisor: u64, centers: *const sure_points, radii: *const sure_points, index: u64, options: *const sure_options, quotient: *mut *mut sure_expansion, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_expand_modulo(circuit: *const sure_circuit, equation: u64, algebra: *const sure_circuit, centers: *const sure_points, radii: *const sure_points, index: u64, options: *const sure_options, value: *mut *mut sure_expansion, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_expansion_free(expansion: *mut sure_expansion);
    pub fn sure_expansion_truncate(expansion: *const sure_expansion, order: u64, truncated: *mut *mut sure_expansion, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_expansion_dimension(expansion: *const sure_expansion, dimension: *mut u64, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_expansion_term_count(expansion: *const sure_expansion, terms: *mut u64, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_expansion_term(expansion: *const sure_expansion, term: u64, powers: *mut u64, dimension: u64, re: *mut *const c_char, im: *mut *const c_char, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_expansion_remainder(expansion: *const sure_expansion, remainder: *mut *const c_char, error: *mut *mut sure_error) -> sure_status;
}

// herds.h
extern "C" {
    pub fn sure_result_herd_count(result: *const sure_result, root: u64, herds: *mut u64, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_result_herd(result: *const sure_result, root: u64, herd: u64, leading_terms: *mut u64, dimension: u64, size: *mut u64, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_result_herd_center(result: *const sure_result, root: u64, center: *mut *mut sure_points, error: *mut *mut sure_error) -> sure_status;
}

// job.h
extern "C" {
    pub fn sure_job_new(circuit: *const sure_circuit, shard: u64, shards: u64, options: *const sure_options, job: *mut *mut sure_job, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_job_free(job: *mut sure_job);
    pub fn sure_job_path_count(job: *const sure_job, count: *mut u64, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_job_next_open_path(job: *const sure_job, first: u64, path: *mut u64, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_job_open_checkpoint(job: *mut sure_job, path: *const c_char, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_job_merge(job: *mut sure_job, paths: *const *const c_char, count: u64, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_job_follow(job: *mut sure_job, first: u64, count: u64, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_job_follow_for_another(job: *mut sure_job, first: u64, count: u64, records: *mut *mut c_char, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_job_take_records(job: *mut sure_job, records: *const c_char, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_job_root(job: *const sure_job, path: u64, enclosure: *mut *mut sure_enclosure, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_job_finish(job: *mut sure_job, result: *mut *mut sure_result, error: *mut *mut sure_error) -> sure_status;
}

// mpfr.h
extern "C" {
    pub fn sure_points_append_mpfr(points: *mut sure_points, coordinates: *const mpfr_srcptr, dimension: u64, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_enclosure_mpfi(enclosure: *const sure_enclosure, coordinate: u64, re: mpfi_ptr, im: mpfi_ptr, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_enclosure_mpfr(enclosure: *const sure_enclosure, coordinate: u64, re: mpfr_ptr, im: mpfr_ptr, radius: mpfr_ptr, error: *mut *mut sure_error) -> sure_status;
}

// polydisc.h
extern "C" {
    pub fn sure_solve_in_polydisc(circuit: *const sure_circuit, centers: *const sure_points, radii: *const sure_points, index: u64, options: *const sure_options, result: *mut *mut sure_result, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_result_open_count(result: *const sure_result, regions: *mut u64, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_result_open_reason(result: *const sure_result, region: u64, reason: *mut *const c_char, error: *mut *mut sure_error) -> sure_status;
    pub fn sure_result_open_strings(result: *const sure_result, region: u64, coordinate: u64, re: *mut *const c_char, im: *mut *const c_char, radius: *mut *const c_char, error: *mut *mut sure_error) -> sure_status;
}
