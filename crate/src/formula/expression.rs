//! A formula as a tree, and what each of its operations means.

#[derive(Clone, Debug, PartialEq)]
pub enum Expression {
    Number(f64),
    Name(Name),
    Unary(Unary, Box<Self>),
    Binary(Binary, Box<Self>, Box<Self>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Name {
    Distance,
    Contacts,
    HolderDistance,
    HolderContacts,
    InTargetCity,
    Visited,
    Lambda,
}

pub const NAMES: [(&str, Name); 7] = [
    ("distance", Name::Distance),
    ("contacts", Name::Contacts),
    ("holder_distance", Name::HolderDistance),
    ("holder_contacts", Name::HolderContacts),
    ("in_target_city", Name::InTargetCity),
    ("visited", Name::Visited),
    ("lambda", Name::Lambda),
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unary {
    Negate,
    Sqrt,
    Log,
    Exp,
    Abs,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Binary {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Min,
    Max,
    Less,
    AtMost,
    Equal,
    Unequal,
    AtLeast,
    Greater,
}

impl Unary {
    #[inline(always)]
    pub fn apply(self, x: f64) -> f64 {
        match self {
            Self::Negate => -x,
            Self::Sqrt => x.sqrt(),
            Self::Log => libm::log(x),
            Self::Exp => libm::exp(x),
            Self::Abs => x.abs(),
        }
    }
}

impl Binary {
    #[inline(always)]
    pub fn apply(self, a: f64, b: f64) -> f64 {
        match self {
            Self::Add => a + b,
            Self::Subtract => a - b,
            Self::Multiply => a * b,
            Self::Divide => a / b,
            Self::Power => libm::pow(a, b),
            // Rust's own leave open which zero wins, and that would decide the sign of 1 / x.
            Self::Min if b < a || b.is_nan() => b,
            Self::Max if b > a || b.is_nan() => b,
            Self::Min | Self::Max => a,
            Self::Less => (a < b).into(),
            Self::AtMost => (a <= b).into(),
            Self::Equal => (a == b).into(),
            Self::Unequal => (a != b).into(),
            Self::AtLeast => (a >= b).into(),
            Self::Greater => (a > b).into(),
        }
    }
}

impl Expression {
    /// Worked out at once if the operand is a number.
    pub fn unary(operation: Unary, x: Self) -> Self {
        match x {
            Self::Number(x) => Self::Number(operation.apply(x)),
            x => Self::Unary(operation, x.into()),
        }
    }

    pub fn binary(operation: Binary, a: Self, b: Self) -> Self {
        match (a, b) {
            (Self::Number(a), Self::Number(b)) => Self::Number(operation.apply(a, b)),
            (a, b) => Self::Binary(operation, a.into(), b.into()),
        }
    }

    pub fn with_lambda(&self, lambda: f64) -> Self {
        match self {
            Self::Name(Name::Lambda) => Self::Number(lambda),
            Self::Unary(operation, x) => Self::unary(*operation, x.with_lambda(lambda)),
            Self::Binary(operation, a, b) => Self::binary(*operation, a.with_lambda(lambda), b.with_lambda(lambda)),
            other => other.clone(),
        }
    }

    pub fn uses(&self, name: Name) -> bool {
        match self {
            Self::Number(_) => false,
            Self::Name(own) => *own == name,
            Self::Unary(_, x) => x.uses(name),
            Self::Binary(_, a, b) => a.uses(name) || b.uses(name),
        }
    }
}
