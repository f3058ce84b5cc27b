//! A figure as CSV.

use super::csv_rows::csv_text;
use crate::figures::Figure;
use sscn_messages::Message;

impl Figure {
    /// A tidy table: one row for each point of each chart, then one for each measured number.
    ///
    /// ```
    /// let figure = sscn::Lab::new().figure("degrees", &"n=1000".parse()?)?;
    /// assert!(figure.to_csv().starts_with("chart,series,x,y,"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn to_csv(&self) -> String {
        self.csv_with(&|label| label.to_string())
    }

    /// `in_english` is for the page, where labels are still coded.
    pub(crate) fn csv_with(&self, in_english: &dyn Fn(&Message) -> String) -> String {
        let number = |value: Option<f64>| value.map(|x| x.to_string()).unwrap_or_default();
        let ends = |range: Option<[f64; 2]>| [0, 1].map(|end| number(range.map(|range| range[end])));
        let mut rows = vec![
            ["chart", "series", "x", "y", "low", "high", "band_low", "band_high", "paper", "link"].map(String::from),
        ];
        for chart in &self.charts {
            let (title, labels) =
                (in_english(&chart.title), Vec::from_iter(chart.series.iter().map(|series| in_english(&series.label))));
            for (label, datum) in labels
                .iter()
                .zip(&chart.series)
                .flat_map(|(label, series)| series.points.iter().map(move |datum| (label, datum)))
            {
                let x = chart.x.categories.get(datum.x as usize).map_or_else(|| datum.x.to_string(), in_english);
                let ([low, high], [band_low, band_high]) = (ends(datum.interval), ends(datum.band));
                rows.push([
                    title.clone(),
                    label.clone(),
                    x,
                    datum.y.to_string(),
                    low,
                    high,
                    band_low,
                    band_high,
                    String::new(),
                    self.link.clone(),
                ]);
            }
        }
        for claim in &self.claims {
            let [band_low, band_high] = ends(claim.band.map(|band| [band.low, band.high]));
            let (none, ours, paper) = (String::new, number(claim.ours), number(claim.paper));
            rows.push([
                "claims".into(),
                claim.key.clone(),
                none(),
                ours,
                none(),
                none(),
                band_low,
                band_high,
                paper,
                self.link.clone(),
            ]);
        }
        csv_text(rows)
    }
}
