"""
    Circuit(f, variables; parameters = [])
    Circuit(text; format = :detect)

A system with exact constants. `f` is any Julia function made of `+`, `-`, `*`, `/`, `^`, `exp`, `log`, `sqrt`, `sin`, `cos`,
`sinh`, `cosh` and `π`. Beware that Julia rounds `2π` and `sqrt(2)` before they get here; `2 * (π * x)` is exact.
It is called once, with a symbolic value for each variable and then each parameter, and returns the left sides of
the equations.
"""
struct Circuit
    handle::Handle
end

"A symbolic value: a node in a builder, which it keeps alive."
struct Node <: Number
    builder::Handle
    index::UInt64
end

node(f::Function, builder::Handle, arguments...)::Node = Node(builder, output(UInt64, f, builder, arguments...))

index_in(builder::Handle, x::Number)::UInt64 = node(sure_builder_constant_string, builder, exact_text(x)).index
index_in(builder::Handle, ::Irrational{:π})::UInt64 = node(sure_builder_pi, builder).index
index_in(builder::Handle, x::Node)::UInt64 =
    x.builder === builder ? x.index : throw(ArgumentError("a symbolic value from another circuit was used"))

for (operator, f) in ((:+, sure_builder_add), (:-, sure_builder_subtract), (:*, sure_builder_multiply), (:/, sure_builder_divide))
    @eval Base.$operator(a::Node, b::Node) = node($f, a.builder, a.index, index_in(a.builder, b))
    @eval Base.$operator(a::Node, b::Number) = node($f, a.builder, a.index, index_in(a.builder, b))
    @eval Base.$operator(a::Number, b::Node) = node($f, b.builder, index_in(b.builder, a), b.index)
end
for (code, f) in enumerate((:exp, :log, :sqrt, :sin, :cos, :sinh, :cosh))
    @eval Base.$f(a::Node) = node(sure_builder_function, a.builder, $(code - 1), a.index)
end
Base.inv(a::Node) = 1 / a
Base.:-(a::Node) = node(sure_builder_negate, a.builder, a.index)
Base.://(a::Node, b::Integer) = a / b
Base.:^(a::Node, exponent::Integer) =
    exponent >= 0 ? node(sure_builder_power, a.builder, a.index, exponent) : inv(a^-exponent)
Base.literal_pow(::typeof(^), a::Node, ::Val{exponent}) where {exponent} = a^convert(Int, exponent)
Base.zero(a::Node) = 0 * a
Base.one(a::Node) = a^0
# Vectors may mix symbolic values with constants.
Base.promote_rule(::Type{Node}, ::Type{<:Number}) = Number
Base.show(io::IO, ::Node) = print(io, "<symbolic value>")

function Circuit(f::Function, variables; parameters = Symbol[])
    builder = new_handle(sure_builder_free, sure_builder_new)
    inputs = Node[node(sure_builder_variable, builder, string(name)) for name in variables]
    append!(inputs, node(sure_builder_parameter, builder, string(name)) for name in parameters)
    equations = UInt64[index_in(builder, equation) for equation in coordinates(f(inputs...))]
    return Circuit(new_handle(sure_circuit_free, sure_builder_circuit, builder, equations, length(equations)))
end

format_code(format::Symbol)::Int32 = code_of(format, (:detect, :plain, :phcpack, :msolve, :bertini))

Circuit(text::AbstractString; format::Symbol = :detect) =
    Circuit(new_handle(sure_circuit_free, sure_circuit_parse_bytes, String(text), sizeof(String(text)), format_code(format)))

"Reads a system from a file in the format `:detect`, `:plain`, `:phcpack`, `:msolve` or `:bertini`."
read_circuit(path::AbstractString; format::Symbol = :detect)::Circuit =
    Circuit(new_handle(sure_circuit_free, sure_circuit_read, path, format_code(format)))

"Reads values of the `:variables` or `:parameters` from a PHCpack, Bertini, CSV or JSON file, exactly."
read_points(circuit::Circuit, path::AbstractString; role::Symbol = :variables)::Vector{Vector{Complex{Exact}}} =
    points_of(new_handle(sure_points_free, sure_points_read, circuit.handle, code_of(role, (:variables, :parameters)), path))

input_names(circuit::Circuit, role::Int32)::Vector{Symbol} =
    [Symbol(lent_string(sure_circuit_input_name, circuit.handle, role, k - 1))
     for k in 1:output_count(sure_circuit_input_count, circuit.handle, role)]

"What was legal in the circuit's text but is likely a slip, such as an unused or misspelt variable."
warnings(circuit::Circuit)::Vector{String} =
    [lent_string(sure_circuit_warning, circuit.handle, k - 1) for k in 1:output_count(sure_circuit_warning_count, circuit.handle)]

"The names of the variables."
variables(circuit::Circuit)::Vector{Symbol} = input_names(circuit, SURE_VARIABLES)

"The names of the parameters."
parameters(circuit::Circuit)::Vector{Symbol} = input_names(circuit, SURE_PARAMETERS)

"An upper bound on each equation's degree; exact when the equation is cheap to expand."
degrees(circuit::Circuit)::Vector{Int} =
    [output_count(sure_circuit_degree, circuit.handle, k - 1) for k in 1:output_count(sure_circuit_equation_count, circuit.handle)]

"The product of the degrees."
bezout_number(circuit::Circuit)::BigInt = parse(BigInt, given_string(sure_circuit_bezout_number, circuit.handle))

"The mixed volume of the Newton polytopes with the origin added."
mixed_volume(circuit::Circuit; options...)::BigInt =
    with_options(handle -> parse(BigInt, given_string(sure_circuit_mixed_volume, circuit.handle, handle)), options)

"The circuit with these values in place of its parameters."
substitute(circuit::Circuit, values)::Circuit =
    Circuit(new_handle(sure_circuit_free, sure_circuit_substitute, circuit.handle, one_point(values), 0))

Base.string(circuit::Circuit) = given_string(sure_circuit_to_text, circuit.handle)
Base.show(io::IO, circuit::Circuit) = print(io, "Circuit(", repr(string(circuit)), ")")
Base.show(io::IO, ::MIME"text/plain", circuit::Circuit) = print(io, "Circuit:\n", chomp(string(circuit)))
