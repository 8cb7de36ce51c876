// The kinds of part that a report is made of. configurator/documents/pdf/blocks.py writes them.

#import "style.typ": *
#import "formula.typ": formula, working

#let full-width = 175mm

// As much smaller as it takes to be no higher than `room`.
#let shrunk(room, words) = context {
  let shrink = calc.min(1, room / measure(block(width: full-width, words)).height)
  if shrink == 1 { words } else {
    let shrink = calc.sqrt(shrink)
    while shrink * measure(block(width: full-width / shrink, words)).height > room { shrink *= 0.95 }
    scale(shrink * 100%, reflow: true, block(width: full-width / shrink, breakable: false, words))
  }
}

// A user's name for something, in a narrow column.
#let any-width(name) = name.split(" ").map(word => {
  if word.clusters().len() > 10 { word.clusters().join(box()) } else { word }
}).join(" ")

#let order-line(line) = {
  block(below: 4pt, code(size: 10pt, weight: "bold", in-pieces(line.code)))
  set text(size: 9pt)
  set table(inset: (y: 2.8pt))
  // Sentences take the whole width, or they would crowd out the drawing.
  table(columns: (33mm, 1fr), ..line.details.map(((label, value)) => if value.clusters().len() > 70 {
    table.cell(colspan: 2, muted(label) + h(0.8em) + wrapped(value))
  } else { (muted(label), wrapped(value)) }).flatten())
}

#let order-text(order) = {
  heading(order.order_title)
  let columns = if order.lines.len() == 6 or order.lines.len() == 3 { 3 } else { calc.min(order.lines.len(), 2) }
  grid(columns: (1fr,) * columns, column-gutter: 6mm, row-gutter: 3mm, ..order.lines.map(order-line))
  if order.at("contents", default: "") != "" { block(spacing: 6pt, text(size: 9pt, strong(order.contents))) }
  if order.at("pattern_key", default: "") != "" { block(spacing: 6pt, small(order.pattern_key)) }
  for (title, extras) in order.extra_groups {
    set text(size: 9pt)
    block(spacing: 6pt, strong(title) + for (part, purpose) in extras { linebreak() + code(part) + h(0.8em) + muted(purpose) })
  }
}

#let cell(value) = if type(value) == str { wrapped(value) } else if "name" in value {
  any-width(value.name)
} else if "code" in value {
  code(wrapped(value.code))
} else if "strong" in value {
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
    show math.equation.where(block: true): set align(left)
    show math.equation.where(block: true): set block(spacing: 0pt)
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
