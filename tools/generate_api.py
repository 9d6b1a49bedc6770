"""Writes what must agree with the public headers: the raw layers of both bindings, and the API reference.

With --check it only compares. With --constants it lists the constants, for tools/abi.
"""

import re
import sys
import textwrap

from headers import COMMENT, ROOT, Function, Header, Type, read_headers

NOTICE = "Generated from include/surepath by tools/generate_api.py. Do not edit."
RUST = {
    "int32_t": "i32",
    "int64_t": "i64",
    "uint32_t": "u32",
    "uint64_t": "u64",
    "double": "f64",
    "char": "c_char",
    "void": "c_void",
}
JULIA = {"int32_t": "Int32", "uint32_t": "UInt32", "uint64_t": "UInt64", "double": "Float64", "char": "UInt8"}
JULIA |= {"int64_t": "Int64", "void": "Cvoid"}
MPFR_TYPES = ("mpfr_ptr", "mpfr_srcptr", "mpfi_ptr")


def rust_type(kind: Type) -> str:
    text = RUST.get(kind.base, kind.base)
    for is_const in (kind.is_const, *kind.pointers)[: len(kind.pointers)]:
        text = f"*{'const' if is_const else 'mut'} {text}"
    return text


def rust_signature(function: Function) -> str:
    parameters = [f"{'r#box' if name == 'box' else name}: {rust_type(kind)}" for name, kind in function.parameters]
    result = rust_type(function.result)
    return f"({', '.join(parameters)})" + ("" if result == "c_void" else f" -> {result}")


def rust(headers: list[Header]) -> str:
    lines = [f"// {NOTICE}", "", "use std::ffi::{c_char, c_void};", ""]
    lines += [f"pub type {name} = *{'const' if 'src' in name else 'mut'} c_void;" for name in MPFR_TYPES]
    for header in headers:
        lines += ["", f"// {header.name}.h"]
        lines += [f"#[repr(C)] pub struct {name} {{ _opaque: super::Opaque }}" for name in header.handles()]
        lines += [f"pub type {alias} = {RUST[base]};" for alias, base in header.aliases()]
        lines += [f"pub const {name}: {RUST.get(kind, kind)} = {value};" for name, kind, value in header.constants()]
        for callback in header.callbacks():
            lines.append(f'pub type {callback.name} = Option<unsafe extern "C" fn{rust_signature(callback)}>;')
        lines += ['extern "C" {', *(f"    pub fn {f.name}{rust_signature(f)};" for f in header.functions()), "}"]
    return "\n".join(lines) + "\n"


def julia(headers: list[Header]) -> str:
    names = JULIA | {alias: JULIA[base] for header in headers for alias, base in header.aliases()}
    names |= {callback.name: "Ptr{Cvoid}" for header in headers for callback in header.callbacks()}
    names |= {handle: "Cvoid" for header in headers for handle in header.handles()}
    names |= {"mpfr_ptr": "Ref{BigFloat}", "mpfr_srcptr": "Ptr{Cvoid}", "mpfi_ptr": "Ptr{Cvoid}"}

    def spelt(kind: Type) -> str:
        return "Ptr{" * len(kind.pointers) + names[kind.base] + "}" * len(kind.pointers)

    def argument(name: str, kind: Type) -> str:
        # Cstring refuses a string with a NUL in it, which C would cut short.
        return "Cstring" if kind == Type("char", True, (False,)) and name != "bytes" else spelt(kind)

    lines = [f"# {NOTICE}"]
    for header in headers:
        lines += ["", f"# {header.name}.h"]
        lines += [f"const {name} = {names[kind]}({value})" for name, kind, value in header.constants()]
        for function in header.functions():
            arguments = ", ".join(name for name, _ in function.parameters)
            types = "".join(argument(name, kind) + ", " for name, kind in function.parameters).strip()
            call = f"ccall(symbol(:{function.name}), {spelt(function.result)}, ({types}), {arguments}".strip(", ")
            lines.append(f"{function.name}({arguments}) = {call})")
    return "\n".join(lines) + "\n"


def prose(comment: str) -> str:
    return " ".join(re.sub(r"\n \*", " ", comment).split())


def reference(headers: list[Header]) -> str:
    parts = [f"<!-- {NOTICE} -->", "# The C API", "[Embedding](embedding.md) says how to link it, with examples."]
    for header in headers:
        summary, *rules = re.split(r"\n \* (?=[A-Z]\w+  )", COMMENT.findall(header.text)[0])
        parts += [f"## {header.name}.h", prose(summary)]
        if rules:
            parts.append("\n".join("- **{}.** {}".format(*prose(rule).split(" ", 1)) for rule in rules))
        body = header.text.split("\nSURE_BEGIN_DECLARATIONS\n")[1].split("SURE_END_DECLARATIONS")[0]
        for block in body.strip().split("\n\n"):
            comment = COMMENT.match(block)
            code = block[comment.end() :].strip() if comment else block
            code = re.sub(r"([,(])\n {8,}", lambda match: ",\n    " if match[1] == "," else "(", code)
            parts.append("```c\n" + code.replace("SURE_API ", "") + "\n```")
            if comment:
                parts[-1] += "\n" + textwrap.fill(prose(comment[1]), 120)
    return "\n\n".join(parts) + "\n"


def main() -> int:
    headers = read_headers()
    if sys.argv[1:] == ["--constants"]:
        print("\n".join(f"{name} {value}" for header in headers for name, _, value in header.constants()))
        return 0
    outputs = {
        "bindings/rust/surepath-sys/src/declarations.rs": rust(headers),
        "bindings/julia/src/raw.jl": julia(headers),
        "docs/api.md": reference(headers),
    }
    stale = [name for name, text in outputs.items() if not (ROOT / name).exists() or (ROOT / name).read_text() != text]
    for name in stale:
        if sys.argv[1:] == ["--check"]:
            print(f"{name} does not agree with the headers; run tools/generate_api.py")
        else:
            (ROOT / name).write_text(outputs[name])
    return 1 if stale and sys.argv[1:] == ["--check"] else 0


if __name__ == "__main__":
    sys.exit(main())
