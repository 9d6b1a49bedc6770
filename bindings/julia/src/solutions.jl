"The roots that a job proved, as a vector of [`Root`](@ref), and what it did not prove."
struct Solutions <: AbstractVector{Root}
    handle::Handle
end

Base.size(solutions::Solutions) = (output_count(sure_result_root_count, solutions.handle),)

function Base.getindex(solutions::Solutions, index::Int)
    checkbounds(solutions, index)
    return Root(new_handle(sure_enclosure_free, sure_result_root, solutions.handle, index - 1))
end

run_job(f::Function, keywords, arguments...)::Solutions =
    with_options(options -> Solutions(new_handle(sure_result_free, f, arguments..., options)), keywords)

"Finds the isolated roots of a system. With more equations than variables, see [`solve_exactly`](@ref)."
solve(circuit::Circuit; options...)::Solutions = run_job(sure_solve, options, circuit.handle)

"Proves the roots that Newton's method finds from another solver's approximations."
certify(circuit::Circuit, points; options...)::Solutions =
    run_job(sure_certify, options, circuit.handle, new_points(points, length(variables(circuit))))

"The system whose roots these are."
Circuit(solutions::Solutions) = Circuit(new_handle(sure_circuit_free, sure_result_circuit, solutions.handle))

"Whether there is proved to be no other solution."
function iscomplete(solutions::Solutions)::Bool
    complete = Ref{Int32}()
    call(sure_result_is_complete, solutions.handle, complete, C_NULL)
    return complete[] != 0
end

"The least `bound` on the roots that the job knew, and its `name`: `\"bezout\"` or `\"mixed volume\"`."
function root_bound(solutions::Solutions)::NamedTuple
    name = Ref{Ptr{UInt8}}()
    bound = given_string((handle, text, error) -> sure_result_root_bound(handle, text, name, error), solutions.handle)
    return (bound = parse(BigInt, bound), name = unsafe_string(name[]))
end

"The `size` and the leading Puiseux `exponents` of each herd of paths to a root. Not proved; 0 was not seen."
function herds(solutions::Solutions, root::Integer)::Vector{NamedTuple}
    return map(1:output_count(sure_result_herd_count, solutions.handle, root - 1)) do herd
        terms = zeros(UInt64, length(variables(Circuit(solutions))))
        size = output_count(sure_result_herd, solutions.handle, root - 1, herd - 1, terms, length(terms))
        (size = size, exponents = Int.(terms) .// size)
    end
end

"Where the [`herds`](@ref) of a root end. Not proved, and usually far more accurate than the root's box."
herd_center(solutions::Solutions, root::Integer)::Vector{Complex{Exact}} =
    only(points_of(new_handle(sure_points_free, sure_result_herd_center, solutions.handle, root - 1)))

"The paths or points that gave no root, as `(paths, reason, explanation)` for each reason."
function unproved(solutions::Solutions)::Vector{NamedTuple}
    return map(1:output_count(sure_result_unproved_count, solutions.handle)) do group
        paths, reason = Ref{UInt64}(), Ref{Ptr{UInt8}}()
        explanation = lent_string(sure_result_unproved, solutions.handle, group - 1, paths, reason)
        GC.@preserve solutions (paths = Int(paths[]), reason = unsafe_string(reason[]), explanation = explanation)
    end
end

const STATISTICS = (:paths, :failed_paths, :proved_paths, :median_steps, :max_steps, :total_steps, :near_collisions,
                    :highest_precision, :real_roots, :positive_roots, :points, :herd_iterations, :cells)

"Figures about the job, by name."
statistics(solutions::Solutions)::NamedTuple =
    NamedTuple{STATISTICS}(ntuple(k -> output_count(sure_result_statistic, solutions.handle, k - 1), length(STATISTICS)))

"For each point that the job was given: the index of its `root` or `nothing`, and its `outcome`."
function outcomes(solutions::Solutions)::Vector{NamedTuple}
    return map(1:statistics(solutions).points) do index
        root = Ref{UInt64}()
        outcome = lent_string(sure_result_point, solutions.handle, index - 1, root)
        (root = root[] == SURE_NO_ROOT ? nothing : Int(root[]) + 1, outcome = outcome)
    end
end

"What the command prints with `--json`."
json(solutions::Solutions)::String = given_string(sure_result_to_json, solutions.handle)

layout_code(layout::Symbol)::Int32 = code_of(layout, (:csv, :phcpack, :bertini))

"The roots for other programs, in the layout `:csv`, `:phcpack` or `:bertini`."
solution_list(solutions::Solutions; layout::Symbol = :csv)::String =
    given_string(sure_result_to_solutions, solutions.handle, layout_code(layout))

"Writes the [`solution_list`](@ref) to a file, atomically."
function write_solutions(path::AbstractString, solutions::Solutions; layout::Symbol = :csv)::Nothing
    call(sure_result_write_solutions, solutions.handle, layout_code(layout), path)
    return nothing
end

"A picture of the roots, and of a family's paths, loops and braids."
svg(solutions::Solutions)::String = given_string(sure_result_to_svg, solutions.handle)

function Base.summary(io::IO, solutions::Solutions)
    print(io, counted(length(solutions), "proved root"), ", ", statistics(solutions).real_roots, " real; ",
          iscomplete(solutions) ? "there is no other" : "not proved to be all")
    for group in unproved(solutions)
        print(io, " (", group.paths, " ", group.reason, ")")
    end
end
