# The roots in a disc of one equation in one variable. Each function throws `:not_proved` if its test fails.

count_in_disc(f::Function, circuit::Circuit, center::Number, radius::Real, keywords)::Int =
    with_options(options -> output_count(f, circuit.handle, one_point(center), one_point(radius), 0, options), keywords)

"The number of roots in the disc, with multiplicity. Quick, but they must be near the centre and the others far away."
count_by_rouche(circuit::Circuit, center::Number, radius::Real; options...)::Int =
    count_in_disc(sure_disc_count_rouche, circuit, center, radius, options)

"The number of roots in the disc, with multiplicity. Works unless a root is on the circle, or very near it."
count_by_winding(circuit::Circuit, center::Number, radius::Real; options...)::Int =
    count_in_disc(sure_disc_count_winding, circuit, center, radius, options)

"""
    local_factor(circuit, center, radius)

The monic factor whose roots are those in the disc. The coordinates of the `Root` enclose its coefficients of 1,
`x - center`, and so on, without the leading 1.
"""
function local_factor(circuit::Circuit, center::Number, radius::Real; options...)::Root
    disc = (one_point(center), one_point(radius), 0)
    return with_options(handle -> Root(new_handle(sure_enclosure_free, sure_disc_factor, circuit.handle, disc..., handle)), options)
end
