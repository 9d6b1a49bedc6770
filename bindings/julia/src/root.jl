"A polydisc that is proved to hold a root. See [`center`](@ref) and [`radius`](@ref)."
struct Root
    handle::Handle
end

dimension(root::Root)::Int = output_count(sure_enclosure_dimension, root.handle)

function decimals(root::Root, k::Int)::Vector{String}
    parts = [Ref{Ptr{UInt8}}() for _ in 1:3]
    call(sure_enclosure_strings, root.handle, k - 1, parts...)
    return GC.@preserve root [unsafe_string(part[]) for part in parts]
end

function discs(::Type{Float64}, root::Root)::Tuple{Vector{ComplexF64},Vector{Float64}}
    n = dimension(root)
    parts, radii = zeros(2n), zeros(n)
    call(sure_enclosure_doubles, root.handle, parts, radii, n)
    return complex.(parts[1:2:end], parts[2:2:end]), radii
end

function discs(::Type{BigFloat}, root::Root)::Tuple{Vector{Complex{BigFloat}},Vector{BigFloat}}
    re, im, radii = ([BigFloat(0) for _ in 1:dimension(root)] for _ in 1:3)
    for k in 1:dimension(root)
        call(sure_enclosure_mpfr, root.handle, k - 1, re[k], im[k], radii[k])
    end
    return complex.(re, im), radii
end

function discs(::Type{<:Rational}, root::Root)::Tuple{Vector{Complex{Exact}},Vector{Exact}}
    parts = [parse_decimal.(decimals(root, k)) for k in 1:dimension(root)]
    return [complex(part[1], part[2]) for part in parts], last.(parts)
end

"""
    center([T = Float64,] root)

The centre in `Float64`, `BigFloat` or `Rational`. With the [`radius`](@ref) of the same type it encloses the root;
with `Rational` it is exactly the proved polydisc, which holds no other root.
"""
center(T::Type, root::Root) = discs(T, root)[1]
center(root::Root) = center(Float64, root)

"""
    radius([T = Float64,] root)

The radius of each coordinate around the [`center`](@ref) of the same type, rounded up.
"""
radius(T::Type, root::Root) = discs(T, root)[2]
radius(root::Root) = radius(Float64, root)

"The number of roots inside, counted with multiplicity."
multiplicity(root::Root)::Int = output_count(sure_enclosure_multiplicity, root.handle)

verdict(f::Function, root::Root)::Union{Bool,Missing} = get([false, true], output(Int32, f, root.handle) + 1, missing)

"`true` if the root is proved real, `false` if it is proved not to be, and otherwise `missing`."
reality(root::Root)::Union{Bool,Missing} = verdict(sure_enclosure_is_real, root)

"The same for being real with every coordinate above zero."
positivity(root::Root)::Union{Bool,Missing} = verdict(sure_enclosure_is_positive, root)

function Base.show(io::IO, root::Root)
    function disc(k)
        re, im, radius = decimals(root, k)
        imaginary = im == "0" ? "" : startswith(im, "-") ? " - $(im[2:end])im" : " + $(im)im"
        return "$re$imaginary ± $radius"
    end
    print(io, "Root(", join(map(disc, 1:dimension(root)), ", "), ")")
end
