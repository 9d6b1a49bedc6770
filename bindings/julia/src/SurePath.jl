"""
Solves polynomial and analytic systems and follows their roots, and proves what it reports.

    system = Circuit((x, y) -> [x^2 + y^2 - 4, y - x^3 + 1], [:x, :y])
    solutions = solve(system)

Input is exact: `0.1` means that `Float64`, so write `1//10` for a tenth. Every job takes the keywords of [`Options`](@ref),
and Ctrl-C stops it.
"""
module SurePath

using Libdl

export SurePathError, Circuit, Solutions, Root, MooreBox, Homotopy, Tracker, Certificate
export read_circuit, read_points, read_certificate, variables, parameters, degrees, bezout_number, mixed_volume, substitute
export warnings
export solve, certify, iscomplete, unproved, outcomes, statistics, json, solution_list, write_solutions
export Job, path_count, next_open_path, merge_shards!, follow!, follow_for_another!, take_records!, path_root, finish!
export root_bound, herds, herd_center
export solve_exactly, why_not_exact, kronecker, factors, dual_space, with_univariate, univariate, with_signs, signs, algebra_text
export center, radius, multiplicity, reality, positivity
export refine, sharpen, same_root, contraction, polydisc
export count_by_rouche, count_by_winding, local_factor
export solve_in_polydisc, open_regions, Expansion, taylor, terms, remainder, truncated, implicit_function
export weierstrass_division, weierstrass_preparation, removable_quotient, evaluate_modulo
export total_degree_homotopy, newton_homotopy, linear_homotopy, start_points, track, step!, run!, current_time
export track_circle, sweep, monodromy, fibres, stops, branch_points, permutations, braids, orbits, loop_vertices
export group_order, gap_group, svg, verify

include("library.jl")
include("raw.jl")
include("numbers.jl")
include("options.jl")
include("circuit.jl")
include("root.jl")
include("solutions.jl")
include("job.jl")
include("exact.jl")
include("moore_box.jl")
include("disc.jl")
include("polydisc.jl")
include("homotopy.jl")
include("family.jl")
include("certificate.jl")

end
