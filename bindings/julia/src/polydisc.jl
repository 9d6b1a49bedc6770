# Analytic equations on a polydisc. `center` and `radii` are one number for all variables, or one for each.

function polydisc_arguments(circuit::Circuit, center, radii)::Tuple
    spread(value) = one_point(value isa Number ? fill(value, length(variables(circuit))) : value)
    return (spread(center), spread(radii), 0)
end

"The roots in a closed polydisc. They are complete if it holds no other."
solve_in_polydisc(circuit::Circuit, center, radii; options...)::Solutions =
    run_job(sure_solve_in_polydisc, options, circuit.handle, polydisc_arguments(circuit, center, radii)...)

"Each root in the polydisc that is not listed is in one of these, given as `(center, radii, reason)`."
function open_regions(solutions::Solutions)::Vector{NamedTuple}
    return map(0:output_count(sure_result_open_count, solutions.handle) - 1) do region
        discs = map(0:length(variables(Circuit(solutions))) - 1) do coordinate
            re, im = Ref{Ptr{UInt8}}(), Ref{Ptr{UInt8}}()
            radius = lent_string(sure_result_open_strings, solutions.handle, region, coordinate, re, im)
            GC.@preserve solutions (complex_decimal(re[], unsafe_string(im[])), parse_decimal(radius))
        end
        (center = first.(discs), radii = last.(discs), reason = lent_string(sure_result_open_reason, solutions.handle, region))
    end
end

complex_decimal(re::Ptr{UInt8}, im::String)::Complex{Exact} = complex(parse_decimal(unsafe_string(re)), parse_decimal(im))

"A polynomial with these [`terms`](@ref), which is proved to be within [`remainder`](@ref) of a function on a polydisc."
struct Expansion
    handle::Handle
end

"Maps the powers of `x - center` to their coefficient."
function terms(expansion::Expansion)::Dict{Vector{Int},Complex{Exact}}
    pairs = map(0:output_count(sure_expansion_term_count, expansion.handle) - 1) do term
        powers, re = zeros(UInt64, output_count(sure_expansion_dimension, expansion.handle)), Ref{Ptr{UInt8}}()
        im = lent_string(sure_expansion_term, expansion.handle, term, powers, length(powers), re)
        GC.@preserve expansion Int.(powers) => complex_decimal(re[], im)
    end
    return Dict{Vector{Int},Complex{Exact}}(pairs)
end

"A bound on the distance between the function and the sum of the terms."
remainder(expansion::Expansion)::Exact = parse_decimal(lent_string(sure_expansion_remainder, expansion.handle))

"The expansion with the terms of a higher total degree moved into the remainder."
truncated(expansion::Expansion, order::Integer)::Expansion =
    Expansion(new_handle(sure_expansion_free, sure_expansion_truncate, expansion.handle, order))

one_expansion(f::Function, keywords, arguments...)::Expansion =
    with_options(options -> Expansion(new_handle(sure_expansion_free, f, arguments..., options)), keywords)

function two_expansions(f::Function, keywords, arguments...)::Tuple{Expansion,Expansion}
    return with_options(keywords) do options
        first = Ref{Ptr{Cvoid}}()
        second = new_handle(sure_expansion_free, f, arguments..., options, first)
        (Expansion(Handle(first[], sure_expansion_free)), Expansion(second))
    end
end

"The Taylor expansion of an equation's left side."
taylor(circuit::Circuit, center, radii; equation::Integer = 1, options...)::Expansion =
    one_expansion(sure_expand, options, circuit.handle, equation - 1, polydisc_arguments(circuit, center, radii)...)

"The k equations determine the last k variables. Expands one of those in the others."
implicit_function(circuit::Circuit, center, radii; variable::Integer = length(variables(circuit)), options...)::Expansion =
    one_expansion(sure_expand_implicit, options, circuit.handle, variable - 1, polydisc_arguments(circuit, center, radii)...)

"The quotient and the remainder of one equation by another, with respect to the last variable."
weierstrass_division(circuit::Circuit, center, radii; dividend::Integer = 1, divisor::Integer = 2, options...) =
    two_expansions(sure_expand_division, options, circuit.handle, dividend - 1, divisor - 1,
                   polydisc_arguments(circuit, center, radii)...)

"The monic polynomial in the last variable and the unit whose product is the equation."
weierstrass_preparation(circuit::Circuit, center, radii; equation::Integer = 1, options...) =
    two_expansions(sure_expand_preparation, options, circuit.handle, equation - 1, polydisc_arguments(circuit, center, radii)...)

"The quotient of two equations across a removable singularity at the centre of the last variable."
removable_quotient(circuit::Circuit, center, radii; dividend::Integer = 1, divisor::Integer = 2, options...)::Expansion =
    one_expansion(sure_expand_quotient, options, circuit.handle, dividend - 1, divisor - 1,
                  polydisc_arguments(circuit, center, radii)...)

"An equation's value in ℂ[u]/(Q), for a disc of u. `algebra` has Q, then a value for each variable."
evaluate_modulo(circuit::Circuit, algebra::Circuit, center, radius; equation::Integer = 1, options...)::Expansion =
    one_expansion(sure_expand_modulo, options, circuit.handle, equation - 1, algebra.handle,
                  polydisc_arguments(algebra, center, radius)...)
