//! The night map as a PNG, for where there is no browser to draw it.

use crate::country::Country;
use crate::network::Projection;
use std::io::{self, Write};

/// Twelve inches by nine, at 300 dots an inch.
const SIZE: [usize; 2] = [3600, 2700];
const DOTS_PER_METRE: u32 = 11_811;
/// The glow is worked out on cells of this many pixels.
const CELL: usize = 6;
const CELLS: [usize; 2] = [SIZE[0] / CELL, SIZE[1] / CELL];

type Colour = [f32; 3];
/// The page's colours.
const NIGHT: Colour = [7.0, 11.0, 24.0];
const COUNTRYSIDE: Colour = [169.0, 179.0, 214.0];
const SMALLER_CITY: Colour = [243.0, 230.0, 200.0];
const LARGEST_CITIES: [Colour; 3] = [[255.0, 171.0, 61.0], [92.0, 191.0, 255.0], [53.0, 217.0, 164.0]];

/// Everyone who is in the picture: their pixel and their colour.
fn dots(country: &Country) -> impl Iterator<Item = ([f32; 2], Colour)> {
    let (network, projection) = (&country.network, Projection::of(&country.base));
    let ([left, top, right, bottom], [width, height]) = (projection.frame, SIZE.map(|side| side as f32));
    let scale = 0.92 * (width / (right - left).max(1.0)).min(height / (bottom - top).max(1.0));
    network.by_birth().iter().filter_map(move |&slot| {
        let [x, y] = projection.project(network.position(slot));
        let (x, y) =
            (width / 2.0 + scale * (x - (left + right) / 2.0), height / 2.0 + scale * (y - (top + bottom) / 2.0));
        let colour = country
            .city(slot)
            .checked_sub(1)
            .map_or(COUNTRYSIDE, |index| *LARGEST_CITIES.get(index as usize).unwrap_or(&SMALLER_CITY));
        ((0.0..width).contains(&x) && (0.0..height).contains(&y)).then_some(([x, y], colour))
    })
}

/// The ground, lit by the crowds around each cell.
fn glow(country: &Country) -> Vec<Colour> {
    let mut light = vec![[0.0_f32; 4]; CELLS[0] * CELLS[1]];
    for ([x, y], [red, green, blue]) in dots(country) {
        let cell = &mut light[y as usize / CELL * CELLS[0] + x as usize / CELL];
        *cell = [cell[0] + red, cell[1] + green, cell[2] + blue, cell[3] + 1.0];
    }
    // Three passes of a box blur along each axis come close to a Gaussian one.
    for (axis, step) in [(0, 1), (1, CELLS[0])].repeat(3) {
        let blurred = |cell: usize| {
            let along = cell / step % CELLS[axis];
            let near = (along.saturating_sub(4)..CELLS[axis].min(along + 5))
                .map(|other| light[cell - along * step + other * step]);
            near.fold([0.0; 4], |sum, other| std::array::from_fn(|layer| sum[layer] + other[layer] / 9.0))
        };
        light = (0..light.len()).map(blurred).collect();
    }
    let exposure = 10.0 * 51_200.0 / country.network.people().max(10_000) as f32;
    let lit = |cell: &[f32; 4]| {
        let gain = (0.11 * libm::log1pf(cell[3] * exposure)).min(0.62) / cell[3].max(1e-9);
        std::array::from_fn(|channel| NIGHT[channel] + gain * cell[channel])
    };
    light.iter().map(lit).collect()
}

pub(super) fn write(country: &Country, link: &str, out: &mut impl Write) -> io::Result<()> {
    let glow = glow(country);
    let mut pixels: Vec<Colour> =
        (0..SIZE[0] * SIZE[1]).map(|pixel| glow[pixel / SIZE[0] / CELL * CELLS[0] + pixel % SIZE[0] / CELL]).collect();
    // The fewer the people, the larger and brighter their dots.
    let boldness = libm::powf(51_200.0 / country.network.people() as f32, 0.22);
    let (radius, opacity) = ((2.6 * boldness).clamp(1.0, 12.0), (0.5 * boldness).min(1.0));
    for ([x, y], colour) in dots(country) {
        let span = |centre: f32, axis: usize| {
            (centre - radius - 1.0) as usize..SIZE[axis].min((centre + radius + 2.0) as usize)
        };
        for (row, column) in span(y, 1).flat_map(|row| span(x, 0).map(move |column| (row, column))) {
            let (dx, dy) = (column as f32 + 0.5 - x, row as f32 + 0.5 - y);
            let cover = opacity * (radius + 0.5 - (dx * dx + dy * dy).sqrt()).clamp(0.0, 1.0);
            let pixel = &mut pixels[row * SIZE[0] + column];
            *pixel = std::array::from_fn(|channel| pixel[channel] * (1.0 - 0.8 * cover) + colour[channel] * cover);
        }
    }

    let mut encoder = png::Encoder::new(out, SIZE[0] as u32, SIZE[1] as u32);
    encoder.set_color(png::ColorType::Rgb);
    encoder.set_pixel_dims(Some(png::PixelDimensions {
        xppu: DOTS_PER_METRE,
        yppu: DOTS_PER_METRE,
        unit: png::Unit::Meter,
    }));
    encoder.add_text_chunk("Source".into(), link.into())?;
    let mut writer = encoder.write_header()?;
    writer.write_image_data(&pixels.as_flattened().iter().map(|&channel| channel as u8).collect::<Vec<_>>())?;
    Ok(writer.finish()?)
}
