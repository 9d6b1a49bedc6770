# Finding the C library, owning its handles, and turning its statuses into exceptions.

const library = Ref{Ptr{Cvoid}}(C_NULL)

function __init__()
    in_checkout = joinpath(@__DIR__, "..", "..", "..", "build", "libsurepath.so")
    path = get(ENV, "SUREPATH_LIBRARY", isfile(in_checkout) ? in_checkout : "libsurepath.so.1")
    library[] = try
        # Julia's default, RTLD_DEEPBIND, could give the library another unwinder than the C++ runtime already has.
        dlopen(path, RTLD_LAZY | RTLD_LOCAL)
    catch cause
        error("cannot load surepath; install it, or set SUREPATH_LIBRARY to libsurepath.so\n", sprint(showerror, cause))
    end
end

symbol(name::Symbol) = dlsym(library[], name)

"""
A failed call. `kind` is `:argument`, `:syntax`, `:limit`, `:not_proved`, `:cancelled`, `:io`, `:memory` or `:internal`.
`line` and `column` are 0 unless the error has a place in a text.
"""
struct SurePathError <: Exception
    kind::Symbol
    message::String
    line::Int
    column::Int
end

Base.showerror(io::IO, error::SurePathError) = print(io, "SurePathError: ", error.message)

const ERROR_KINDS = [:argument, :syntax, :limit, :not_proved, :cancelled, :io, :memory, :internal]

"Owns a C handle. Passing the object itself to `ccall` keeps it alive during the call."
mutable struct Handle
    pointer::Ptr{Cvoid}

    Handle(pointer::Ptr{Cvoid}, free::Function) = finalizer(handle -> free(handle.pointer), new(pointer))
end

Base.cconvert(::Type{Ptr{Cvoid}}, handle::Handle) = handle
Base.unsafe_convert(::Type{Ptr{Cvoid}}, handle::Handle) = handle.pointer
# A second owner would free the handle twice.
Base.deepcopy_internal(handle::Handle, ::IdDict) = handle

"Calls an API function, supplying its last argument. An interrupt waits until C has returned."
function call(f::Function, arguments...)::Nothing
    raw = Ref(C_NULL)
    status = disable_sigint(() -> f(arguments..., raw))
    status == SURE_OK && return nothing
    error = SurePathError(get(ERROR_KINDS, status, :internal), unsafe_string(sure_error_message(raw[])),
                          sure_error_line(raw[]), sure_error_column(raw[]))
    sure_error_free(raw[])
    throw(error)
end

"The same for a function whose next argument is its output."
function output(::Type{T}, f::Function, arguments...)::T where {T}
    value = Ref{T}()
    call(f, arguments..., value)
    return value[]
end

output_count(f::Function, arguments...)::Int = Int(output(UInt64, f, arguments...))

new_handle(free::Function, f::Function, arguments...)::Handle = Handle(output(Ptr{Cvoid}, f, arguments...), free)

lent_string(f::Function, owner::Handle, arguments...)::String =
    GC.@preserve owner unsafe_string(output(Ptr{UInt8}, f, owner, arguments...))

function given_string(f::Function, arguments...)::String
    pointer = output(Ptr{UInt8}, f, arguments...)
    text = unsafe_string(pointer)
    sure_string_free(pointer)
    return text
end

"The position of `value` among `choices`, from 0, which is its code in C."
function code_of(value::Symbol, choices::Tuple)::Int32
    index = findfirst(==(value), choices)
    index === nothing && throw(ArgumentError("expected one of $choices, not :$value"))
    return index - 1
end

counted(count::Integer, noun::String)::String = string(count, " ", noun, count == 1 ? "" : "s")
