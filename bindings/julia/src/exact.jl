# The roots as algebraic numbers. A polynomial in u is a vector of coefficients, lowest degree first.

const Coefficients = Vector{Complex{Exact}}

"[`solve`](@ref), and then the roots as algebraic numbers. There may be more equations than variables."
solve_exactly(circuit::Circuit; options...)::Solutions = run_job(sure_solve_exactly, options, circuit.handle)

"Why the roots are not known exactly, or `nothing` if they are."
function why_not_exact(solutions::Solutions)::Union{String,Nothing}
    exact = Ref{Int32}()
    reason = lent_string(sure_result_is_exact, solutions.handle, exact)
    return exact[] == 0 ? reason : nothing
end

quotient_of(text::String)::Exact = foldl(//, parse.(BigInt, split(text, '/')))

function new_coefficients(f::Function, arguments...)::Coefficients
    handle = new_handle(sure_coefficients_free, f, arguments...)
    return map(1:output_count(sure_coefficients_count, handle)) do index
        re = Ref{Ptr{UInt8}}()
        im = lent_string(sure_coefficients_strings, handle, index - 1, re)
        GC.@preserve handle complex(quotient_of(unsafe_string(re[])), quotient_of(im))
    end
end

exact_part(solutions::Solutions, part::Integer, index::Int = 1)::Coefficients =
    new_coefficients(sure_result_exact_part, solutions.handle, part, index - 1)

for_each_variable(solutions::Solutions, part::Integer)::Vector{Coefficients} =
    [exact_part(solutions, part, index) for index in eachindex(variables(Circuit(solutions)))]

"The roots are `numerators[i](u) / minimal'(u)` at the roots u of `minimal`. `form` has each variable's weight in u."
kronecker(solutions::Solutions)::NamedTuple =
    (form = exact_part(solutions, SURE_EXACT_FORM), minimal = exact_part(solutions, SURE_EXACT_MINIMAL),
     numerators = for_each_variable(solutions, SURE_EXACT_NUMERATOR))

"Each monic irreducible factor of the minimal polynomial, as a `polynomial` and the indices of its `roots`."
function factors(solutions::Solutions)::Vector{NamedTuple}
    owners = [output_count(sure_result_root_factor, solutions.handle, root - 1) + 1 for root in 1:length(solutions)]
    return [(polynomial = exact_part(solutions, SURE_EXACT_FACTOR, factor), roots = findall(==(factor), owners))
            for factor in 1:output_count(sure_result_factor_count, solutions.handle)]
end

"""
A basis of a root's local dual space. A functional has pairs `orders => coefficient`: a polynomial in the root's u, times the
derivative of those orders divided by their factorials.
"""
function dual_space(solutions::Solutions, root::Integer)::Vector{Dict{Vector{Int},Coefficients}}
    orders = zeros(UInt64, length(variables(Circuit(solutions))))
    return map(1:multiplicity(solutions[root])) do functional
        place = (solutions.handle, root - 1, functional - 1)
        Dict(map(1:output_count(sure_result_dual_term_count, place...)) do term
            coefficient = new_coefficients(sure_result_dual_term, place..., term - 1, orders, length(orders))
            Int.(orders) => coefficient
        end)
    end
end

"A copy that has the [`univariate`](@ref) representation too, which is far longer."
with_univariate(solutions::Solutions; options...)::Solutions =
    run_job(sure_result_with_univariate, options, solutions.handle)

"Each variable as a polynomial in u, after [`with_univariate`](@ref)."
univariate(solutions::Solutions)::Vector{Coefficients} = for_each_variable(solutions, SURE_EXACT_UNIVARIATE)

"A copy that has, also in its certificate, the [`signs`](@ref) of the equations of `polynomials`."
with_signs(solutions::Solutions, polynomials::Circuit; options...)::Solutions =
    run_job(sure_result_with_signs, options, solutions.handle, polynomials.handle)

"After [`with_signs`](@ref), at each root: `:zero`, `:positive`, `:negative`, or `:not_zero` if something is not real."
signs(solutions::Solutions, polynomial::Integer = 1)::Vector{Symbol} =
    [(:zero, :positive, :negative, :not_zero)[output(Int32, sure_result_sign, solutions.handle, polynomial - 1, root - 1) + 1]
     for root in 1:length(solutions)]

"Assignments that `:singular`, `:gp` or `:sage` reads."
algebra_text(solutions::Solutions, target::Symbol)::String =
    given_string(sure_result_to_algebra, solutions.handle, code_of(target, (:singular, :gp, :sage)))
