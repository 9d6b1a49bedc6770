# Builds x^2 - 2, proves three approximations to 40 digits, and rechecks the certificate.
using SurePath

solutions = certify(Circuit(x -> x^2 - 2, [:x]), [1.41, -1.4 + 0.01im, 1.42]; digits = 40)
for (index, outcome) in outcomes(solutions)
    x = real(center(Rational, solutions[index])[1])
    places = string(trunc(BigInt, abs(x) * big(10)^50))
    println(outcome, ": ", first(string(x < 0 ? "-" : "", places[1], ".", places[2:end]), 40))
end
println("the certificate ", verify(Certificate(solutions)).holds ? "holds" : "fails")
