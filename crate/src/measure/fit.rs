//! Fitting power laws.

use libm::{exp, log, pow};

/// y = scale · x^exponent.
#[derive(Clone, Copy)]
pub struct PowerLaw {
    pub exponent: f64,
    pub scale: f64,
}

impl PowerLaw {
    /// Least squares on log–log axes, over the points with both coordinates positive. Needs two distinct x.
    pub fn fit(points: &[(f64, f64)]) -> Option<Self> {
        let logs: Vec<_> =
            points.iter().filter(|(x, y)| *x > 0.0 && *y > 0.0).map(|&(x, y)| (log(x), log(y))).collect();
        let count = logs.len() as f64;
        let (mean_x, mean_y) = logs.iter().fold((0.0, 0.0), |(sx, sy), (x, y)| (sx + x / count, sy + y / count));
        let (xx, xy) = logs
            .iter()
            .fold((0.0, 0.0), |(xx, xy), (x, y)| (xx + (x - mean_x) * (x - mean_x), xy + (x - mean_x) * (y - mean_y)));
        (xx > 1e-12).then(|| Self { exponent: xy / xx, scale: exp(mean_y - xy / xx * mean_x) })
    }

    pub fn at(self, x: f64) -> f64 {
        self.scale * pow(x, self.exponent)
    }
}

/// The maximum-likelihood γ of P(k) ∝ k^−γ for k ≥ `least`, from (k, how many) pairs. This is the
/// discrete approximation of Clauset, Shalizi and Newman (2009): 1 + n / Σ ln(k / (least − ½)).
pub fn tail_exponent(counts: &[(f64, f64)], least: f64) -> Option<f64> {
    let tail = counts.iter().filter(|(degree, _)| *degree >= least);
    let (people, logs) =
        tail.fold((0.0, 0.0), |(n, sum), (degree, count)| (n + count, sum + count * log(degree / (least - 0.5))));
    (people >= 2.0).then(|| 1.0 + people / logs)
}
