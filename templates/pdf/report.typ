// The life report and the axis report. configurator/documents/pdf/report.py writes the data.

#import "style.typ": *
#import "parts.typ": kinds, order-text, shrunk

#show: house.with(name: data.name, subject: data.subject, footer: data.footer)

#let summary(cover) = {
  masthead(data.name, cover.title, cover.subtitle, data.date)
  v(4pt)
  if cover.at("example", default: none) != none { banner("warning", ..cover.example) }
  banner(cover.tone, cover.verdict, cover.headline, size: 11.5pt, inset: 8pt)
  if cover.caution != none { banner(..cover.caution) }
  let count = cover.figures.len()
  if count > 0 {
    block(above: 7pt, grid(
      columns: (1fr,) * if count > 5 { calc.ceil(count / 2) } else { count }, gutter: 4pt,
      ..cover.figures.map(((label, value)) => grid.cell(fill: tint, inset: 6pt, stack(
        spacing: 5pt, small(label),
        text(size: if value.len() > 16 { 9.5pt } else { 13pt }, weight: "bold", value),
      ))),
    ))
  }
  text(size: 9pt, fill: grey, cover.duty)
  if cover.at("assumptions", default: "") != "" { block(spacing: 6pt, text(size: 9pt, fill: grey, cover.assumptions)) }
  order-text(cover)
}

// Whatever the order's length, page one holds it all: the words shrink before the drawing goes.
#let first-page(cover) = {
  shrunk(167mm, summary(cover))
  let (svg, name, width, aspect) = cover.drawing
  heading(name)
  let solid = cover.at("solid", default: none)
  block(height: 1fr, layout(area => {
    let beside = if solid == none { 0mm } else { calc.min(50mm, area.height * solid.aspect) }
    let sheet = calc.min(area.width - beside, area.height * aspect, width * 0.8pt)
    grid(
      columns: (sheet, 1fr), align: top,
      picture(svg, alt: name, width: sheet),
      if solid != none {
        picture(solid.svg, alt: solid.name, width: calc.min(area.width - sheet, area.height * solid.aspect, 80mm))
      },
    )
  }))
}

#first-page(data.cover)
#pagebreak()
#for part in data.parts { kinds.at(part.kind)(part) }
