# Jobs on a circuit with parameters. Without `starts` they begin with all the roots that `solve` finds.

parameter_points(family::Circuit, points)::Handle = new_points(points, max(length(parameters(family)), 1))
base_of(family::Circuit, base)::Union{Handle,Ptr{Cvoid}} = base === nothing ? C_NULL : parameter_points(family, [base])
starts_of(family::Circuit, starts)::Union{Handle,Ptr{Cvoid}} = starts === nothing ? C_NULL : new_points(starts, length(variables(family)))

"Follows the roots at the first vertex along a polygon. See [`permutations`](@ref), [`braids`](@ref) and [`fibres`](@ref)."
track(family::Circuit, vertices; starts = nothing, options...)::Solutions =
    run_job(sure_track, options, family.handle, parameter_points(family, vertices), starts_of(family, starts))

"Follows the roots at `start` once counterclockwise around `centre`."
track_circle(family::Circuit, start, centre; starts = nothing, options...)::Solutions =
    run_job(sure_track_circle, options, family.handle, parameter_points(family, (start, centre)), starts_of(family, starts))

"Carries the roots at `base`, which is random by default, to each value. See [`fibres`](@ref)."
sweep(family::Circuit, values; base = nothing, starts = nothing, options...)::Solutions =
    run_job(sure_sweep, options, family.handle, parameter_points(family, values), base_of(family, base), starts_of(family, starts))

"""
The monodromy group: by loops around all branch points for one parameter and no `base`, else by random loops.
[`iscomplete`](@ref) tells whether the [`permutations`](@ref) are proved to generate the whole group.
"""
monodromy(family::Circuit; base = nothing, starts = nothing, options...)::Solutions =
    run_job(sure_monodromy, options, family.handle, base_of(family, base), starts_of(family, starts))

parts(solutions::Solutions, kind::Int32)::Vector{Solutions} =
    [Solutions(new_handle(sure_result_free, sure_result_part, solutions.handle, kind, k - 1))
     for k in 1:output_count(sure_result_part_count, solutions.handle, kind)]

function lists(solutions::Solutions, kind::Int32, shift::Int)::Vector{Vector{Int}}
    return map(1:output_count(sure_result_list_count, solutions.handle, kind)) do k
        items = zeros(Int64, output_count(sure_result_list, solutions.handle, kind, k - 1, C_NULL, 0))
        output_count(sure_result_list, solutions.handle, kind, k - 1, items, length(items))
        items .+ shift
    end
end

"The values of the parameters at which these roots are."
parameters(solutions::Solutions)::Vector{Complex{Exact}} =
    points_of(new_handle(sure_points_free, sure_result_parameters, solutions.handle))[1]

"The roots at the start or base, then at a track's other vertices or a sweep's values."
fibres(solutions::Solutions)::Vector{Solutions} = parts(solutions, SURE_PART_FIBRE)

"The last proved point of each of a track's paths that stopped, with its reason."
stops(solutions::Solutions)::Vector{Solutions} = parts(solutions, SURE_PART_STOP)

"The points that a monodromy's loops go around, or `nothing`."
branch_points(solutions::Solutions)::Union{Solutions,Nothing} = get(parts(solutions, SURE_PART_BRANCH_POINTS), 1, nothing)

"For each closed loop: the root of the first fibre at which each path ends."
permutations(solutions::Solutions)::Vector{Vector{Int}} = lists(solutions, SURE_LIST_PERMUTATION, 1)

"For each loop or track: j is the counterclockwise half twist of positions j and j + 1."
braids(solutions::Solutions)::Vector{Vector{Int}} = lists(solutions, SURE_LIST_BRAID, 0)

"The roots in each orbit of a monodromy."
orbits(solutions::Solutions)::Vector{Vector{Int}} = lists(solutions, SURE_LIST_ORBIT, 1)

"The vertices of a monodromy's loop, or of a track's one route."
loop_vertices(solutions::Solutions, index::Integer = 1)::Vector{Vector{Complex{Exact}}} =
    points_of(new_handle(sure_points_free, sure_result_loop, solutions.handle, index - 1))

"The order of the group that a monodromy's permutations generate."
group_order(solutions::Solutions)::BigInt = parse(BigInt, given_string(sure_result_group_order, solutions.handle))

"That group as GAP reads it."
gap_group(solutions::Solutions)::String = given_string(sure_result_group_gap, solutions.handle)
