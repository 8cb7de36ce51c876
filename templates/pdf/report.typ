// The life report and the axis report. configurator/documents/pdf/report.py writes the data.

#import "style.typ": *
#import "formula.typ": formula, working

#show: house.with(name: data.name, subject: data.subject, footer: data.footer)
#show math.equation.where(block: true): set align(left)
#show math.equation.where(block: true): set block(spacing: 0pt)

#let full-width = 175mm

#let order-line(line) = {
  block(below: 4pt, code(size: 10pt, weight: "bold", in-pieces(line.code)))
  set text(size: 9pt)
  set table(inset: (y: 2.8pt))
  // Sentences take the whole width, or they would crowd out the drawing.
  table(columns: (33mm, 1fr), ..line.details.map(((label, value)) => if value.clusters().len() > 70 {
    table.cell(colspan: 2, muted(label) + h(0.8em) + wrapped(value))
  } else { (muted(label), wrapped(value)) }).flatten())
}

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
  heading(cover.order_title)
  let columns = if cover.lines.len() == 6 or cover.lines.len() == 3 { 3 } else { calc.min(cover.lines.len(), 2) }
  grid(columns: (1fr,) * columns, column-gutter: 6mm, row-gutter: 3mm, ..cover.lines.map(order-line))
  if cover.at("contents", default: "") != "" { block(spacing: 6pt, text(size: 9pt, strong(cover.contents))) }
  if cover.at("pattern_key", default: "") != "" { block(spacing: 6pt, small(cover.pattern_key)) }
  for (title, extras) in cover.extra_groups {
    set text(size: 9pt)
    block(spacing: 6pt, strong(title) + for (part, purpose) in extras { linebreak() + code(part) + h(0.8em) + muted(purpose) })
  }
}

// Whatever the order's length, page one holds it all: the words shrink before the drawing goes.
#let first-page(cover) = {
  let room = 167mm
  context {
    let words = summary(cover)
    let shrink = calc.min(1, room / measure(block(width: full-width, words)).height)
    if shrink == 1 { words } else {
      let shrink = calc.sqrt(shrink)
      while shrink * measure(block(width: full-width / shrink, words)).height > room { shrink *= 0.95 }
      scale(shrink * 100%, reflow: true, block(width: full-width / shrink, breakable: false, words))
    }
  }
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

#let cell(value) = if type(value) == str { value } else if "strong" in value {
  strong(value.strong)
} else if "share" in value {
  box(width: 100%, height: 6.5pt, fill: tint, box(
    width: calc.min(value.share, 1) * 100%, height: 100%,
    fill: if value.over { tones.error.ink } else { accent },
  ))
} else if "symbol" in value {
  value.words + [ ] + formula(value.symbol)
} else {
  value.words + [ ] + h(2pt) + if value.source.len() < 30 { box(small(value.source)) } else { small(value.source) }
}

#let fact-group(group) = block(breakable: false, spacing: 1.1em, {
  if group.title != "" { heading(level: 2, group.title) }
  set text(size: 9pt)
  pairs(group.rows.map(row => row.map(cell)), label-width: 1.1fr)
})

#let kinds = (
  heading: part => heading(part.words),
  subheading: part => heading(level: 2, part.words),
  paragraph: part => block(sticky: part.leads, below: 0.9em, text(size: 9pt, part.words)),
  bullets: part => text(size: 9pt, list(..part.items)),
  facts: part => grid(columns: (1fr, 1fr), column-gutter: 6mm, ..part.columns.map(groups => groups.map(fact-group).join())),
  table: part => block(breakable: part.rows.len() > 9, text(size: 9pt, data-table(
    part.head, part.rows.map(row => row.map(cell)),
    columns: part.widths.map(width => width * 1fr), numeric: part.numeric,
  ))),
  step: part => block(breakable: false, width: 100%, stroke: (bottom: hairline), inset: (bottom: 7pt), spacing: 7pt, {
    block(below: 6pt, text(size: 9pt, weight: "bold", part.label) + h(1em) + h(1fr) + small(part.source))
    working(part, full-width)
  }),
  notice: part => banner(part.tone, part.label, part.words, size: 9.5pt),
  picture: part => heading(part.name) + picture(part.svg, alt: part.name, width: calc.min(full-width, 200mm * part.aspect)),
  pictures: part => grid(
    columns: (1fr,) * part.pictures.len(), gutter: 3mm,
    ..part.pictures.map(one => picture(one.svg, alt: one.name, width: 100%)),
  ),
  captioned: part => grid(
    columns: (1fr, 1fr), gutter: 6mm,
    ..part.pictures.map(one => block(breakable: false, {
      block(below: 4pt, text(size: 9pt, weight: "bold", one.name))
      picture(one.svg, alt: one.name, width: 75mm)
    })),
  ),
  link: part => link(part.url, {
    block(below: 7pt, sticky: true, underline(part.words))
    // An address has few places at which a line may break, so it is cut to the page's width.
    code(size: 7pt, part.url.clusters().chunks(112).map(line => box(line.join())).join(linebreak()))
  }),
)

#first-page(data.cover)
#pagebreak()
#for part in data.parts { kinds.at(part.kind)(part) }
