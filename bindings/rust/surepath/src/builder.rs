use std::sync::atomic::{AtomicU64, Ordering};

use surepath_sys as sys;

use crate::ffi::c_string;
use crate::{Circuit, Complex64, Error, Result};

handle! { RawBuilder, sure_builder, sure_builder_free }

/// An expression in one [`Builder`].
#[derive(Clone, Copy, Debug)]
pub struct Node {
    builder: u64,
    index: u64,
}

/// `Log` and `Sqrt` are the principal branches.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[repr(i32)]
#[allow(missing_docs)]
pub enum Function {
    Exp = sys::SURE_FUNCTION_EXP,
    Log = sys::SURE_FUNCTION_LOG,
    Sqrt = sys::SURE_FUNCTION_SQRT,
    Sin = sys::SURE_FUNCTION_SIN,
    Cos = sys::SURE_FUNCTION_COS,
    Sinh = sys::SURE_FUNCTION_SINH,
    Cosh = sys::SURE_FUNCTION_COSH,
}

/// Makes a circuit node by node.
///
/// ```
/// let mut builder = surepath::Builder::new()?;
/// let x = builder.variable("x")?;
/// let (square, third) = (builder.power(x, 2)?, builder.exact("1/3")?);
/// let equation = builder.subtract(square, third)?;
/// assert_eq!(builder.circuit(&[equation])?.to_text()?, "variables x\nx^2 - 1/3\n");
/// # Ok::<(), surepath::Error>(())
/// ```
#[derive(Debug)]
pub struct Builder {
    raw: RawBuilder,
    /// Tells this builder's nodes from another's, which would silently mean something else here.
    identity: u64,
}

macro_rules! operation {
    ($(#[$doc:meta])* $name:ident, $function:ident, $($operand:ident),+) => {
        $(#[$doc])*
        pub fn $name(&mut self, $($operand: Node),+) -> Result<Node> {
            $(let $operand = self.index_of($operand)?;)+
            self.node(get!($function(self.raw.0, $($operand),+)))
        }
    };
}

impl Builder {
    /// An empty builder.
    pub fn new() -> Result<Self> {
        static NEXT: AtomicU64 = AtomicU64::new(0);
        Ok(Self { raw: RawBuilder(get!(sure_builder_new())?), identity: NEXT.fetch_add(1, Ordering::Relaxed) })
    }

    fn node(&self, index: Result<u64>) -> Result<Node> {
        Ok(Node { builder: self.identity, index: index? })
    }

    fn index_of(&self, node: Node) -> Result<u64> {
        (node.builder == self.identity)
            .then_some(node.index)
            .ok_or_else(|| Error::argument("the node is another builder's"))
    }

    /// The next variable.
    pub fn variable(&mut self, name: &str) -> Result<Node> {
        let name = c_string(name)?;
        self.node(get!(sure_builder_variable(self.raw.0, name.as_ptr())))
    }

    /// The next parameter.
    pub fn parameter(&mut self, name: &str) -> Result<Node> {
        let name = c_string(name)?;
        self.node(get!(sure_builder_parameter(self.raw.0, name.as_ptr())))
    }

    /// A constant with exactly this binary value.
    pub fn constant(&mut self, value: impl Into<Complex64>) -> Result<Node> {
        let value = value.into();
        self.node(get!(sure_builder_constant(self.raw.0, value.re, value.im)))
    }

    /// A constant such as `"1/3"` or `"2 - 0.1*I"`.
    pub fn exact(&mut self, text: &str) -> Result<Node> {
        let text = c_string(text)?;
        self.node(get!(sure_builder_constant_string(self.raw.0, text.as_ptr())))
    }

    operation! {
        /// `a + b`.
        add, sure_builder_add, a, b
    }
    operation! {
        /// `a - b`.
        subtract, sure_builder_subtract, a, b
    }
    operation! {
        /// `a * b`.
        multiply, sure_builder_multiply, a, b
    }
    operation! {
        /// `a / b`.
        divide, sure_builder_divide, a, b
    }
    operation! {
        /// `-a`.
        negate, sure_builder_negate, a
    }

    /// `base ^ exponent`, which is never expanded.
    pub fn power(&mut self, base: Node, exponent: u64) -> Result<Node> {
        let base = self.index_of(base)?;
        self.node(get!(sure_builder_power(self.raw.0, base, exponent)))
    }

    /// An elementary function of `argument`.
    pub fn function(&mut self, function: Function, argument: Node) -> Result<Node> {
        let argument = self.index_of(argument)?;
        self.node(get!(sure_builder_function(self.raw.0, function as i32, argument)))
    }

    /// The number π.
    pub fn pi(&mut self) -> Result<Node> {
        self.node(get!(sure_builder_pi(self.raw.0)))
    }

    /// The circuit that sets each of these to zero.
    pub fn circuit(&self, equations: &[Node]) -> Result<Circuit> {
        let indices = equations.iter().map(|&node| self.index_of(node)).collect::<Result<Vec<_>>>()?;
        get!(sure_builder_circuit(self.raw.0, indices.as_ptr(), indices.len() as u64)).map(Circuit)
    }
}
