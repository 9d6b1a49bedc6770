"""
    Certificate(solutions)
    Certificate(text)

A self-contained JSON text that anyone can recheck with [`verify`](@ref). `write(path, certificate)` stores it atomically.
"""
struct Certificate
    handle::Handle
end

new_certificate(f::Function, arguments...)::Certificate = Certificate(new_handle(sure_certificate_free, f, arguments...))

Certificate(solutions::Solutions) = new_certificate(sure_certificate_from_result, solutions.handle)
Certificate(text::AbstractString) = new_certificate(sure_certificate_parse, String(text), sizeof(String(text)))

"Reads a certificate from a file, without checking its claims."
read_certificate(path::AbstractString)::Certificate = new_certificate(sure_certificate_read, path)

"Rechecks every claim from scratch. Returns whether it `holds`, and a `report`."
function verify(certificate::Certificate; options...)::NamedTuple
    holds = Ref{Int32}(0)
    report = with_options(handle -> given_string(sure_certificate_verify, certificate.handle, handle, holds), options)
    return (holds = holds[] != 0, report = report)
end

Base.string(certificate::Certificate) = lent_string(sure_certificate_text, certificate.handle)

function Base.write(path::AbstractString, certificate::Certificate)
    call(sure_certificate_write, certificate.handle, path)
    return sizeof(string(certificate))
end

Base.show(io::IO, certificate::Certificate) = print(io, "Certificate of ", counted(sizeof(string(certificate)), "byte"))
