"""
    MooreBox(circuit, point)
    MooreBox(circuit, center, radii)
    MooreBox(solutions, index)

A polydisc that is proved to hold exactly one root, a simple one: the root that Newton's method finds from a point,
the polydisc that you give, or a root of a job. Throws a `SurePathError` of kind `:not_proved` if the proof fails.
"""
struct MooreBox
    handle::Handle
end

new_box(f::Function, keywords, arguments...)::MooreBox =
    with_options(options -> MooreBox(new_handle(sure_box_free, f, arguments..., options)), keywords)

MooreBox(circuit::Circuit, point; options...) = new_box(sure_box_near, options, circuit.handle, one_point(point), 0)
MooreBox(circuit::Circuit, center, radii; options...) =
    new_box(sure_box_test, options, circuit.handle, one_point(center), one_point(radii), 0)
MooreBox(solutions::Solutions, index::Integer) =
    MooreBox(new_handle(sure_box_free, sure_result_root_box, solutions.handle, index - 1))

"A large box for the same root, with at most this contraction factor."
refine(box::MooreBox, factor::Real; options...)::MooreBox = new_box(sure_box_refine, options, box.handle, Float64(factor))

"A small box for the same root, with `digits` digits."
sharpen(box::MooreBox; options...)::MooreBox = new_box(sure_box_sharpen, options, box.handle)

"The box's root, with `digits` digits."
Root(box::MooreBox; options...) =
    with_options(handle -> Root(new_handle(sure_enclosure_free, sure_box_enclosure, box.handle, handle)), options)

"Whether two boxes of one circuit hold the same root. Both answers are proved."
same_root(a::MooreBox, b::MooreBox; options...)::Bool =
    with_options(handle -> output(Int32, sure_box_same_root, a.handle, b.handle, handle) != 0, options)

"An upper bound on the contraction factor."
contraction(box::MooreBox)::Float64 = output(Float64, sure_box_contraction, box.handle)

"The centre and the radii of the box, exactly."
function polydisc(box::MooreBox)::Tuple{Vector{Complex{Exact}},Vector{Exact}}
    middle = Ref(C_NULL)
    radii = new_handle(sure_points_free, sure_box_polydisc, box.handle, middle)
    return points_of(Handle(middle[], sure_points_free))[1], real.(points_of(radii)[1])
end

function Base.show(io::IO, box::MooreBox)
    middle, radii = polydisc(box)
    print(io, "MooreBox(", join(("$(ComplexF64(z)) ± $(Float64(r))" for (z, r) in zip(middle, radii)), ", "), ")")
end
