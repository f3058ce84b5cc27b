//! A compiled formula. Each step works on a whole column of people, so the cost of interpreting it is shared.

use super::expression::{Binary, Expression, NAMES, Name, Unary};
use bytemuck::{cast_mut, cast_ref};
use wide::f64x2;

pub const ROWS: usize = 128;

type Column = [f64x2; ROWS / 2];

/// The numbers are those of columns.
enum Step {
    Unary(Unary, usize),
    Binary(Binary, usize, usize),
}

pub struct Program {
    /// One for each name, and then one for each number and each step.
    columns: Vec<Column>,
    /// With the column that each fills, which lies after those that it reads.
    steps: Vec<(Step, usize)>,
    result: usize,
}

impl Program {
    pub fn new(expression: &Expression) -> Self {
        let mut program = Self { columns: vec![[f64x2::ZERO; _]; NAMES.len()], steps: Vec::new(), result: 0 };
        program.result = program.compile(expression);
        program
    }

    fn compile(&mut self, expression: &Expression) -> usize {
        let (step, filling) = match expression {
            Expression::Name(name) => return *name as usize,
            Expression::Number(number) => (None, *number),
            Expression::Unary(operation, x) => (Some(Step::Unary(*operation, self.compile(x))), 0.0),
            Expression::Binary(operation, a, b) => {
                (Some(Step::Binary(*operation, self.compile(a), self.compile(b))), 0.0)
            }
        };
        self.steps.extend(step.map(|step| (step, self.columns.len())));
        self.columns.push([f64x2::from([filling; 2]); _]);
        self.columns.len() - 1
    }

    /// By `Name`.
    #[inline(always)]
    pub fn inputs(&mut self) -> &mut [[f64; ROWS]; NAMES.len()] {
        bytemuck::cast_slice_mut(&mut self.columns[..NAMES.len()]).try_into().expect("the lengths agree")
    }

    /// Replaces an input by its square root.
    #[inline(never)]
    pub fn take_root(&mut self, name: Name, rows: usize) {
        for pair in &mut self.columns[name as usize][..rows.div_ceil(2)] {
            *pair = pair.sqrt();
        }
    }

    /// The formula's value for each of the first rows of the inputs.
    #[inline(never)]
    pub fn run(&mut self, rows: usize) -> &[f64; ROWS] {
        let pairs = rows.div_ceil(2).min(ROWS / 2);
        for (step, column) in &self.steps {
            let (earlier, later) = self.columns.split_at_mut(*column);
            let out = &mut later[0];
            match *step {
                Step::Unary(Unary::Negate, x) => {
                    in_pairs(out, [&earlier[x]; 2], pairs, |x, _| x ^ f64x2::from([-0.0; 2]))
                }
                Step::Binary(Binary::Add, a, b) => in_pairs(out, [&earlier[a], &earlier[b]], pairs, |a, b| a + b),
                Step::Binary(Binary::Subtract, a, b) => in_pairs(out, [&earlier[a], &earlier[b]], pairs, |a, b| a - b),
                Step::Binary(Binary::Multiply, a, b) => in_pairs(out, [&earlier[a], &earlier[b]], pairs, |a, b| a * b),
                Step::Binary(Binary::Divide, a, b) => in_pairs(out, [&earlier[a], &earlier[b]], pairs, |a, b| a / b),
                Step::Unary(operation, x) => singly(out, [&earlier[x]; 2], rows, |x, _| operation.apply(x)),
                Step::Binary(operation, a, b) => {
                    singly(out, [&earlier[a], &earlier[b]], rows, |a, b| operation.apply(a, b))
                }
            }
        }
        cast_ref(&self.columns[self.result])
    }
}

#[inline(always)]
fn in_pairs(out: &mut Column, [a, b]: [&Column; 2], pairs: usize, operation: impl Fn(f64x2, f64x2) -> f64x2) {
    for pair in 0..pairs {
        out[pair] = operation(a[pair], b[pair]);
    }
}

#[inline(never)]
fn singly(out: &mut Column, operands: [&Column; 2], rows: usize, operation: impl Fn(f64, f64) -> f64) {
    let (out, [a, b]) = (cast_mut::<_, [f64; ROWS]>(out), operands.map(cast_ref::<_, [f64; ROWS]>));
    for row in 0..rows.min(ROWS) {
        out[row] = operation(a[row], b[row]);
    }
}
