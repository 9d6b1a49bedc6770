# Exact numbers to and from the C library's strings.

const Exact = Rational{BigInt}

exact_text(x::Integer)::String = string(BigInt(x))
exact_text(x::Rational)::String = string(BigInt(numerator(x)), "/", BigInt(denominator(x)))
exact_text(z::Complex)::String = string("(", exact_text(real(z)), ") + (", exact_text(imag(z)), ")*I")
exact_text(x::Number) = throw(ArgumentError("$x has no exact value; convert it to a Rational or a float"))

function exact_text(x::AbstractFloat)::String
    isfinite(x) || throw(ArgumentError("a number is NaN or infinite"))
    iszero(x) && return "0"
    mantissa, exponent, sign = Base.decompose(x)
    return string(BigInt(mantissa) * sign, "*2^", exponent)
end

function parse_decimal(text::AbstractString)::Exact
    mantissa, exponent = split(text * "e0", 'e')
    whole, fraction = split(mantissa * ".", '.')
    return parse(BigInt, whole * fraction) * (big(10) // 1)^(parse(Int, exponent) - length(fraction))
end

function parse_quotient(text::AbstractString)::Exact
    top, bottom = split(text * "/1", '/')
    return parse(BigInt, top) // parse(BigInt, bottom)
end

"Reads what `sure_points_coordinate` writes: `3/4`, `-I`, `1/2 - 3*I`."
function parse_exact(text::AbstractString)::Complex{Exact}
    parts = split(replace(replace(text, " + " => " "), " - " => " -"))
    value(part) = endswith(part, "I") ? im * parse_quotient(replace(replace(part, "*I" => ""), "I" => "1")) : parse_quotient(part)
    return sum(value, parts)
end

coordinates(point::Number)::Vector{Number} = [point]
coordinates(point)::Vector{Number} = collect(Number, point)

"A C list of these points. A point with one coordinate may be a plain number."
function new_points(points, dimension::Integer)::Handle
    handle = new_handle(sure_points_free, sure_points_new, dimension)
    for point in points
        texts = String[exact_text(coordinate) for coordinate in coordinates(point)]
        call(sure_points_append_strings, handle, texts, length(texts))
    end
    return handle
end

one_point(point)::Handle = new_points([point], length(point))

function points_of(handle::Handle)::Vector{Vector{Complex{Exact}}}
    dimension = output_count(sure_points_dimension, handle)
    return [[parse_exact(given_string(sure_points_coordinate, handle, index - 1, k - 1)) for k in 1:dimension]
            for index in 1:output_count(sure_points_count, handle)]
end
